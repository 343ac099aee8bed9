package potency.engine.internal.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.Variable;

/**
 * Decides whether a projection has no more models than the whole graph, although the variables left
 * out have only their listed values. That is so if each of its hidden causes lies within a declared
 * one, and each of its new edges can be relayed by variables that copy its source. A variable that
 * relays nothing stays constant. The test is sufficient, not necessary.
 */
final class Relays {
  /** A kept variable whose value is copied, and the parent from which it is read. */
  record Copy(Variable source, Variable from) {}

  private final Admg whole;
  private final BitSet kept;
  private final Map<Variable, List<Copy>> copies = new HashMap<>();
  private final BitSet obstacles = new BitSet();

  Relays(Margin margin) {
    whole = margin.whole.graph();
    kept = margin.kept;
    findConfounders();
    for (Edge edge : obstacles.isEmpty() ? margin.graph.edges() : List.<Edge>of()) {
      route(margin.originals.get(edge.from().index()), margin.originals.get(edge.to().index()));
    }
  }

  /** Variables left out whose listed values may matter; none if the projection loses nothing. */
  BitSet obstacles() {
    return obstacles;
  }

  /** What a variable left out carries, or what a kept one reads through others. */
  List<Copy> copies(Variable variable) {
    return copies.getOrDefault(variable, List.of());
  }

  private void findConfounders() {
    List<BitSet> declared =
        whole.hiddenCauses().stream().map(cause -> Named.of(cause.children())).toList();
    Predicate<BitSet> isNew =
        children ->
            children.cardinality() > 1
                && declared.stream().noneMatch(cause -> Named.contains(cause, children));
    BitSet[] reached = new BitSet[whole.variables().size()];
    Arrays.setAll(reached, index -> new BitSet());
    List<Variable> order = whole.topologicalOrder();
    for (int at = order.size() - 1; at >= 0; at--) {
      int index = order.get(at).index();
      if (kept.get(index) || isNew.test(reached[index])) {
        obstacles.set(index, !kept.get(index));
        reached[index].clear();
        reached[index].set(index);
      }
      whole.parents(order.get(at)).forEach(parent -> reached[parent.index()].or(reached[index]));
    }
    for (BitSet cause : declared) {
      BitSet children = new BitSet();
      cause.stream().forEach(child -> children.or(reached[child]));
      if (isNew.test(children)) {
        Named.without(cause, kept).stream()
            .filter(child -> !reached[child].isEmpty())
            .forEach(obstacles::set);
      }
    }
  }

  private void route(Variable source, Variable target) {
    if (whole.parents(target).contains(source)) {
      return;
    }
    Optional<List<Variable>> path = path(source, target, relay -> hasRoom(relay, source));
    if (path.isEmpty()) {
      List<Variable> narrow = path(source, target, relay -> true).orElseThrow();
      obstacles.set(narrow.get(narrow.size() - 2).index());
      return;
    }
    Variable from = source;
    for (Variable next : path.get()) {
      if (!carries(next, source)) {
        copies.computeIfAbsent(next, key -> new ArrayList<>()).add(new Copy(source, from));
      }
      from = next;
    }
  }

  /** A shortest path through variables left out: from a child of the source to the target. */
  private Optional<List<Variable>> path(
      Variable source, Variable target, Predicate<Variable> usable) {
    Map<Variable, Variable> next = new HashMap<>();
    Deque<Variable> waiting = new ArrayDeque<>(List.of(target));
    while (!waiting.isEmpty()) {
      Variable variable = waiting.poll();
      if (whole.parents(variable).contains(source)) {
        return Optional.of(Stream.iterate(variable, Objects::nonNull, next::get).toList());
      }
      for (Variable parent : whole.parents(variable)) {
        if (!kept.get(parent.index()) && !next.containsKey(parent) && usable.test(parent)) {
          next.put(parent, variable);
          waiting.add(parent);
        }
      }
    }
    return Optional.empty();
  }

  private boolean carries(Variable relay, Variable source) {
    return copies(relay).stream().anyMatch(copy -> copy.source().equals(source));
  }

  private boolean hasRoom(Variable relay, Variable source) {
    long needed = source.size();
    for (Copy copy : copies(relay)) {
      needed *= copy.source().size();
    }
    return needed <= relay.size() || carries(relay, source);
  }
}
