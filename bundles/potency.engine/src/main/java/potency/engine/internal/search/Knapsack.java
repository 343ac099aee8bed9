package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Consistency;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * Joins the offers of independent groups, keeping after each group only the combinations that no
 * other beats in both cost and potency (Nemhauser and Ullmann, 1969).
 */
final class Knapsack implements Search {
  /** Beyond this many, combinations of nearly equal potency are merged, and the ceiling rises. */
  private static final int MOST_COMBINATIONS = 50_000;

  private static final int MOST_WITH_SEVERAL_RESOURCES = 4_000;
  private static final double ROUNDING = 1e-10;

  /** One offer from each group so far, as a chain that ends in null. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Combination(
      double[] cost,
      long[] grains,
      double potency,
      int size,
      List<Candidate> last,
      Combination rest) {}

  private final SetEvaluator evaluator;
  private final CostModel whole;

  /** The resources after the first in which a combination can be better than another. */
  private final int[] further;

  private List<Combination> combinations;
  private double shortfall;

  Knapsack(
      SetEvaluator evaluator,
      CostModel costModel,
      List<List<Candidate>> groups,
      Deadline deadline) {
    this.evaluator = evaluator;
    whole = costModel;
    further =
        IntStream.range(1, costModel.resources())
            .filter(resource -> matters(costModel, resource))
            .toArray();
    double[] nothing = new double[costModel.resources()];
    combinations =
        List.of(new Combination(nothing, costModel.inGrains(nothing), 0, 0, List.of(), null));
    List<CostModel> costModels =
        groups.stream().map(group -> new CostModel(group, costModel.pricing())).toList();
    Deadline solving = deadline.share(TimeShares.KNAPSACK_OFFERS);
    List<Offers> offers = new ArrayList<>();
    for (CostModel group : costModels) {
      offers.add(
          Offers.of(evaluator, group, solving.share(1.0 / (costModels.size() - offers.size()))));
    }
    // The groups that ran short get the time that the others left over.
    List<Integer> open =
        IntStream.range(0, offers.size())
            .filter(group -> offers.get(group).shortfall() > Bracket.TOLERANCE)
            .boxed()
            .toList();
    for (int at = 0; at < open.size() && !solving.passed(); at++) {
      Offers again =
          Offers.of(
              evaluator, costModels.get(open.get(at)), solving.share(1.0 / (open.size() - at)));
      if (again.shortfall() < offers.get(open.get(at)).shortfall()) {
        offers.set(open.get(at), again);
      }
    }
    offers.forEach(offer -> join(offer, deadline));
  }

  /** Whether using less of a resource can make a set better: it is the first, or is shared out. */
  static boolean matters(CostModel costModel, int resource) {
    return resource == 0
        || (!costModel.isParallel(resource) && Double.isFinite(costModel.limit(resource)));
  }

  private void join(Offers offers, Deadline deadline) {
    shortfall += offers.shortfall();
    List<Combination> offered = new ArrayList<>();
    for (SetBounds offer :
        offers.sets().stream()
            .filter(set -> evaluator.consistency().known(set.set()) == Consistency.State.WITNESSED)
            .toList()) {
      double[] price = whole.cost(offer.set());
      offered.add(
          new Combination(
              price,
              whole.inGrains(price),
              offer.potency().min(),
              offer.set().size(),
              offer.set(),
              null));
    }
    List<Combination> joined = new ArrayList<>();
    for (Combination offer : unbeaten(offered, deadline)) {
      for (Combination before : combinations) {
        double[] cost = new double[whole.resources()];
        Arrays.setAll(
            cost,
            resource -> whole.join(resource, before.cost()[resource], offer.cost()[resource]));
        if (whole.covers(cost)) {
          joined.add(
              offer.size() == 0
                  ? before
                  : new Combination(
                      cost,
                      whole.inGrains(cost),
                      before.potency() + offer.potency(),
                      before.size() + offer.size(),
                      offer.last(),
                      before));
        }
      }
    }
    combinations = unbeaten(joined, deadline);
  }

  /** The combinations worth keeping, cheapest first. */
  private List<Combination> unbeaten(List<Combination> all, Deadline deadline) {
    all.sort(
        Comparator.comparing(Combination::grains, Arrays::compare)
            .thenComparingInt(Combination::size));
    int most =
        further.length == 0 && !deadline.passed() ? MOST_COMBINATIONS : MOST_WITH_SEVERAL_RESOURCES;
    for (double margin = ROUNDING; ; margin *= 10) {
      List<Combination> kept = new ArrayList<>();
      for (int at = 0; at < all.size() && kept.size() <= most; at++) {
        if (!isBeaten(all.get(at), kept, margin)) {
          kept.add(all.get(at));
        }
      }
      if (kept.size() <= most) {
        shortfall += margin;
        return kept;
      }
    }
  }

  private boolean isBeaten(Combination combination, List<Combination> cheaper, double margin) {
    // With one resource, the last that was kept is the most potent.
    int first = further.length == 0 ? Math.max(0, cheaper.size() - 1) : 0;
    for (int at = cheaper.size() - 1; at >= first; at--) {
      Combination other = cheaper.get(at);
      if (other.potency() >= combination.potency() - margin
          && Arrays.stream(further)
              .allMatch(resource -> other.grains()[resource] <= combination.grains()[resource])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Choice best(CostModel costModel, Deadline deadline) {
    double most = affordable(costModel).mapToDouble(Combination::potency).max().orElseThrow();
    double ceiling = Math.min(evaluator.bounds().width().max(), most + shortfall);
    return new Choice(
        first(costModel, most - Choice.TIE).orElseThrow(),
        Intervals.less(evaluator.bounds().width().min(), ceiling),
        ceiling,
        shortfall <= Bracket.TOLERANCE);
  }

  @Override
  public Choice cheapest(CostModel costModel, double width, Choice from, Deadline deadline) {
    SetBounds result =
        first(costModel, evaluator.bounds().width().max() - width).orElse(from.bounds());
    return new Choice(
        result,
        from.floor(),
        from.ceiling(),
        shortfall <= Bracket.TOLERANCE && evaluator.bounds().width().isExact());
  }

  private Stream<Combination> affordable(CostModel costModel) {
    return combinations.stream().filter(combination -> costModel.covers(combination.cost()));
  }

  private Optional<SetBounds> first(CostModel costModel, double potency) {
    return affordable(costModel)
        .filter(combination -> combination.potency() >= potency)
        .findFirst()
        .map(
            combination -> {
              BitSet set = new BitSet();
              for (Combination link = combination; link != null; link = link.rest()) {
                set.or(whole.bits(link.last()));
              }
              evaluator.consistency().vouch(whole.members(set));
              return evaluator.cache().get(whole.members(set));
            });
  }
}
