package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the platform's Maven artifacts into a p2 repository and a plain installed Eclipse. */
public final class TargetPlatform {
  private static final Set<String> STARTED_BY_JAVA =
      Set.of("org.eclipse.osgi", "org.eclipse.equinox.launcher");
  private static final Map<String, String> START_LEVELS =
      Map.of(
          "org.apache.felix.scr", "@2:start",
          "org.eclipse.equinox.common", "@2:start",
          "org.eclipse.equinox.event", "@2:start",
          "org.eclipse.core.runtime", "@4:start");

  private TargetPlatform() {}

  /** Takes the checkout, the platform's module and its class path. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Layout layout = Layout.of(arguments[0]).on(arguments[1]);
    List<BundleJar> bundles = BundleJar.among(BundleJar.jars(arguments[2]));
    Path definition = layout.releng("potency.target").resolve("plain.product");
    Path stamp = layout.bootstrap().resolveSibling("built-from.txt");
    String inputs =
        bundles.stream().map(BundleJar::fileName).toList() + Files.readString(definition);
    if (Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    Files.deleteIfExists(stamp);
    P2 p2 = new P2(bootstrap(bundles, layout.bootstrap()));
    Path repository = Folders.fresh(layout.platformRepository());
    p2.publish(layout.bootstrap(), repository, "Target platform");
    p2.publishProduct(definition, bundles, repository);
    p2.create(Folders.fresh(layout.plainEclipse()), List.of(P2.url(repository)), "plain.eclipse");
    Files.writeString(stamp, inputs);
  }

  private static Eclipse bootstrap(List<BundleJar> bundles, Path home) throws IOException {
    Folders.fresh(home);
    for (BundleJar bundle : bundles) {
      bundle.copyInto(home.resolve("plugins"));
    }
    String references =
        bundles.stream()
            .filter(bundle -> !STARTED_BY_JAVA.contains(bundle.name()))
            .map(
                bundle ->
                    "reference:file:"
                        + bundle.fileName()
                        + START_LEVELS.getOrDefault(bundle.name(), ""))
            .collect(Collectors.joining(","));
    Files.write(
        Files.createDirectories(home.resolve("configuration")).resolve("config.ini"),
        List.of("eclipse.p2.data.area=@config.dir/../p2", "osgi.bundles=" + references));
    return new Eclipse(home);
  }
}
