package potency.report.internal.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import potency.drawing.Drawing.Point;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.Evaluation;
import potency.report.Axis;
import potency.report.Figures;

/** The interval now and the width after the chosen set, as two bars on one axis. */
final class IntervalFigure {
  private static final double WIDTH = 720;
  private static final double LEFT = 70;
  private static final double ROW = 58;
  private static final double BAR = 20;
  private static final double ARROW = 10;

  private final Bounds bounds;
  private final Axis axis;
  private final Tag svg;

  private IntervalFigure(Bounds bounds, Optional<Evaluation> chosen, String subject) {
    this.bounds = bounds;
    Bracket safe = bounds.safe();
    double after = chosen.map(set -> set.width().max()).filter(Double::isFinite).orElse(0.0);
    double reach = Math.max(1, 2 * after);
    double anchor =
        DoubleStream.of(safe.min(), safe.max()).filter(Double::isFinite).findFirst().orElse(0);
    axis =
        Axis.covering(
            DoubleStream.of(
                Double.isFinite(safe.min()) ? safe.min() : anchor - reach,
                Double.isFinite(safe.max()) ? safe.max() : anchor + reach),
            LEFT,
            WIDTH - 30);
    double base = ROW * (chosen.isPresent() ? 2 : 1) + 6;
    svg = Html.svg(WIDTH, base + 44, "The interval that holds " + subject);
    for (BigDecimal tick : axis.ticks()) {
      double x = axis.at(tick.doubleValue());
      svg.add(Shapes.line(tick.signum() == 0 ? "zero" : "grid", x, 22, x, base));
    }
    svg.add(Shapes.horizontal(axis, base, "Value of " + subject));
  }

  static Tag of(Bounds bounds, Optional<Evaluation> chosen, Criterion criterion, String subject) {
    IntervalFigure figure = new IntervalFigure(bounds, chosen, subject);
    figure.now();
    chosen.ifPresent(set -> figure.after(set.width(), criterion));
    boolean exact = bounds.isExact() && chosen.stream().allMatch(set -> set.width().isExact());
    return Html.figure(
        (chosen.isPresent() ? "The upper bar" : "The bar")
            + " holds every value that the evidence allows."
            + (chosen.isEmpty()
                ? ""
                : " The lower bar shows only a width: where it falls along the thin line is not known beforehand.")
            + (exact
                ? ""
                : " Pale parts with a dashed outline are open: neither ruled out nor shown to be possible."),
        figure.svg);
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
    caption("Now", (bounds.isExact() ? "" : "within ") + Figures.interval(bounds), top);
  }

  private void after(Bracket width, Criterion criterion) {
    double top = 28 + ROW;
    double from = axis.at(bounds.safe().min());
    double to = axis.at(bounds.safe().max());
    double middle = (from + to) / 2;
    double perUnit =
        (axis.end() - axis.start()) / ((axis.last() - axis.first()) * axis.step().doubleValue());
    double outer = Math.min(to - from, width.max() * perUnit) / 2;
    double inner = Math.min(outer, width.min() * perUnit / 2);
    svg.add(Shapes.line("track", from, top + BAR / 2, to, top + BAR / 2));
    if (to - from > 2 * (outer + ARROW)) {
      arrow(from + ARROW, -1, top);
      arrow(to - ARROW, 1, top);
    }
    if (!width.isExact()) {
      bar("bar open", middle - outer, middle + outer, top);
    }
    bar("bar after", middle - inner, middle + inner, top);
    String size =
        Double.isInfinite(width.max())
            ? "may stay unbounded"
            : "at most " + Figures.up(width.max()) + " wide";
    String when =
        switch (criterion) {
          case WORST -> Double.isInfinite(width.max()) ? "" : ", somewhere on this line";
          case EXPECTED -> ", on average";
          case BEST -> ", with the best outcome";
        };
    caption("After", size + when, top);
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

  private void caption(String name, String figures, double top) {
    double middle = (axis.at(bounds.safe().min()) + axis.at(bounds.safe().max())) / 2;
    svg.add(
        Shapes.label("name", 0, top + 15, name),
        Shapes.label("callout middle", middle, top - 8, figures));
  }
}
