package potency.engine.internal.evaluation;

import java.util.List;
import java.util.function.Predicate;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Workers;
import potency.study.Candidate;

/**
 * Shares time among sets. A program that may never close gets a slice, and a longer one in each
 * later round, so that no set takes the time of all the others.
 */
public final class Rounds {
  /** How much longer each round's slices are. */
  public static final double GROWTH = 4;

  private Rounds() {}

  /** What is known of some sets after {@link #work} on them. */
  public static List<SetBounds> settle(
      SetEvaluator evaluator, List<List<Candidate>> sets, Deadline deadline) {
    work(evaluator, sets, deadline);
    evaluator.bounds().tighten(0, deadline);
    return sets.stream().map(evaluator.cache()::get).toList();
  }

  /** Solves sets in rounds, until all are closed, no more can be done, or the time is up. */
  public static void work(SetEvaluator evaluator, List<List<Candidate>> sets, Deadline deadline) {
    work(evaluator, sets, set -> true, deadline);
  }

  /** The same, but after the first round only the sets that still matter are solved. */
  public static void work(
      SetEvaluator evaluator,
      List<List<Candidate>> sets,
      Predicate<List<Candidate>> matters,
      Deadline deadline) {
    Context context = evaluator.context();
    int threads = context.options().threads();
    List<List<Candidate>> open = sets;
    double slice =
        evaluator.criterion().resumes() ? context.firstSlice() : deadline.secondsLeft() / GROWTH;
    for (double before = 0; !deadline.passed(); slice *= GROWTH) {
      boolean first = before == 0;
      boolean boundsWereOpen =
          !first
              && evaluator
                  .bounds()
                  .tighten(slice, deadline.share(TimeShares.BOUNDS_BETWEEN_ROUNDS));
      if (open.isEmpty() && !first && !boundsWereOpen) {
        break;
      }
      double fair = deadline.secondsLeft() * threads / Math.max(threads, open.size());
      double seconds = Math.min(slice, Math.max(context.firstSlice(), fair));
      // A slice no longer than the last would only repeat its work.
      List<List<Candidate>> round = seconds > before ? open : List.of();
      Workers.run(
          round.size(),
          threads,
          deadline,
          at -> {
            if (first) {
              context
                  .progress()
                  .show(
                      "Solving set " + (at + 1) + " of " + round.size(), at / (2.0 * round.size()));
            }
            evaluator.solve(round.get(at), seconds, deadline);
          });
      open =
          deadline.passed()
              ? List.of()
              : round.stream().filter(evaluator.cache()::mayImprove).filter(matters).toList();
      before = seconds;
    }
  }
}
