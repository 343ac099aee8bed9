package potency.formats.internal.fields;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.internal.FileFaults;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.internal.Vocabulary;
import potency.formats.internal.text.CsvFile;
import potency.formats.source.Column;
import potency.formats.source.Format;
import potency.formats.source.Reading;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.formats.source.TableOpener;
import potency.formats.source.TableSource;
import potency.study.StudyFault;
import potency.study.text.Quoting;

/** A file of any format, opened at one of its sheets. Whatever goes wrong in it is a fault. */
public final class OpenTable implements AutoCloseable {
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  private final Path path;
  private final Vocabulary vocabulary;
  private final Map<Integer, Field> fields = new TreeMap<>();
  private Remarks remarks;
  private final TableSource source;
  private Sheet sheet;
  private long position;
  private List<Column> columns = List.of();
  private List<String> headings = List.of();
  private Map<String, List<Integer>> byHeading = Map.of();

  @FunctionalInterface
  private interface Step<T> {
    T run() throws IOException;
  }

  /** Opens a file by its content, at no sheet yet. */
  public OpenTable(Path path, Vocabulary vocabulary, Remarks statement) {
    this.path = path;
    this.vocabulary = vocabulary;
    remarks = statement.about(path, false);
    source = guarded(this::open);
  }

  private TableSource open() throws IOException {
    FileFaults.requireRegular(path);
    if (Files.size(path) > Reading.MAX_BYTES) {
      throw remarks.fault("is larger than %d GB, the most that is read.", Reading.MAX_BYTES >> 30);
    }
    Format format = Format.of(path);
    if (format == Format.TEXT || format == Format.GZIPPED_TEXT) {
      remarks = remarks.about(path, true);
      return new CsvFile(path, format == Format.GZIPPED_TEXT, remarks, vocabulary);
    }
    try {
      return Class.forName(TableOpener.IMPLEMENTATION)
          .asSubclass(TableOpener.class)
          .getConstructor()
          .newInstance()
          .open(path, format);
    } catch (ReflectiveOperationException | NoClassDefFoundError absent) {
      throw remarks.fault(
          "is not plain text, and potency.readers, which reads the other formats, is not installed"
              + " whole. Install it, or save the table as CSV.");
    }
  }

  /** The names of the sheets or objects that hold a table. */
  public List<String> sheets() {
    return guarded(source::sheets);
  }

  /** Goes to the sheet of a name, or to the only one, and gives its name. */
  public String choose(Optional<String> name) {
    List<String> sheets = sheets();
    if (sheets.isEmpty()) {
      throw remarks.fault("holds no table.");
    }
    if (name.isEmpty() && sheets.size() > 1) {
      throw remarks.fault(
          "holds several tables: %s. Choose one, as in: sheet %s",
          Spelling.listed(sheets), Quoting.name(sheets.get(0)));
    }
    List<Integer> found = name.map(wanted -> placesOf(wanted, sheets)).orElse(List.of(0));
    if (found.size() != 1) {
      throw sheets.equals(List.of(""))
          ? remarks.fault("has no sheets. Remove 'sheet'.")
          : remarks.fault(
              "has no sheet %s. It has %s.", Spelling.shown(name.get()), Spelling.listed(sheets));
    }
    sheet = guarded(() -> source.sheet(sheets.get(found.get(0)), vocabulary::isHeading));
    columns = guarded(sheet::columns);
    if (columns.size() > Column.MAX_COLUMNS) {
      throw remarks.fault("has more than %,d columns, the most that is read.", Column.MAX_COLUMNS);
    }
    headings = columns.stream().map(column -> Spelling.trim(column.name())).toList();
    byHeading =
        IntStream.range(0, headings.size())
            .boxed()
            .collect(Collectors.groupingBy(place -> Spelling.foldHeading(headings.get(place))));
    return sheets.get(found.get(0));
  }

  /** The places of a name among others: as it is spelled, or else as headings are compared. */
  private static List<Integer> placesOf(String name, List<String> names) {
    List<Integer> exact = placesOf(name, names, String::equals);
    return exact.isEmpty()
        ? placesOf(Spelling.foldHeading(name), names, (a, b) -> a.equals(Spelling.foldHeading(b)))
        : exact;
  }

  private static List<Integer> placesOf(
      String name, List<String> names, BiPredicate<String, String> same) {
    return IntStream.range(0, names.size())
        .filter(place -> same.test(name, names.get(place)))
        .boxed()
        .toList();
  }

  public Path path() {
    return path;
  }

  /** Where the current row stands in the file. */
  public long position() {
    return position;
  }

  public Remarks remarks() {
    return remarks;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The names of the columns. */
  public List<String> headings() {
    return headings;
  }

  /** The places of the columns that a name may stand for, whatever its letter case. */
  public List<Integer> placesOf(String name) {
    return byHeading.getOrDefault(Spelling.foldHeading(name), List.of());
  }

  /** The field of a column, which later passes fill. */
  public Field field(int place) {
    return fields.computeIfAbsent(place, unseen -> new Field(columns.get(place), remarks));
  }

  /** The fields that were asked for, in the order of their columns. */
  public List<Field> fields() {
    return new ArrayList<>(fields.values());
  }

  /** Whether a column's field was asked for. */
  public boolean isUsed(int place) {
    return fields.containsKey(place);
  }

  /** Fills the fields with each row in turn, until the rows end or the action gives false. */
  public void forEachRow(RowAction action) {
    int[] wanted = fields.keySet().stream().mapToInt(Integer::intValue).toArray();
    Field[] filled = fields.values().toArray(Field[]::new);
    try (RowCursor rows = guarded(() -> sheet.rows(wanted))) {
      for (long count = 0; fill(rows, filled) && action.take(); count++) {
        if (count % ROWS_BETWEEN_CHECKS == 0) {
          Reading.check();
        }
      }
    } catch (IOException fault) {
      throw faultFor(fault);
    }
    guarded(sheet::notes).forEach(text -> remarks.warn("%s", text));
  }

  /** What is done with a row. */
  @FunctionalInterface
  public interface RowAction {
    /** Takes the row that the fields hold, and tells whether to go on. */
    boolean take();
  }

  private boolean fill(RowCursor rows, Field[] filled) {
    try {
      if (!rows.next()) {
        return false;
      }
      position = rows.position();
      for (int field = 0; field < filled.length; field++) {
        RowCursor.Content content = rows.content(field);
        if (content == RowCursor.Content.NUMBER) {
          filled[field].set(rows.number(field), position);
        } else {
          filled[field].set(content, rows.text(field), position);
        }
      }
      return true;
    } catch (IOException | RuntimeException fault) {
      throw faultFor(fault);
    }
  }

  private <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (IOException | RuntimeException fault) {
      throw faultFor(fault);
    }
  }

  private RuntimeException faultFor(Exception fault) {
    // An interrupt closes a channel, and a library may have wrapped the cancellation.
    Reading.check();
    if (fault instanceof StudyFault || fault instanceof CancellationException) {
      return (RuntimeException) fault;
    }
    Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
    IOException why =
        cause instanceof IOException told && told.getMessage() != null
            ? told
            : new IOException("it is damaged or cut off. Copy it again, or save it as CSV");
    return FileFaults.unreadable(path, why, remarks.line());
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException unimportant) {
      // The file was only read, so nothing is lost.
    }
  }
}
