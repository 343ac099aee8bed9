package potency.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.drawing.Skeleton.Line;

/**
 * Routes edges between nodes that stay where they are. An arrow is straight and a two-headed edge
 * an arc, and each bends as little more as keeps it clear of other nodes and of its twin. It takes
 * O(nodes × edges).
 */
final class Router {
  /** How far the middle of an edge may leave the straight line, in steps; the best first. */
  private static final double[] ARROW_BENDS = {0, -0.6, 0.6, -1, 1, -1.5, 1.5, -2.2, 2.2};

  private static final double[] ARC_BENDS = {1, -1, 1.6, -1.6, 2.3, -2.3};

  /** Two edges between the same nodes differ by at least this many steps. */
  private static final double APART = 0.9;

  private static final double CLEARANCE = 5;
  private static final double TIP_GAP = 1;
  private static final int PIECES = 24;
  private static final int BISECTIONS = 16;

  private final List<Node> nodes;

  Router(List<Node> nodes) {
    this.nodes = nodes;
  }

  List<List<Point>> routes(List<Line> lines) {
    Map<List<Integer>, Double> taken = new HashMap<>();
    List<List<Point>> routes = new ArrayList<>();
    for (Line line : lines) {
      Chord chord = new Chord(nodes.get(line.from()), nodes.get(line.to()));
      List<Integer> ends = List.of(line.from(), line.to());
      double bend =
          chord.clearest(
              line.twoHeaded() ? ARC_BENDS : ARROW_BENDS, taken.getOrDefault(ends, Double.NaN));
      taken.put(ends, bend);
      routes.add(chord.route(bend));
    }
    return routes;
  }

  /** The straight line between two centres, and the parabolas over it. */
  private final class Chord {
    private final Node from;
    private final Node to;
    private final Point start;
    private final double length;
    private final Point along;
    private final Point upward;
    private final double step;

    Chord(Node from, Node to) {
      this.from = from;
      this.to = to;
      start = from.centre();
      double across = to.centre().x() - start.x();
      double down = to.centre().y() - start.y();
      length = Math.hypot(across, down);
      along = length == 0 ? new Point(1, 0) : new Point(across / length, down / length);
      double side = across < 0 ? -1 : 1;
      upward = new Point(side * along.y(), -side * along.x());
      step = Math.min(70, 24 + length / 8);
    }

    double clearest(double[] bends, double twin) {
      double best = 0;
      int fewest = Integer.MAX_VALUE;
      for (int i = 0; i < bends.length && fewest > 0; i++) {
        int crossed = Math.abs(bends[i] - twin) < APART ? Integer.MAX_VALUE : crossed(bends[i]);
        if (crossed < fewest) {
          fewest = crossed;
          best = bends[i];
        }
      }
      return best;
    }

    /** Takes each node as its shadow across the chord, which is at least as large. */
    private int crossed(double bend) {
      int crossed = 0;
      for (Node node : nodes) {
        double x = node.x() + node.width() / 2 - start.x();
        double y = node.y() + node.height() / 2 - start.y();
        double share = (x * along.x() + y * along.y()) / length;
        double off = x * upward.x() + y * upward.y() - height(share, bend);
        double reach =
            (Math.abs(upward.x()) * node.width() + Math.abs(upward.y()) * node.height()) / 2;
        if (share > 0 && share < 1 && Math.abs(off) < reach + CLEARANCE && !isEnd(node)) {
          crossed++;
        }
      }
      return crossed;
    }

    private boolean isEnd(Node node) {
      return node.equals(from) || node.equals(to);
    }

    List<Point> route(double bend) {
      double first = border(from, 0, bend);
      double last = border(to, 1, bend);
      int pieces = bend == 0 ? 1 : PIECES;
      List<Point> route = new ArrayList<>();
      for (int piece = 0; piece <= pieces; piece++) {
        route.add(at(first + (last - first) * piece / pieces, bend));
      }
      return route;
    }

    /** The share of the way at which the curve leaves the node at one of its ends. */
    private double border(Node node, double end, double bend) {
      double inside = end;
      double outside = 1 - end;
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (inside + outside) / 2;
        if (distance(node, at(middle, bend)) < TIP_GAP) {
          inside = middle;
        } else {
          outside = middle;
        }
      }
      return inside;
    }

    private Point at(double share, double bend) {
      double height = height(share, bend);
      return new Point(
          start.x() + share * length * along.x() + height * upward.x(),
          start.y() + share * length * along.y() + height * upward.y());
    }

    private double height(double share, double bend) {
      return 4 * share * (1 - share) * bend * step;
    }
  }

  /** How far a point lies outside a rounded box; negative within it. */
  private static double distance(Node node, Point point) {
    double radius = Drawing.CORNER_RADIUS;
    double x = Math.max(0, Math.abs(point.x() - node.centre().x()) - node.width() / 2 + radius);
    double y = Math.max(0, Math.abs(point.y() - node.centre().y()) - node.height() / 2 + radius);
    return Math.sqrt(x * x + y * y) - radius;
  }
}
