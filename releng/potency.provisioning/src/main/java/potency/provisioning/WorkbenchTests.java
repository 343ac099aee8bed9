package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Installs the feature from the zipped site into a fresh Eclipse, and runs the tests in it. */
public final class WorkbenchTests {
  private WorkbenchTests() {}

  /**
   * Takes the checkout, the version, the test bundle, which tests to run, the platform's module,
   * and the class path.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Layout layout = Layout.of(arguments[0]).on(arguments[4]);
    Path tests = Path.of(arguments[2]);
    Path target = tests.getParent();
    Path home = Folders.fresh(target.resolve("fresh eclipse"));
    Folders.copy(layout.plainEclipse(), home);
    Eclipse eclipse = new Eclipse(home);
    String site = "jar:" + P2.url(layout.siteZip(arguments[1])) + "!/";
    new P2(eclipse).install(site, "potency.feature.feature.group");

    // Only the tests and JUnit are added by hand, so that nothing can fill a gap in the site.
    List<Path> jars = new ArrayList<>(BundleJar.jars(arguments[5]));
    jars.add(tests);
    for (BundleJar bundle : BundleJar.among(jars)) {
      if (bundle.file().equals(tests)
          || bundle.name().matches("junit-.*|org\\.opentest4j|org\\.apiguardian\\.api")) {
        bundle.copyInto(home.resolve("plugins"));
        Files.writeString(
            home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
            "%s,%s,plugins/%s,4,false%n"
                .formatted(bundle.name(), bundle.version(), bundle.fileName()),
            StandardOpenOption.APPEND);
      }
    }

    List<String> command = new ArrayList<>();
    if (Host.current().os().equals("linux")) {
      command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1400x900x24"));
    }
    command.addAll(
        eclipse.command(
            List.of(
                "-Dpotency.tests=" + arguments[3],
                "-Dpotency.screenshots=" + Folders.fresh(target.resolve("screenshots"))),
            List.of(
                "-application",
                "potency.workbench.tests.run",
                "-data",
                Folders.fresh(target.resolve("work space")).toString(),
                "-pluginCustomization",
                target.resolveSibling("preferences.ini").toString())));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("GDK_BACKEND", "x11");
    Eclipse.run(process);
  }
}
