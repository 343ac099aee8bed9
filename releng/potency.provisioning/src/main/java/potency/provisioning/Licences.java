package potency.provisioning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Gathers the licences and notices of the libraries that a site ships. */
final class Licences {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(.*/)?(licen[cs]e|notice|copying|about\\.html)[^/]*(?<!\\.class)");

  private Licences() {}

  /**
   * Copies each jar's own texts into a folder of its name, beside the list of all the libraries.
   */
  static void gather(Path plugins, Path list, Path destination) throws IOException {
    Files.copy(list, Files.createDirectories(destination).resolve("README.md"));
    for (Path jar : Folders.list(plugins)) {
      try (InputStream in = Files.newInputStream(jar)) {
        gather(in, jar.getFileName().toString(), destination);
      }
    }
  }

  private static void gather(InputStream jar, String name, Path destination) throws IOException {
    ZipInputStream entries = new ZipInputStream(jar);
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      String file = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
      if (file.endsWith(".jar")) {
        gather(entries, file, destination);
      } else if (NOTICE.matcher(entry.getName()).matches()) {
        Files.copy(
            entries,
            Files.createDirectories(destination.resolve(name.replaceFirst("\\.jar$", "")))
                .resolve(file),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
