package potency.readers.internal;

import java.io.IOException;
import java.util.List;
import potency.formats.source.Column;
import potency.formats.source.Reading;

/** The faults of a file, worded to continue "Cannot read 'file': ". */
public final class Faults {
  private Faults() {}

  /** A fault that is already worded for the user. */
  static final class Worded extends IOException {
    private static final long serialVersionUID = 1;

    private Worded(String message) {
      super(message);
    }
  }

  /** Any fault, with its cure. */
  public static IOException of(String message) {
    return new Worded(message);
  }

  /** The file ends too early. */
  public static IOException cutOff() {
    return of("it is cut off; copy or download it again");
  }

  /** The file is not as its format demands. */
  public static IOException damaged(String detail) {
    return of("it is damaged (" + detail + "); copy it again, or save it anew");
  }

  /** The file needs a password. */
  public static IOException encrypted() {
    return of("it is encrypted; save a copy without a password");
  }

  /** The file passes a stated limit. */
  public static IOException tooLarge(String excess) {
    return of(excess + "; save only the rows and columns that the study needs");
  }

  /** The file unpacks past the limit. */
  public static IOException unpacksTooFar() {
    return tooLarge("it unpacks to more than " + (Reading.MAX_BYTES >> 30) + " GB");
  }

  /** The note on columns that hold lists, matrices or the like; none if there are none. */
  public static List<String> notFlat(List<String> columns) {
    return columns.isEmpty()
        ? List.of()
        : List.of(
            "has columns that hold no plain number or text, and cannot be used: "
                + String.join(", ", columns.subList(0, Math.min(10, columns.size()))));
  }

  /** Refuses the file as damaged unless something holds. */
  public static void require(boolean holds, String detail) throws IOException {
    if (!holds) {
      throw damaged(detail);
    }
  }

  /** A number of columns, if it is within the limit. */
  public static int columns(long count) throws IOException {
    require(count >= 0, "the number of columns is negative");
    if (count > Column.MAX_COLUMNS) {
      throw tooLarge("it has more than " + Column.MAX_COLUMNS + " columns");
    }
    return (int) count;
  }
}
