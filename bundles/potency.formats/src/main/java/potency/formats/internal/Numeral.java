package potency.formats.internal;

import java.math.BigDecimal;

/**
 * A number as it is printed.
 *
 * @param value the number
 * @param rounding half a unit of its last printed decimal; 0 if it has none
 */
public record Numeral(double value, double rounding) {
  private static final int MAX_LENGTH = 400;

  /** Powers of ten are exact as doubles up to this. */
  private static final int MAX_PLAIN_LENGTH = 22;

  /** So many digits fit a double, so that one division rounds them rightly. */
  private static final int MAX_EXACT_LENGTH = 15;

  /** Keeps sums of squared weights finite. */
  private static final double MAX_VALUE = 1e100;

  /**
   * Reads a number with a decimal point, to within an ulp.
   *
   * @throws NumberFormatException with a message that continues "The weight 'x' ..."
   */
  public static Numeral parse(String text) {
    Numeral plain = parsePlain(text);
    return plain != null ? plain : parseAny(text);
  }

  /** As {@link #parse}, but always to the nearest double, as a comparison needs. */
  public static Numeral parseExactly(String text) {
    return text.length() <= MAX_EXACT_LENGTH ? parse(text) : parseAny(text);
  }

  /** Reads digits with at most one point, to within an ulp, many times faster; else gives null. */
  private static Numeral parsePlain(String text) {
    if (text.length() < 2 || text.length() > MAX_PLAIN_LENGTH) {
      return null;
    }
    long digits = 0;
    double scale = 0;
    for (int place = 0; place < text.length(); place++) {
      char letter = text.charAt(place);
      if (letter == '.' && scale == 0) {
        scale = 1;
      } else if (letter >= '0' && letter <= '9' && digits < Long.MAX_VALUE / 10) {
        digits = 10 * digits + letter - '0';
        scale *= 10;
      } else {
        return null;
      }
    }
    return scale > 1 ? new Numeral(digits / scale, 0.5 / scale) : new Numeral((double) digits, 0);
  }

  private static Numeral parseAny(String text) {
    BigDecimal number;
    try {
      number = new BigDecimal(text.length() > MAX_LENGTH ? "" : text.strip());
    } catch (NumberFormatException fault) {
      throw new NumberFormatException("is not a number");
    }
    double value = number.doubleValue();
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("is too large");
    }
    if (value == 0 && number.signum() != 0) {
      throw new NumberFormatException("is too small");
    }
    return new Numeral(value, number.scale() > 0 ? 0.5 * Math.pow(10, -number.scale()) : 0);
  }

  /** This many hundredths. Unlike a whole count, a whole percentage is rounded. */
  public Numeral percent() {
    return new Numeral(value / 100, (rounding == 0 ? 0.5 : rounding) / 100);
  }

  /**
   * Refuses a number that cannot be a weight.
   *
   * @throws NumberFormatException as {@link #parse} does
   */
  public static void requireWeight(double value) {
    if (value < 0) {
      throw new NumberFormatException("is negative");
    }
    if (value > MAX_VALUE) {
      throw new NumberFormatException("is too large");
    }
    if (value > 0 && value < 1 / MAX_VALUE) {
      throw new NumberFormatException("is too small");
    }
  }
}
