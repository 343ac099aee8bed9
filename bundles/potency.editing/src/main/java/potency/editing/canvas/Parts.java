package potency.editing.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import potency.editing.Draft;
import potency.editing.Elements;
import potency.editing.Refusal;
import potency.model.BidirectedEdge;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.Statement;
import potency.model.VariableDecl;

/** Finds the elements of a draft that parts stand for. */
final class Parts {
  private Parts() {}

  /** For the arrow from a latent, it is the latent; for an edge written twice, the first. */
  static Optional<EObject> find(Draft draft, Part part) {
    return switch (part.kind()) {
      case NODE -> named(Elements.nodes(draft.model()), part.name());
      case CARD -> named(cards(draft), part.name());
      case ARROW -> link(draft, DirectedEdge.class, part).or(() -> latent(draft, part));
      case ARC -> link(draft, BidirectedEdge.class, part);
    };
  }

  /** The candidates and pools. */
  static List<Named> cards(Draft draft) {
    return Elements.statements(draft.model(), Named.class).stream()
        .filter(each -> each instanceof Statement && Elements.isCard(each))
        .toList();
  }

  /** The element, for an edit, which is refused if it is gone or of another kind. */
  static <T> T get(Draft draft, Part part, Class<T> type) {
    EObject found =
        find(draft, part)
            .orElseThrow(() -> new Refusal("'%s' is no longer in the study.".formatted(part)));
    if (!type.isInstance(found)) {
      throw new Refusal(
          found instanceof Latent
              ? "'%s' is a hidden cause, which has only arrows to its children. For more, add a variable and mark it hidden."
                  .formatted(part)
              : "That does not apply to '%s'.".formatted(part));
    }
    return type.cast(found);
  }

  static VariableDecl variable(Draft draft, String name) {
    return get(draft, Part.node(name), VariableDecl.class);
  }

  private static Optional<EObject> named(List<Named> elements, String name) {
    return elements.stream().filter(it -> name.equals(it.getName())).findFirst().map(it -> it);
  }

  private static Optional<EObject> link(Draft draft, Class<? extends Link> kind, Part part) {
    List<Named> nodes = Elements.nodes(draft.model());
    if (named(nodes, part.name()).orElse(null) instanceof Named from
        && named(nodes, part.other()).orElse(null) instanceof Named to) {
      return Elements.statements(from, kind).stream()
          .filter(link -> Elements.joins(link, from, to))
          .findFirst()
          .map(link -> link);
    }
    return Optional.empty();
  }

  private static Optional<EObject> latent(Draft draft, Part arrow) {
    return find(draft, Part.node(arrow.name()))
        .filter(
            node ->
                node instanceof Latent latent
                    && latent.getChildren().stream()
                        .anyMatch(child -> arrow.other().equals(child.getName())));
  }
}
