package potency.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import potency.language.Problem;
import potency.language.Range;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.study.Table;

class FilesTest {
  private static final String TEXT =
      "// Größe\nvariable Größe, Y\nGröße -> Y // why\nquery ATE(Größe, Y)\n";
  private static final String WITH_DATA = "variable X, Y\nquery ATE(X, Y)\ndata \"t.csv\"";

  @TempDir Path folder;

  private Reading read(byte[] bytes) throws IOException {
    return new StudyReader().read(Files.write(folder.resolve("study.causal"), bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void anyEncodingGivesTheSameStudy(String charset, boolean marked) throws IOException {
    Reading reading = read(((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
    assertEquals(
        Samples.meaning(Samples.study(TEXT)), Samples.meaning(reading.study().orElseThrow()));
    assertEquals(charset.startsWith("windows"), !reading.problems().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedUnderAnyLineEnd(String end) {
    Range range = Samples.read((TEXT + "Y -> Q").replace("\n", end)).problems().get(0).range();
    assertEquals(List.of(5, 6), List.of(range.line(), range.column()));
  }

  @Test
  void whatAWordProcessorLeavesChangesNothing() {
    String pasted =
        "\uFEFF"
            + TEXT.replace(" ", "\u00A0\u200B")
                .replace("->", "→")
                .replace("ATE(Grö", "ATE(Gro\u0308");
    assertEquals(Samples.meaning(Samples.study(TEXT)), Samples.meaning(Samples.study(pasted)));
  }

  @Test
  void anUnreadableFileIsAProblem() throws IOException {
    StudyReader reader = new StudyReader();
    for (Reading reading : List.of(reader.read(folder), reader.read(folder.resolve("gone")))) {
      assertEquals(Problem.Code.FILE, reading.problems().get(0).code());
    }
    assertTrue(read(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 8, 0}).study().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"my data/t.csv\"", "\"my data\\t.csv\"", "'my data/t.csv'", "“my data/t.csv”"})
  void aDataFileIsRelativeToTheStudy(String path) throws IOException {
    Path file = Files.createDirectory(folder.resolve("my data")).resolve("t.csv");
    Files.writeString(file, "X,Y,n\n0,0,3\n1,1,4\n");
    Reading reading =
        read((WITH_DATA.replace("\"t.csv\"", path) + " weight n").getBytes(StandardCharsets.UTF_8));
    assertEquals(4, reading.study().orElseThrow().tables().get(0).cells().get(1).weight());
    assertEquals(List.of(file), reading.dataFiles());
  }

  @Test
  void aMissingDataFileIsListedAndCanBeSkipped() {
    assertEquals(
        List.of(folder.resolve("t.csv")),
        new StudyReader().read(WITH_DATA + "\n(", folder).dataFiles());
    assertEquals(
        List.of(),
        StudyReader.withoutDataFiles().read(WITH_DATA, folder).study().orElseThrow().tables());
  }

  @Test
  void theCacheHoldsUntilTheFileOrTheVariablesChange() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "X,Y\n0,0\n");
    StudyReader reader = StudyReader.caching();
    Function<String, Table> table =
        text -> reader.read(text, folder).study().orElseThrow().tables().get(0);
    Table first = table.apply(WITH_DATA);
    Table moved = table.apply("\n" + WITH_DATA);
    assertSame(first.cells().get(0), moved.cells().get(0));
    assertEquals(first.line() + 1, moved.line());
    assertEquals(
        List.of(1, 1),
        table.apply(WITH_DATA.replace("Y\n", "Y { 1, 0 }\n")).cells().get(0).values());
    Files.writeString(file, "X,Y\n0,0\n1,1\n");
    assertEquals(2, table.apply(WITH_DATA).cells().size());
  }

  @Test
  void aStopEndsTheReadingOfADataFile() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "X,Y\n" + "0,1\n1,0\n".repeat(50_000));
    StudyReader reader = new StudyReader();
    assertThrows(
        CancellationException.class,
        () ->
            potency.formats.source.Reading.until(() -> true, () -> reader.read(WITH_DATA, folder)));
    assertTrue(reader.read(WITH_DATA, folder).study().isPresent());
  }
}
