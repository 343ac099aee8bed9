package potency.report.internal.html;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import potency.drawing.Drawing;
import potency.engine.Answer;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.report.Prose;
import potency.study.Reach;
import potency.study.Study;

/** The graph, with its districts tinted and those of the query stressed. */
final class GraphFigure {
  /** Past this size a page shows no legible name, and the layout takes long. */
  private static final int MOST_ELEMENTS = 600;

  private static final double LEAST_SCALE = 0.6;

  private GraphFigure() {}

  static Tag of(Study study, Answer answer) {
    Admg graph = study.drawnGraph();
    String size =
        Prose.list(
            List.of(
                Prose.count(graph.variables().size(), "variable"),
                Prose.count(graph.edges().size(), "direct effect"),
                Prose.count(graph.hiddenCauses().size(), "hidden cause")));
    if (graph.variables().size() + graph.edges().size() + graph.hiddenCauses().size()
        > MOST_ELEMENTS) {
      return Html.paragraph(
          "The graph has " + size + ", too many to draw. The study's text below lists them.");
    }
    Drawing drawing = Drawing.of(study);
    Set<Integer> stressed = Set.copyOf(Reach.of(study.graph(), study.query()).districts());
    Tag svg = Html.svg(drawing.width(), drawing.height(), "A causal graph of " + size);
    // On a screen a wide graph scrolls before its names get too small to read.
    svg.set("style", "--least: " + Tag.length(LEAST_SCALE * drawing.width()) + "px");
    for (Drawing.Link link : drawing.links()) {
      svg.add(Shapes.path("polyline", link.dashed() ? "edge hidden" : "edge", link.route()));
      link.heads().forEach(head -> svg.add(Shapes.path("polygon", "head", head)));
    }
    for (Drawing.Node node : drawing.nodes()) {
      String observed = stressed.contains(node.district()) ? "node stressed" : "node";
      svg.add(
          Shapes.box(
                  node.dashed() ? "node hidden" : observed,
                  node.x(),
                  node.y(),
                  node.width(),
                  node.height())
              .set("rx", 8)
              .set("fill", "#%06x".formatted(node.tint())),
          Shapes.label("name middle", node.centre().x(), node.centre().y() + 5, node.label()));
    }
    return Html.figure(
        "A solid arrow is a possible direct effect, and a dashed one a hidden common cause."
            + " Variables that hidden causes link share a tint; a heavy outline marks the groups"
            + " that the query depends on. A dashed box was not recorded."
            + added(answer),
        svg);
  }

  private static String added(Answer answer) {
    List<String> causes =
        answer.basis().loosening().stream()
            .map(
                cause ->
                    cause.children().stream()
                        .map(Variable::name)
                        .collect(Collectors.joining(" ↔ ")))
            .toList();
    return causes.isEmpty() || answer.bounds().isEmpty()
        ? ""
        : " Not drawn, but added so that the data fit: "
            + Prose.list(causes, Prose.MOST_NAMES)
            + ".";
  }
}
