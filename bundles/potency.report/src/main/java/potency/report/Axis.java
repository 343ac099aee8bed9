package potency.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import potency.engine.Bracket;

/**
 * A scale from values to pixels, whose ends and ticks are round numbers.
 *
 * @param first the first tick, in steps
 * @param last the last tick, in steps
 * @param step the distance between ticks
 * @param start the pixel of the first tick
 * @param end the pixel of the last tick
 */
public record Axis(long first, long last, BigDecimal step, double start, double end) {
  private static final double PIXELS_PER_TICK = 60;
  private static final double SLACK = 1e-4;
  private static final BigDecimal TEN_THOUSAND = BigDecimal.valueOf(10_000);
  private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

  /** An axis that covers the finite ones among the values. */
  public static Axis covering(DoubleStream values, double start, double end) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (most - least <= Bracket.TOLERANCE * Math.max(1, Math.abs(most))) {
      double margin = Math.max(0.1, Math.abs(most) / 10);
      least -= Math.abs(least) <= Bracket.TOLERANCE ? 0 : margin;
      most += margin;
    }
    double rough = (most - least) / Math.max(4, Math.abs(end - start) / PIXELS_PER_TICK);
    int exponent = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, exponent);
    int digit = IntStream.of(1, 2, 5).filter(round -> lead <= round * 1.3).findFirst().orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    return new Axis(
        (long) Math.floor(least / step.doubleValue() + SLACK),
        (long) Math.ceil(most / step.doubleValue() - SLACK),
        step,
        start,
        end);
  }

  /** The pixel of a value; one beyond the axis is drawn at its end. */
  public double at(double value) {
    double share = (value / step.doubleValue() - first) / (last - first);
    return start + Math.max(0, Math.min(1, share)) * (end - start);
  }

  public List<BigDecimal> ticks() {
    List<BigDecimal> ticks = new ArrayList<>();
    for (long tick = first; tick <= last; tick++) {
      ticks.add(step.multiply(BigDecimal.valueOf(tick)));
    }
    return ticks;
  }

  public static String label(BigDecimal tick) {
    BigDecimal size = tick.abs();
    String text =
        size.compareTo(MILLION) >= 0
            ? shifted(tick, 6) + "M"
            : size.compareTo(TEN_THOUSAND) >= 0 ? shifted(tick, 3) + "k" : tick.toPlainString();
    return text.replace('-', '−');
  }

  private static String shifted(BigDecimal tick, int digits) {
    return tick.movePointLeft(digits).stripTrailingZeros().toPlainString();
  }
}
