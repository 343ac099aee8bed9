package potency.formats.internal.graphs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import potency.study.Presentation;
import potency.study.text.Quoting;

/** Turns the positions of a sketch into the pixels of a {@code layout} statement. */
final class Placement {
  /** The usual distance between neighbours, in which a name and an arrow have room. */
  private static final double SPACING = 130;

  private static final double MARGIN = 60;

  /** The spacing is measured on so many nodes. */
  private static final int SAMPLED = 200;

  private Placement() {}

  /** Empty if fewer than two nodes have different positions. */
  static Optional<String> of(Sketch sketch) {
    List<Sketch.Node> placed =
        sketch.nodes().stream().filter(node -> node.position.isPresent()).toList();
    List<Presentation.Position> points =
        placed.stream().map(node -> node.position.orElseThrow()).distinct().toList();
    if (points.size() < 2) {
      return Optional.empty();
    }
    double[] nearest =
        points.stream()
            .limit(SAMPLED)
            .mapToDouble(
                point ->
                    points.stream()
                        .filter(other -> !other.equals(point))
                        .mapToDouble(
                            other -> Math.hypot(other.x() - point.x(), other.y() - point.y()))
                        .min()
                        .orElseThrow())
            .sorted()
            .toArray();
    double median = Math.max(1e-6, nearest[nearest.length / 2]);
    // Positions that are pixels already, as an export's are, stay as they were.
    boolean pixels =
        median >= SPACING / 4
            && median <= SPACING * 4
            && points.stream().allMatch(point -> point.x() >= 0 && point.y() >= 0);
    double scale = pixels ? 1 : SPACING / median;
    double left =
        pixels ? MARGIN : points.stream().mapToDouble(Presentation.Position::x).min().orElseThrow();
    double top =
        pixels ? MARGIN : points.stream().mapToDouble(Presentation.Position::y).min().orElseThrow();
    return Optional.of(
        placed.stream()
            .map(
                node ->
                    "  "
                        + Quoting.name(node.name)
                        + ": "
                        + Math.round(MARGIN + scale * (node.position.orElseThrow().x() - left))
                        + ", "
                        + Math.round(MARGIN + scale * (node.position.orElseThrow().y() - top)))
            .collect(Collectors.joining("\n", "layout {\n", "\n}")));
  }
}
