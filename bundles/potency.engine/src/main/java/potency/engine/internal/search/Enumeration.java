package potency.engine.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/** Solves every affordable set, the small ones first. */
final class Enumeration {
  /** Beyond this, the sets neither fit in memory nor could be solved in time. */
  private static final int MOST_SETS = 200_000;

  private static final int MANY_SETS = 2_000;

  private Enumeration() {}

  static EnumeratedSets of(SetEvaluator evaluator, CostModel costModel, Deadline deadline) {
    List<List<Candidate>> sets = new ArrayList<>();
    boolean listed = list(costModel, MOST_SETS, sets, deadline.share(TimeShares.LISTING_SETS));
    Rounds.work(
        evaluator,
        sets,
        set -> sets.size() > MANY_SETS || !isBeaten(set, sets, evaluator, costModel),
        deadline.share(TimeShares.SOLVING_LISTED_SETS));
    // Going through very many untried sets would delay an answer that is already due.
    Stream<List<Candidate>> reached =
        sets.size() > MANY_SETS
            ? sets.stream().takeWhile(evaluator.cache()::hasTried)
            : sets.stream();
    List<SetBounds> solved = reached.map(evaluator.cache()::get).toList();
    boolean complete =
        listed
            && !costModel.hasRanges()
            && solved.size() == sets.size()
            && sets.stream().allMatch(evaluator.cache()::hasTried);
    return new EnumeratedSets(
        evaluator,
        solved,
        complete,
        complete
            ? 0
            : Floors.ofEverything(evaluator, costModel, deadline.share(TimeShares.WIDTH_FLOOR)));
  }

  /**
   * Whether another set is proved narrower at no higher cost, so that no budget chooses this one.
   */
  private static boolean isBeaten(
      List<Candidate> set,
      List<List<Candidate>> sets,
      SetEvaluator evaluator,
      CostModel costModel) {
    double least = evaluator.cache().get(set).width().min() - Choice.TIE;
    double[] cost = costModel.cost(set);
    return sets.stream()
        .filter(evaluator.cache()::hasTried)
        .map(evaluator.cache()::get)
        .filter(other -> !other.contradicted() && other.width().max() < least)
        .map(other -> costModel.cost(other.set()))
        .anyMatch(
            other ->
                IntStream.range(0, cost.length)
                    .allMatch(resource -> other[resource] <= cost[resource]));
  }

  static boolean hasAtMost(int sets, CostModel costModel) {
    return list(
        costModel, sets, new ArrayList<>(), Deadline.in(Double.POSITIVE_INFINITY, () -> false));
  }

  /**
   * Adds the affordable sets to a list, and tells whether there were at most so many to look at.
   */
  private static boolean list(
      CostModel costModel, int most, List<List<Candidate>> sets, Deadline deadline) {
    Deque<BitSet> waiting = new ArrayDeque<>(List.of(new BitSet()));
    int found = 1;
    boolean all = true;
    while (!waiting.isEmpty()) {
      BitSet set = waiting.removeFirst();
      if (costModel.affords(set)) {
        sets.add(costModel.members(set));
      }
      all &= set.length() == costModel.size() || !deadline.passed();
      for (int member = set.length(); all && member < costModel.size(); member++) {
        BitSet larger = CostModel.with(set, member);
        if (costModel.mayAfford(larger)) {
          waiting.addLast(larger);
          all = ++found <= most;
        }
      }
    }
    return all;
  }
}
