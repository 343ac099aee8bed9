package potency.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Leaves variables out of a graph: paths through them become edges, and forks hidden causes. */
final class LatentProjection {
  private final Admg whole;
  private final List<Variable> kept = new ArrayList<>();
  private final BitSet isKept = new BitSet();

  /** For each variable, the kept ones that first pass on a change in it: itself, if it is kept. */
  private final BitSet[] reached;

  LatentProjection(Admg whole, List<Variable> wanted) {
    this.whole = whole;
    reached = new BitSet[whole.variables().size()];
    Arrays.setAll(reached, index -> new BitSet());
    for (Variable variable : wanted) {
      isKept.set(variable.index());
      reached[variable.index()].set(kept.size());
      kept.add(new Variable(kept.size(), variable.name(), variable.values()));
    }
    List<Variable> order = whole.topologicalOrder();
    for (int at = order.size() - 1; at >= 0; at--) {
      Variable child = order.get(at);
      for (Variable parent : whole.parents(child)) {
        if (!isKept.get(parent.index())) {
          reached[parent.index()].or(reached[child.index()]);
        }
      }
    }
  }

  Admg graph() {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : whole.edges()) {
      if (isKept.get(edge.from().index())) {
        Variable from = kept.get(reached[edge.from().index()].nextSetBit(0));
        reached[edge.to().index()].stream().forEach(to -> edges.add(new Edge(from, kept.get(to))));
      }
    }
    return new Admg(kept, edges, causes());
  }

  private List<HiddenCause> causes() {
    Map<BitSet, String> names = new LinkedHashMap<>();
    for (HiddenCause cause : whole.hiddenCauses()) {
      BitSet children = new BitSet();
      cause.children().forEach(child -> children.or(reached[child.index()]));
      names.putIfAbsent(children, cause.name());
    }
    for (Variable variable : whole.topologicalOrder()) {
      if (!isKept.get(variable.index())) {
        names.putIfAbsent(reached[variable.index()], variable.name());
      }
    }
    names.keySet().removeIf(children -> children.cardinality() < 2);
    Map<Integer, List<BitSet>> byChild = new HashMap<>();
    names
        .keySet()
        .forEach(
            children ->
                children.stream()
                    .forEach(
                        child ->
                            byChild
                                .computeIfAbsent(child, key -> new ArrayList<>())
                                .add(children)));
    // A cause adds nothing beside one that has all its children.
    return names.keySet().stream()
        .filter(
            children ->
                byChild.get(children.nextSetBit(0)).stream()
                    .noneMatch(
                        other -> !other.equals(children) && children.stream().allMatch(other::get)))
        .map(
            children ->
                new HiddenCause(
                    names.get(children), children.stream().mapToObj(kept::get).toList()))
        .toList();
  }
}
