package potency.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * The sets of one independent group that are worth their cost.
 *
 * @param sets the sets, the empty one included
 * @param shortfall by how much any affordable set may beat the best of these that costs no more
 */
record Offers(List<SetBounds> sets, double shortfall) {

  static Offers of(SetEvaluator evaluator, CostModel costModel, Deadline deadline) {
    if (!CutSearch.suits(evaluator, costModel)) {
      EnumeratedSets enumerated = Enumeration.of(evaluator, costModel, deadline);
      List<SetBounds> sets =
          enumerated.sets().stream().filter(result -> !result.contradicted()).toList();
      double shortfall =
          enumerated.complete()
              ? sets.stream().mapToDouble(result -> Intervals.gap(result.potency())).max().orElse(0)
              : Intervals.less(evaluator.bounds().width().max(), enumerated.floor());
      return new Offers(sets, shortfall);
    }
    return byCuts(evaluator, costModel, deadline);
  }

  /** The best set; then, for each resource that it uses, the offers among those that use less. */
  private static Offers byCuts(SetEvaluator evaluator, CostModel costModel, Deadline deadline) {
    CutSearch search = new CutSearch(evaluator);
    Map<List<Candidate>, SetBounds> found = new LinkedHashMap<>();
    found.put(List.of(), evaluator.cache().get(List.of()));
    Set<List<Double>> visited = new HashSet<>();
    Deque<CostModel> waiting = new ArrayDeque<>(List.of(costModel));
    double highest = evaluator.bounds().width().max();
    double shortfall = 0;
    while (!waiting.isEmpty() && !deadline.passed()) {
      CostModel budget = waiting.removeFirst();
      Choice choice = search.best(budget, deadline.share(TimeShares.ONE_OF_TWO_SEARCHES));
      highest = visited.isEmpty() ? choice.ceiling() : highest;
      found.put(choice.set(), choice.bounds());
      shortfall =
          Math.max(
              shortfall, Math.min(highest, choice.ceiling()) - choice.bounds().potency().min());
      double[] cost = budget.cost(choice.set());
      for (int resource = 0; resource < cost.length; resource++) {
        CostModel less = budget.below(resource, cost[resource]);
        if (Knapsack.matters(costModel, resource)
            && less.limit(resource) >= 0
            && visited.add(IntStream.range(0, cost.length).mapToObj(less::limit).toList())) {
          waiting.addLast(less);
        }
      }
    }
    return new Offers(List.copyOf(found.values()), waiting.isEmpty() ? shortfall : highest);
  }
}
