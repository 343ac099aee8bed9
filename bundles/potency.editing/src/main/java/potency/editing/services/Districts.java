package potency.editing.services;

import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import potency.editing.Elements;
import potency.model.BidirectedEdge;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Named;
import potency.model.VariableDecl;

/** The districts of a model that may be unfinished, and so have no checked graph yet. */
final class Districts {
  private Districts() {}

  /** The variables in the district of a variable or a latent. */
  static List<VariableDecl> of(Named node) {
    Set<Named> district = inspector(node).connectedSetOf(node);
    return Elements.variables(node).stream()
        .filter(variable -> district.contains(variable) && !Elements.isHidden(variable))
        .toList();
  }

  /** The place of a node's district among those with a hidden cause; -1 if it has none. */
  static int place(Named node) {
    List<Set<Named>> confounded =
        inspector(node).connectedSets().stream().filter(set -> set.size() > 1).toList();
    for (int place = 0; place < confounded.size(); place++) {
      if (confounded.get(place).contains(node)) {
        return place;
      }
    }
    return -1;
  }

  private static ConnectivityInspector<Named, DefaultEdge> inspector(Named node) {
    Graph<Named, DefaultEdge> hidden = new Pseudograph<>(DefaultEdge.class);
    Elements.variables(node).forEach(hidden::addVertex);
    for (BidirectedEdge edge : Elements.statements(node, BidirectedEdge.class)) {
      if (edge.getSource() != null && edge.getTarget() != null) {
        hidden.addEdge(edge.getSource(), edge.getTarget());
      }
    }
    for (Latent latent : Elements.statements(node, Latent.class)) {
      hidden.addVertex(latent);
      latent.getChildren().forEach(child -> hidden.addEdge(latent, child));
    }
    // A hidden variable is a hidden cause of its children, and passes on those that act on it.
    for (DirectedEdge edge : Elements.statements(node, DirectedEdge.class)) {
      if (edge.getSource() != null
          && edge.getTarget() != null
          && Elements.isHidden(edge.getSource())) {
        hidden.addEdge(edge.getSource(), edge.getTarget());
      }
    }
    return new ConnectivityInspector<>(hidden);
  }
}
