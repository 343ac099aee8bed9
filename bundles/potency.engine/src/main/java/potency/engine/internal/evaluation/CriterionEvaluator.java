package potency.engine.internal.evaluation;

import java.util.List;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.study.Candidate;

/** Measures the width that a set leaves under one criterion. */
@FunctionalInterface
public interface CriterionEvaluator {
  /**
   * A measured width.
   *
   * @param width the bracket
   * @param sampled whether it is a confidence interval, and not a proof
   */
  record Measure(Bracket width, boolean sampled) {}

  /**
   * Measures a set whose assumptions are known to be consistent.
   *
   * @param worst its width in the worst case
   * @param risk the chance of error that a sampled bracket may have
   */
  Measure measure(List<Candidate> set, Bracket worst, double risk, Deadline deadline);
}
