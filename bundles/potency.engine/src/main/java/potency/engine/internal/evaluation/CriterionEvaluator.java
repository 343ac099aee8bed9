package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.study.Candidate;

/** Measures the width that a set leaves under one criterion. */
public interface CriterionEvaluator {
  /**
   * What was measured; a bracket that was not is {@code Intervals.UNKNOWN}.
   *
   * @param sampled whether the width is a confidence interval, and not a proof
   */
  record Measure(Bracket width, Bracket potency, boolean sampled) {
    public Measure(Bracket width, boolean sampled) {
      this(width, Intervals.UNKNOWN, sampled);
    }
  }

  /**
   * A set to measure, whose assumptions are known to be consistent.
   *
   * @param set its members, all of one independent group
   * @param linear whether it is linear
   * @param present the present width of the bounds
   * @param groups the number of independent groups
   */
  record Task(List<Candidate> set, boolean linear, Bracket present, int groups) {}

  /** Empty if the set's assumptions turn out to be contradicted. */
  Optional<Measure> measure(Task task, Deadline deadline);

  /** Whether a later call goes on where an earlier one was cut short, and relaxations bound it. */
  boolean resumes();
}
