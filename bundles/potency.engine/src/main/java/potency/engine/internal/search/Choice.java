package potency.engine.internal.search;

import java.util.List;
import java.util.OptionalDouble;
import potency.engine.Bracket;
import potency.engine.internal.evaluation.SetBounds;
import potency.study.Candidate;

/**
 * The set that a search picked.
 *
 * @param bounds the set and its brackets
 * @param floor no affordable set leaves a smaller width
 * @param ceiling no affordable set has more potency
 * @param cheapest whether it is proved that no cheaper set does as well
 * @param leastCost where sizes were chosen, what any plan that does as well must cost
 */
record Choice(
    SetBounds bounds, double floor, double ceiling, boolean cheapest, OptionalDouble leastCost) {
  /**
   * Widths that are closer than this are equal. It leaves room for rounding within the tolerance.
   */
  static final double TIE = Bracket.TOLERANCE / 2;

  Choice(SetBounds bounds, double floor, double ceiling, boolean cheapest) {
    this(bounds, floor, ceiling, cheapest, OptionalDouble.empty());
  }

  List<Candidate> set() {
    return bounds.set();
  }

  /** Whether no affordable set is more potent, and no equal one cheaper. */
  boolean isProved() {
    // From unbounded bounds every finite width is an infinite gain, so only widths can be compared.
    boolean best =
        Double.isFinite(ceiling)
            ? ceiling <= bounds.potency().max() + Bracket.TOLERANCE
            : floor >= bounds.width().min() - Bracket.TOLERANCE;
    return best && cheapest && bounds.isExact();
  }
}
