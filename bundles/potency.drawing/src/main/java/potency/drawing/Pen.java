package potency.drawing;

import java.util.List;
import potency.drawing.Drawing.Point;

/** What a {@link Painter} paints on. Colours are {@code 0xRRGGBB}. */
public interface Pen {
  /** How a line or an outline is drawn. */
  record Stroke(int colour, double width, boolean dashed) {}

  /** The faces of text. */
  enum Face {
    NAME(Drawing.FONT_SIZE),
    ITALIC_NAME(Drawing.FONT_SIZE),
    TAG(11);

    private final double size;

    Face(double size) {
      this.size = size;
    }

    /** The size of its font, in pixels. */
    public double size() {
      return size;
    }
  }

  /** Draws straight pieces through some points. */
  void line(List<Point> route, Stroke stroke);

  /** Fills a polygon. */
  void polygon(List<Point> corners, int colour);

  /** Fills and outlines a box with round corners. */
  void box(Point centre, double width, double height, double radius, int fill, Stroke outline);

  /** Writes one line of text. */
  void text(String text, Point centre, Face face, int colour);
}
