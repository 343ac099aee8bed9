package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.List;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Table;

/** Chooses margins of a study by its graph and the shape of its tables. */
final class Neighbourhood {
  private final Study study;

  /** The variables that the evidence or the query names. */
  final BitSet recorded;

  Neighbourhood(Study study) {
    this.study = study;
    recorded = Named.union(Named.inEvidence(study), Named.in(study.query()));
  }

  /** The query's and a set's own variables. */
  BitSet floor(List<Candidate> set) {
    return withArms(Named.union(Named.in(study.query()), Named.in(set)));
  }

  /** Some variables, with the columns that define the arms of the tables that measure them. */
  BitSet withArms(BitSet variables) {
    BitSet kept = (BitSet) variables.clone();
    for (Table table : study.tables()) {
      BitSet arms = Named.inArms(table);
      if (Named.without(Named.of(table.columns()), arms).intersects(variables)) {
        kept.or(arms);
      }
    }
    return kept;
  }

  /** The floor, with its recorded ancestors. */
  BitSet ancestors(List<Candidate> set) {
    BitSet floor = floor(set);
    BitSet ancestors = ancestorsOf(floor);
    ancestors.and(recorded);
    return withArms(Named.union(floor, ancestors));
  }

  BitSet ancestorsOf(BitSet variables) {
    BitSet ancestors = (BitSet) variables.clone();
    List<Variable> order = study.graph().topologicalOrder();
    for (int at = order.size() - 1; at >= 0; at--) {
      if (ancestors.get(order.get(at).index())) {
        ancestors.or(Named.of(study.graph().parents(order.get(at))));
      }
    }
    return ancestors;
  }

  /** The recorded variables outside a margin that share a hidden cause with it. */
  BitSet spouses(BitSet margin) {
    BitSet spouses = new BitSet();
    study.graph().hiddenCauses().stream()
        .map(cause -> Named.of(cause.children()))
        .filter(margin::intersects)
        .forEach(spouses::or);
    spouses.and(recorded);
    return Named.without(spouses, margin);
  }

  /** The same with the margin's recorded parents. */
  BitSet neighbours(BitSet margin) {
    BitSet parents = Named.without(withParents(margin), margin);
    parents.and(recorded);
    return Named.union(parents, spouses(margin));
  }

  BitSet plus(BitSet margin, int variable) {
    BitSet larger = (BitSet) margin.clone();
    larger.set(variable);
    return withArms(larger);
  }

  BitSet withParents(BitSet variables) {
    BitSet all = (BitSet) variables.clone();
    Named.variables(study.graph(), variables)
        .forEach(variable -> all.or(Named.of(study.graph().parents(variable))));
    return all;
  }

  /** The districts that the query reaches and that have several hidden causes. */
  List<BitSet> hardDistricts() {
    Admg graph = study.graph();
    BitSet reached = Named.of(Reach.of(graph, study.query()).reached());
    List<BitSet> causes =
        graph.hiddenCauses().stream().map(cause -> Named.of(cause.children())).toList();
    return graph.districts().stream()
        .filter(district -> district.size() > 2)
        .map(Named::of)
        .filter(reached::intersects)
        .filter(district -> causes.stream().noneMatch(district::equals))
        .toList();
  }

  /**
   * The districts in which one of the query's variables is a parent of another, so that no
   * covariates identify it.
   */
  List<BitSet> bowDistricts() {
    Admg graph = study.graph();
    BitSet own = Named.in(study.query());
    return graph.districts().stream()
        .map(Named::of)
        .filter(
            district -> {
              BitSet both = (BitSet) own.clone();
              both.and(district);
              return Named.variables(graph, both).stream()
                  .anyMatch(child -> Named.of(graph.parents(child)).intersects(both));
            })
        .toList();
  }

  /**
   * The parents of each variable that the query reaches outside some districts, if two of them are
   * not joined.
   */
  List<BitSet> unshieldedParents(List<BitSet> districts) {
    Admg graph = study.graph();
    return Reach.of(graph, study.query()).reached().stream()
        .filter(child -> districts.stream().noneMatch(district -> district.get(child.index())))
        .map(graph::parents)
        .filter(
            parents ->
                parents.stream()
                    .anyMatch(one -> parents.stream().anyMatch(other -> !areJoined(one, other))))
        .map(Named::of)
        .toList();
  }

  private boolean areJoined(Variable one, Variable other) {
    Admg graph = study.graph();
    BitSet pair = Named.of(List.of(one, other));
    return one.equals(other)
        || graph.parents(one).contains(other)
        || graph.parents(other).contains(one)
        || graph.hiddenCauses().stream()
            .anyMatch(cause -> Named.contains(Named.of(cause.children()), pair));
  }

  /** The number of joint values of some variables. */
  double cells(BitSet variables) {
    return Named.variables(study.graph(), variables).stream()
        .mapToDouble(Variable::size)
        .reduce(1, (a, b) -> a * b);
  }
}
