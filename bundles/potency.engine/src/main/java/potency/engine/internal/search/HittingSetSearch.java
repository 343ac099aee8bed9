package potency.engine.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import potency.engine.internal.analysis.Tolerances;

/**
 * Solves the master problem depth first, within a number of steps: it branches on the unmet cut
 * that has the fewest affordable members. With discounts it may miss a solution, and so proves
 * nothing.
 */
final class HittingSetSearch {
  private final HittingSetMaster master;
  private final CostModel costModel;
  private int steps;

  HittingSetSearch(HittingSetMaster master, int steps) {
    this.master = master;
    this.costModel = master.costModel();
    this.steps = steps;
  }

  HittingSetMaster.Result solve() {
    BitSet all = new BitSet();
    all.set(0, costModel.size());
    Optional<BitSet> found = extend(new BitSet(), all, master.cuts());
    return new HittingSetMaster.Result(
        found, found.isPresent() || (steps > 0 && !costModel.hasDiscounts()));
  }

  private Optional<BitSet> extend(BitSet chosen, BitSet offered, List<BitSet> unmet) {
    if (!master.allows(chosen)) {
      return Optional.empty();
    }
    if (unmet.isEmpty()) {
      return Optional.of(chosen);
    }
    double[] spent = costModel.cost(chosen);
    BitSet left = new BitSet();
    offered.stream().filter(member -> fits(spent, member)).forEach(left::set);
    BitSet shortest = null;
    int[] hits = new int[costModel.size()];
    for (BitSet cut : unmet) {
      BitSet members = (BitSet) cut.clone();
      members.and(left);
      if (members.isEmpty()) {
        return Optional.empty();
      }
      members.stream().forEach(member -> hits[member]++);
      if (shortest == null || members.cardinality() < shortest.cardinality()) {
        shortest = members;
      }
    }
    steps -= unmet.size();
    if (!costModel.isParallel(0)
        && spent[0] + leastOutlay(unmet, left, hits) > costModel.limit(0)) {
      return Optional.empty();
    }
    Comparator<Integer> byPricePerHit =
        Comparator.comparingDouble(member -> costModel.price(member, 0) / hits[member]);
    for (int member :
        shortest.stream()
            .boxed()
            .sorted(byPricePerHit.thenComparing(member -> -hits[member]))
            .toList()) {
      if (steps-- <= 0) {
        break;
      }
      left.clear(member);
      Optional<BitSet> found =
          extend(
              CostModel.with(chosen, member),
              left,
              unmet.stream().filter(cut -> !cut.get(member)).toList());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean fits(double[] spent, int member) {
    for (int resource = 0; resource < spent.length; resource++) {
      if (costModel.join(resource, spent[resource], costModel.price(member, resource))
          > costModel.limit(resource)) {
        return false;
      }
    }
    return true;
  }

  /** A lower bound on the first resource: each cut pays the least share of a member's price. */
  private double leastOutlay(List<BitSet> unmet, BitSet left, int[] hits) {
    double outlay = 0;
    for (BitSet cut : unmet) {
      double share = Double.POSITIVE_INFINITY;
      for (int member = cut.nextSetBit(0); member >= 0; member = cut.nextSetBit(member + 1)) {
        if (left.get(member)) {
          share = Math.min(share, costModel.price(member, 0) / hits[member]);
        }
      }
      outlay += share;
    }
    return outlay * (1 - Tolerances.RELATIVE_COST);
  }
}
