package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Arm;
import potency.study.Candidate;

/** Finds and keeps weighted cuts. They hold under any budget up to that of the cost model. */
final class SizeCuts {
  private final SetEvaluator evaluator;
  private final CostModel costModel;
  private final List<List<Arm>> arms;
  private final List<WeightedCut> cuts = new ArrayList<>();
  private final List<BitSet> conflicts = new ArrayList<>();

  SizeCuts(SetEvaluator evaluator, CostModel costModel) {
    this.evaluator = evaluator;
    this.costModel = costModel;
    arms =
        costModel.candidates().stream()
            .map(candidate -> candidate.size().isPresent() ? candidate.arms() : List.<Arm>of())
            .toList();
  }

  void add(WeightedCut cut) {
    cuts.add(cut);
  }

  /** The cuts that a plan must meet to leave less than this width. */
  List<WeightedCut> atLeast(double width) {
    return cuts.stream().filter(cut -> cut.apart() >= width).toList();
  }

  /** Records assumptions that cannot all hold. */
  void addConflict(BitSet assumptions) {
    conflicts.add(assumptions);
  }

  List<BitSet> conflicts() {
    return List.copyOf(conflicts);
  }

  /**
   * Cuts from pairs that a plan leaves standing: the pair that takes the most units to reject, and
   * the one that the fewest candidates without a size tell apart.
   */
  List<WeightedCut> find(Plan plan, double apart, double slice, Deadline deadline) {
    if (!Double.isFinite(apart) || apart <= 0) {
      return List.of();
    }
    BitSet unsized = new BitSet();
    IntStream.range(0, costModel.size())
        .filter(member -> plan.units(member) == 0 && arms.get(member).isEmpty())
        .forEach(unsized::set);
    List<WeightedCut> found = new ArrayList<>();
    pair(plan, apart, List.of(), slice, deadline)
        .flatMap(pair -> cut(pair, plan, unsized))
        .ifPresent(found::add);
    if (!found.isEmpty() && !unsized.isEmpty()) {
      pair(
              plan,
              apart,
              unsized.stream().mapToObj(costModel.candidates()::get).toList(),
              slice,
              deadline)
          .flatMap(pair -> cut(pair, plan, costModel.bits(pair.separators())))
          .ifPresent(found::add);
    }
    return found;
  }

  private Optional<Analysis.Pair> pair(
      Plan plan, double apart, List<Candidate> others, double slice, Deadline deadline) {
    List<Candidate> set = plan.set();
    return deadline.passed()
        ? Optional.empty()
        : evaluator
            .context()
            .analysis()
            .pair(
                set,
                apart + 2 * Tolerances.FEASIBILITY,
                others,
                evaluator.linearity().allowance(set, slice, deadline));
  }

  private Optional<WeightedCut> cut(Analysis.Pair pair, Plan plan, BitSet unsized) {
    return pair.models()
        .map(models -> new PairDivergence(models, pair.apart(), arms, unsized).against(plan));
  }
}
