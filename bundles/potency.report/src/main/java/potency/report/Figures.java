package potency.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.study.Cost;
import potency.study.Pricing;

/**
 * Numbers as every front end prints them: guarantees rounded to the safe side, and open brackets as
 * ranges. Figures have four decimals, or six below 0.001.
 */
public final class Figures {
  /** A solver's 0.6 may come as 0.6000000001, which must not be printed as 0.6001. */
  private static final double NOISE = 1e-9;

  private static final double SMALL = 1e-3;

  private static final double THOUSANDS_FROM = 1e4;

  private Figures() {}

  /** A figure that is at most the value: for a lower bound or a potency. */
  public static String down(double value) {
    return rounded(value + NOISE, value, RoundingMode.FLOOR);
  }

  /** A figure that is at least the value: for an upper bound, a width or a ceiling. */
  public static String up(double value) {
    return rounded(value - NOISE, value, RoundingMode.CEILING);
  }

  /** The nearest figure, for a value that guarantees nothing. */
  public static String nearest(double value) {
    return rounded(value, value, RoundingMode.HALF_UP);
  }

  /** A number that the user gave, such as a price: {@code 3}, {@code 0.5}. */
  public static String amount(double value) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value, new MathContext(12)).stripTrailingZeros())
        : nearest(value);
  }

  /** A price with its thousands apart, to the cent unless it is small: {@code 99,900}. */
  private static String price(double value) {
    if (Math.abs(value) < THOUSANDS_FROM || !Double.isFinite(value)) {
      return amount(value);
    }
    return String.format(Locale.ROOT, "%,.2f", value).replace(".00", "").replace('-', '−');
  }

  /** A share in percentage points to one decimal, rounded to the safe side. */
  public static String points(double value, boolean upward) {
    if (!Double.isFinite(value)) {
      return nearest(value);
    }
    BigDecimal points =
        BigDecimal.valueOf(upward ? value - NOISE : value + NOISE).movePointRight(2);
    return text(points.setScale(1, upward ? RoundingMode.CEILING : RoundingMode.FLOOR));
  }

  /** An interval, rounded outward: {@code [−0.4451, 0.4188]}. */
  public static String interval(Bracket range) {
    return (Double.isInfinite(range.min()) ? "(" : "[")
        + down(range.min())
        + ", "
        + up(range.max())
        + (Double.isInfinite(range.max()) ? ")" : "]");
  }

  /** The interval that is sure to hold the query. */
  public static String interval(Bounds bounds) {
    return interval(bounds.safe());
  }

  /** A potency: rounded down if it is exact, else {@code 0.4100 to 0.4200}. */
  public static String potency(Bracket potency) {
    return potency.isExact() ? down(potency.min()) : range(potency);
  }

  /** A width: rounded up if it is exact, else {@code 0.4100 to 0.4200}. */
  public static String width(Bracket width) {
    return width.isExact() ? up(width.max()) : range(width);
  }

  /** Both ends of a bracket, rounded outward. */
  public static String range(Bracket bracket) {
    return down(bracket.min()) + " to " + up(bracket.max());
  }

  /** The values between two ends, rounded inward, for a claim that holds only between them. */
  public static String inward(double from, double to) {
    boolean roomy = to - from >= 2e-4;
    return roomy ? up(from) + " to " + down(to) : amount(from) + " to " + amount(to);
  }

  /** A budget, as a study or the command line states it. */
  public static String budget(Cost limits, Pricing pricing) {
    return limits.amounts().isEmpty() ? "infinite" : cost(limits, pricing, Figures::amount);
  }

  /** A price: {@code 3}, or {@code 3 money, 10 weeks} where resources have names. */
  public static String cost(Cost cost, Pricing pricing) {
    return cost(cost, pricing, Figures::price);
  }

  private static String cost(Cost cost, Pricing pricing, DoubleFunction<String> figure) {
    if (cost.isInfinite()) {
      return "infinite";
    }
    if (pricing.resources().equals(List.of(Pricing.Resource.UNNAMED))) {
      return figure.apply(cost.of(Pricing.Resource.UNNAMED.name()));
    }
    String text =
        pricing.resources().stream()
            .map(Pricing.Resource::name)
            .filter(cost.amounts()::containsKey)
            .map(name -> figure.apply(cost.of(name)) + " " + name)
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "0" : text;
  }

  private static String rounded(double shifted, double value, RoundingMode mode) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }
    BigDecimal exact = BigDecimal.valueOf(shifted);
    BigDecimal fine = exact.setScale(6, mode);
    return text(Math.abs(value) < SMALL && fine.signum() != 0 ? fine : exact.setScale(4, mode));
  }

  private static String text(BigDecimal number) {
    return number.toPlainString().replace('-', '−');
  }
}
