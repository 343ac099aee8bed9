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
import potency.engine.internal.evaluation.Rounds;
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

  private final SetEvaluator evaluator;
  private final Cuts cuts;
  private final double slice;
  private final Deadline deadline;
  private final List<BitSet> passedOver = new ArrayList<>();
  private final List<SetBounds> unresolved = new ArrayList<>();
  private final List<BitSet> barred = new ArrayList<>();
  private final Set<List<Candidate>> tried = new HashSet<>();
  private double floor;
  private boolean finished;

  /** A pass that adds to these cuts. */
  CutLoop(SetEvaluator evaluator, Cuts cuts, double slice, Deadline deadline) {
    this.evaluator = evaluator;
    this.cuts = cuts;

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
      List<Cuts.Cut> active = cuts.atLeast(level);
      HittingSetMaster master =
          new HittingSetMaster(
              costModel,
              Stream.concat(active.stream().map(Cuts.Cut::separators), passedOver.stream())
                  .toList(),
              Stream.concat(cuts.conflicts().stream(), barred.stream()).toList());
      HittingSetMaster.Result proposal = master.solve(evaluator.context().solver(), deadline);
      if (proposal.set().isEmpty()) {
        finished = proposal.decided();
        floor =
            DoubleStream.concat(
                    active.stream().mapToDouble(Cuts.Cut::apart),
                    unresolved.stream().mapToDouble(open -> open.width().min()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        break;
      }
      List<Candidate> set = costModel.members(master.fill(proposal.set().get()));
      // A width that may never close takes its whole slice, where one pair would settle the matter.
      if (!evaluator.linearity().holds(set)
          && evaluator.check(set, slice, deadline) == Consistency.State.WITNESSED
          && evaluator.relaxedWidth(set, slice, deadline) >= level
          && dismiss(costModel, set, aim, level)) {
        continue;
      }
      SetBounds result = evaluator.solve(set, shortSlice(), deadline);
      if (!result.contradicted()) {
        return Optional.of(result);
      }
      cuts.addConflict(
          costModel.bits(
              evaluator
                  .consistency()
                  .core(
                      result.set(),
                      evaluator.linearity().allowance(result.set(), slice, deadline))));
    }
    return Optional.empty();
  }

  /** Rules out a set and, if a pair of models is found, all that cannot tell those apart. */
  void ruleOut(CostModel costModel, SetBounds result, double aim, double level) {
    double reach = Math.min(aim, result.width().min());
    // At the very end of the range, rounding alone can make the program infeasible.
    double room = Math.min(reach - level, Choice.TIE);
    if (reach < level
        || !(cutOff(costModel, result.set(), reach, level, slice)
            || cutOff(costModel, result.set(), reach - room * 0.8, level, slice))) {
      passOver(costModel, result);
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
    return slice / Rounds.GROWTH;
  }

  /** No part of a set leaves a smaller width than the set. */
  private void passOver(CostModel costModel, SetBounds result) {
    passedOver.add(others(costModel, result.set()));
    unresolved.add(result);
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
                evaluator.linearity().allowance(set, seconds, deadline));
    pair.ifPresent(
        found -> {
          evaluator.cache().atLeast(set, found.apart());
          cuts.add(costModel.bits(found.separators()), found.apart());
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
    return List.copyOf(unresolved);
  }
}
