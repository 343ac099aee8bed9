package potency.readers.internal.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** A Stata data set. Its rows are streamed; the labels and long strings lie after them. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
public final class StataFile implements Sheet {
  /** The column and the row under which a long string is stored. */
  private record Key(long column, long row) {}

  private record Span(long position, int length) {}

  private final FileChannel file;
  private final Dictionary dictionary;
  private final ByteOrder order;
  private final long firstRow;
  private final List<Column> columns = new ArrayList<>();

  /** Reads all but the rows. */
  public StataFile(FileChannel file) throws IOException {
    this.file = file;
    BinaryInput in = new BinaryInput(file, 0, ByteOrder.LITTLE_ENDIAN);
    dictionary = new Dictionary(in);
    order = in.order();
    firstRow = in.position();
    if (dictionary.rows > (file.size() - firstRow) / dictionary.rowWidth) {
      throw Faults.cutOff();
    }
    Map<String, Map<String, String>> labels = readLabels(passLongStrings((key, span) -> {}));
    for (int i = 0; i < dictionary.names.size(); i++) {
      columns.add(
          new Column(
              dictionary.names.get(i),
              dictionary.descriptions.get(i),
              labels.getOrDefault(dictionary.labelNames.get(i), Map.of()),
              dictionary.storages[i] == Storage.FLOAT));
    }
  }

  /** Walks the long strings, and gives the input that stands after them. */
  private BinaryInput passLongStrings(BiConsumer<Key, Span> each) throws IOException {
    BinaryInput in = new BinaryInput(file, firstRow + dictionary.rows * dictionary.rowWidth, order);
    if (dictionary.tagged()) {
      in.expect("</data><strls>");
      while (in.accept("GSO")) {
        Key key = new Key(in.i32(), dictionary.format == 117 ? in.i32() : in.i64());
        in.skip(1);
        int length = in.i32();
        each.accept(key, new Span(in.position(), length));
        in.skip(length);
      }
      in.expect("</strls><value_labels>");
    }
    return in;
  }

  private Map<String, Map<String, String>> readLabels(BinaryInput in) throws IOException {
    Map<String, Map<String, String>> sets = new HashMap<>();
    while (dictionary.tagged() ? in.accept("<lbl>") : in.has(1)) {
      int length = in.i32();
      String name = Decoding.terminated(in, dictionary.nameWidth());
      in.skip(3);
      sets.put(name, labelSet(ByteBuffer.wrap(in.bytes(length)).order(order)));
      if (dictionary.tagged()) {
        in.expect("</lbl>");
      }
    }
    if (dictionary.tagged()) {
      in.expect("</value_labels></stata_dta>");
    }
    sets.remove("");
    return sets;
  }

  private static Map<String, String> labelSet(ByteBuffer table) throws IOException {
    int count = table.getInt(0);
    int textLength = table.getInt(4);
    Faults.require(
        count >= 0 && textLength >= 0 && 8 + 8L * count + textLength <= table.limit(),
        "a set of value labels is longer than its record");
    SortedMap<Integer, String> byValue = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      int offset = table.getInt(8 + 4 * i);
      Faults.require(offset >= 0 && offset <= textLength, "a value label lies outside its set");
      byValue.put(
          table.getInt(8 + 4 * (count + i)),
          Decoding.terminated(table.array(), 8 + 8 * count + offset, textLength - offset));
    }
    Map<String, String> labels = new LinkedHashMap<>();
    byValue.forEach(
        (value, label) ->
            labels.put(
                value < Storage.MISSING_LONG
                    ? value.toString()
                    : Storage.missingCode((long) value - Storage.MISSING_LONG),
                label));
    return labels;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public RowCursor rows(int[] wanted) throws IOException {
    Map<Key, Span> longStrings = new HashMap<>();
    if (Arrays.stream(wanted).anyMatch(c -> dictionary.storages[c] == Storage.LONG_STRING)) {
      passLongStrings(longStrings::put);
    }
    return new Rows(wanted.clone(), longStrings);
  }

  private final class Rows extends FieldCursor {
    private final BinaryInput in = new BinaryInput(file, firstRow, order);
    private final int[] wanted;
    private final Map<Key, Span> longStrings;

    Rows(int[] wanted, Map<Key, Span> longStrings) {
      super(wanted.length);
      this.wanted = wanted;
      this.longStrings = longStrings;
    }

    @Override
    protected boolean read(long index) throws IOException {
      if (index == dictionary.rows) {
        return false;
      }
      int start = in.take(dictionary.rowWidth);
      ByteBuffer row = in.window();
      for (int field = 0; field < wanted.length; field++) {
        int column = wanted[field];
        int at = start + dictionary.offsets[column];
        switch (dictionary.storages[column]) {
          case BYTE -> integer(field, row.get(at), Byte.MAX_VALUE);
          case INT -> integer(field, row.getShort(at), Short.MAX_VALUE);
          case LONG -> integer(field, row.getInt(at), Integer.MAX_VALUE);
          case FLOAT ->
              real(field, row.getFloat(at), (long) row.getInt(at) << 32, 0x7f00L << 48, 43);
          case DOUBLE -> real(field, row.getDouble(at), row.getLong(at), 0x7fe0L << 48, 40);
          case STRING ->
              setText(field, Decoding.terminated(row.array(), at, dictionary.widths[column]));
          case LONG_STRING -> setText(field, longString(row.getLong(at)));
        }
      }
      return true;
    }

    private void integer(int field, int value, int greatest) {
      // Before format 113 there was one missing value, and not 27.
      int firstMissing = dictionary.format >= 113 ? greatest - 26 : greatest;
      if (value < firstMissing) {
        setNumber(field, value);
      } else {
        setMissing(field, Storage.missingCode((long) value - firstMissing));
      }
    }

    private void real(int field, double value, long bits, long firstMissing, int step) {
      if (bits < firstMissing) {
        setNumber(field, value);
      } else {
        setMissing(field, Storage.missingCode((bits - firstMissing) >> step));
      }
    }

    private String longString(long packed) throws IOException {
      if (packed == 0) {
        return "";
      }
      int columnBits = dictionary.format == 117 ? 32 : dictionary.format == 118 ? 16 : 24;
      long turned = order == ByteOrder.BIG_ENDIAN ? Long.rotateLeft(packed, columnBits) : packed;
      Span span =
          longStrings.get(new Key(turned & ((1L << columnBits) - 1), turned >>> columnBits));
      Faults.require(span != null, "a long string is missing");
      return Decoding.terminated(new BinaryInput(file, span.position, order, 256), span.length);
    }
  }
}
