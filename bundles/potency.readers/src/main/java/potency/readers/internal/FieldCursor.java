package potency.readers.internal;

import java.io.IOException;
import potency.formats.source.Reading;
import potency.formats.source.RowCursor;

/** A cursor that decodes each row's wanted fields into arrays. */
public abstract class FieldCursor implements RowCursor {
  private static final int ROWS_BETWEEN_CHECKS = 4096;

  private final Content[] contents;
  private final double[] numbers;
  private final String[] texts;
  private long row;

  /** A cursor over so many fields. */
  protected FieldCursor(int fields) {
    contents = new Content[fields];
    numbers = new double[fields];
    texts = new String[fields];
  }

  /** Sets every field of the row with this index, from 0; false if there is no such row. */
  protected abstract boolean read(long index) throws IOException;

  /** Sets a number, or a missing value for NaN. */
  public final void setNumber(int field, double number) {
    if (Double.isNaN(number)) {
      setMissing(field, "");
    } else {
      contents[field] = Content.NUMBER;
      numbers[field] = number;
    }
  }

  /** Sets an integer; as text if a double would round it, since it may be a key. */
  public final void setInteger(int field, long number) {
    if (number >= -(1L << 53) && number <= 1L << 53) {
      setNumber(field, (double) number);
    } else {
      setText(field, Long.toString(number));
    }
  }

  /** Sets a text. */
  public final void setText(int field, String text) {
    contents[field] = Content.TEXT;
    texts[field] = text;
  }

  /** Sets a missing value, with its code or the empty text. */
  public final void setMissing(int field, String code) {
    contents[field] = Content.MISSING;
    texts[field] = code;
  }

  @Override
  public final boolean next() throws IOException {
    if (row % ROWS_BETWEEN_CHECKS == 0) {
      Reading.check();
    }
    boolean found = read(row);
    if (found) {
      row++;
    }
    return found;
  }

  @Override
  public long position() {
    return row;
  }

  @Override
  public final Content content(int field) {
    return contents[field];
  }

  @Override
  public final double number(int field) {
    return numbers[field];
  }

  @Override
  public final String text(int field) {
    return texts[field];
  }
}
