package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Consistency;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/** The strategies that prove nothing. Each offers the sets that it would stop at. */
final class Baselines {
  private final SetEvaluator evaluator;
  private final CostModel costModel;

  Baselines(SetEvaluator evaluator, CostModel costModel) {
    this.evaluator = evaluator;
    this.costModel = costModel;
  }

  /** Each affordable candidate alone. */
  EnumeratedSets single(Deadline deadline) {
    return enumerated(
        Rounds.settle(
            evaluator, extensions(List.of()), deadline.share(TimeShares.SINGLE_CANDIDATES)),
        deadline);
  }

  /** Adds the candidate with the most gain for its cost, while any gains. */
  EnumeratedSets greedy(Deadline deadline) {
    Deadline main = deadline.share(TimeShares.GREEDY_STEPS);
    List<SetBounds> path = new ArrayList<>();
    Optional<SetBounds> next = Optional.of(evaluator.cache().get(List.of()));
    while (next.isPresent()) {
      SetBounds last = next.get();
      path.add(last);
      List<SetBounds> gaining =
          Rounds.settle(evaluator, extensions(last.set()), main.share(TimeShares.GREEDY_STEP))
              .stream()
              .filter(
                  result ->
                      !result.contradicted()
                          && result.width().max() < last.width().max() - Choice.TIE)
              .toList();
      double most = gaining.stream().mapToDouble(result -> rate(last, result)).max().orElse(0);
      next = gaining.stream().filter(result -> rate(last, result) >= most * (1 - 1e-7)).findFirst();
    }
    return enumerated(path, deadline);
  }

  private double rate(SetBounds last, SetBounds result) {
    double outlay = costModel.cost(result.set())[0] - costModel.cost(last.set())[0];
    return (last.width().max() - result.width().max())
        / Math.max(outlay, costModel.grain(0) * 1e-6);
  }

  /** Adds candidates in a random order, while they are affordable and consistent. */
  EnumeratedSets random(Deadline deadline) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, costModel.size()).boxed().toList());
    // Java's own generator gives nearly the same first draws for nearby seeds.
    Collections.shuffle(
        order, new Random(new SplittableRandom(evaluator.context().options().seed()).nextLong()));
    BitSet set = new BitSet();
    for (int member : order) {
      BitSet larger = CostModel.with(set, member);
      if (costModel.affords(larger)
          && evaluator
                  .consistency()
                  .of(costModel.members(larger), deadline.share(TimeShares.ASSUMPTION_CHECK))
              == Consistency.State.WITNESSED) {
        set = larger;
      }
    }
    return enumerated(
        Rounds.settle(
            evaluator, List.of(costModel.members(set)), deadline.share(TimeShares.RANDOM_SET)),
        deadline);
  }

  private List<List<Candidate>> extensions(List<Candidate> set) {
    BitSet bits = costModel.bits(set);
    return IntStream.range(0, costModel.size())
        .filter(member -> !bits.get(member))
        .mapToObj(member -> CostModel.with(bits, member))
        .filter(costModel::affords)
        .map(costModel::members)
        .toList();
  }

  private EnumeratedSets enumerated(List<SetBounds> solved, Deadline deadline) {
    List<SetBounds> sets = new ArrayList<>(solved);
    sets.add(evaluator.cache().get(List.of()));
    return new EnumeratedSets(
        evaluator,
        sets,
        false,
        Floors.ofEverything(
            evaluator, costModel, Context.within(1, deadline.share(TimeShares.WIDTH_FLOOR))));
  }
}
