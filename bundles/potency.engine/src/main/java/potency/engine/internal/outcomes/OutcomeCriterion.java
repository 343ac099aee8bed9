package potency.engine.internal.outcomes;

import java.util.List;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.CriterionEvaluator;
import potency.engine.internal.evaluation.Rounds;
import potency.study.Candidate;

/** A criterion that looks at a set's outcomes one by one, below the width of the worst. */
abstract class OutcomeCriterion implements CriterionEvaluator {
  /** The chance that any sampled bracket of a set misses its value. */
  private static final double SAMPLING_RISK = 1e-3;

  final Context context;

  OutcomeCriterion(Context context) {
    this.context = context;
  }

  /**
   * Measures a set.
   *
   * @param worst its width in the worst case
   * @param risk the chance of error that a sampled bracket may have
   */
  abstract Measure weigh(List<Candidate> set, Bracket worst, double risk, Deadline deadline);

  @Override
  public final Optional<Measure> measure(Task task, Deadline deadline) {
    double risk = SAMPLING_RISK / Math.max(1, task.groups());
    return context
        .analysis()
        .width(task.set(), task.linear() ? deadline : deadline.share(1 / Rounds.GROWTH))
        .map(worst -> weigh(task.set(), worst, risk, deadline));
  }

  @Override
  public final boolean resumes() {
    return false;
  }
}
