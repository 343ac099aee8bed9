package potency.editing.canvas;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import potency.drawing.Drawing;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.study.Presentation.Position;

/**
 * The part of the plane of positions that a window shows. It is tied to positions and not to a
 * drawing, whose corner moves as the graph grows.
 */
public final class Viewport {
  private static final double LEAST_SCALE = 0.02;
  private static final double MOST_SCALE = 4;
  private static final double MOST_FITTED_SCALE = 1.15;
  private static final double LEGIBLE_SCALE = 0.6;

  /** Room around revealed nodes, for their tags. */
  private static final double SURROUND = 24;

  /** So many pixels of the drawing stay in the window, however far it is scrolled. */
  private static final double KEPT = 40;

  private double width = 1;
  private double height = 1;
  private double scale = 1;
  private double left;
  private double top;
  private boolean chosen;

  /** Pixels of the window for each one of the drawing. */
  public double scale() {
    return scale;
  }

  /** Whether it has been zoomed or scrolled since it was last fitted. */
  public boolean isChosen() {
    return chosen;
  }

  /** Gives the window another size; its top left corner stays. */
  public void resize(double newWidth, double newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(1, newHeight);
  }

  /** The position under a pixel of the window. */
  public Position positionAt(Point pixel) {
    return new Position(left + pixel.x() / scale, top + pixel.y() / scale);
  }

  /** The point of a drawing under a pixel of the window. */
  public Point pointAt(Drawing drawing, Point pixel) {
    Position at = positionAt(pixel);
    return new Point(at.x() - drawing.corner().x(), at.y() - drawing.corner().y());
  }

  /** The pixel of the window over a point of a drawing. */
  public Point pixelOf(Drawing drawing, Point point) {
    return new Point(
        (drawing.corner().x() + point.x() - left) * scale,
        (drawing.corner().y() + point.y() - top) * scale);
  }

  /** Shows the whole drawing, however small that makes it. */
  public void fit(Drawing drawing) {
    frame(drawing, new Point(0, 0), new Point(drawing.width(), drawing.height()));
    chosen = false;
  }

  /** Whether the window holds some nodes of a drawing whole. */
  public boolean shows(Drawing drawing, Collection<Node> nodes) {
    return nodes.stream()
        .allMatch(
            node -> {
              Point corner = pixelOf(drawing, new Point(node.x(), node.y()));
              return corner.x() >= 0
                  && corner.y() >= 0
                  && corner.x() + scale * node.width() <= width
                  && corner.y() + scale * node.height() <= height;
            });
  }

  /** Brings some nodes into the window, large enough to read if they then fit. */
  public void reveal(Drawing drawing, Collection<Node> nodes) {
    if (nodes.isEmpty() || (scale >= LEGIBLE_SCALE && shows(drawing, nodes))) {
      return;
    }
    frame(
        drawing,
        new Point(
            over(nodes, Node::x).getMin() - SURROUND, over(nodes, Node::y).getMin() - SURROUND),
        new Point(
            over(nodes, node -> node.x() + node.width()).getMax() + SURROUND,
            over(nodes, node -> node.y() + node.height()).getMax() + SURROUND));
    chosen = true;
  }

  /** Zooms about the middle of the window. */
  public void zoom(double factor) {
    zoom(factor, new Point(width / 2, height / 2));
  }

  /** Zooms, and keeps what is under one pixel there. */
  public void zoom(double factor, Point pixel) {
    Position fixed = positionAt(pixel);
    scale = Math.max(Math.min(scale, LEAST_SCALE), Math.min(MOST_SCALE, scale * factor));
    left = fixed.x() - pixel.x() / scale;
    top = fixed.y() - pixel.y() / scale;
    chosen = true;
  }

  /** Slides the drawing by some pixels, but never out of sight. */
  public void slide(Drawing drawing, double across, double down) {
    left = within(left - across / scale, drawing.corner().x(), drawing.width(), width);
    top = within(top - down / scale, drawing.corner().y(), drawing.height(), height);
    chosen = true;
  }

  private double within(double wanted, double start, double length, double window) {
    return Math.max(
        start - (window - KEPT) / scale, Math.min(start + length - KEPT / scale, wanted));
  }

  private void frame(Drawing drawing, Point first, Point last) {
    double fitting = Math.min(width / (last.x() - first.x()), height / (last.y() - first.y()));
    scale = Math.min(MOST_FITTED_SCALE, fitting);
    left = drawing.corner().x() + (first.x() + last.x() - width / scale) / 2;
    top = drawing.corner().y() + (first.y() + last.y() - height / scale) / 2;
  }

  private static DoubleSummaryStatistics over(Collection<Node> nodes, ToDoubleFunction<Node> side) {
    return nodes.stream().mapToDouble(side).summaryStatistics();
  }
}
