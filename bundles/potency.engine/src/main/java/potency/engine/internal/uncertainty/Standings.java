package potency.engine.internal.uncertainty;

import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Strategy;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.study.Pricing;

/** Judges an earlier choice in a variant of its study. */
final class Standings {
  /** Sizes are chosen to within 1%, so a plan stands if it is within twice that of the best. */
  private static final double SIZED_MARGIN = 1.02;

  private Standings() {}

  /**
   * Whether the variant's own design is more potent than the earlier set, or as good and cheaper.
   */
  static Sensitivity.Effect compare(
      SetBounds earlier, Design design, Options options, Pricing pricing) {
    Evaluation chosen = design.chosen();
    String first = pricing.resources().get(0).name();
    double cost = pricing.costOf(earlier.set()).of(first);
    if (!earlier.contradicted()
        && !design.proved()
        && (Context.isSized(earlier.set()) || Context.isSized(chosen.candidates()))) {
      return withSizes(earlier.width(), cost, design, options, first);
    }
    if (earlier.contradicted()
        || chosen.width().max() < earlier.width().min() - Bracket.TOLERANCE) {
      return Sensitivity.Effect.CHANGED;
    }
    boolean meantToProve =
        options.strategy() == Strategy.EXACT || options.strategy() == Strategy.ENUMERATE;
    if (meantToProve && !design.proved()) {
      return Sensitivity.Effect.UNDECIDED;
    }
    if (chosen.cost().of(first) < cost - 1e-9 * Math.abs(cost)) {
      return Sensitivity.Effect.CHANGED;
    }
    return earlier.isExact() ? Sensitivity.Effect.SAME : Sensitivity.Effect.UNDECIDED;
  }

  private static Sensitivity.Effect withSizes(
      Bracket width, double cost, Design design, Options options, String resource) {
    Evaluation chosen = design.chosen();
    boolean beaten = width.min() > SIZED_MARGIN * chosen.width().max();
    boolean stands = width.max() <= SIZED_MARGIN * design.floor() + Bracket.TOLERANCE;
    if (design.target() == Design.Target.MET) {
      double target = options.targetWidth().orElseThrow();
      beaten =
          width.min() > SIZED_MARGIN * target || cost > SIZED_MARGIN * chosen.cost().of(resource);
      stands =
          width.max() <= SIZED_MARGIN * target
              && cost <= SIZED_MARGIN * design.leastCost().orElse(0);
    }
    if (beaten) {
      return Sensitivity.Effect.CHANGED;
    }
    return stands ? Sensitivity.Effect.SAME : Sensitivity.Effect.UNDECIDED;
  }
}
