package potency.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.internal.FileFaults;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.internal.Vocabulary;
import potency.formats.internal.fields.ColumnCounter;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.OpenTable;
import potency.formats.source.Column;
import potency.formats.source.Format;
import potency.study.StudyFault;

/**
 * A look at a file's table, for an editor or a wizard: its first rows, and what each column holds.
 *
 * @param rows how many rows were counted
 * @param firstRows the first rows as text, with labels in place of codes
 */
public record TablePreview(long rows, List<Summary> columns, List<List<String>> firstRows) {
  /** The most columns that are summarised. */
  public static final int MAX_COLUMNS = 2000;

  private static final int SHOWN_ROWS = 100;

  /**
   * What a column holds.
   *
   * @param description its variable label; empty if it has none
   * @param counts the rows with each value, in the values' order; empty if there are too many
   *     values
   * @param missing the rows without a value
   * @param quantiles if all are numbers, about evenly spaced ones from the least to the greatest
   * @param distinct whether no two of the first rows have the same value, as in a key
   */
  public record Summary(
      String name,
      String description,
      Map<String, Long> counts,
      long missing,
      List<Double> quantiles,
      boolean distinct) {
    /** The counts or the range, on one line. */
    public String inWords() {
      String values =
          !counts.isEmpty() && !DataDraft.isMeasurement(this)
              ? counts.entrySet().stream()
                  .limit(12)
                  .map(
                      count ->
                          String.format(Locale.ROOT, "%s: %,d", count.getKey(), count.getValue()))
                  .collect(Collectors.joining("; ", "", counts.size() > 12 ? "; …" : ""))
              : quantiles.isEmpty()
                  ? "many different texts"
                  : "from "
                      + Spelling.shown(quantiles.get(0))
                      + " to "
                      + Spelling.shown(quantiles.get(quantiles.size() - 1))
                      + ", median about "
                      + Spelling.shown(quantiles.get(quantiles.size() / 2));
      return values + (missing == 0 ? "" : String.format(Locale.ROOT, "; missing: %,d", missing));
    }
  }

  /**
   * Reads the columns that a test lets through, in at most so many rows.
   *
   * @throws StudyFault if the file cannot be read
   */
  public static TablePreview of(
      DataRequest.Source source, Predicate<String> wanted, long mostRows) {
    try (OpenTable table = new OpenTable(source.path(), Vocabulary.NONE, new Remarks(0))) {
      table.choose(source.sheet());
      List<ColumnCounter> counters =
          IntStream.range(0, table.headings().size())
              .filter(
                  place ->
                      !table.headings().get(place).isEmpty()
                          && wanted.test(table.headings().get(place)))
              .limit(MAX_COLUMNS)
              .mapToObj(
                  place ->
                      new ColumnCounter(
                          table.field(place), table.columns().get(place).description()))
              .toList();
      List<List<String>> first = new ArrayList<>();
      long[] rows = {0};
      table.forEachRow(
          () -> {
            counters.forEach(ColumnCounter::count);
            if (first.size() < SHOWN_ROWS) {
              first.add(
                  table.fields().stream()
                      .map(Field::code)
                      .map(code -> code.label().orElse(code.text()))
                      .toList());
            }
            return ++rows[0] < mostRows;
          });
      return new TablePreview(
          rows[0], counters.stream().map(ColumnCounter::summary).toList(), first);
    }
  }

  /** The names of a file's sheets or objects; none if it has no names, or cannot be read. */
  public static List<String> sheetsOf(Path file) {
    try (OpenTable table = new OpenTable(file, Vocabulary.NONE, new Remarks(0))) {
      return table.sheets().stream().filter(name -> !name.isEmpty()).toList();
    } catch (StudyFault unreadable) {
      return List.of();
    }
  }

  /** The named columns, with no row read; none if it cannot be read as a table. */
  public static List<Column> columnsOf(DataRequest.Source source) {
    try (OpenTable table = new OpenTable(source.path(), Vocabulary.NONE, new Remarks(0))) {
      table.choose(source.sheet());
      return table.columns().stream().filter(column -> !column.name().isBlank()).toList();
    } catch (StudyFault unreadable) {
      return List.of();
    }
  }

  /** Whether a file is a table and not a graph, by its content or else by its name. */
  public static boolean isTable(Path file) {
    try {
      FileFaults.requireRegular(file);
      return Format.of(file) != Format.TEXT
          || FileFaults.nameOf(file).matches("(?i).*\\.(csv|tsv|tab)");
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * The column of a name, in any letter case.
   *
   * @throws StudyFault if there is none
   */
  public Summary column(String name) {
    return columns.stream()
        .filter(column -> column.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(column -> !column.name().equals(name)))
        .orElseThrow(
            () ->
                new StudyFault(
                    "There is no column "
                        + Spelling.shown(name)
                        + ". The columns are "
                        + Spelling.listed(columns.stream().map(Summary::name).toList())
                        + ".",
                    0));
  }
}
