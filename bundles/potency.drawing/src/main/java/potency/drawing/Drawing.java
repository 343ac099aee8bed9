package potency.drawing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import potency.graph.Admg;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Presentation;
import potency.study.Presentation.Position;
import potency.study.Study;

/**
 * A graph as plain geometry. Lengths are pixels from the top left corner, and y grows downward.
 *
 * @param width the width of the whole, margins included
 * @param height the height of the whole, margins included
 * @param nodes the variables by index, then the hidden causes that are not {@code <->} edges
 * @param links the edges
 * @param corner where the top left corner lies among the study's positions
 */
public record Drawing(
    double width, double height, List<Node> nodes, List<Link> links, Position corner) {
  /** The size of the font that {@link #of(Admg)} leaves room for. */
  public static final double FONT_SIZE = 14;

  /** The drawing of nothing. */
  public static final Drawing EMPTY = new Drawing(1, 1, List.of(), List.of(), new Position(0, 0));

  static final double MARGIN = 16;
  static final double NODE_HEIGHT = 36;
  static final double CORNER_RADIUS = 8;

  public Drawing {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
  }

  /** Draws the graph of a study as it was declared, at the study's own positions if it has any. */
  public static Drawing of(Study study) {
    return of(study.graph(), study.presentation());
  }

  /**
   * As {@link #of(Study)}, for a study that is not complete.
   *
   * @param graph the graph with its hidden variables projected out
   */
  public static Drawing of(Admg graph, Presentation presentation) {
    Skeleton skeleton =
        new Skeleton(graph, presentation.drawn().orElse(graph), Drawing::estimatedWidth);
    Map<String, Position> positions = presentation.positions();
    return skeleton.boxes().stream().anyMatch(box -> positions.containsKey(box.label()))
        ? new PositionedLayout(skeleton, positions).run()
        : new LayeredLayout(skeleton).run();
  }

  /** Lays a graph out from left to right, for a sans-serif font of {@link #FONT_SIZE} pixels. */
  public static Drawing of(Admg graph) {
    return of(graph, Drawing::estimatedWidth);
  }

  /** Lays a graph out from left to right, given the width of each label. Any thread may call it. */
  public static Drawing of(Admg graph, ToDoubleFunction<String> labelWidth) {
    return new LayeredLayout(new Skeleton(graph, graph, labelWidth)).run();
  }

  /** A generous width for a text whose font is not known. */
  public static double estimatedWidth(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Drawing::ems).sum();
  }

  private static double ems(int letter) {
    if (letter >= 0x2E80 || "MWmw@%".indexOf(letter) >= 0) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.76 : 0.62;
  }

  /** The node under a point; of several, the one that is drawn last. */
  public Optional<Node> nodeAt(double x, double y) {
    return nodes.stream().filter(node -> node.contains(x, y)).reduce((under, over) -> over);
  }

  /** The edge that passes nearest to a point, if any does within a distance. */
  public Optional<Link> linkAt(double x, double y, double within) {
    Point point = new Point(x, y);
    return links.stream()
        .filter(link -> Curves.distance(link.route(), point) <= within)
        .min(Comparator.comparingDouble(link -> Curves.distance(link.route(), point)));
  }

  /** The node of a name. */
  public Optional<Node> node(String name) {
    return nodes.stream().filter(node -> node.label().equals(name)).findFirst();
  }

  /** Where each node stands, by name, as a study would say it. */
  public Map<String, Position> positions() {
    Map<String, Position> positions = new LinkedHashMap<>();
    for (Node node : nodes) {
      positions.put(
          node.label(),
          new Position(corner.x() + node.centre().x(), corner.y() + node.centre().y()));
    }
    return positions;
  }

  /** A place in a drawing. */
  public record Point(double x, double y) {}

  /**
   * A rounded box with its label in the middle.
   *
   * @param label the name
   * @param variable its variable in {@link Study#drawnGraph()}; empty for a hidden cause
   * @param dashed whether nobody records it: it is a hidden cause or a {@code hidden} variable
   * @param district its place in the districts of {@link Study#graph()}; -1 if it is in none, as a
   *     {@code hidden} variable is
   * @param tint its fill, as {@code 0xRRGGBB}; a district of one variable is white, and a {@code
   *     hidden} variable grey
   * @param x the left side
   * @param y the top
   * @param width the width
   * @param height the height
   */
  public record Node(
      String label,
      Optional<Variable> variable,
      boolean dashed,
      int district,
      int tint,
      double x,
      double y,
      double width,
      double height) {
    /** The middle of the box. */
    public Point centre() {
      return new Point(x + width / 2, y + height / 2);
    }

    private boolean contains(double atX, double atY) {
      return atX >= x && atX <= x + width && atY >= y && atY <= y + height;
    }
  }

  /**
   * An edge.
   *
   * @param from the node where it starts
   * @param to the node where it ends
   * @param cause the hidden cause that it stands for, if any; then it is dashed
   * @param route a smooth line, to be drawn as straight pieces
   * @param heads the filled triangles at its end, or at both ends for {@code <->}
   */
  public record Link(
      Node from, Node to, Optional<HiddenCause> cause, List<Point> route, List<List<Point>> heads) {
    public Link {
      route = List.copyOf(route);
      heads = heads.stream().map(List::copyOf).toList();
    }

    /** Whether it stands for a hidden cause. */
    public boolean dashed() {
      return cause.isPresent();
    }

    /** Whether it is a {@code <->} edge. */
    public boolean twoHeaded() {
      return heads.size() == 2;
    }
  }
}
