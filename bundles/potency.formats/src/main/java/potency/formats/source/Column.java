package potency.formats.source;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A column of a sheet.
 *
 * @param name its name or heading
 * @param description its variable label; empty if it has none
 * @param labels its value labels or levels, in order, by code: a number as {@link #code} writes it,
 *     a text, or the code of a missing value, such as {@code .r}
 * @param singlePrecision whether its numbers are stored as floats, so that 0.1 is 0.1f
 */
public record Column(
    String name, String description, Map<String, String> labels, boolean singlePrecision) {
  /** The most columns that a sheet may have. */
  public static final int MAX_COLUMNS = 120_000;

  public Column {
    labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
  }

  /** A column with nothing but a name. */
  public static Column named(String name) {
    return new Column(name, "", Map.of(), false);
  }

  /** A number as a code is written: 7, not 7.0. */
  public static String code(double number) {
    if (number == (int) number) {
      return Integer.toString((int) number);
    }
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
