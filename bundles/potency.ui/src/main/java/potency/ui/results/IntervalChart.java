package potency.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Options;
import potency.report.Axis;
import potency.report.Figures;

/** The interval now on its axis and, apart from that, its width before and after a set. */
final class IntervalChart extends Chart {
  private static final int BAR = 14;
  private static final int MARGIN = 26;

  private final Bounds bounds;
  private final Optional<Bracket> after;
  private final Options options;

  IntervalChart(Bounds bounds, Optional<Bracket> after, Options options) {
    this.bounds = bounds;
    this.after = after;
    this.options = options;
  }

  Canvas on(Composite parent) {
    return on(
        parent,
        "The bar on the axis holds every value that the evidence allows."
            + (after.isEmpty()
                ? ""
                : " The two below it compare widths only: where the new interval will lie is not known beforehand.")
            + " A pale, dashed part is neither ruled out nor shown to be possible.");
  }

  @Override
  void paint(GC gc, Point size) {
    int line = gc.getFontMetrics().getHeight();
    int base = interval(gc, size.x, line);
    if (after.isPresent()) {
      // A rule and a caption keep the widths from being read against the axis.
      int rule = base + line + 10;
      gc.drawLine(0, rule, size.x, rule);
      gc.drawString(
          "Widths alone: where the new interval will lie is not known.", MARGIN, rule + 4, true);
      compare(gc, after.get(), size.x, rule + line + 8);
    }
  }

  /** Draws the interval, and gives the height of its axis. */
  private int interval(GC gc, int width, int line) {
    Bracket safe = bounds.safe();
    Axis axis = axis(width);
    int from = (int) axis.at(safe.min());
    int to = (int) axis.at(safe.max());
    int top = line + 8;
    String now = (bounds.isExact() ? "Now: " : "Now: within ") + Figures.interval(bounds);
    if (options.threshold().isPresent()) {
      now += "; threshold marked at " + Figures.amount(options.threshold().getAsDouble());
    }
    centred(gc, now, width / 2.0, 4);
    if (!bounds.isExact()) {
      open(gc, NOW, bar(from, to, top));
    }
    if (hasCore(bounds)) {
      solid(gc, NOW, bar(axis.at(bounds.lower().max()), axis.at(bounds.upper().min()), top));
    }
    gc.setBackground(NOW);
    if (Double.isInfinite(safe.min())) {
      gc.fillPolygon(new int[] {from, top - 3, from - 12, top + BAR / 2, from, top + BAR + 3});
    }
    if (Double.isInfinite(safe.max())) {
      gc.fillPolygon(new int[] {to, top - 3, to + 12, top + BAR / 2, to, top + BAR + 3});
    }
    int base = top + BAR + 7;
    horizontal(gc, axis, base);
    if (options.threshold().isPresent()) {
      int x = (int) axis.at(options.threshold().getAsDouble());
      gc.setBackground(WORST);
      gc.fillPolygon(new int[] {x - 5, base - 7, x + 5, base - 7, x, base + 1});
      gc.fillRectangle(x - 1, top - 2, 2, BAR + 4);
    }
    return base;
  }

  private Axis axis(int width) {
    Bracket safe = bounds.safe();
    double anchor =
        DoubleStream.of(safe.min(), safe.max()).filter(Double::isFinite).findFirst().orElse(0);
    DoubleStream ends =
        DoubleStream.of(
            Double.isFinite(safe.min()) ? safe.min() : anchor - 1,
            Double.isFinite(safe.max()) ? safe.max() : anchor + 1);
    return Axis.covering(
        DoubleStream.concat(ends, options.threshold().stream()), MARGIN, width - MARGIN);
  }

  /**
   * Both widths start at their labels, on a scale of their own, so that neither suggests a place.
   */
  private void compare(GC gc, Bracket left, int width, int top) {
    Bracket before = bounds.width();
    String when =
        switch (options.criterion()) {
          case WORST -> "Width after: ";
          case EXPECTED -> "Mean width after: ";
          case BEST -> "Least width after: ";
        };
    List<String> labels = List.of("Width now: " + size(before), when + size(left));
    int start =
        MARGIN + 12 + labels.stream().mapToInt(it -> gc.stringExtent(it).x).max().orElseThrow();
    double longest = Double.isFinite(before.max()) ? before.max() : 2 * left.max();
    DoubleUnaryOperator end =
        value -> start + (width - MARGIN - start) * (value < longest ? value / longest : 1);
    int line = gc.getFontMetrics().getHeight();
    for (int row = 0; row < 2; row++) {
      Bracket length = row == 0 ? before : left;
      Color colour = row == 0 ? NOW : AFTER;
      int y = top + row * (line + 4);
      int middle = y + (line - BAR) / 2;
      gc.drawString(labels.get(row), MARGIN, y, true);
      if (!length.isExact()) {
        open(gc, colour, bar(start, end.applyAsDouble(length.max()), middle));
      }
      solid(gc, colour, bar(start, end.applyAsDouble(length.min()), middle));
    }
  }

  private static String size(Bracket width) {
    return Double.isInfinite(width.max())
        ? "may be unbounded"
        : "at most " + Figures.up(width.max());
  }

  private static Rectangle bar(double from, double to, int top) {
    return new Rectangle((int) from, top, Math.max(2, (int) to - (int) from), BAR);
  }
}
