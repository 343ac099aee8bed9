package potency.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The publishers and the director of p2, run by an Eclipse that has them. */
record P2(Eclipse eclipse) {
  private static final String PROFILE = "ide";

  /** Makes a repository of the {@code plugins} and {@code features} in a folder. */
  void publish(Path source, Path repository, String name) throws IOException, InterruptedException {
    run(
        "publisher.FeaturesAndBundlesPublisher",
        List.of("-source", source.toString(), "-publishArtifacts", "-compress"),
        List.of("-metadataRepository", url(repository), "-metadataRepositoryName", name),
        List.of("-artifactRepository", url(repository), "-artifactRepositoryName", name));
  }

  void categorise(Path repository, Path categories) throws IOException, InterruptedException {
    run(
        "publisher.CategoryPublisher",
        List.of("-metadataRepository", url(repository), "-compress"),
        List.of("-categoryDefinition", url(categories), "-categoryQualifier", "potency"));
  }

  /** Adds a product to a repository. Its definition says {@code <plugins/>} for the bundles. */
  void publishProduct(Path definition, List<BundleJar> bundles, Path repository)
      throws IOException, InterruptedException {
    StringBuilder plugins = new StringBuilder("<plugins>");
    for (BundleJar bundle : bundles) {
      plugins.append(
          "<plugin id=\"%s\" fragment=\"%s\"/>".formatted(bundle.name(), bundle.fragment()));
    }
    Path product = repository.resolveSibling(definition.getFileName());
    Files.writeString(
        product, Files.readString(definition).replace("<plugins/>", plugins + "</plugins>"));
    Host host = Host.current();
    run(
        "publisher.ProductPublisher",
        List.of("-productFile", product.toString(), "-append", "-compress", "-flavor", "tooling"),
        List.of("-metadataRepository", url(repository), "-artifactRepository", url(repository)),
        List.of("-configs", String.join(".", host.windowSystem(), host.os(), host.architecture())));
  }

  /** Makes a new installation that can be moved. */
  void create(Path destination, List<String> repositories, String units)
      throws IOException, InterruptedException {
    Host host = Host.current();
    run(
        "director",
        List.of("-repository", String.join(",", repositories), "-installIU", units),
        List.of("-destination", destination.toString(), "-profile", PROFILE, "-roaming"),
        List.of("-profileProperties", "org.eclipse.update.install.features=true"),
        List.of("-p2.os", host.os(), "-p2.ws", host.windowSystem()),
        List.of("-p2.arch", host.architecture()));
  }

  /** Installs into the Eclipse that runs p2, as its user would. */
  void install(String repository, String units) throws IOException, InterruptedException {
    run("director", List.of("-repository", repository, "-installIU", units));
  }

  /** Fails unless some units can be installed together. It installs nothing. */
  void verify(Path destination, List<String> repositories, String units)
      throws IOException, InterruptedException {
    Host host = Host.current();
    run(
        "director",
        List.of("-repository", String.join(",", repositories), "-installIU", units, "-verifyOnly"),
        List.of("-destination", destination.toString(), "-profile", PROFILE),
        List.of(
            "-p2.os", host.os(), "-p2.ws", host.windowSystem(), "-p2.arch", host.architecture()));
  }

  /** Not encoded: p2 would encode a {@code %20} once more. */
  static String url(Path path) {
    return "file:" + path.toFile().toURI().getPath();
  }

  @SafeVarargs
  private void run(String application, List<String>... options)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-data", "@none"));
    arguments.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
    for (List<String> group : options) {
      arguments.addAll(group);
    }
    Eclipse.run(new ProcessBuilder(eclipse.command(List.of(), arguments)));
  }
}
