package potency.engine.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import potency.engine.Options;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.CriterionEvaluator;
import potency.engine.internal.evaluation.Progress;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.outcomes.BestCase;
import potency.engine.internal.outcomes.ExpectedCase;
import potency.program.Solver;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.Verdict;

/**
 * Opens studies for evaluation and design.
 *
 * @param solver solves all programs
 * @param analyst makes each study's analysis
 * @param options how to answer
 * @param progress where to report
 * @param log counts the work
 */
public record Planner(
    Solver solver, Analyst analyst, Options options, Progress progress, WorkLog log) {
  /** A planner with a log of its own. */
  public Planner(Solver solver, Analyst analyst, Options options, Progress progress) {
    this(solver, analyst, options, progress, new WorkLog());
  }

  /** A planner for one of many variants of a study, which run side by side. */
  public Planner forVariants() {
    return new Planner(
        solver, analyst, options.withThreads(1).withFrontier(false), Progress.silent(), log);
  }

  public Context open(Study study, Deadline deadline) {
    progress.show("Fitting the evidence");
    Optional<Confidence> confidence = options.confidenceFor(study);
    Analysis.Settings settings =
        new Analysis.Settings(
            solver,
            options.seed(),
            options.threads(),
            confidence.stream().mapToDouble(Confidence::level).findAny(),
            confidence.map(Confidence::inference).orElse(Confidence.Inference.CONSERVATIVE),
            log);
    return new Context(
        study, options, solver, analyst.analyse(study, settings, deadline), progress);
  }

  /** A ledger for these sets. */
  public SetEvaluator evaluator(Study study, List<List<Candidate>> sets, Deadline deadline) {
    Context context = open(study, deadline);
    List<Candidate> members = sets.stream().flatMap(List::stream).distinct().toList();
    return new SetEvaluator(
        context,
        criterionEvaluator(context),
        members.isEmpty() ? Map.of() : verdicts(study),
        members,
        deadline);
  }

  public Designer designer(Study study, Deadline deadline) {
    Context context = open(study, deadline);
    return new Designer(context, criterionEvaluator(context), verdicts(study), deadline);
  }

  private Optional<CriterionEvaluator> criterionEvaluator(Context context) {
    return switch (options.criterion()) {
      case WORST -> Optional.empty();
      case EXPECTED -> Optional.of(new ExpectedCase(context));
      case BEST -> Optional.of(new BestCase(context));
    };
  }

  private Map<Candidate, Verdict> verdicts(Study study) {
    return options.pruning()
        ? Pruner.pruneByEvidence(study).verdicts().stream()
            .collect(Collectors.toMap(Verdict::candidate, verdict -> verdict))
        : Map.of();
  }
}
