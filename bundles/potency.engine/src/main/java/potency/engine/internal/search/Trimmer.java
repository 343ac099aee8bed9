package potency.engine.internal.search;

import java.util.Comparator;
import java.util.List;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/** Drops the members that a set does not need. */
final class Trimmer {
  private Trimmer() {}

  /**
   * A part of the set that leaves at most this width, and needs each member for that or a discount.
   */
  static SetBounds trim(
      SetEvaluator evaluator,
      CostModel costModel,
      SetBounds result,
      double width,
      Deadline deadline) {
    SetBounds kept = result;
    // Dropping one member of a discount can make another idle, so go round until none goes.
    for (int size = Integer.MAX_VALUE; kept.set().size() < size; ) {
      size = kept.set().size();
      List<Candidate> dearestFirst =
          kept.set().stream()
              .sorted(Comparator.comparingDouble(member -> -costModel.cost(List.of(member))[0]))
              .toList();
      for (Candidate member : dearestFirst) {
        List<Candidate> rest = kept.set().stream().filter(other -> !other.equals(member)).toList();
        if (costModel.affords(rest) && costModel.preference().compare(rest, kept.set()) < 0) {
          double slice =
              Math.max(evaluator.context().firstSlice(), deadline.secondsLeft() / (4 * size));
          SetBounds smaller = evaluator.glance(rest, slice, deadline);
          kept = smaller.width().max() <= width ? smaller : kept;
        }
      }
    }
    return kept;
  }
}
