package potency.engine.internal.search;

import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetEvaluator;

/** Bounds what any set can do, for a search that has not seen them all. */
final class Floors {
  private Floors() {}

  /**
   * No set leaves a smaller width than all the candidates together do, in the worst case.
   * Conservative regions are the exception, since each sized member takes a share of the risk.
   */
  static double ofEverything(SetEvaluator evaluator, CostModel costModel, Deadline deadline) {
    if (evaluator.context().options().criterion() != Criterion.WORST
        || deadline.passed()
        || (Context.isSized(costModel.candidates()) && !evaluator.context().isLikelihood())) {
      return 0;
    }
    // Not through the evaluator: this set is no candidate for the choice, and is not counted.
    return evaluator
        .context()
        .analysis()
        .width(costModel.candidates(), deadline)
        .map(Bracket::min)
        .orElse(0.0);
  }
}
