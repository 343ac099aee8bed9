package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import potency.graph.Admg;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;

/**
 * Finds, from the graph alone, columns of one observational table beside which the others cannot
 * narrow the bounds. They may still reduce sampling error where strata are well filled.
 */
final class SufficientMargin {
  private final Study study;
  private final Admg graph;
  private final Neighbourhood around;

  SufficientMargin(Study study) {
    this.study = study;
    graph = study.graph();
    around = new Neighbourhood(study);
  }

  /** Empty if no column can be spared. */
  Optional<BitSet> find() {
    if (study.tables().size() != 1
        || !Named.inArms(study.tables().get(0)).isEmpty()
        || !study.known().isEmpty()
        || study.tables().get(0).account().keptMissing() > 0
        || !Named.contains(Named.of(study.tables().get(0).columns()), around.recorded)
        || around.recorded.cardinality() < graph.variables().size()) {
      return Optional.empty();
    }
    BitSet named = around.floor(study.candidates());
    BitSet kept = isBow(named) ? named : identifying(named).orElseGet(() -> bearing(named));
    return Optional.of(kept).filter(own -> !Named.contains(own, around.recorded));
  }

  /**
   * Whether only a treatment and its outcome are named, one outcome at a time, and the outcome has
   * all the treatment's causes. Then it can tell which treatment a unit would take, so its value
   * under any other is free whatever else is recorded, and Manski's bounds are sharp.
   */
  private boolean isBow(BitSet named) {
    List<Variable> pair =
        graph.topologicalOrder().stream().filter(v -> named.get(v.index())).toList();
    if (pair.size() != 2) {
      return false;
    }
    Variable treatment = pair.get(0);
    Variable outcome = pair.get(1);
    List<HiddenCause> causes =
        graph.hiddenCauses().stream().filter(each -> each.children().contains(treatment)).toList();
    return graph.parents(outcome).contains(treatment)
        && graph.parents(outcome).containsAll(graph.parents(treatment))
        && !causes.isEmpty()
        && causes.stream().allMatch(cause -> cause.children().contains(outcome))
        && study.candidates().stream().allMatch(candidate -> candidate.assumes().isEmpty())
        && Quantities.terms(study.query()).stream()
            .map(Quantities::outcomes)
            .allMatch(
                outcomes ->
                    outcomes.stream().filter(o -> o.variable().equals(outcome)).count() <= 1);
  }

  /** A least margin in which the query is identified, if it is in the whole graph. */
  private Optional<BitSet> identifying(BitSet named) {
    BitSet kept = around.ancestorsOf(named);
    if (!identifies(kept)) {
      return Optional.empty();
    }
    // The causes that are furthest from the query go first.
    for (Variable variable : graph.topologicalOrder()) {
      if (kept.get(variable.index()) && !named.get(variable.index())) {
        kept.clear(variable.index());
        kept.set(variable.index(), !identifies(kept));
      }
    }
    return Optional.of(kept);
  }

  private boolean identifies(BitSet kept) {
    Margin margin = new Margin(study, kept);
    for (Quantity term : Quantities.terms(study.query().accept(margin))) {
      List<Outcome> outcomes = Quantities.outcomes(term);
      List<Setting> world = outcomes.get(0).settings();
      if (outcomes.stream().anyMatch(outcome -> !outcome.settings().equals(world))
          || world.stream().anyMatch(Setting.Nested.class::isInstance)
          || !margin
              .graph
              .identification()
              .identifiesEffect(
                  world.stream().map(Setting::variable).toList(),
                  outcomes.stream().map(Outcome::variable).toList())) {
        return false;
      }
    }
    return true;
  }

  /** The named variables, with all that ancestry and hidden causes link to them. */
  private BitSet bearing(BitSet named) {
    BitSet kept = around.ancestorsOf(named);
    while (!around.spouses(kept).isEmpty()) {
      kept = around.ancestorsOf(Named.union(kept, around.spouses(kept)));
    }
    return kept;
  }
}
