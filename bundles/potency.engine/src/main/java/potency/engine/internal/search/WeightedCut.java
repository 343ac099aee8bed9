package potency.engine.internal.search;

import java.util.BitSet;
import java.util.List;

/**
 * What a plan must do to leave less than some width: take a separator, or bring the weights of its
 * units to 1 in one of the rows.
 *
 * @param separators the candidates that meet the cut at any size
 * @param rows each has a weight for one unit of each candidate
 * @param apart the width that any other plan leaves at least
 */
record WeightedCut(BitSet separators, List<double[]> rows, double apart) {
  /** The cut that rules out a set and its parts, at every size. */
  static WeightedCut beyond(BitSet set, int candidates, double apart) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, candidates);
    return new WeightedCut(others, List.of(new double[candidates]), apart);
  }

  /** How far a plan goes towards meeting the cut, where 1 is all the way. */
  double cover(Plan plan) {
    BitSet members = plan.members();
    if (members.intersects(separators)) {
      return Double.POSITIVE_INFINITY;
    }
    return rows.stream()
        .mapToDouble(
            row -> members.stream().mapToDouble(member -> row[member] * plan.units(member)).sum())
        .max()
        .orElseThrow();
  }
}
