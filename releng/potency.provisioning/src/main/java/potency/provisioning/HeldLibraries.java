package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Checks that the site resolves where features hold older libraries in place, as a stock Eclipse's
 * do.
 */
public final class HeldLibraries {
  private HeldLibraries() {}

  /** Takes the checkout, and a folder to work in. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Layout layout = Layout.of(arguments[0]).on("potency.target.oldest");
    Path work = Path.of(arguments[1]);
    Path source = Folders.fresh(work.resolve("held-source"));
    StringBuilder feature = new StringBuilder("<feature id=\"held\" version=\"1.0.0\">");
    for (BundleJar bundle : BundleJar.among(Folders.list(layout.bootstrap().resolve("plugins")))) {
      if (bundle.name().startsWith("org.eclipse.emf.")) {
        bundle.copyInto(source.resolve("plugins"));
        feature.append(
            "<plugin id=\"%s\" version=\"%s\" unpack=\"false\"/>"
                .formatted(bundle.name(), bundle.version()));
      }
    }
    Files.writeString(
        Files.createDirectories(source.resolve("features/held")).resolve("feature.xml"),
        feature + "</feature>");
    P2 p2 = new P2(new Eclipse(layout.bootstrap()));
    Path repository = Folders.fresh(work.resolve("held-repository"));
    p2.publish(source, repository, "Held");
    p2.verify(
        Folders.fresh(work.resolve("held-installation")),
        List.of(P2.url(repository), P2.url(layout.site()), P2.url(layout.platformRepository())),
        "held.feature.group,potency.feature.feature.group");
  }
}
