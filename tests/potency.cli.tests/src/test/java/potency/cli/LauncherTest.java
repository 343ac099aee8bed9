package potency.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout whose Maven and Java only note their calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo built >>builds
      echo "Maven says much"
      [ ! -e broken ] || exit 1
      mkdir -p bundles/potency.cli/target && touch bundles/potency.cli/target/classpath.txt
      """;

  private static final String JAVA =
      """
      while [ $# -gt 0 ]; do
        case $1 in
          *.Installer) mkdir -p "$2" && touch "$2/potency.jar" ;;
          -jar) shift 2 && printf '<%s>' "$@" && exit ;;
        esac
        shift
      done
      """;

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void layOutACheckout() throws IOException {
    home = folder.resolve("a checkout");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "bundles/pom.xml",
            "releng/pom.xml",
            "releng/potency.generator/pom.xml",
            "bundles/potency.cli/src/main/launcher/jvm.options")) {
      write(home.resolve(file), "");
    }
    for (String script : List.of("potency", "bundles/potency.cli/src/main/launcher/java.sh")) {
      Files.copy(
          Call.ROOT.resolve(script), home.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/potency"));
    assertTrue(
        write(folder.resolve("my tools/bin/mvn"), "#!/bin/sh\n" + MAVEN)
            .toFile()
            .setExecutable(true));
    assertTrue(
        write(folder.resolve("my tools/bin/java"), "#!/bin/sh\n" + JAVA)
            .toFile()
            .setExecutable(true));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Process start(String noBuild) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("link").toString(), "check", "a b")
            .directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("my tools").toString());
    builder.environment().put("PATH", folder.resolve("my tools/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("POTENCY_NO_BUILD", noBuild);
    return builder.start();
  }

  private static Call finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Call(process.waitFor(), out, err);
  }

  private int buildsAfterARun(String noBuild) throws IOException, InterruptedException {
    assertEquals("<check><a b>", finish(start(noBuild)).prints().out());
    return Files.readAllLines(home.resolve("builds")).size();
  }

  @Test
  void buildsOnlyWhenItsSourcesChange() throws Exception {
    assertEquals(1, buildsAfterARun(""));
    write(home.resolve("bundles/potency.ui/src/View.java"), "only the IDE needs this");
    assertEquals(1, buildsAfterARun(""));
    Path source = write(home.resolve("bundles/potency.cli/src/New.java"), "new");
    assertEquals(1, buildsAfterARun("1"));
    assertEquals(2, buildsAfterARun(""));
    Files.delete(source);
    assertEquals(3, buildsAfterARun(""));
  }

  @Test
  void severalAtOnceBuildOnce() throws Exception {
    for (Process process : List.of(start(""), start(""), start(""))) {
      finish(process).prints("<check>");
    }
    assertEquals(1, buildsAfterARun(""));
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    finish(start("1")).fails(Exit.FAULT, "POTENCY_NO_BUILD is set");
    Path fault = write(home.resolve("broken"), "");
    finish(start("")).fails(Exit.FAULT, "the build failed");
    Files.delete(fault);
    assertEquals(2, buildsAfterARun(""));
  }
}
