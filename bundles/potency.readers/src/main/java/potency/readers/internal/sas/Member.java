package potency.readers.internal.sas;

import static potency.readers.internal.sas.TransportFile.HEADER;
import static potency.readers.internal.sas.TransportFile.RECORD;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** One data set of a transport library. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
final class Member implements Sheet {
  private record Field(boolean numeric, int offset, int width) {}

  private static final String START = HEADER + "MEMB";

  final String name;

  private final FileChannel file;
  private final List<Column> columns = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final long firstRow;
  private final long rows;
  private int rowWidth;

  /** Reads from just after a member's first word to just after the next member's, or to the end. */
  Member(FileChannel file, BinaryInput in) throws IOException {
    this.file = file;
    String header = START + in.latin(RECORD - START.length());
    boolean longNames = header.startsWith(START + "V8");
    int descriptorLength = Integer.parseInt(header.substring(74, 78));
    Faults.require(descriptorLength == 140 || descriptorLength == 136, "a header is wrong");
    in.skip(RECORD);
    name = text(in.bytes(2 * RECORD), 8, longNames ? 32 : 8);
    int count = Faults.columns(Integer.parseInt(in.latin(RECORD).substring(48, 58)));
    for (int i = 0; i < count; i++) {
      readDescriptor(ByteBuffer.wrap(in.bytes(descriptorLength)), longNames);
    }
    Faults.require(count > 0, "it has no variables");
    in.skip(Math.floorMod(-in.position(), RECORD));
    while (!in.latin(RECORD).startsWith(HEADER + "OBS")) {
      Faults.require(longNames, "the rows have no header");
    }
    firstRow = in.position();
    long end = firstRow;
    while (in.has(1) && !in.accept(START)) {
      in.take(RECORD);
      end += RECORD;
    }
    rows = countRows(end);
  }

  private void readDescriptor(ByteBuffer descriptor, boolean longNames) throws IOException {
    boolean numeric = descriptor.getShort(0) == 1;
    int width = descriptor.getShort(4);
    Faults.require(numeric ? width >= 2 && width <= 8 : width >= 1, "a variable's length is wrong");
    String longName = longNames ? text(descriptor.array(), 88, 32) : "";
    columns.add(
        new Column(
            longName.isEmpty() ? text(descriptor.array(), 8, 8) : longName,
            text(descriptor.array(), 16, 40),
            Map.of(),
            false));
    fields.add(new Field(numeric, rowWidth, width));
    rowWidth = Math.addExact(rowWidth, width);
  }

  /** The format states no count: blanks fill the last record, and may look like short rows. */
  private long countRows(long end) throws IOException {
    long length = end - firstRow;
    if (length == 0) {
      return 0;
    }
    String last = new BinaryInput(file, end - RECORD, ByteOrder.BIG_ENDIAN).latin(RECORD);
    int blanks = 0;
    while (blanks < RECORD - 1 && last.charAt(RECORD - 1 - blanks) == ' ') {
      blanks++;
    }
    long count = (length - blanks + rowWidth - 1) / rowWidth;
    if (count * rowWidth > length) {
      throw Faults.cutOff();
    }
    return count;
  }

  private static String text(byte[] bytes, int from, int width) {
    return Decoding.terminated(bytes, from, width).stripTrailing();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public RowCursor rows(int[] wanted) {
    BinaryInput in = new BinaryInput(file, firstRow, ByteOrder.BIG_ENDIAN);
    return new FieldCursor(wanted.length) {
      @Override
      protected boolean read(long index) throws IOException {
        if (index == rows) {
          return false;
        }
        int start = in.take(rowWidth);
        byte[] row = in.window().array();
        for (int i = 0; i < wanted.length; i++) {
          Field field = fields.get(wanted[i]);
          if (field.numeric) {
            readNumber(this, i, row, start + field.offset, field.width);
          } else {
            setText(i, Member.text(row, start + field.offset, field.width));
          }
        }
        return true;
      }
    };
  }

  /** An IBM float: a sign, a power of 16 in excess 64, and a fraction that may be cut short. */
  private static void readNumber(FieldCursor cursor, int field, byte[] row, int at, int width) {
    int first = row[at] & 0xff;
    long fraction = 0;
    for (int i = 1; i < 8; i++) {
      fraction = (fraction << 8) | (i < width ? row[at + i] & 0xff : 0);
    }
    if (fraction != 0) {
      double size = Math.scalb((double) fraction, 4 * ((first & 0x7f) - 64) - 56);
      cursor.setNumber(field, first < 0x80 ? size : -size);
    } else if (first == '.') {
      cursor.setMissing(field, "");
    } else if (first == '_' || (first >= 'A' && first <= 'Z')) {
      cursor.setMissing(field, "." + Character.toLowerCase((char) first));
    } else {
      cursor.setNumber(field, 0);
    }
  }
}
