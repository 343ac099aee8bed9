package potency.readers.internal.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import potency.formats.source.Column;
import potency.formats.source.Headings;
import potency.formats.source.Reading;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.FieldCursor;

/** The table of a worksheet, below whatever titles it has. */
final class Worksheet implements Sheet {
  /** The rows of a worksheet, anew at each call. */
  interface Lines {
    Stream<Line> open() throws IOException;

    default List<Line> first(int count) throws IOException {
      List<Line> first = new ArrayList<>();
      try (Stream<Line> lines = open()) {
        for (Iterator<Line> all = lines.iterator(); first.size() < count && all.hasNext(); ) {
          Reading.check();
          Line line = all.next();
          if (!line.isBlank()) {
            first.add(line);
          }
        }
      }
      return first;
    }

    default boolean holdsTable() throws IOException {
      return first(2).size() == 2;
    }
  }

  private final Lines lines;
  private final int headings;
  private final List<Column> columns;
  private final List<String> notes = new ArrayList<>();

  Worksheet(Lines lines, Predicate<String> wanted) throws IOException {
    this.lines = lines;
    List<Line> first = lines.first(Headings.MAX_ROW);
    int place = Headings.find(first.stream().map(Line::texts).toList(), wanted);
    headings = first.get(place).number();
    columns = first.get(place).texts().stream().map(Column::named).toList();
    first.subList(0, place).stream()
        .filter(line -> line.cells().stream().filter(Double.class::isInstance).count() > 1)
        .findFirst()
        .ifPresent(
            line ->
                notes.add(
                    "has numbers in row "
                        + line.number()
                        + ", above the headings in row "
                        + headings
                        + ", which are not read; give each table a sheet of its own"));
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public RowCursor rows(int[] wanted) throws IOException {
    Stream<Line> stream = lines.open();
    Iterator<Line> all = stream.iterator();
    return new FieldCursor(wanted.length) {
      private Line line;

      @Override
      protected boolean read(long index) {
        do {
          Reading.check();
          if (!all.hasNext()) {
            return false;
          }
          line = all.next();
        } while (line.number() <= headings || line.isBlank());
        for (int field = 0; field < wanted.length; field++) {
          Object cell = line.cell(wanted[field]);
          if (cell instanceof Double number) {
            setNumber(field, number);
          } else if (cell instanceof String text) {
            setText(field, text);
          } else {
            setMissing(field, "");
          }
        }
        return true;
      }

      @Override
      public long position() {
        return line.number();
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }
}
