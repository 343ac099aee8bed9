package potency.ui.results;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.report.Axis;
import potency.report.Figures;

/** The interval now, and the width that a set would leave, as bars on one axis. */
final class IntervalChart extends Chart {
  private static final int BAR = 14;
  private static final int MARGIN = 26;

  private final Bounds bounds;
  private final Optional<Evaluation> set;
  private final Options options;

  IntervalChart(Bounds bounds, Optional<Evaluation> set, Options options) {
    this.bounds = bounds;
    this.set = set;
    this.options = options;
  }

  Canvas on(Composite parent) {
    return on(
        parent,
        "The first bar holds every value that the evidence allows."
            + (set.isEmpty()
                ? ""
                : " The second shows only a width: where it falls along the thin line is not known beforehand.")
            + " A pale, dashed part is neither ruled out nor shown to be possible.");
  }

  int height(int lineHeight) {
    return (set.isPresent() ? 2 : 1) * (lineHeight + BAR + 6) + lineHeight + 14;
  }

  @Override
  void paint(GC gc, Point size) {
    Bracket safe = bounds.safe();
    Axis axis = axis(size.x);
    int line = gc.getFontMetrics().getHeight();
    int from = (int) axis.at(safe.min());
    int to = (int) axis.at(safe.max());
    int top = line + 4;
    String now = (bounds.isExact() ? "Now: " : "Now: within ") + Figures.interval(bounds);
    if (options.threshold().isPresent()) {
      now += "; threshold marked at " + Figures.amount(options.threshold().getAsDouble());
    }
    centred(gc, now, size.x / 2.0, 2);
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
    if (set.isPresent()) {
      top += line + BAR + 6;
      centred(gc, promise(set.get().width()), size.x / 2.0, top - line - 2);
      after(gc, axis, set.get().width(), top);
    }
    int base = top + BAR + 5;
    horizontal(gc, axis, base);
    options
        .threshold()
        .ifPresent(
            threshold -> {
              int x = (int) axis.at(threshold);
              gc.setBackground(WORST);
              gc.fillPolygon(new int[] {x - 5, base - 7, x + 5, base - 7, x, base + 1});
              gc.fillRectangle(x - 1, line + 2, 2, BAR + 4);
            });
  }

  private Axis axis(int width) {
    Bracket safe = bounds.safe();
    double after = set.map(it -> it.width().max()).filter(Double::isFinite).orElse(0.0);
    double finite = Double.isFinite(safe.min()) ? safe.min() : safe.max();
    double anchor = Double.isFinite(finite) ? finite : 0;
    double span = Math.max(1, 2 * after);
    DoubleStream ends =
        DoubleStream.of(
            Double.isFinite(safe.min()) ? safe.min() : anchor - span,
            Double.isFinite(safe.max()) ? safe.max() : anchor + span);
    return Axis.covering(
        DoubleStream.concat(ends, options.threshold().stream()), MARGIN, width - MARGIN);
  }

  private void after(GC gc, Axis axis, Bracket width, int top) {
    double from = axis.at(bounds.safe().min());
    double to = axis.at(bounds.safe().max());
    double middle = (from + to) / 2;
    double unit =
        (axis.end() - axis.start()) / axis.step().doubleValue() / (axis.last() - axis.first());
    double outer = Math.min(to - from, width.max() * unit) / 2;
    double inner = Math.min(outer, width.min() * unit / 2);
    gc.setBackground(AFTER);
    gc.fillRectangle((int) from, top + BAR / 2, (int) (to - from), 1);
    if (!width.isExact()) {
      open(gc, AFTER, bar(middle - outer, middle + outer, top));
    }
    solid(gc, AFTER, bar(middle - inner, middle + inner, top));
  }

  private String promise(Bracket width) {
    String when =
        switch (options.criterion()) {
          case WORST -> "After: ";
          case EXPECTED -> "After, on average: ";
          case BEST -> "After the best outcome: ";
        };
    return Double.isInfinite(width.max())
        ? when + "may stay unbounded"
        : when + "at most " + Figures.up(width.max()) + " wide, somewhere on the line";
  }

  private static Rectangle bar(double from, double to, int top) {
    return new Rectangle((int) from, top, Math.max(2, (int) to - (int) from), BAR);
  }
}
