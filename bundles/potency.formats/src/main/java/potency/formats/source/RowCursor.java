package potency.formats.source;

import java.io.Closeable;
import java.io.IOException;

/** A pass over some columns of a sheet. Nothing need be allocated for a number or a row. */
public interface RowCursor extends Closeable {
  /** What a field holds. */
  enum Content {
    /** A number, also a factor's code, a date as it is stored, or 0 and 1 for false and true. */
    NUMBER,
    /** Text, which may be empty or spell a number. */
    TEXT,
    /** A missing value. */
    MISSING
  }

  /** Moves to the next row; false after the last. */
  boolean next() throws IOException;

  /** Where the user finds this row, from 1: its line, its row of the workbook, or its number. */
  long position();

  /** What a field of this row holds. */
  Content content(int field);

  /** The number in a field that holds one. NaN counts as missing. */
  double number(int field);

  /**
   * The text in a field that holds text. For a missing value, its code, such as {@code .r} or
   * {@code 7}, or the empty text if it has none.
   */
  String text(int field);

  @Override
  default void close() throws IOException {}
}
