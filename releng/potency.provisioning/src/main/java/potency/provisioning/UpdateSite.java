package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

/** Publishes the features, our bundles and their libraries as a folder and a zip. */
public final class UpdateSite {
  private UpdateSite() {}

  /** Takes the checkout, the version and the class path of the features. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Layout layout = Layout.of(arguments[0]);
    List<Path> jars = BundleJar.jars(arguments[2]);
    Path source = Folders.fresh(layout.site().resolveSibling("source"));
    Path features = Files.createDirectories(source.resolve("features"));
    Path plugins = source.resolve("plugins");
    for (Path jar : jars) {
      if (isFeature(jar)) {
        Files.copy(jar, features.resolve(jar.getFileName()));
      }
    }
    for (BundleJar bundle : BundleJar.among(jars)) {
      if (!isPartOfEveryEclipse(bundle)) {
        bundle.copyInto(plugins);
      }
      if (bundle.name().equals(NativeFragment.HOST)) {
        for (NativeFragment fragment : NativeFragment.ALL) {
          fragment.write(jars, bundle.version(), plugins);
        }
      }
    }
    P2 p2 = new P2(new Eclipse(layout.bootstrap()));
    p2.publish(source, Folders.fresh(layout.site()), "Potency");
    p2.categorise(layout.site(), layout.releng("potency.site").resolve("category.xml"));
    Licences.gather(
        plugins, layout.root().resolve("docs/licences.md"), layout.site().resolve("licences"));
    Folders.delete(source);
    Folders.zip(layout.site(), "", layout.siteZip(arguments[1]));
  }

  private static boolean isFeature(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      return jar.getEntry("feature.xml") != null;
    }
  }

  /** Offering these would tempt p2 to replace parts of the user's platform. */
  private static boolean isPartOfEveryEclipse(BundleJar bundle) {
    return bundle.name().matches("org\\.eclipse\\.(osgi|core|equinox|swt|jface|ui)(\\..*)?")
        || bundle.name().startsWith("org.osgi.");
  }
}
