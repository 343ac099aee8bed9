package potency.readers.internal.spss;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;
import potency.readers.internal.FileStream;

/** An SPSS system file, plain, with byte codes, or in zlib blocks. */
public final class SpssFile implements Sheet {
  private static final double SYSTEM_MISSING = -Double.MAX_VALUE;
  private static final long BLANKS = 0x2020202020202020L;

  private final FileChannel file;
  private final Records records;
  private final ByteOrder order;
  private final long firstCase;
  private final List<Column> columns = new ArrayList<>();

  /** Reads all but the cases. */
  public SpssFile(FileChannel file) throws IOException {
    this.file = file;
    BinaryInput in = new BinaryInput(file, 0, ByteOrder.LITTLE_ENDIAN);
    records = new Records(in);
    order = in.order();
    firstCase = in.position();
    if (records.compression == 2) {
      in.skip(8);
      if (in.i64() + in.i64() > file.size()) {
        throw Faults.cutOff();
      }
    }
    for (Variable variable : records.variables) {
      Map<String, String> labels = new LinkedHashMap<>();
      for (Variable.Label label : variable.labels) {
        labels.put(
            variable.width == 0
                ? Column.code(label.value().getDouble(0))
                : records.decode(label.value()),
            records.decode(label.text()));
      }
      columns.add(
          new Column(
              records.nameOf(variable), records.decode(variable.description), labels, false));
    }
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<String> notes() {
    return records.weight.stream()
        .map(records::nameOf)
        .map(name -> "is weighted by '" + name + "' in SPSS; here that takes 'weight " + name + "'")
        .toList();
  }

  @Override
  public RowCursor rows(int[] wanted) throws IOException {
    InputStream cases =
        records.compression == 2
            ? new Blocks(new BinaryInput(file, firstCase, order))
            : new FileStream(file, firstCase);
    return new Cases(Arrays.stream(wanted).mapToObj(records.variables::get).toList(), cases);
  }

  private final class Cases extends FieldCursor {
    private final List<Variable> wanted;
    private final InputStream stream;
    private final BinaryInput in;
    private final ByteBuffer row = ByteBuffer.allocate(8 * records.elements).order(order);
    private final byte[] codes = new byte[8];
    private int nextCode = codes.length;

    Cases(List<Variable> wanted, InputStream stream) {
      super(wanted.size());
      this.wanted = wanted;
      this.stream = stream;
      in = new BinaryInput(stream, order);
    }

    @Override
    protected boolean read(long index) throws IOException {
      if (index == records.cases) {
        return false;
      }
      for (int element = 0; element < records.elements; element++) {
        if (!readElement(8 * element)) {
          // A file need not state its number of cases.
          if (element == 0 && records.cases < 0) {
            return false;
          }
          throw Faults.cutOff();
        }
      }
      for (int field = 0; field < wanted.size(); field++) {
        Variable variable = wanted.get(field);
        if (variable.width == 0) {
          readNumber(field, variable);
        } else {
          readText(field, variable);
        }
      }
      return true;
    }

    private boolean readElement(int at) throws IOException {
      int code = records.compression != 0 ? nextCode() : in.has(1) ? 253 : 252;
      switch (code) {
        case 252 -> {
          return false;
        }
        case 253 -> row.putLong(at, in.i64());
        case 254 -> row.putLong(at, BLANKS);
        case 255 -> row.putDouble(at, SYSTEM_MISSING);
        default -> row.putDouble(at, code - records.bias);
      }
      return true;
    }

    /** The next byte code that is not padding; 252 at the end. */
    private int nextCode() throws IOException {
      int code = 0;
      while (code == 0) {
        if (nextCode == codes.length) {
          if (!in.has(1)) {
            return 252;
          }
          int at = in.take(codes.length);
          in.window().get(at, codes);
          nextCode = 0;
        }
        code = codes[nextCode++] & 0xff;
      }
      return code;
    }

    private void readNumber(int field, Variable variable) {
      double value = row.getDouble(8 * variable.element);
      if (value == SYSTEM_MISSING) {
        setMissing(field, "");
      } else if (variable.isDeclaredMissing(value)) {
        setMissing(field, Column.code(value));
      } else {
        setNumber(field, value);
      }
    }

    private void readText(int field, Variable variable) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream(variable.width);
      bytes.write(row.array(), 8 * variable.element, variable.width);
      variable.segments.forEach(part -> bytes.write(row.array(), 8 * part.element, part.width));
      String text = records.decode(bytes.toByteArray(), 0, bytes.size());
      if (variable.missing.stream().map(records::decode).anyMatch(text::equals)) {
        setMissing(field, text);
      } else {
        setText(field, text);
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
