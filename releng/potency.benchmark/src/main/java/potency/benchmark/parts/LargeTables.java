package potency.benchmark.parts;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import potency.benchmark.studies.WideFiles;
import potency.formats.CsvTable;
import potency.graph.Variable;
import potency.language.StudyReader;
import potency.study.StudyFault;
import potency.study.Table;

/** Reads millions of rows in a small heap. */
final class LargeTables {
  private LargeTables() {}

  static void run(Inputs inputs) throws IOException {
    int rows = inputs.count(10_000_000);
    Markdown.heading("Large tables");
    Markdown.header("File", "Rows", "Size", "Time", "Heap limit", "Peak memory");
    Path file = Files.createTempFile("potency-rows", ".csv");
    try {
      measure("An id and three 0/1 columns", file, rows, false, inputs.random());
      measure(
          "Quoted yes/no, survey weights with a decimal comma", file, rows, true, inputs.random());
      for (int count : List.of(rows / 10, rows)) {
        WideFiles.stata(file, count, inputs.random());
        measureWide("Stata, 3 of 50 columns", file, count);
        WideFiles.parquet(file, count, inputs.random());
        measureWide("Parquet, 3 of 50 columns", file, count);
      }
    } finally {
      Files.delete(file);
    }
    Markdown.endTable();
  }

  private static void measure(String title, Path file, int rows, boolean survey, Random random)
      throws IOException {
    double written = write(file, rows, survey, random);
    List<Variable> variables = Runs.example("nhanes").graph().variables();
    Optional<String> weight = survey ? Optional.of("weight") : Optional.empty();
    long start = System.nanoTime();
    Table table = CsvTable.read(file, variables, weight, List.of(), List.of(), 0).table();
    report(title, file, rows, written, table, (System.nanoTime() - start) / 1e9);
  }

  private static void measureWide(String title, Path file, int rows) throws IOException {
    String text =
        "variable c0, c20, c49 query ATE(c0, c49) data \"%s\"".formatted(file.getFileName());
    long start = System.nanoTime();
    Table table = Runs.study(new StudyReader().read(text, file.getParent()), title).tables().get(0);
    report(title, file, rows, rows, table, (System.nanoTime() - start) / 1e9);
  }

  private static void report(
      String title, Path file, int rows, double written, Table table, double seconds)
      throws IOException {
    double read = table.cells().stream().mapToDouble(Table.Cell::weight).sum();
    if (Math.abs(read / written - 1) > 1e-9) {
      throw new StudyFault("A weight of %s was written, but %s read.".formatted(written, read), 0);
    }
    Markdown.row(
        title,
        "%,d".formatted(rows),
        Markdown.megabytes(Files.size(file) / 1048576.0),
        Markdown.time(seconds),
        Markdown.megabytes(Part.ROWS.heapMegabytes()),
        Machine.peakMemory());
  }

  /** Writes the file, and gives its total weight. */
  private static double write(Path file, int rows, boolean survey, Random random)
      throws IOException {
    List<String> values = survey ? List.of(";\"no\"", ";\"yes\"") : List.of(",0", ",1");
    double total = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(survey ? "id;Insured;Active;Healthy;weight\n" : "id,Insured,Active,Healthy\n");
      StringBuilder line = new StringBuilder();
      for (int row = 0; row < rows; row++) {
        line.setLength(0);
        line.append(row);
        for (int column = 0; column < 3; column++) {
          line.append(values.get(random.nextInt(2)));
        }
        int whole = random.nextInt(100);
        int fraction = 1000 + random.nextInt(9000);
        if (survey) {
          line.append(';').append(whole).append(',').append(fraction);
        }
        total += survey ? whole + fraction / 1e4 : 1;
        out.append(line.append('\n'));
      }
    }
    return total;
  }
}
