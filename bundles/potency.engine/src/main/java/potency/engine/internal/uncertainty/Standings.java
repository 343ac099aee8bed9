package potency.engine.internal.uncertainty;

import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Strategy;
import potency.engine.internal.evaluation.SetBounds;
import potency.study.Pricing;

/** Judges an earlier choice in a variant of its study. */
final class Standings {
  private Standings() {}

  /**
   * Whether the variant's own design is more potent than the earlier set, or as good and cheaper.
   */
  static Sensitivity.Effect compare(
      SetBounds earlier, Design design, Options options, Pricing pricing) {
    Evaluation chosen = design.chosen();
    if (earlier.contradicted()
        || chosen.width().max() < earlier.width().min() - Bracket.TOLERANCE) {
      return Sensitivity.Effect.CHANGED;
    }
    boolean meantToProve =
        options.strategy() == Strategy.EXACT || options.strategy() == Strategy.ENUMERATE;
    if (meantToProve && !design.proved()) {
      return Sensitivity.Effect.UNDECIDED;
    }
    String first = pricing.resources().get(0).name();
    double cost = pricing.costOf(earlier.set()).of(first);
    if (chosen.cost().of(first) < cost - 1e-9 * Math.abs(cost)) {
      return Sensitivity.Effect.CHANGED;
    }
    return earlier.isExact() ? Sensitivity.Effect.SAME : Sensitivity.Effect.UNDECIDED;
  }
}
