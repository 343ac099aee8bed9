package potency.provisioning;

import java.nio.file.Path;

/** Where in the checkout each step leaves what the next one reads. */
record Layout(Path root, String platform) {
  static Layout of(String root) {
    return new Layout(Path.of(root).toAbsolutePath().normalize(), "potency.target");
  }

  /** The same with another module's platform. */
  Layout on(String module) {
    return new Layout(root, module);
  }

  Path releng(String module) {
    return root.resolve("releng").resolve(module);
  }

  /** The platform's bundles, wired by hand so that they can run p2. */
  Path bootstrap() {
    return releng(platform).resolve("target/bootstrap");
  }

  /** The platform's bundles as a p2 repository. */
  Path platformRepository() {
    return releng(platform).resolve("target/repository");
  }

  /** An installed Eclipse that holds none of our code. */
  Path plainEclipse() {
    return releng(platform).resolve("target/eclipse");
  }

  Path site() {
    return releng("potency.site").resolve("target/site");
  }

  Path siteZip(String version) {
    return releng("potency.site").resolve("target/potency-site-" + version + ".zip");
  }
}
