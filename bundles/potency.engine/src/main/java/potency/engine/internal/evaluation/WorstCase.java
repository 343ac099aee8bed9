package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Candidate;

/** The greatest width over a set's outcomes, which the analysis gives directly. */
public record WorstCase(Context context) implements CriterionEvaluator {
  @Override
  public boolean resumes() {
    return true;
  }

  @Override
  public Optional<Measure> measure(Task task, Deadline deadline) {
    Analysis analysis = context.analysis();
    List<Candidate> set = task.set();
    if (Context.isSized(set)) {
      return analysis.width(set, deadline).map(width -> new Measure(width, false));
    }
    Bracket present = task.present();
    boolean finite = Double.isFinite(present.max());
    if (finite && (present.isExact() || task.groups() > 1)) {
      return analysis
          .potency(set, deadline)
          .map(potency -> new Measure(Intervals.UNKNOWN, potency, false));
    }
    // A potency taken from open bounds would carry their gap into the width.
    return analysis
        .width(set, deadline.share(TimeShares.WIDTH_BEFORE_POTENCY))
        .map(
            width -> {
              boolean mayBeZero = finite && width.max() >= present.max() - Bracket.TOLERANCE;
              Bracket potency =
                  mayBeZero
                      ? analysis.potency(set, deadline).orElse(Intervals.UNKNOWN)
                      : Intervals.UNKNOWN;
              return new Measure(width, potency, false);
            });
  }
}
