package potency.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import potency.drawing.Drawing.Point;

/** Turns Bézier curves into the lines and triangles that any canvas can draw. */
final class Curves {
  private static final int STEPS = 10;
  private static final double HEAD_LENGTH = 10;
  private static final double HEAD_HALF_WIDTH = 4;

  private Curves() {}

  /** Flattens a chain of cubic curves; the last may be of a lower degree. */
  static List<Point> flatten(List<Point> controls) {
    List<Point> route = new ArrayList<>(List.of(controls.get(0)));
    for (int start = 0; start + 1 < controls.size(); start += 3) {
      List<Point> piece = controls.subList(start, Math.min(start + 4, controls.size()));
      boolean level = piece.stream().allMatch(point -> point.y() == piece.get(0).y());
      int steps = level || piece.size() == 2 ? 1 : STEPS;
      for (int step = 1; step <= steps; step++) {
        route.add(at(piece, (double) step / steps));
      }
    }
    return route;
  }

  /** De Casteljau's construction. */
  private static Point at(List<Point> controls, double t) {
    Point[] points = controls.toArray(Point[]::new);
    for (int count = points.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        points[i] =
            new Point(
                (1 - t) * points[i].x() + t * points[i + 1].x(),
                (1 - t) * points[i].y() + t * points[i + 1].y());
      }
    }
    return points[0];
  }

  /** The distance from a point to a line of straight pieces. */
  static double distance(List<Point> route, Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < route.size(); i++) {
      Point start = route.get(i - 1);
      double across = route.get(i).x() - start.x();
      double down = route.get(i).y() - start.y();
      double x = point.x() - start.x();
      double y = point.y() - start.y();
      double square = across * across + down * down;
      double share = square == 0 ? 0 : Math.max(0, Math.min(1, (x * across + y * down) / square));
      least = Math.min(least, Math.hypot(x - share * across, y - share * down));
    }
    return least;
  }

  static List<List<Point>> heads(List<Point> route, boolean bothEnds) {
    List<Point> backward = new ArrayList<>(route);
    Collections.reverse(backward);
    return bothEnds ? List.of(head(backward), head(route)) : List.of(head(backward));
  }

  /** The arrowhead whose tip is the first point. */
  private static List<Point> head(List<Point> route) {
    Point tip = route.get(0);
    Point behind =
        route.stream()
            .filter(point -> Math.hypot(point.x() - tip.x(), point.y() - tip.y()) >= HEAD_LENGTH)
            .findFirst()
            .orElse(route.get(route.size() - 1));
    double angle = Math.atan2(behind.y() - tip.y(), behind.x() - tip.x());
    double x = tip.x() + HEAD_LENGTH * Math.cos(angle);
    double y = tip.y() + HEAD_LENGTH * Math.sin(angle);
    double acrossX = HEAD_HALF_WIDTH * Math.sin(angle);
    double acrossY = -HEAD_HALF_WIDTH * Math.cos(angle);
    return List.of(tip, new Point(x + acrossX, y + acrossY), new Point(x - acrossX, y - acrossY));
  }
}
