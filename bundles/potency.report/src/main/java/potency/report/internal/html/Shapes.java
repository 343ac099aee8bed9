package potency.report.internal.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import potency.drawing.Drawing.Point;
import potency.report.Axis;

/** SVG elements, each of a style class. */
final class Shapes {
  private Shapes() {}

  static Tag line(String style, double x1, double y1, double x2, double y2) {
    return path("polyline", style, List.of(new Point(x1, y1), new Point(x2, y2)));
  }

  /** A {@code polyline} or a {@code polygon}. */
  static Tag path(String name, String style, List<Point> points) {
    return new Tag(name, style)
        .set(
            "points",
            points.stream()
                .map(point -> Tag.length(point.x()) + "," + Tag.length(point.y()))
                .collect(Collectors.joining(" ")));
  }

  static Tag box(String style, double x, double y, double width, double height) {
    return new Tag("rect", style).set("x", x).set("y", y).set("width", width).set("height", height);
  }

  static Tag dot(String style, double x, double y, double radius) {
    return new Tag("circle", style).set("cx", x).set("cy", y).set("r", radius);
  }

  static Tag label(String style, double x, double y, String text) {
    return new Tag("text", style).set("x", x).set("y", y).text(text);
  }

  /** The line, ticks and title of a horizontal axis at this height. */
  static Tag horizontal(Axis axis, double y, String title) {
    Tag group = new Tag("g").add(line("axis", axis.start(), y, axis.end(), y));
    for (BigDecimal tick : axis.ticks()) {
      double x = axis.at(tick.doubleValue());
      group.add(line("axis", x, y, x, y + 4), label("tick middle", x, y + 17, Axis.label(tick)));
    }
    return group.add(label("axis-title middle", (axis.start() + axis.end()) / 2, y + 36, title));
  }
}
