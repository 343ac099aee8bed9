package potency.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import potency.drawing.Drawing.Point;

/** Writes a drawing as an SVG file that stands alone. */
public final class Svg implements Pen {
  /** How far a baseline lies under the middle of its text, in ems. */
  private static final double BASELINE = 0.35;

  private final StringBuilder text = new StringBuilder();

  private Svg() {}

  /** The file's text, in the light colours and with no background. */
  public static String of(Drawing drawing, Marks marks) {
    Svg svg = new Svg();
    svg.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"sans-serif\" text-anchor=\"middle\">",
        drawing.width(), drawing.height());
    new Painter(svg, Palette.LIGHT, marks).paint(drawing);
    svg.add("</svg>");
    return svg.text.toString();
  }

  @Override
  public void line(List<Point> route, Stroke stroke) {
    add("<polyline points=\"%s\" fill=\"none\" %s/>", points(route), attributes(stroke));
  }

  @Override
  public void polygon(List<Point> corners, int colour) {
    add("<polygon points=\"%s\" fill=\"#%06x\"/>", points(corners), colour);
  }

  @Override
  public void box(
      Point centre, double width, double height, double radius, int fill, Stroke outline) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"#%06x\" %s/>",
        centre.x() - width / 2,
        centre.y() - height / 2,
        width,
        height,
        radius,
        fill,
        attributes(outline));
  }

  @Override
  public void text(String words, Point centre, Face face, int colour) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\"%s fill=\"#%06x\">%s</text>",
        centre.x(),
        centre.y() + BASELINE * face.size(),
        face.size(),
        face == Face.ITALIC_NAME ? " font-style=\"italic\"" : "",
        colour,
        escape(words));
  }

  private void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String attributes(Stroke stroke) {
    return String.format(
        Locale.ROOT,
        "stroke=\"#%06x\" stroke-width=\"%.1f\"%s",
        stroke.colour(),
        stroke.width(),
        stroke.dashed() ? " stroke-dasharray=\"6 4\"" : "");
  }

  private static String points(List<Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
        .collect(Collectors.joining(" "));
  }

  /** XML has no way to write most control characters, or half of a surrogate pair. */
  private static String escape(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }
}
