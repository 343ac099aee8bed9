package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Consistency;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * One pass over the affordable plans. It proposes plans until each is ruled out: by two real models
 * that some outcome of the plan leaves standing, or else by the bracket of its set at full size.
 */
final class SizeLoop {
  /** A plan that goes further than this towards meeting its own cut is not ruled out by it. */
  private static final double FULL_COVER = 1 - 1e-5;

  private final SetEvaluator evaluator;
  private final SizeCuts store;
  private final double slice;
  private final Deadline deadline;

  /** The cuts of this pass, which count even where they fall short of its level. */
  private final List<WeightedCut> own = new ArrayList<>();

  private final Set<Plan> proposed = new HashSet<>();
  private boolean whole;
  private double floor;

  SizeLoop(SetEvaluator evaluator, SizeCuts store, double slice, Deadline deadline) {
    this.evaluator = evaluator;
    this.store = store;
    this.slice = slice;
    this.deadline = deadline;
  }

  /**
   * The next affordable plan that may leave less than a width; empty if none is found.
   *
   * @param firstOnly whether only the first resource is to be spared
   * @param enlarge adds to the cheapest plan that meets the cuts, so that the next cut is deep
   */
  Optional<Plan> next(
      CostModel costModel, double level, boolean firstOnly, UnaryOperator<Plan> enlarge) {
    floor = 0;
    while (!deadline.passed()) {
      List<WeightedCut> active =
          Stream.concat(
                  store.atLeast(level).stream(), own.stream().filter(cut -> cut.apart() < level))
              .toList();
      SizeMaster.Result result =
          new SizeMaster(costModel, active, store.conflicts())
              .solve(whole, firstOnly, evaluator.context().solver(), deadline);
      if (result.plan().isEmpty()) {
        floor =
            result.decided()
                ? active.stream()
                    .mapToDouble(WeightedCut::apart)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY)
                : 0;
        break;
      }
      Plan plan = enlarge.apply(result.plan().get());
      if (plan.isAffordable() && proposed.add(plan)) {
        if (isConsistent(costModel, plan)) {
          return Optional.of(plan);
        }
      } else if (whole) {
        passOver(costModel, plan);
      } else {
        // Rounding has undone the cuts, as it does where sizes are small.
        whole = true;
      }
    }
    return Optional.empty();
  }

  private boolean isConsistent(CostModel costModel, Plan plan) {
    List<Candidate> set = plan.set();
    if (evaluator.check(set, slice, deadline) != Consistency.State.CONTRADICTED) {
      return true;
    }
    store.addConflict(
        costModel.bits(
            evaluator
                .consistency()
                .core(set, evaluator.linearity().allowance(set, slice, deadline))));
    return false;
  }

  /** Adds cuts against a plan, if it leaves two models standing that are so far apart. */
  OptionalDouble cutOff(Plan plan, double apart) {
    List<WeightedCut> found =
        store.find(plan, apart, slice, deadline).stream()
            .filter(cut -> cut.cover(plan) < FULL_COVER)
            .toList();
    found.forEach(this::add);
    return found.stream().mapToDouble(cut -> cut.cover(plan)).min();
  }

  /** Rules out a plan that was solved, at the level if that can be shown and else below it. */
  void ruleOut(CostModel costModel, Plan plan, SetBounds result, double level) {
    double reached = result.width().min();
    if (plan.isFull()) {
      add(WeightedCut.beyond(plan.members(), costModel.size(), reached));
    } else if (cutOff(plan, Math.min(level, reached / (1 + Tolerances.SIZED_GAP / 2))).isEmpty()) {
      passOver(costModel, plan);
    }
  }

  /** No part of a set, at any affordable size, leaves a smaller width than the set at full size. */
  private void passOver(CostModel costModel, Plan plan) {
    Plan full = Plan.of(costModel, plan.members(), costModel::mostAffordable);
    SetBounds result = evaluator.solve(full.set(), slice, deadline);
    own.add(
        WeightedCut.beyond(
            plan.members(), costModel.size(), result.contradicted() ? 0 : result.width().min()));
  }

  private void add(WeightedCut cut) {
    own.add(cut);
    store.add(cut);
  }

  /** No plan under the last budget leaves a smaller width; 0 unless the pass is finished. */
  double floor() {
    return floor;
  }
}
