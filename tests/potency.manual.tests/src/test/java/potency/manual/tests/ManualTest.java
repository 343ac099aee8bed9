package potency.manual.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.study.Message;

/**
 * Follows each page of the manual from top to bottom. What happens to a block goes by its fence:
 *
 * <ul>
 *   <li>{@code causal}: it reads without a warning; a piece without a query only has to parse.
 *   <li>{@code causal save FILE}, {@code causal append FILE}: it is written, and the file is read.
 *   <li>{@code csv FILE}: the file holds just this.
 *   <li>{@code sh}: each {@code ./potency} command succeeds.
 *   <li>{@code console}: so does each after a {@code $}, and it prints what is shown.
 *   <li>{@code java}: it compiles and runs, and prints the {@code output} block if one follows.
 * </ul>
 */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("potency.root")).normalize();
  private static final Path DESK = Path.of("").toAbsolutePath();
  private static final Set<String> CHECKED = Set.of("causal", "csv", "sh", "console", "java");

  @BeforeAll
  static void copyExamples() throws IOException {
    assertTrue(
        DESK.endsWith("target/desk"), "Run this through Maven, which gives it a folder to clear.");
    for (Path old : tree(DESK).sorted(Comparator.reverseOrder()).toList()) {
      if (!old.equals(DESK)) {
        Files.delete(old);
      }
    }
    for (Path example : tree(ROOT.resolve("examples")).toList()) {
      Files.copy(example, DESK.resolve(ROOT.relativize(example)));
    }
  }

  private static Stream<Path> tree(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList().stream();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), tree(ROOT.resolve("docs")))
        .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
        .toList();
  }

  @TestFactory
  List<DynamicTest> theExamplesWork() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      List<Block> blocks = Block.of(Files.readString(page));
      for (int place = 0; place < blocks.size(); place++) {
        Block block = blocks.get(place);
        Optional<Block> output =
            blocks.stream()
                .skip(place + 1L)
                .limit(1)
                .filter(b -> b.language().equals("output"))
                .findAny();
        String name = ROOT.relativize(page) + ":" + block.line();
        if (CHECKED.contains(block.language())) {
          tests.add(dynamicTest(name, () -> assertAll(name, () -> follow(block, output))));
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void follow(Block block, Optional<Block> output) throws Exception {
    switch (block.language()) {
      case "causal" -> read(block);
      case "csv" -> {
        if (block.tags().size() > 1) {
          assertEquals(Files.readString(Path.of(block.tags().get(1))), block.text());
        }
      }
      case "sh" -> Commands.runScript(block.text());
      case "console" -> Commands.runSession(block.text());
      default -> {
        String printed = Snippets.run(block.text());
        output.ifPresent(shown -> Excerpt.check(shown.text(), printed));
      }
    }
  }

  private static void read(Block block) throws IOException {
    String text = block.text();
    if (block.tags().size() > 1) {
      Path file = Path.of(block.tags().get(2));
      Files.writeString(
          file,
          text,
          block.tags().get(1).equals("append")
              ? StandardOpenOption.APPEND
              : StandardOpenOption.CREATE_NEW);
      text = Files.readString(file);
    }
    Reading reading = new StudyReader().read(text, DESK);
    if (!reading.isParsed() || reading.queryRange().isPresent()) {
      assertEquals(
          List.of(),
          reading.messages().stream()
              .filter(message -> message.severity() != Message.Severity.INFO)
              .toList());
    }
  }

  @Test
  void anExcerptMustMatchInOrderAndToBothEnds() {
    assertTrue(Excerpt.matches("...\nb  c\n...", "a\nb c\nd"));
    for (String wrong : List.of("b c ...", "... b c", "... c ... b ...", "... x ...")) {
      assertFalse(Excerpt.matches(wrong, "a\nb c\nd"), wrong);
    }
  }
}
