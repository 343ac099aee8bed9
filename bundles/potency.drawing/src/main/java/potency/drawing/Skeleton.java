package potency.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import potency.drawing.Drawing.Link;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;

/** The boxes and lines of a graph, before a layout gives them places. */
final class Skeleton {
  static final int WHITE = 0xFFFFFF;
  static final int GREY = 0xEDEFF1;
  private static final int[] TINTS = {
    0xD6E8F7, 0xFCE5C8, 0xD9F0DC, 0xEEDCF2, 0xFBF3BF, 0xFADADD, 0xD2F0EE, 0xE6E1D5
  };
  private static final double PADDING = 24;

  /** See {@link Node}. */
  record Box(
      String label,
      Optional<Variable> variable,
      boolean dashed,
      int district,
      int tint,
      double width) {
    Node at(double x, double y, double height) {
      return new Node(label, variable, dashed, district, tint, x, y, width, height);
    }
  }

  /** An edge between two boxes, which are given by their places in the list. */
  record Line(int from, int to, Optional<HiddenCause> cause, boolean twoHeaded) {
    Link along(List<Point> route, List<Node> nodes) {
      return new Link(nodes.get(from), nodes.get(to), cause, route, Curves.heads(route, twoHeaded));
    }
  }

  private final ToDoubleFunction<String> labelWidth;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  /**
   * Takes the shapes from the graph as it was declared, and the districts from its projection, as
   * hidden variables join districts too.
   */
  Skeleton(Admg projected, Admg drawn, ToDoubleFunction<String> labelWidth) {
    this.labelWidth = labelWidth;
    int[] tints = tints(projected);
    for (Variable variable : drawn.variables()) {
      boolean hidden = variable.index() >= projected.variables().size();
      int district = hidden ? -1 : projected.districtOf(variable);
      box(
          variable.name(),
          Optional.of(variable),
          hidden,
          district,
          hidden ? GREY : tints[district]);
    }
    for (Edge edge : drawn.edges()) {
      lines.add(new Line(edge.from().index(), edge.to().index(), Optional.empty(), false));
    }
    addHiddenCauses(drawn);
  }

  List<Box> boxes() {
    return boxes;
  }

  /** The directed edges, and then those of hidden causes. */
  List<Line> lines() {
    return lines;
  }

  private void addHiddenCauses(Admg graph) {
    Map<Variable, Integer> rank = new HashMap<>();
    graph.topologicalOrder().forEach(variable -> rank.put(variable, rank.size()));
    for (HiddenCause cause : graph.hiddenCauses()) {
      // Following the causal order keeps a two-headed edge from turning a directed one around.
      List<Integer> children =
          cause.children().stream()
              .sorted(Comparator.comparing(rank::get))
              .map(Variable::index)
              .toList();
      if (cause.name().isEmpty() && children.size() == 2) {
        lines.add(new Line(children.get(0), children.get(1), Optional.of(cause), true));
      } else if (!children.isEmpty()) {
        int district = children.stream().mapToInt(i -> boxes.get(i).district()).max().orElseThrow();
        int latent = boxes.size();
        box(cause.name(), Optional.empty(), true, district, WHITE);
        children.forEach(child -> lines.add(new Line(latent, child, Optional.of(cause), false)));
      }
    }
  }

  private void box(
      String label, Optional<Variable> variable, boolean dashed, int district, int tint) {
    double width = Math.ceil(labelWidth.applyAsDouble(label)) + PADDING;
    boxes.add(
        new Box(label, variable, dashed, district, tint, Math.max(Drawing.NODE_HEIGHT, width)));
  }

  private static int[] tints(Admg graph) {
    int[] tints = new int[graph.districts().size()];
    int used = 0;
    for (int district = 0; district < tints.length; district++) {
      boolean alone = graph.districts().get(district).size() == 1;
      tints[district] = alone ? WHITE : TINTS[used++ % TINTS.length];
    }
    return tints;
  }
}
