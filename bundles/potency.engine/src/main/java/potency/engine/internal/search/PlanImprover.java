package potency.engine.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * Improves a plan by local search: it adds, drops and swaps members, and moves money among them.
 */
final class PlanImprover {
  /** A size changes first by this factor, then by its root, and so on. */
  private static final double FIRST_STEP = 2;

  private static final double LAST_STEP = 1.04;

  /** A move must gain this share of the width, so that the search ends. */
  private static final double LEAST_GAIN = 1e-4;

  /** Among more candidates than this, there are too many pairs to try. */
  private static final int MOST_PAIRED = 8;

  private final SetEvaluator evaluator;
  private final CostModel costModel;
  private final double slice;
  private final Deadline deadline;

  PlanImprover(SetEvaluator evaluator, CostModel costModel, double slice, Deadline deadline) {
    this.evaluator = evaluator;
    this.costModel = costModel;
    this.slice = slice;
    this.deadline = deadline;
  }

  /** An affordable plan that guarantees no more width than a given one. */
  List<Candidate> improve(List<Candidate> set) {
    Plan best = Plan.of(costModel, set);
    double step = FIRST_STEP;
    while (step > LAST_STEP && !deadline.passed()) {
      Plan from = best;
      best = bestOf(from, resized(from, step));
      if (best.equals(from) && step == FIRST_STEP) {
        best = bestOf(from, regrouped(from));
      }
      step = best.equals(from) ? Math.sqrt(step) : step;
    }
    return best.set();
  }

  /** A plan that still leaves at most a width, and costs no more than a given one that does. */
  List<Candidate> cheapen(List<Candidate> set, double width) {
    List<Candidate> best = shrunk(set, width);
    for (double cost = Double.POSITIVE_INFINITY;
        costModel.cost(best)[0] < cost / (1 + Tolerances.SIZED_GAP) && !deadline.passed(); ) {
      cost = costModel.cost(best)[0];
      best =
          shrunk(
              new PlanImprover(evaluator, costModel.upTo(cost), slice, deadline).improve(best),
              width);
    }
    return best;
  }

  /** The smallest multiple of a plan that leaves at most a width, by bisection. */
  private List<Candidate> shrunk(List<Candidate> set, double width) {
    Plan plan = Plan.of(costModel, set);
    double low = 1.0 / plan.members().stream().map(plan::units).max().orElse(1);
    double high = 1;
    if (width(plan.times(low)) <= width) {
      return plan.times(low).set();
    }
    while (high / low > 1 + Tolerances.SIZED_GAP / 2 && !deadline.passed()) {
      double middle = Math.sqrt(low * high);
      if (width(plan.times(middle)) <= width) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return plan.times(high).set();
  }

  private Stream<Plan> resized(Plan plan, double step) {
    return Stream.concat(
        Stream.of(plan.filled()),
        plan.members().stream()
            .boxed()
            .flatMap(
                member ->
                    Stream.of(step, 1 / step)
                        .map(
                            factor ->
                                plan.with(member, plan.units(member) * factor)
                                    .filledAround(member))));
  }

  /** The plans with one member more or fewer, then with one swapped, then with two more. */
  private Stream<Plan> regrouped(Plan plan) {
    BitSet members = plan.members();
    List<Integer> others =
        IntStream.range(0, costModel.size())
            .filter(member -> !members.get(member))
            .boxed()
            .toList();
    Stream<BitSet> added = others.stream().map(member -> CostModel.with(members, member));
    Stream<BitSet> swapped =
        members.stream()
            .mapToObj(gone -> plan.without(gone).members())
            .flatMap(
                rest ->
                    Stream.concat(
                        Stream.of(rest),
                        others.stream().map(member -> CostModel.with(rest, member))));
    // Two candidates can be useless alone and decisive together.
    Stream<BitSet> paired =
        others.stream()
            .limit(others.size() <= MOST_PAIRED ? others.size() : 0)
            .flatMap(
                first ->
                    others.stream()
                        .filter(second -> second > first)
                        .map(second -> CostModel.with(CostModel.with(members, first), second)));
    return Stream.of(added, swapped, paired)
        .flatMap(sets -> sets)
        .takeWhile(set -> !deadline.passed())
        .filter(costModel::affords)
        .map(set -> Plan.spread(costModel, set));
  }

  private Plan bestOf(Plan from, Stream<Plan> moves) {
    List<Plan> plans = moves.filter(Plan::isAffordable).distinct().toList();
    double least = width(from) * (1 - LEAST_GAIN);
    List<Double> widths =
        Workers.map(
            plans.size(),
            evaluator.context().options().threads(),
            deadline,
            at -> width(plans.get(at)));
    Plan best = from;
    for (Plan plan : plans.subList(0, widths.size())) {
      if (width(plan) < least) {
        least = width(plan);
        best = plan;
      }
    }

    return best;
  }

  private double width(Plan plan) {
    SetBounds result = evaluator.glance(plan.set(), slice, deadline);
    return result.contradicted() ? Double.POSITIVE_INFINITY : result.width().max();
  }
}
