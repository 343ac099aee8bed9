package potency.readers.internal.r;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** Reads the elements of R's atomic vectors from an unpacked file. */
final class Elements {
  private static final int LATIN_1 = 4 << 12;
  private static final int MARKED_UTF_8 = 8 << 12;
  private static final int MAX_TEXTS = 1 << 22;

  private final FileChannel file;
  private final ByteOrder order;
  private final Optional<Charset> nativeCharset;

  Elements(FileChannel file, ByteOrder order, Optional<Charset> nativeCharset) {
    this.file = file;
    this.order = order;
    this.nativeCharset = nativeCharset;
  }

  /** An input at a vector's first element. */
  BinaryInput open(RObject vector, int bufferSize) {
    return new BinaryInput(file, Math.max(0, vector.position()), order, bufferSize);
  }

  /** The next string; null for NA. */
  String string(BinaryInput in) throws IOException {
    int flags = in.i32();
    int length = in.i32();
    Faults.require((flags & 0xff) == RObject.CHARACTERS, "a string is missing");
    if (length == -1) {
      return null;
    }
    int at = in.take(length);
    byte[] bytes = in.window().array();
    return (flags & (LATIN_1 | MARKED_UTF_8)) == 0 && nativeCharset.isPresent()
        ? new String(bytes, at, length, nativeCharset.get())
        : Decoding.guess(bytes, at, length);
  }

  /** Sets a field to a vector's next element, which has this index. */
  void next(RObject vector, BinaryInput in, long index, FieldCursor cursor, int field)
      throws IOException {
    if (vector.position() < 0) {
      cursor.setNumber(field, vector.first() + vector.step() * (double) index);
    } else if (vector.type() == RObject.STRINGS) {
      String text = string(in);
      if (text == null) {
        cursor.setMissing(field, "");
      } else {
        cursor.setText(field, text);
      }
    } else if (vector.type() == RObject.REAL) {
      long bits = in.i64();
      double value = Double.longBitsToDouble(bits);
      // The package haven keeps the letter of Stata's .a to .z inside the NaN.
      char tag = (char) ((bits >> 32) & 0xff);
      if (Double.isNaN(value) && tag >= 'a' && tag <= 'z') {
        cursor.setMissing(field, "." + tag);
      } else {
        cursor.setNumber(field, value);
      }
    } else {
      int value = in.i32();
      cursor.setNumber(field, value == Integer.MIN_VALUE ? Double.NaN : value);
    }
  }

  /** The elements of a short vector as codes are written; none if it is not atomic. */
  List<String> texts(RObject vector) throws IOException {
    List<String> texts = new ArrayList<>();
    if (!vector.isAtomic()) {
      return texts;
    }
    Faults.require(vector.length() <= MAX_TEXTS, "an attribute has millions of elements");
    BinaryInput in = open(vector, 512);
    RowCursor cursor =
        new FieldCursor(1) {
          @Override
          protected boolean read(long index) throws IOException {
            if (index < vector.length()) {
              Elements.this.next(vector, in, index, this, 0);
            }
            return index < vector.length();
          }
        };
    while (cursor.next()) {
      texts.add(
          cursor.content(0) == RowCursor.Content.NUMBER
              ? Column.code(cursor.number(0))
              : cursor.text(0));
    }
    return texts;
  }
}
