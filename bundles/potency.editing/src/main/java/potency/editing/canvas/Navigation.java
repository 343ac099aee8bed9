package potency.editing.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.drawing.Drawing;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;

/** Moves through a drawing without a mouse. */
public final class Navigation {
  /** How much further a node counts for lying to the side of the direction. */
  private static final double SIDEWAYS = 2;

  private Navigation() {}

  /** The nearest node in a direction from a named one; the first node, if there is no such name. */
  public static Optional<Node> next(Drawing drawing, String from, int across, int down) {
    Optional<Point> start = drawing.node(from).map(Node::centre);
    if (start.isEmpty()) {
      return drawing.nodes().stream().findFirst();
    }
    return drawing.nodes().stream()
        .filter(node -> along(start.get(), node, across, down) > 0)
        .min(
            Comparator.comparingDouble(
                node ->
                    along(start.get(), node, across, down)
                        + SIDEWAYS * Math.abs(along(start.get(), node, down, across))));
  }

  /** What follows a part in the round of a node and then each of its edges. */
  public static Part around(Drawing drawing, String node, Part present) {
    List<Part> round =
        Stream.concat(
                Stream.of(Part.node(node)),
                drawing.links().stream()
                    .map(Part::of)
                    .filter(edge -> edge.name().equals(node) || edge.other().equals(node))
                    .distinct())
            .toList();
    return round.get((round.indexOf(present) + 1) % round.size());
  }

  private static double along(Point start, Node node, int across, int down) {
    return across * (node.centre().x() - start.x()) + down * (node.centre().y() - start.y());
  }
}
