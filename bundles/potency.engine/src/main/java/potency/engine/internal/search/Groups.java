package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/** Finds groups of candidates between which potencies and costs both add up. */
final class Groups {
  /** The share of the present width that may be in doubt. */
  private static final double NEARLY_CLOSED = 0.01;

  private Groups() {}

  /** The groups, each in the cost model's order; just one if the cost model does not fall apart. */
  static List<List<Candidate>> of(SetEvaluator evaluator, CostModel costModel) {
    Bracket present = evaluator.bounds().width();
    // A knapsack adds up proved potencies, which wide open bounds leave at zero.
    if (!Double.isFinite(present.max())
        || Intervals.gap(present) > NEARLY_CLOSED * present.max() + Bracket.TOLERANCE
        || !costsAddUp(costModel)) {
      return List.of(costModel.candidates());
    }
    Set<Candidate> offered = Set.copyOf(costModel.candidates());
    int[] leader = IntStream.range(0, costModel.size()).toArray();
    evaluator
        .parts()
        .groups()
        .forEach(
            group ->
                unite(leader, costModel.bits(group.stream().filter(offered::contains).toList())));
    costModel.bundles().forEach(bundle -> unite(leader, bundle.members()));
    costModel.nevers().forEach(never -> unite(leader, never));
    Map<Integer, List<Candidate>> groups = new LinkedHashMap<>();
    for (int member = 0; member < leader.length; member++) {
      groups
          .computeIfAbsent(leader[member], first -> new ArrayList<>())
          .add(costModel.candidates().get(member));
    }
    return List.copyOf(groups.values());
  }

  private static void unite(int[] leader, BitSet members) {
    BitSet leaders = new BitSet();
    members.stream().forEach(member -> leaders.set(leader[member]));
    Arrays.setAll(
        leader, member -> leaders.get(leader[member]) ? leaders.nextSetBit(0) : leader[member]);
  }

  /** Not if a bundle changes a parallel resource, or if a group's savings could pay for another. */
  private static boolean costsAddUp(CostModel costModel) {
    for (int resource = 0; resource < costModel.resources(); resource++) {
      double[] rebated = new double[costModel.size()];
      for (CostModel.Bundle bundle : costModel.bundles()) {
        double change = bundle.change()[resource];
        if (change != 0 && costModel.isParallel(resource)) {
          return false;
        }
        if (change < 0) {
          int spent = resource;
          double total =
              bundle.members().stream().mapToDouble(member -> costModel.price(member, spent)).sum();
          bundle.members().stream().forEach(member -> rebated[member] -= change / total);
        }
      }
      if (Arrays.stream(rebated).anyMatch(share -> share > 1)) {
        return false;
      }
    }
    return true;
  }
}
