package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Consistency;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * One pass over the affordable sets at a level of width. It proposes sets until each is ruled out:
 * by two real models that agree on it and are that far apart, or else by its own bracket.
 */
final class CutLoop {
  /** How many times the first slice a pass must have to look at each small set on its own. */
  private static final double PATIENT = 10;

  /** Two real models, so far apart, that only these candidates tell apart. */
  record Cut(BitSet separators, double apart) {}

  private final SetEvaluator evaluator;
  private final List<Cut> cuts;
  private final List<BitSet> contradicted;
  private final double slice;
  private final Deadline deadline;
  private final List<BitSet> passedOver = new ArrayList<>();
  private final List<SetBounds> unresolved = new ArrayList<>();
  private final List<BitSet> barred = new ArrayList<>();
  private final Set<List<Candidate>> tried = new HashSet<>();
  private double floor;
  private boolean finished;

  /** A pass that adds to these cuts and contradicted sets, which hold under any budget. */
  CutLoop(
      SetEvaluator evaluator,
      List<Cut> cuts,
      List<BitSet> contradicted,
      double slice,
      Deadline deadline) {
    this.evaluator = evaluator;
    this.cuts = cuts;
    this.contradicted = contradicted;
    this.slice = slice;
    this.deadline = deadline;
  }

  /**
   * Solves the next set that no cut rules out; empty if none is found.
   *
   * @param aim how far apart the models of a new cut should be; the lower, the shorter the cut
   * @param level how far apart those of a cut must be
   */
  Optional<SetBounds> next(CostModel costModel, double aim, double level) {
    finished = false;
    while (!deadline.passed()) {
      List<Cut> active = cuts.stream().filter(cut -> cut.apart() >= level).toList();
      HittingSetMaster master =
          new HittingSetMaster(
              costModel,
              Stream.concat(active.stream().map(Cut::separators), passedOver.stream()).toList(),
              Stream.concat(contradicted.stream(), barred.stream()).toList());
      HittingSetMaster.Result result = master.solve(evaluator.context().solver(), deadline);
      if (result.set().isEmpty()) {
        finished = result.decided();
        floor =
            DoubleStream.concat(
                    active.stream().mapToDouble(Cut::apart),
                    unresolved.stream().mapToDouble(setBounds -> setBounds.width().min()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        break;
      }
      List<Candidate> set = costModel.members(master.fill(result.set().get()));
      // A width that may never close takes its whole slice, where one pair would settle the matter.
      if (!evaluator.isLinear(set)
          && evaluator.check(set, slice, deadline) == Consistency.State.WITNESSED
          && evaluator.relaxedWidth(set, slice, deadline) >= level
          && dismiss(costModel, set, aim, level)) {
        continue;
      }
      SetBounds setBounds = evaluator.solve(set, shortSlice(), deadline);
      if (!setBounds.contradicted()) {
        return Optional.of(setBounds);
      }
      contradicted.add(
          costModel.bits(
              evaluator
                  .consistency()
                  .core(setBounds.set(), evaluator.allowance(setBounds.set(), slice, deadline))));
    }
    return Optional.empty();
  }

  /** Rules out a set and, if a pair of models is found, all that cannot tell those apart. */
  void ruleOut(CostModel costModel, SetBounds setBounds, double aim, double level) {
    double reach = Math.min(aim, setBounds.width().min());
    // At the very end of the range, rounding alone can make the program infeasible.
    double room = Math.min(reach - level, Choice.TIE);
    if (reach < level
        || !(cutOff(costModel, setBounds.set(), reach, level, slice)
            || cutOff(costModel, setBounds.set(), reach - room * 0.8, level, slice))) {
      passOver(costModel, setBounds);
    }
  }

  /**
   * Beyond linear programs, a pair differs in nearly all that it need not agree on. So a short cut
   * needs a pair for a large set: the largest that the relaxations allow. Where a relaxation is
   * loose that pair does not exist, so a patient pass falls back on the set itself.
   */
  private boolean dismiss(CostModel costModel, List<Candidate> set, double aim, double level) {
    List<Candidate> grown =
        costModel.members(
            new RelaxationHeuristic(evaluator, costModel, slice, deadline)
                .grow(costModel.bits(set), level));
    if (tried.add(grown) && cutOff(costModel, grown, aim, level, slice)) {
      return true;
    }
    if (isPatient()) {
      return grown.size() > set.size() && cutOff(costModel, set, aim, level, shortSlice());
    }
    passOver(costModel, evaluator.solve(grown, shortSlice(), deadline));
    return true;
  }

  boolean isPatient() {
    return slice >= PATIENT * evaluator.context().firstSlice();
  }

  private double shortSlice() {
    return slice / SetEvaluator.GROWTH;
  }

  /** No part of a set leaves a smaller width than the set. */
  private void passOver(CostModel costModel, SetBounds setBounds) {
    passedOver.add(others(costModel, setBounds.set()));
    unresolved.add(setBounds);
  }

  /** Adds a cut that rules out a set, if a pair for it is found. */
  private boolean cutOff(
      CostModel costModel, List<Candidate> set, double aim, double level, double seconds) {
    if (deadline.passed() || !Double.isFinite(aim)) {
      return false;
    }
    double apart = aim - Math.min(aim - level, Choice.TIE) / 32;
    Optional<Analysis.Pair> pair =
        evaluator
            .context()
            .analysis()
            .pair(
                set,
                apart,
                costModel.members(others(costModel, set)),
                evaluator.allowance(set, seconds, deadline));
    pair.ifPresent(
        found -> {
          evaluator.witness(set, found.apart());
          cuts.add(new Cut(costModel.bits(found.separators()), found.apart()));
        });
    return pair.isPresent() && pair.get().apart() >= level;
  }

  private static BitSet others(CostModel costModel, List<Candidate> set) {
    BitSet others = costModel.bits(set);
    others.flip(0, costModel.size());
    return others;
  }

  /** Proposes no more sets that contain this one. */
  void bar(BitSet set) {
    barred.add(set);
  }

  /** Whether it is proved that no set is left to propose. */
  boolean isFinished() {
    return finished;
  }

  /** No affordable set that is not barred leaves a smaller width. */
  double floor() {
    return finished ? floor : 0;
  }

  /** The sets for which no cut was found. */
  List<SetBounds> unresolved() {
    return unresolved;
  }
}
