package potency.readers.internal.r;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** A data frame, tibble or data table. R stores it by columns, which are read side by side. */
final class Frame implements Sheet {
  private static final int ALL_BUFFERS = 16 << 20;

  private final Elements elements;
  private final List<FrameColumn> columns = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  Frame(RObject frame, Elements elements) throws IOException {
    this.elements = elements;
    List<String> names = elements.texts(frame.attribute("names"));
    Faults.require(names.size() == Faults.columns(frame.length()), "a column has no name");
    for (int i = 0; i < names.size(); i++) {
      RObject vector = frame.items().get(i);
      // scale() makes a matrix of one column.
      List<String> extents = elements.texts(vector.attribute("dim"));
      if (vector.isAtomic() && extents.stream().skip(1).allMatch("1"::equals)) {
        columns.add(new FrameColumn(names.get(i), vector, elements));
      } else {
        leftOut.add(names.get(i));
      }
    }
    Faults.require(
        columns.stream().mapToLong(column -> column.vector.length()).distinct().count() <= 1,
        "its columns differ in length");
    Faults.require(rowCount() <= Integer.MAX_VALUE, "it counts more rows than R allows");
  }

  private long rowCount() {
    return columns.isEmpty() ? 0 : columns.get(0).vector.length();
  }

  @Override
  public List<Column> columns() {
    return columns.stream().map(column -> column.column).toList();
  }

  @Override
  public List<String> notes() {
    return Faults.notFlat(leftOut);
  }

  @Override
  public RowCursor rows(int[] wanted) {
    int buffer = Math.max(64, Math.min(1 << 15, ALL_BUFFERS / Math.max(1, wanted.length)));
    List<FrameColumn> read = Arrays.stream(wanted).mapToObj(columns::get).toList();
    List<BinaryInput> inputs = read.stream().map(c -> elements.open(c.vector, buffer)).toList();
    long count = rowCount();
    return new FieldCursor(wanted.length) {
      @Override
      protected boolean read(long index) throws IOException {
        for (int field = 0; index < count && field < read.size(); field++) {
          read.get(field).next(inputs.get(field), index, this, field);
        }
        return index < count;
      }
    };
  }
}
