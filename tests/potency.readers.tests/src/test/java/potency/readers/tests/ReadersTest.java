package potency.readers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import potency.formats.DataRequest;
import potency.formats.DataTable;
import potency.formats.TableBuilder;
import potency.formats.TablePreview;
import potency.graph.Variable;
import potency.study.StudyFault;
import potency.study.Table;

/** One table, saved by R and by pandas in every format; see {@code tables/make.R}. */
class ReadersTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final int MUTANTS = 150;

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(TABLES)) {
      return files
          .filter(file -> !file.getFileName().toString().matches("(make|two)\\..*"))
          .sorted()
          .toList();
    }
  }

  private static TablePreview read(Path file) {
    return TablePreview.of(new DataRequest.Source(file, Optional.empty()), name -> true, 1_000_000);
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyFormatGivesTheSameTableWhateverItsName(Path file) throws IOException {
    TablePreview table = read(Files.copy(file, folder.resolve("table.txt")));
    assertEquals(60, table.rows());
    assertEquals(Map.of("0", 30L, "1", 30L), table.column("arm").counts());
    assertEquals(Map.of("Köln", 20L, "Oslo", 20L, "São Paulo", 20L), table.column("town").counts());
    assertEquals(Map.of("Yes", 25L, "No", 30L), table.column("care").counts());
    assertEquals(5, table.column("care").missing());
    assertEquals(
        IntStream.range(0, 60)
            .filter(row -> row % 10 != 9)
            .mapToObj(row -> row * 0.25 - 3)
            .toList(),
        table.column("pay").quantiles());
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCutOffFileIsRefusedByName(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Path cut =
        Files.write(folder.resolve("cut.bin"), Arrays.copyOf(whole, whole.length * 2 / 3 + 1));
    assertTrue(assertThrows(StudyFault.class, () -> read(cut)).getMessage().contains("cut.bin"));
  }

  /** Any exception but a fault that names the file fails this, and so does a hang. */
  @ParameterizedTest
  @MethodSource("files")
  @Timeout(120)
  void aDamagedFileIsReadOrRefused(Path file) throws IOException {
    Random random = new Random(file.getFileName().toString().hashCode());
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      byte[] bytes = whole.clone();
      for (int change = random.nextInt(4); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean() ? random.nextInt(256) : random.nextBoolean() ? 0x7F : 0xFF);
      }
      try {
        read(Files.write(folder.resolve("mutant.bin"), bytes));
      } catch (StudyFault fault) {
        assertTrue(fault.getMessage().contains("mutant.bin"), fault::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  @Test
  void severalObjectsAreListed() {
    Path file = TABLES.resolve("two.RData");
    assertTrue(
        assertThrows(StudyFault.class, () -> read(file)).getMessage().contains("'frame', 'other'"));
    assertEquals(
        1,
        TablePreview.of(new DataRequest.Source(file, Optional.of("other")), name -> true, 10)
            .rows());
  }

  @Test
  void labelsComeBeforeCodes() {
    Variable care = new Variable(0, "care", List.of("no", "yes"));
    TableBuilder.Design plain =
        new TableBuilder.Design(List.of(), List.of(), Map.of(), Optional.empty());
    DataTable read =
        DataTable.read(
            DataRequest.plain(
                TABLES.resolve("spss-byte.sav"), List.of(care), Optional.empty(), plain),
            1);
    assertEquals(
        List.of(30.0, 25.0),
        read.table().orElseThrow().cells().stream().map(Table.Cell::weight).toList());
  }
}
