package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Installs the stand-alone product for this system, with its start scripts, and zips it. */
public final class Product {
  private static final String NAME = "potency-ide";

  private Product() {}

  /** Takes the checkout, the version and the class path of the branding. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Layout layout = Layout.of(arguments[0]);
    Path module = layout.releng("potency.product");
    Path source = Folders.fresh(module.resolve("target/source"));
    for (BundleJar bundle : BundleJar.among(BundleJar.jars(arguments[2]))) {
      bundle.copyInto(source.resolve("plugins"));
    }
    List<BundleJar> platform = BundleJar.among(Folders.list(layout.bootstrap().resolve("plugins")));

    P2 p2 = new P2(new Eclipse(layout.bootstrap()));
    Path repository = module.resolve("target/repository");
    // The product publisher configures only the bundles that its own repository knows.
    Folders.copy(layout.platformRepository(), Folders.fresh(repository));
    Path branding = Folders.fresh(module.resolve("target/branding"));
    p2.publish(source, branding, "Branding");
    p2.publishProduct(module.resolve("potency.product"), platform, repository);
    Path home = Folders.fresh(module.resolve("target").resolve(NAME));
    p2.create(
        home,
        List.of(P2.url(repository), P2.url(branding), P2.url(layout.site())),
        "potency.ide,potency.branding,potency.feature.feature.group");

    Folders.copy(module.resolve("root"), home);
    Files.copy(layout.root().resolve("LICENSE"), home.resolve("LICENSE"));
    Folders.copy(layout.site().resolve("licences"), home.resolve("licences"));
    if (!home.resolve(NAME).toFile().setExecutable(true, false)) {
      throw new IOException("Cannot make the start script executable.");
    }
    Folders.zip(home, NAME, home.resolveSibling(NAME + "-" + arguments[1] + ".zip"));
  }
}
