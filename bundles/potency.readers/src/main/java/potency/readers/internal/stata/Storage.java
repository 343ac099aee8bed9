package potency.readers.internal.stata;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import potency.readers.internal.Faults;

/** How Stata stores a column. The largest values of each numeric type stand for missing ones. */
enum Storage {
  DOUBLE(8),
  FLOAT(4),
  LONG(4),
  INT(2),
  BYTE(1),
  STRING(0),
  LONG_STRING(8);

  /** The first long that is missing; value labels use the same codes. */
  static final int MISSING_LONG = 2_147_483_621;

  private static final List<String> CODES =
      IntStream.rangeClosed(0, 26).mapToObj(k -> k == 0 ? "" : "." + (char) ('a' + k - 1)).toList();

  final int width;

  Storage(int width) {
    this.width = width;
  }

  /** The storage of a type's number, where {@code tagged} says format 117 or later. */
  static Storage of(int type, boolean tagged) throws IOException {
    int numeric = tagged ? type - 65_526 : 255 - type;
    if (numeric >= 0 && numeric < 5) {
      return List.of(DOUBLE, FLOAT, LONG, INT, BYTE).get(numeric);
    }
    if (type == 32_768) {
      return LONG_STRING;
    }
    Faults.require(type >= 1 && type <= 2045, "a column has an unknown type");
    return STRING;
  }

  /** The code of the k-th missing value: none for '.', and then '.a' to '.z'. */
  static String missingCode(long k) {
    return k > 0 && k < CODES.size() ? CODES.get((int) k) : "";
  }
}
