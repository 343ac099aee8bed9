package potency.engine.internal.uncertainty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Context;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Table;

/**
 * The edges and hidden causes that could be added to a study's graph, and which could matter. Their
 * number is quadratic in the variables, so they are counted without being listed.
 */
final class Additions {
  /**
   * Some additions: those that act only on mentioned variables, and on at least one bearing one. An
   * edge acts on its head, and a hidden cause on both its children.
   */
  record Scope(BitSet mentioned, BitSet bearing) {}

  private final Study study;
  private final Admg graph;
  private final List<List<Variable>> children = new ArrayList<>();
  private final List<List<HiddenCause>> causes = new ArrayList<>();

  /** Looks at the graph. */
  Additions(Study study) {
    this.study = study;
    graph = study.graph();
    graph.variables().forEach(variable -> children.add(new ArrayList<>()));
    graph.variables().forEach(variable -> causes.add(new ArrayList<>()));
    graph.edges().forEach(edge -> children.get(edge.from().index()).add(edge.to()));
    graph
        .hiddenCauses()
        .forEach(cause -> cause.children().forEach(child -> causes.get(child.index()).add(cause)));
  }

  /** Every addition. */
  Scope all() {
    BitSet all = bits(graph.variables().stream());
    return new Scope(all, all);
  }

  /**
   * The additions that may change the answer. Not one that acts on a variable that nothing depends
   * on. Nor one that only loosens districts that no statement reaches: one full table fixes each
   * district's factor on its own, and those districts can still fit theirs.
   *
   * @param pointwise whether the evidence is taken as it stands, with no confidence region
   */
  Scope mattering(boolean pointwise) {
    Set<Outcome> named = new LinkedHashSet<>();
    Stream.of(
            Stream.of(study.query()),
            Stream.concat(study.known().stream(), Context.assumedBy(study.candidates()).stream())
                .map(constraint -> constraint.left().minus(constraint.right())),
            study.candidates().stream().flatMap(candidate -> candidate.reveals().stream()))
        .flatMap(quantities -> quantities)
        .forEach(quantity -> named.addAll(Quantities.outcomes(quantity)));
    Reach statements = reach(named.stream());
    BitSet mentioned = bits(statements.reached().stream());
    mentioned.or(
        bits(
            reach(
                study.tables().stream()
                    .flatMap(table -> table.columns().stream())
                    .map(Outcome::observed))
                .reached()
                .stream()));
    BitSet bearing = (BitSet) mentioned.clone();
    if (pointwise && hasOneFullTable()) {
      bearing.and(
          bits(
              statements.districts().stream()
                  .flatMap(district -> graph.districts().get(district).stream())));
    }
    return new Scope(mentioned, bearing);
  }

  private Reach reach(Stream<Outcome> outcomes) {
    return Reach.of(
        graph,
        new Quantity.Sum(
            outcomes.collect(Collectors.groupingBy(Outcome::settings)).values().stream()
                .<Quantity>map(
                    world ->
                        new Quantity.Probability(
                            world.stream().map(outcome -> Event.is(outcome, 0)).toList(),
                            List.of()))
                .toList()));
  }

  private static BitSet bits(Stream<Variable> variables) {
    BitSet bits = new BitSet();
    variables.forEach(variable -> bits.set(variable.index()));
    return bits;
  }

  private boolean hasOneFullTable() {
    return study.tables().size() == 1
        && study.tables().stream()
            .allMatch(
                table ->
                    table.columns().size() == graph.variables().size()
                        && table.randomised().isEmpty()
                        && table.given().isEmpty()
                        && table.cells().stream()
                            .noneMatch(cell -> cell.values().contains(Table.MISSING)));
  }

  /** The number of additions in a scope, in O(V (V + E) / 64). */
  long count(Scope scope) {
    int size = graph.variables().size();
    long count = 0;
    for (int index : scope.bearing().stream().toArray()) {
      Variable variable = graph.variables().get(index);
      count += size - graph.parents(variable).size() + partners(variable, scope).cardinality();
    }
    // An edge from a descendant would close a cycle. Each pass follows 64 targets to theirs.
    int[] targets = scope.bearing().stream().toArray();
    List<Variable> order = graph.topologicalOrder();
    int[][] parents =
        graph.variables().stream()
            .map(variable -> graph.parents(variable).stream().mapToInt(Variable::index).toArray())
            .toArray(int[][]::new);
    for (int first = 0; first < targets.length; first += Long.SIZE) {
      long[] above = new long[size];
      for (int at = first; at < Math.min(targets.length, first + Long.SIZE); at++) {
        above[targets[at]] = 1L << (at - first);
      }
      for (Variable variable : order) {
        for (int parent : parents[variable.index()]) {
          above[variable.index()] |= above[parent];
        }
        count -= Long.bitCount(above[variable.index()]);
      }
    }
    return count;
  }

  /** The variables that share no hidden cause with a bearing one yet; each pair comes up once. */
  private BitSet partners(Variable variable, Scope scope) {
    BitSet partners = (BitSet) scope.mentioned().clone();
    partners.andNot(scope.bearing().get(0, variable.index() + 1));
    causes
        .get(variable.index())
        .forEach(cause -> cause.children().forEach(child -> partners.clear(child.index())));
    return partners;
  }

  /** Up to so many additions of a scope: new edges that close no cycle, and new hidden causes. */
  List<Sensitivity.Addition> list(Scope scope, int most, Deadline deadline) {
    List<Variable> variables = graph.variables();
    List<Sensitivity.Addition> found = new ArrayList<>();
    for (int index = scope.bearing().nextSetBit(0);
        index >= 0 && found.size() < most && !deadline.passed();
        index = scope.bearing().nextSetBit(index + 1)) {
      Variable to = variables.get(index);
      BitSet sources = descendants(to);
      sources.or(bits(graph.parents(to).stream()));
      sources.flip(0, variables.size());
      sources.stream()
          .forEach(from -> found.add(new Sensitivity.Addition(variables.get(from), to, false)));
      for (int other : partners(to, scope).stream().toArray()) {
        found.add(
            new Sensitivity.Addition(
                variables.get(Math.min(index, other)),
                variables.get(Math.max(index, other)),
                true));
      }
    }
    return found.stream()
        .limit(most)
        .sorted(
            Comparator.comparingInt((Sensitivity.Addition addition) -> addition.from().index())
                .thenComparingInt(addition -> addition.to().index())
                .thenComparing(Sensitivity.Addition::hidden))
        .toList();
  }

  /** A variable and its descendants. */
  private BitSet descendants(Variable variable) {
    BitSet seen = new BitSet();
    Deque<Variable> waiting = new ArrayDeque<>(List.of(variable));
    while (!waiting.isEmpty()) {
      Variable next = waiting.pop();
      if (!seen.get(next.index())) {
        seen.set(next.index());
        waiting.addAll(children.get(next.index()));
      }
    }
    return seen;
  }

  /** The study with an addition. */
  Study apply(Sensitivity.Addition addition) {
    List<Edge> edges = new ArrayList<>(graph.edges());
    List<HiddenCause> hidden = new ArrayList<>(graph.hiddenCauses());
    if (addition.hidden()) {
      hidden.add(new HiddenCause("", List.of(addition.from(), addition.to())));
    } else {
      edges.add(new Edge(addition.from(), addition.to()));
    }
    return study.withGraph(new Admg(graph.variables(), edges, hidden));
  }
}
