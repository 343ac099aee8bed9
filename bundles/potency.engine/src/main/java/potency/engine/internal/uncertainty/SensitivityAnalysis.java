package potency.engine.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.search.Designer;
import potency.engine.internal.search.Planner;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/** Answers a study again with each single edge or hidden cause that its graph leaves out. */
public final class SensitivityAnalysis {
  /** Each takes a whole design, so more could not be tried within any usual limit. */
  private static final int MOST_TRIED = 100_000;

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
    additions = new Additions(study);
  }

  public Sensitivity run(Deadline deadline) {
    planner.progress().enter("sensitivity", "Trying other graphs");
    Options options = planner.options();
    Additions.Scope scope =
        options.pruning()
            ? additions.mattering(options.confidenceFor(study).isEmpty())
            : additions.all();
    long mattering = additions.count(scope);
    List<Sensitivity.Addition> tried = additions.list(scope, MOST_TRIED, deadline);
    int threads = options.threads();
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
        capped(additions.count(additions.all()) - mattering),
        capped(mattering - solved.size()));
  }

  private static int capped(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  private Sensitivity.Change change(Sensitivity.Addition addition, Deadline deadline) {
    try {
      Designer designer = planner.forVariants().designer(additions.apply(addition), deadline);
      Design design = designer.design(false, deadline.share(TimeShares.VARIANT_DESIGN));
      SetBounds earlier = Rounds.settle(designer.evaluator(), List.of(chosen), deadline).get(0);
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
