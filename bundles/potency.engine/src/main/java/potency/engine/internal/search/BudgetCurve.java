package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/** A few guaranteed widths against cost, from the chosen plan at smaller and larger sizes. */
final class BudgetCurve {
  /** The nearest come first, should time run out. */
  private static final List<Double> FACTORS = List.of(0.5, 2.0, 0.25, 0.1);

  private BudgetCurve() {}

  /** The plans by rising cost, each narrower than those before. Some may pass the budget. */
  static List<SetBounds> around(
      SetEvaluator evaluator, CostModel costModel, List<Candidate> chosen, Deadline deadline) {
    Plan plan = Plan.of(costModel, chosen);
    List<List<Candidate>> scaled =
        FACTORS.stream().map(plan::times).distinct().map(Plan::set).toList();
    Workers.run(
        scaled.size(),
        evaluator.context().options().threads(),
        deadline,
        at -> evaluator.glance(scaled.get(at), evaluator.context().firstSlice(), deadline));
    List<SetBounds> curve = new ArrayList<>();
    Stream.concat(
            Stream.of(List.<Candidate>of(), chosen),
            evaluator.cache().sets().stream()
                .filter(set -> set.stream().allMatch(costModel::offers)))
        .filter(costModel.pricing()::permits)
        .map(set -> evaluator.cache().get(Plan.of(costModel, set).set()))
        .filter(result -> !result.contradicted())
        .sorted(
            Comparator.comparingDouble((SetBounds result) -> costModel.cost(result.set())[0])
                .thenComparingDouble(result -> result.width().max()))
        .forEach(
            result -> {
              boolean isChosen = result.set().equals(chosen) && !curve.contains(result);
              if (isChosen
                  || curve.isEmpty()
                  || (fitsOtherLimits(costModel, result)
                      && result.width().max()
                          < curve.get(curve.size() - 1).width().max()
                              / (1 + Tolerances.SIZED_GAP))) {
                curve.add(result);
              }
            });
    return curve;
  }

  private static boolean fitsOtherLimits(CostModel costModel, SetBounds result) {
    double[] cost = costModel.cost(result.set());
    return IntStream.range(1, cost.length)
        .allMatch(resource -> cost[resource] <= costModel.limit(resource));
  }
}
