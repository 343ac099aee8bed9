package potency.drawing;

import java.util.List;
import potency.drawing.Drawing.Link;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.drawing.Pen.Face;
import potency.drawing.Pen.Stroke;
import potency.graph.Variable;
import potency.study.Reach;

/** Paints a drawing, alike on the screen and in a file. */
public record Painter(Pen pen, Palette palette, Marks marks) {
  private static final double FADED = 0.4;
  private static final double THIN = 1.3;
  private static final double BOLD = 2.6;
  private static final double TAG_HEIGHT = 15;

  /** Paints the edges, then the nodes, and then their tags. */
  public void paint(Drawing drawing) {
    for (Link link : drawing.links()) {
      boolean touched = isTouched(link.from()) && isTouched(link.to());
      link(link, palette.faded(palette.line(), touched ? 1 : FADED));
    }
    drawing.nodes().forEach(this::node);
    drawing.nodes().forEach(this::tags);
  }

  /** Paints an edge that is not in the drawing yet, from the rim of a node to a point. */
  public void arrow(Node from, Point to, boolean twoHeaded) {
    double across = to.x() - from.centre().x();
    double down = to.y() - from.centre().y();
    double share = Math.min(from.width() / Math.abs(across), from.height() / Math.abs(down)) / 2;
    if (share < 1) {
      Point rim = new Point(from.centre().x() + share * across, from.centre().y() + share * down);
      List<Point> route = List.of(rim, to);
      pen.line(route, new Stroke(palette.accent(), 2, twoHeaded));
      Curves.heads(route, twoHeaded).forEach(head -> pen.polygon(head, palette.accent()));
    }
  }

  private void link(Link link, int colour) {
    pen.line(link.route(), new Stroke(colour, THIN, link.dashed()));
    link.heads().forEach(head -> pen.polygon(head, colour));
  }

  private void node(Node node) {
    double strength = isTouched(node) ? 1 : FADED;
    boolean exposure = marks.exposures().contains(node.label());
    boolean outcome = marks.outcomes().contains(node.label());
    boolean stressed = !node.dashed() && marks.districts().contains(node.district());
    int colour = outcome ? palette.outcome() : exposure ? palette.exposure() : palette.line();
    pen.box(
        node.centre(),
        node.width(),
        node.height(),
        Drawing.CORNER_RADIUS,
        palette.fill(node.tint()),
        new Stroke(palette.faded(colour, strength), stressed ? BOLD : THIN, node.dashed()));
    pen.text(
        node.label(),
        node.centre(),
        node.dashed() ? Face.ITALIC_NAME : Face.NAME,
        palette.faded(palette.ink(), (1 + strength) / 2));
  }

  private void tags(Node node) {
    Point below = new Point(node.centre().x(), node.y() + node.height() + 3);
    if (marks.outcomes().contains(node.label())) {
      tag("outcome", palette.outcome(), below);
    } else if (marks.exposures().contains(node.label())) {
      tag("exposure", palette.exposure(), below);
    }
    if (marks.candidate().isPresent() && !node.dashed()) {
      Point above = new Point(node.centre().x(), node.y() - 3);
      role(marks.candidate().get(), node.variable().orElseThrow(), above);
    }
  }

  private void role(Reach reach, Variable variable, Point at) {
    boolean measured = reach.measured().contains(variable);
    if (reach.set().contains(variable)) {
      tag(measured ? "sets, measures" : "sets", palette.warning(), at);
    } else if (measured) {
      tag("measures", palette.accent(), at);
    } else if (reach.reached().contains(variable)) {
      tag("reaches", palette.faded(palette.ink(), 0.65), at);
    }
  }

  private void tag(String text, int colour, Point at) {
    double width = Drawing.estimatedWidth(text) * Face.TAG.size() / Drawing.FONT_SIZE + 6;
    pen.box(at, width, TAG_HEIGHT, TAG_HEIGHT / 2, colour, new Stroke(colour, 1, false));
    pen.text(text, at, Face.TAG, palette.paper());
  }

  private boolean isTouched(Node node) {
    return marks
        .candidate()
        .map(
            reach ->
                node.variable()
                    .map(it -> reach.reached().contains(it) || reach.set().contains(it))
                    .orElseGet(() -> reach.districts().contains(node.district())))
        .orElse(true);
  }
}
