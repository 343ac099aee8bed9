package potency.engine.internal.analysis;

import java.util.Arrays;
import potency.engine.Bracket;
import potency.graph.Variable;
import potency.study.Quantity;

/** Interval arithmetic, and the range that a quantity has in every model. */
public final class Intervals {
  public static final Bracket ALL = new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Bracket UNIT = new Bracket(0, 1);

  /** All that is known of a width or a potency before any solve. */
  public static final Bracket UNKNOWN = new Bracket(0, Double.POSITIVE_INFINITY);

  public static final Bracket ZERO = Bracket.of(0);

  private Intervals() {}

  public static Bracket natural(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<Bracket>() {
          @Override
          public Bracket constant(Quantity.Constant constant) {
            return Bracket.of(constant.value());
          }

          @Override
          public Bracket probability(Quantity.Probability term) {
            return UNIT;
          }

          @Override
          public Bracket mean(Quantity.Mean mean) {
            double[] values = numbers(mean.outcome().variable());
            return new Bracket(
                Arrays.stream(values).min().orElseThrow(),
                Arrays.stream(values).max().orElseThrow());
          }

          @Override
          public Bracket sum(Quantity.Sum sum) {
            return sum.terms().stream()
                .map(Intervals::natural)
                .reduce(Bracket.of(0), Intervals::plus);
          }

          @Override
          public Bracket product(Quantity.Product product) {
            return times(natural(product.left()), natural(product.right()));
          }

          @Override
          public Bracket ratio(Quantity.Ratio ratio) {
            return times(natural(ratio.numerator()), inverse(natural(ratio.denominator())));
          }
        });
  }

  public static double[] numbers(Variable variable) {
    return variable.values().stream().mapToDouble(Double::parseDouble).toArray();
  }

  public static Bracket plus(Bracket a, Bracket b) {
    return new Bracket(a.min() + b.min(), a.max() + b.max());
  }

  public static Bracket times(Bracket a, Bracket b) {
    double[] corners = {
      times(a.min(), b.min()),
      times(a.min(), b.max()),
      times(a.max(), b.min()),
      times(a.max(), b.max())
    };
    Arrays.sort(corners);
    return new Bracket(corners[0], corners[3]);
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  public static Bracket inverse(Bracket range) {
    if (range.min() >= 0 && range.max() > 0) {
      return new Bracket(1 / range.max(), 1 / Math.abs(range.min()));
    }
    if (range.max() <= 0 && range.min() < 0) {
      return new Bracket(-1 / Math.abs(range.max()), 1 / range.min());
    }
    return ALL;
  }

  /** What two ranges share. Ends that cross are kept apart, so that the result holds both. */
  public static Bracket meet(Bracket a, Bracket b) {
    double min = Math.max(a.min(), b.min());
    double max = Math.min(a.max(), b.max());
    return new Bracket(Math.min(min, max), Math.max(min, max));
  }

  /**
   * What two brackets of one true value share. If they are further apart than the tolerance, one of
   * them is unsound, and the log is told.
   */
  public static Bracket meet(Bracket a, Bracket b, WorkLog log) {
    checkOrder(Math.max(a.min(), b.min()), Math.min(a.max(), b.max()), log);
    return meet(a, b);
  }

  /** Tells the log if a number that is proved to be at most another is plainly greater. */
  public static void checkOrder(double smaller, double greater, WorkLog log) {
    double size = Math.max(1, Math.min(Math.abs(smaller), Math.abs(greater)));
    if (smaller - greater > Tolerances.CROSSING * size) {
      log.crossed(smaller - greater);
    }
  }

  public static boolean isFinite(Bracket range) {
    return Double.isFinite(range.min()) && Double.isFinite(range.max());
  }

  /** What is left of a whole after a part; nothing, if both are infinite. */
  public static Bracket less(Bracket whole, Bracket part) {
    return new Bracket(less(whole.min(), part.max()), less(whole.max(), part.min()));
  }

  public static double less(double whole, double part) {
    return whole > part ? whole - part : 0;
  }

  /** How far apart the ends are. */
  public static double gap(Bracket bracket) {
    return less(bracket.max(), bracket.min());
  }
}
