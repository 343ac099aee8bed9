package potency.engine.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.Workers;
import potency.engine.internal.search.Designer;
import potency.engine.internal.search.Planner;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/** Answers a study again with each single edge or hidden cause that its graph leaves out. */
public final class SensitivityAnalysis {
  private final Planner planner;
  private final Study study;
  private final Bounds bounds;
  private final List<Candidate> chosen;
  private final Additions additions;
  private final AtomicInteger done = new AtomicInteger();

  /** Prepares to compare with these bounds and this choice. */
  public SensitivityAnalysis(Planner planner, Study study, Bounds bounds, List<Candidate> chosen) {
    this.planner = planner;
    this.study = study;
    this.bounds = bounds;
    this.chosen = chosen;
    additions = new Additions(study, planner.options().confidence().isEmpty());
  }

  public Sensitivity run(Deadline deadline) {
    List<Sensitivity.Addition> all = additions.all();
    List<Sensitivity.Addition> tried =
        all.stream()
            .filter(addition -> !planner.options().pruning() || additions.mayMatter(addition))
            .toList();
    int threads = planner.options().threads();
    List<Sensitivity.Change> solved =
        Workers.map(
            tried.size(),
            threads,
            deadline,
            at -> {
              planner
                  .progress()
                  .show("Trying " + tried.get(at), done.getAndIncrement() / (double) tried.size());
              double fair = deadline.secondsLeft() * threads / (tried.size() - at);
              return change(tried.get(at), Context.within(Math.max(1, fair), deadline));
            });
    List<Sensitivity.Change> changes =
        solved.stream()
            .filter(
                change ->
                    change.onBounds() != Sensitivity.Effect.SAME
                        || change.onChoice() != Sensitivity.Effect.SAME)
            .toList();
    return new Sensitivity(
        changes,
        solved.size() - changes.size(),
        all.size() - tried.size(),
        tried.size() - solved.size());
  }

  private Sensitivity.Change change(Sensitivity.Addition addition, Deadline deadline) {
    try {
      Designer designer = planner.forVariants().designer(additions.apply(addition), deadline);
      Design design = designer.design(false, deadline.share(TimeShares.VARIANT_DESIGN));
      SetBounds earlier = designer.evaluator().settle(List.of(chosen), deadline).get(0);
      Bounds after = designer.evaluator().bounds().range().bounds();
      boolean chooses = !study.candidates().isEmpty();
      return new Sensitivity.Change(
          addition,
          Optional.of(after),
          Optional.of(design.chosen()).filter(unused -> chooses),
          onBounds(after),
          chooses
              ? Standings.compare(earlier, design, planner.options(), study.pricing())
              : Sensitivity.Effect.SAME);
    } catch (Refuted | StudyFault fault) {
      return new Sensitivity.Change(
          addition,
          Optional.empty(),
          Optional.empty(),
          Sensitivity.Effect.UNDECIDED,
          Sensitivity.Effect.UNDECIDED);
    }
  }

  private Sensitivity.Effect onBounds(Bounds after) {
    if (differ(bounds.lower(), after.lower()) || differ(bounds.upper(), after.upper())) {
      return Sensitivity.Effect.CHANGED;
    }
    return bounds.isExact() && after.isExact()
        ? Sensitivity.Effect.SAME
        : Sensitivity.Effect.UNDECIDED;
  }

  private static boolean differ(Bracket one, Bracket other) {
    return one.max() < other.min() - Bracket.TOLERANCE
        || other.max() < one.min() - Bracket.TOLERANCE;
  }
}
