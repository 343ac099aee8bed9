package potency.ui.graph;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import potency.drawing.Drawing.Point;
import potency.drawing.Pen;

/** Paints on the screen or on an image. */
final class SwtPen implements Pen, AutoCloseable {
  /** Fonts come in whole points, so a large one is scaled down to each size. */
  private static final int FONT_POINTS = 24;

  private static final double FONT_PIXELS =
      "cocoa".equals(SWT.getPlatform()) ? FONT_POINTS : FONT_POINTS * 96.0 / 72;

  /** Under this many pixels no text can be read, and it would only slow a large graph down. */
  private static final double LEAST_TEXT = 2.5;

  private static final double LEAST_LINE = 0.7;

  private final GC gc;
  private final Font upright;
  private final Font italic;
  private final Transform original;
  private final double scale;

  /** A pen that puts the point (0, 0) at a pixel, and enlarges all lengths. */
  SwtPen(GC gc, Point origin, double scale) {
    this.gc = gc;
    this.scale = scale;
    String family = JFaceResources.getDialogFont().getFontData()[0].getName();
    upright = new Font(gc.getDevice(), family, FONT_POINTS, SWT.NORMAL);
    italic = new Font(gc.getDevice(), family, FONT_POINTS, SWT.ITALIC);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    original = transform(origin, scale);
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  @Override
  public void line(List<Point> route, Stroke stroke) {
    Path path = path(route);
    draw(path, stroke);
    path.dispose();
  }

  @Override
  public void polygon(List<Point> corners, int colour) {
    Path path = path(corners);
    gc.setBackground(colour(colour));
    gc.fillPath(path);
    path.dispose();
  }

  @Override
  public void box(
      Point centre, double width, double height, double radius, int fill, Stroke outline) {
    float side = (float) (2 * radius);
    float left = (float) (centre.x() - width / 2);
    float top = (float) (centre.y() - height / 2);
    float right = left + (float) width - side;
    float bottom = top + (float) height - side;
    Path path = new Path(gc.getDevice());
    path.addArc(right, top, side, side, 0, 90);
    path.addArc(left, top, side, side, 90, 90);
    path.addArc(left, bottom, side, side, 180, 90);
    path.addArc(right, bottom, side, side, 270, 90);
    path.close();
    gc.setBackground(colour(fill));
    gc.fillPath(path);
    draw(path, outline);
    path.dispose();
  }

  @Override
  public void text(String text, Point centre, Face face, int colour) {
    if (face.size() * scale < LEAST_TEXT) {
      return;
    }
    gc.setFont(face == Face.ITALIC_NAME ? italic : upright);
    gc.setForeground(colour(colour));
    Transform before = transform(centre, face.size() / FONT_PIXELS);
    org.eclipse.swt.graphics.Point size = gc.stringExtent(text);
    gc.drawString(text, -size.x / 2, -size.y / 2, true);
    restore(before);
  }

  @Override
  public void close() {
    restore(original);
    gc.setFont(null);
    upright.dispose();
    italic.dispose();
  }

  /** Shifts and scales what is painted next, and returns what to restore afterwards. */
  private Transform transform(Point shift, double factor) {
    Transform before = new Transform(gc.getDevice());
    Transform after = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(after);
    after.translate((float) shift.x(), (float) shift.y());
    after.scale((float) factor, (float) factor);
    restore(after);
    return before;
  }

  private void restore(Transform transform) {
    gc.setTransform(transform);
    transform.dispose();
  }

  private void draw(Path path, Stroke stroke) {
    float width = (float) Math.max(stroke.width(), LEAST_LINE / scale);
    LineAttributes line = new LineAttributes(width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (stroke.dashed()) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {4, 3};
    }
    gc.setLineAttributes(line);
    gc.setForeground(colour(stroke.colour()));
    gc.drawPath(path);
  }

  private Path path(List<Point> points) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    return path;
  }
}
