package potency.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import potency.model.BidirectedEdge;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.VariableDecl;

/** Why an edge may not be drawn, in whole sentences. The model may have errors. */
public final class Objections {
  private Objections() {}

  /** To an arrow from a variable or a latent: it is there already, or would close a cycle. */
  public static Optional<String> toCause(Named cause, VariableDecl effect) {
    if (cause instanceof Latent latent) {
      return latent.getChildren().contains(effect) ? twice(cause, effect) : Optional.empty();
    }
    return toCause(cause, effect, null);
  }

  private static Optional<String> toCause(Named cause, Named effect, Link without) {
    if (cause.equals(effect)) {
      return Optional.of("'%s' cannot be its own cause.".formatted(cause.getName()));
    }
    Graph<Named, DefaultEdge> arrows = new DefaultDirectedGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(arrows, List.of(cause, effect));
    for (DirectedEdge edge : Elements.statements(cause, DirectedEdge.class)) {
      if (!edge.equals(without) && edge.getSource() != null && edge.getTarget() != null) {
        Graphs.addEdgeWithVertices(arrows, edge.getSource(), edge.getTarget());
      }
    }
    if (arrows.containsEdge(cause, effect)) {
      return twice(cause, effect);
    }
    return Optional.ofNullable(BFSShortestPath.findPathBetween(arrows, effect, cause))
        .map(back -> back.getVertexList().stream().map(Named::getName))
        .map(
            names ->
                "That arrow would close a cycle: %s → %s."
                    .formatted(cause.getName(), names.collect(Collectors.joining(" → "))));
  }

  /** To a bidirected edge: it is there already, or has one variable at both ends. */
  public static Optional<String> toConfounding(VariableDecl one, VariableDecl other) {
    if (one.equals(other)) {
      return Optional.of("A hidden common cause needs two variables.");
    }
    return Elements.statements(one, BidirectedEdge.class).stream()
        .filter(edge -> Elements.joins(edge, one, other))
        .findFirst()
        .map(
            edge ->
                "'%s' and '%s' share a hidden cause already."
                    .formatted(one.getName(), other.getName()));
  }

  /** To moving one end of an edge, or one child of a latent, to another variable. */
  public static Optional<String> toReconnection(EObject edge, VariableDecl from, VariableDecl to) {
    if (edge instanceof Link link) {
      boolean atSource = from.equals(link.getSource());
      VariableDecl source = atSource ? to : link.getSource();
      VariableDecl target = atSource ? link.getTarget() : to;
      return link instanceof DirectedEdge
          ? toCause(source, target, link)
          : toConfounding(source, target);
    }
    return edge instanceof Latent latent ? toCause(latent, to) : Optional.of("That is no edge.");
  }

  /** Refuses an edit to which there is an objection. */
  static void heed(Optional<String> objection) {
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
  }

  private static Optional<String> twice(Named cause, Named effect) {
    return Optional.of(
        "The arrow from '%s' to '%s' is there already."
            .formatted(cause.getName(), effect.getName()));
  }
}
