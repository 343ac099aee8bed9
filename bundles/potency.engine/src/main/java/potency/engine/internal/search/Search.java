package potency.engine.internal.search;

import potency.engine.internal.analysis.Deadline;

/**
 * A way to pick a set. Each cost model is the one that it was made for, or that with lower limits.
 */
interface Search {
  /** The most potent affordable set, and among those a cheapest. */
  Choice best(CostModel costModel, Deadline deadline);

  /** The cheapest set that leaves at most this width, as the given choice does. */
  Choice cheapest(CostModel costModel, double width, Choice from, Deadline deadline);
}
