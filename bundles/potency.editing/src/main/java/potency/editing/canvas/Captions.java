package potency.editing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.drawing.Drawing.Node;
import potency.graph.Variable;
import potency.study.Reach;

/** Says what the parts of a picture are. */
public final class Captions {
  private static final int MOST_NAMES = 6;

  private Captions() {}

  /** What to do next, or else the key to the picture. */
  public static String hint(Picture picture) {
    if (picture.drawing().nodes().isEmpty()) {
      return "Double-click to add a variable, or paste a graph in DAGitty's code.";
    } else if (picture.drawing().links().isEmpty()) {
      return "Point at a variable, and drag its → to what it acts on, or its ↔ to what shares a hidden cause with it.";
    } else if (picture.query().isEmpty()) {
      return "Right-click a variable to mark it as the exposure or the outcome.";
    }
    return "Dashed: hidden cause. Tint: district. Bold: the query's districts. Right-click to edit.";
  }

  /** One part, in a sentence or two. */
  public static String of(Picture picture, Part part) {
    return switch (part.kind()) {
      case NODE -> picture.drawing().node(part.name()).map(it -> node(picture, it)).orElse("");
      case ARROW -> "%s may act directly on %s.".formatted(part.name(), part.other());
      case ARC -> "%s and %s may share a hidden cause.".formatted(part.name(), part.other());
      case CARD -> picture.card(part.name()).map(it -> card(picture, it)).orElse("");
    };
  }

  private static String node(Picture picture, Node node) {
    String title = picture.titleOf(Part.node(node.label()));
    String values = picture.valuesOf(node.label()).replaceAll("^\\{ | }$", "");
    String what = "has the values " + (values.isEmpty() ? "0, 1" : values);
    if (node.dashed()) {
      what = node.variable().isPresent() ? "was not recorded" : "is a hidden cause";
    }
    return "%s%s %s.".formatted(node.label(), title.isEmpty() ? "" : " (" + title + ")", what);
  }

  private static String card(Picture picture, Card card) {
    Optional<String> reach = picture.reach(card.name()).map(Captions::reach);
    return card.name() + reach.map(it -> " " + it).orElse(": " + card.content()) + ".";
  }

  private static String reach(Reach reach) {
    List<String> parts = new ArrayList<>();
    if (!reach.set().isEmpty()) {
      parts.add("sets " + names(reach.set()));
    }
    parts.add("measures " + names(reach.measured()));
    parts.add("reaches " + names(reach.reached()));
    return String.join("; ", parts);
  }

  private static String names(List<Variable> variables) {
    Stream<String> first = variables.stream().limit(MOST_NAMES).map(Variable::name);
    int more = variables.size() - MOST_NAMES;
    return first.collect(Collectors.joining(", ")) + (more > 0 ? " and " + more + " more" : "");
  }
}
