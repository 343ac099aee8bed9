package potency.report.internal.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import potency.drawing.Drawing.Point;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.Evaluation;
import potency.report.Axis;
import potency.report.Figures;

/** The interval now on its axis and, apart from that, its width before and after the chosen set. */
final class IntervalFigure {
  private static final double LEFT = 20;
  private static final double ROW = 58;
  private static final double BAR = 20;
  private static final double ARROW = 10;

  private final Bounds bounds;
  private final Axis axis;
  private final Tag svg;

  private IntervalFigure(Bounds bounds, boolean compared, String subject, double width) {
    this.bounds = bounds;
    Bracket safe = bounds.safe();
    double anchor =
        DoubleStream.of(safe.min(), safe.max()).filter(Double::isFinite).findFirst().orElse(0);
    axis =
        Axis.covering(
            DoubleStream.of(
                Double.isFinite(safe.min()) ? safe.min() : anchor - 1,
                Double.isFinite(safe.max()) ? safe.max() : anchor + 1),
            LEFT,
            width - LEFT);
    double base = ROW + 6;
    svg =
        Html.svg(width, base + 44 + (compared ? 2 * ROW : 0), "The interval that holds " + subject);
    for (BigDecimal tick : axis.ticks()) {
      double x = axis.at(tick.doubleValue());
      svg.add(Shapes.line(tick.signum() == 0 ? "zero" : "grid", x, 22, x, base));
    }
    svg.add(Shapes.horizontal(axis, base, "Value of " + subject));
  }

  static Tag of(Bounds bounds, Optional<Evaluation> chosen, Criterion criterion, String subject) {
    boolean exact = bounds.isExact() && chosen.stream().allMatch(set -> set.width().isExact());
    return Html.chart(
        "The bar on the axis holds every value that the evidence allows."
            + (chosen.isEmpty()
                ? ""
                : " The two below it compare widths only: where the new interval will lie is not known beforehand.")
            + (exact
                ? ""
                : " Pale parts with a dashed outline are open: neither ruled out nor shown to be possible."),
        width -> {
          IntervalFigure figure = new IntervalFigure(bounds, chosen.isPresent(), subject, width);
          figure.now();
          chosen.ifPresent(set -> figure.compare(set.width(), criterion));
          return figure.svg;
        });
  }

  private void now() {
    double top = 28;
    Bracket safe = bounds.safe();
    double from = axis.at(safe.min());
    double to = axis.at(safe.max());
    if (!bounds.isExact()) {
      bar("bar open", from, to, top);
    }
    if (bounds.isExact() || bounds.lower().max() <= bounds.upper().min()) {
      bar("bar now", axis.at(bounds.lower().max()), axis.at(bounds.upper().min()), top);
    }
    if (Double.isInfinite(safe.min())) {
      arrow(from, -1, top);
    }
    if (Double.isInfinite(safe.max())) {
      arrow(to, 1, top);
    }
    svg.add(
        Shapes.label(
            "callout middle",
            (from + to) / 2,
            top - 8,
            (bounds.isExact() ? "" : "within ") + Figures.interval(bounds)));
  }

  /** Both widths start at the margin, on a scale of their own, so that neither suggests a place. */
  private void compare(Bracket after, Criterion criterion) {
    Bracket before = bounds.width();
    double longest = Double.isFinite(before.max()) ? before.max() : 2 * after.max();
    String when =
        switch (criterion) {
          case WORST -> "";
          case EXPECTED -> ", on average";
          case BEST -> ", with the best outcome";
        };
    length("now", "Width now: " + size(before), before, longest, 2 * ROW + 20);
    length("after", "Width after: " + size(after) + when, after, longest, 3 * ROW + 12);
  }

  private static String size(Bracket width) {
    return Double.isInfinite(width.max())
        ? "may be unbounded"
        : "at most " + Figures.up(width.max());
  }

  private void length(String style, String caption, Bracket width, double longest, double top) {
    DoubleUnaryOperator end =
        value -> LEFT + (axis.end() - LEFT) * (value < longest ? value / longest : 1);
    if (!width.isExact()) {
      bar("bar open", LEFT, end.applyAsDouble(width.max()), top);
    }
    bar("bar " + style, LEFT, end.applyAsDouble(width.min()), top);
    svg.add(Shapes.label("callout", LEFT, top - 6, caption));
  }

  private void bar(String style, double from, double to, double top) {
    double width = Math.max(2, to - from);
    svg.add(Shapes.box(style, (from + to - width) / 2, top, width, BAR));
  }

  private void arrow(double x, int direction, double top) {
    svg.add(
        Shapes.path(
            "polygon",
            "head",
            List.of(
                new Point(x, top + 5),
                new Point(x + ARROW * direction, top + BAR / 2),
                new Point(x, top + BAR - 5))));
  }
}
