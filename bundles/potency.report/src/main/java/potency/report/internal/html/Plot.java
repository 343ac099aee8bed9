package potency.report.internal.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import potency.drawing.Drawing;
import potency.drawing.Drawing.Point;
import potency.engine.Bracket;
import potency.report.Axis;

/** A chart with two labelled axes, drawn on in the units of the data. */
final class Plot {
  private static final double LEFT = 64;
  private static final double RIGHT = 22;
  private static final double TOP = 22;
  private static final double BOTTOM = 46;
  private static final double LINE_HEIGHT = 14;

  private final Tag svg;
  private final Axis across;
  private final Axis up;
  private Point labelEnd = new Point(0, 0);

  /** The title of an axis, and the values that it must cover. */
  record Scale(String title, DoubleStream values) {}

  Plot(double width, double height, Scale x, Scale y) {
    across = Axis.covering(x.values(), LEFT, width - RIGHT);
    up = Axis.covering(y.values(), height - BOTTOM, TOP);
    svg = Html.svg(width, height, y.title() + " against " + x.title());
    for (BigDecimal tick : up.ticks()) {
      double level = up.at(tick.doubleValue());
      svg.add(
          Shapes.line("grid", LEFT, level, width - RIGHT, level),
          Shapes.label("tick end", LEFT - 7, level + 4, Axis.label(tick)));
    }
    svg.add(
        Shapes.line("axis", LEFT, up.start(), LEFT, up.end()),
        Shapes.horizontal(across, up.start(), x.title()),
        Shapes.label("axis-title middle", -(up.start() + up.end()) / 2, 14, y.title())
            .set("transform", "rotate(-90)"));
  }

  /** Adds a {@code polyline} or a {@code polygon}. */
  void path(String name, String style, List<Point> values) {
    svg.add(
        Shapes.path(
            name,
            style,
            values.stream().map(at -> new Point(across.at(at.x()), up.at(at.y()))).toList()));
  }

  /** Joins the points that are bounded; one at the top of the axis would pass for that value. */
  void curve(boolean exact, List<Point> values) {
    path(
        "polyline",
        exact ? "curve" : "curve open",
        values.stream().filter(at -> Double.isFinite(at.y())).toList());
  }

  /** What the marks of these widths mean, beyond a plain dot. */
  static String legend(List<Bracket> widths) {
    return (widths.stream().allMatch(Bracket::isExact)
            ? ""
            : " A ring marks a width that is not exact: it lies somewhere on the line below the ring.")
        + (widths.stream().allMatch(width -> Double.isFinite(width.max()))
            ? ""
            : " At ∞ no bound is known, and the interval runs off the chart.");
  }

  /** Marks a width at its safe end: by a dot if it is exact, else by a ring and a whisker. */
  void mark(double x, Bracket width, boolean exact, boolean stressed) {
    double left = across.at(x);
    double top = up.at(width.max());
    if (!exact) {
      svg.add(Shapes.line("whisker", left, top, left, up.at(width.min())));
    }
    if (Double.isInfinite(width.max())) {
      svg.add(Shapes.label("middle", left, top - 4, "∞"));
    } else {
      String style = (exact ? "dot" : "dot open") + (stressed ? " stressed" : "");
      svg.add(Shapes.dot(style, left, top, stressed ? 5.5 : 3.2));
    }
  }

  /** Writes beside a point, unless that would leave the chart or run into the previous label. */
  void label(double x, double y, String text) {
    Point start = new Point(across.at(x) + 8, up.at(y) - 8);
    Point end = new Point(start.x() + Drawing.estimatedWidth(text) * 0.9, start.y());
    boolean clear = start.x() > labelEnd.x() || Math.abs(start.y() - labelEnd.y()) > LINE_HEIGHT;
    if (clear && end.x() < across.end() + RIGHT) {
      svg.add(Shapes.label("callout", start.x(), start.y(), text));
      labelEnd = end;
    }
  }

  /** Draws a named line across the whole width. */
  void level(double y, String name) {
    double top = up.at(y);
    svg.add(
        Shapes.line("rule", across.start(), top, across.end(), top),
        Shapes.label("callout end", across.end(), top - 5, name));
  }

  /** Draws a named line across the whole height. */
  void rule(double x, String name) {
    double left = across.at(x);
    svg.add(
        Shapes.line("rule", left, up.start(), left, up.end()),
        Shapes.label("tick middle", left, up.end() - 7, name));
  }

  Tag svg() {
    return svg;
  }
}
