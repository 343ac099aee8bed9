package potency.engine.internal.uncertainty;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import potency.engine.Sensitivity;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Reach;
import potency.study.Study;

/** The edges and hidden causes that could be added to a study's graph, and which could matter. */
final class Additions {
  private final Study study;
  private final Admg graph;

  /** The variables that some statement or table mentions, and their ancestors. */
  private final Set<Variable> mentioned = new HashSet<>();

  /**
   * The variables whose districts bear on the answer, if the evidence ties no districts together.
   */
  private final Optional<BitSet> bearing;

  /**
   * Looks at the graph.
   *
   * @param pointwise whether the evidence is taken as it stands, with no confidence region
   */
  Additions(Study study, boolean pointwise) {
    this.study = study;
    graph = study.graph();
    List<Reach> statements = new ArrayList<>(List.of(Reach.of(graph, study.query())));
    study
        .known()
        .forEach(known -> statements.add(Reach.of(graph, known.left().minus(known.right()))));
    study.candidates().forEach(candidate -> statements.add(Reach.of(graph, candidate)));
    BitSet districts = new BitSet();
    for (Reach reach : statements) {
      reach.districts().forEach(districts::set);
      mentioned.addAll(reach.reached());
    }
    study
        .tables()
        .forEach(table -> table.columns().forEach(column -> mentioned.addAll(ancestors(column))));
    bearing = Optional.of(districts).filter(unused -> pointwise && hasOneFullTable());
  }

  private boolean hasOneFullTable() {
    return study.tables().size() == 1
        && study.tables().stream()
            .allMatch(
                table ->
                    table.columns().size() == graph.variables().size()
                        && table.randomised().isEmpty()
                        && table.given().isEmpty());
  }

  /** A variable and its ancestors. */
  private Set<Variable> ancestors(Variable variable) {
    return Set.copyOf(
        Reach.of(graph, new Quantity.Mean(Outcome.observed(variable), List.of())).reached());
  }

  /** Each edge that is new and closes no cycle, and each pair that shares no hidden cause yet. */
  List<Sensitivity.Addition> all() {
    List<Sensitivity.Addition> all = new ArrayList<>();
    for (Variable from : graph.variables()) {
      Set<Variable> above = ancestors(from);
      Set<Variable> confounded =
          graph.hiddenCauses().stream()
              .map(HiddenCause::children)
              .filter(children -> children.contains(from))
              .flatMap(List::stream)
              .collect(Collectors.toSet());
      for (Variable to : graph.variables()) {
        if (!above.contains(to) && !graph.parents(to).contains(from)) {
          all.add(new Sensitivity.Addition(from, to, false));
        }
        if (from.index() < to.index() && !confounded.contains(to)) {
          all.add(new Sensitivity.Addition(from, to, true));
        }
      }
    }
    return all;
  }

  /**
   * Whether an addition may change the answer. It cannot if it acts on a variable that nothing
   * depends on. Nor can it if it only loosens districts that no statement reaches: one full table
   * fixes each district's factor on its own, and those districts can still fit theirs.
   */
  boolean mayMatter(Sensitivity.Addition addition) {
    List<Variable> changed =
        addition.hidden() ? List.of(addition.from(), addition.to()) : List.of(addition.to());
    return mentioned.containsAll(changed)
        && bearing
            .map(districts -> changed.stream().map(graph::districtOf).anyMatch(districts::get))
            .orElse(true);
  }

  /** The study with an addition. */
  Study apply(Sensitivity.Addition addition) {
    List<Edge> edges = new ArrayList<>(graph.edges());
    List<HiddenCause> causes = new ArrayList<>(graph.hiddenCauses());
    if (addition.hidden()) {
      causes.add(new HiddenCause("", List.of(addition.from(), addition.to())));
    } else {
      edges.add(new Edge(addition.from(), addition.to()));
    }
    return new Study(
        new Admg(graph.variables(), edges, causes),
        study.tables(),
        study.known(),
        study.query(),
        study.queryLine(),
        study.candidates(),
        study.pricing());
  }
}
