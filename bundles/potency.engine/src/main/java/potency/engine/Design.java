package potency.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import potency.study.Cost;

/**
 * The set to choose.
 *
 * @param chosen the best set found, in the study's order and with its sizes; it may be empty
 * @param ceiling no affordable set has more potency; infinite if nothing bounds it
 * @param proved whether no affordable set is better or, with a target width, cheaper
 * @param evaluated the number of sets solved
 * @param budget the budget that applied, if any
 * @param target what became of the target width
 * @param candidates every candidate of the study, in its order
 * @param frontier under {@link Options#frontier()}, each set that beats all cheaper ones, by rising
 *     cost; the first is the best that costs nothing. Where sizes are chosen, it is the best plan
 *     at each of a series of budgets.
 * @param floor no affordable set leaves a smaller width
 * @param leastCost where sizes were chosen to meet a target width: no plan that meets it needs less
 *     of the first resource
 * @param curve where sizes are chosen: the best plans that were solved, by rising cost, for a chart
 *     of width against budget. Each width is guaranteed, but another plan may do better at that
 *     cost. It holds the empty and the chosen plan, and may go beyond the budget.
 */
public record Design(
    Evaluation chosen,
    double ceiling,
    boolean proved,
    int evaluated,
    Optional<Cost> budget,
    Target target,
    List<Appraisal> candidates,
    List<Evaluation> frontier,
    double floor,
    OptionalDouble leastCost,
    List<Evaluation> curve) {
  public Design {
    candidates = List.copyOf(candidates);
    frontier = List.copyOf(frontier);
    curve = List.copyOf(curve);
  }

  /** A design with no proved floor under the width or the cost. */
  public Design(
      Evaluation chosen,
      double ceiling,
      boolean proved,
      int evaluated,
      Optional<Cost> budget,
      Target target,
      List<Appraisal> candidates,
      List<Evaluation> frontier) {
    this(
        chosen,
        ceiling,
        proved,
        evaluated,
        budget,
        target,
        candidates,
        frontier,
        0,
        OptionalDouble.empty(),
        List.of());
  }

  /** What became of a target width. Unless it is met, the most potent set found is chosen. */
  public enum Target {
    /** None was given. */
    NONE,
    /** The chosen set meets it. */
    MET,
    /** It is proved that no affordable set meets it. */
    UNREACHABLE,
    /** No set was found that meets it, but one may exist. */
    UNDECIDED
  }
}
