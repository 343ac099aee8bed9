package potency.engine.internal.evaluation;

import java.util.List;
import potency.engine.Bracket;
import potency.engine.Evaluation;
import potency.study.Candidate;
import potency.study.Pricing;

/**
 * What is known of one set.
 *
 * @param set its members
 * @param width the width that it leaves
 * @param potency how much narrower that is than the present bounds
 * @param contradicted whether no model satisfies its assumptions
 * @param sampled whether the brackets are confidence intervals
 */
public record SetBounds(
    List<Candidate> set, Bracket width, Bracket potency, boolean contradicted, boolean sampled) {
  /** Whether the potency is proved and, where that is infinite and says little, the width too. */
  public boolean isExact() {
    return !sampled && potency.isExact() && (Double.isFinite(potency.max()) || width.isExact());
  }

  /** As part of an answer. */
  public Evaluation priced(Pricing pricing) {
    return new Evaluation(set, pricing.costOf(set), potency, width, contradicted);
  }
}
