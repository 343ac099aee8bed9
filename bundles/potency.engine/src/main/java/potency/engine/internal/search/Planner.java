package potency.engine.internal.search;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import potency.engine.Criterion;
import potency.engine.Options;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.CriterionEvaluator;
import potency.engine.internal.evaluation.Parts;
import potency.engine.internal.evaluation.PresentBounds;
import potency.engine.internal.evaluation.Progress;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.evaluation.WorstCase;
import potency.engine.internal.outcomes.BestCase;
import potency.engine.internal.outcomes.ExpectedCase;
import potency.program.Solver;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Verdict;

/**
 * Opens studies for evaluation and design. The bounds always come before any work on candidates.
 */
public final class Planner {
  /** Beyond so many candidates, even a verdict on each takes longer than the bounds. */
  private static final int MANY_CANDIDATES = 2_000;

  private final Solver solver;
  private final Analyst analyst;
  private final Options options;
  private final Progress progress;
  private final WorkLog log;
  private final boolean bare;

  /**
   * A planner for one run.
   *
   * @param analyst makes each study's analysis
   * @param log counts the work
   */
  public Planner(Solver solver, Analyst analyst, Options options, Progress progress, WorkLog log) {
    this.solver = solver;
    this.analyst = analyst;
    this.options = options;
    this.progress = progress;
    this.log = log;
    bare = false;
  }

  private Planner(Planner whole, boolean bare) {
    solver = whole.solver;
    analyst = whole.analyst;
    options = whole.options.withThreads(1).withFrontier(false);
    progress = Progress.silent();
    log = whole.log;
    this.bare = bare;
  }

  /** A planner for one of many variants of a study, which run side by side. */
  public Planner forVariants() {
    return new Planner(this, bare);
  }

  /** The same, but it takes every sample as exact, whatever the confidence level. */
  public Planner forBareVariants() {
    return new Planner(this, true);
  }

  public Options options() {
    return options;
  }

  public Progress progress() {
    return progress;
  }

  /** How a study's analysis computes. */
  public Analysis.Settings settings(Study study) {
    Optional<Confidence> confidence = bare ? Optional.empty() : options.confidenceFor(study);
    return new Analysis.Settings(
        solver,
        options.seed(),
        options.threads(),
        confidence.stream().mapToDouble(Confidence::level).findAny(),
        confidence.map(Confidence::inference).orElse(Confidence.Inference.CONSERVATIVE),
        log);
  }

  public Context open(Study study, Deadline deadline) {
    return open(study, study.candidates(), deadline);
  }

  /** Opens a study, of whose candidates only these will be asked about. */
  private Context open(Study study, List<Candidate> offered, Deadline deadline) {
    progress.enter("fit", "Fitting the evidence");
    Analysis.Settings settings = settings(study);
    Analysis analysis = analyst.analyse(study.withCandidates(offered), settings, deadline);
    return new Context(study, options, settings, analyst, analysis, progress);
  }

  /** An evaluator for these sets. */
  public SetEvaluator evaluator(Study study, List<List<Candidate>> sets, Deadline deadline) {
    List<Candidate> members = sets.stream().flatMap(List::stream).distinct().toList();
    requireCriterion(members);
    Context context = open(study, deadline);
    PresentBounds bounds = new PresentBounds(context, deadline);
    // Verdicts go by name, and hold at any size.
    Set<String> names = members.stream().map(Candidate::name).collect(Collectors.toSet());
    List<Candidate> declared =
        study.candidates().stream().filter(one -> names.contains(one.name())).toList();
    Map<String, Verdict> verdicts = verdicts(study.withCandidates(declared), deadline);
    Parts parts = new Parts(context, verdicts, Parts.examined(context, members, deadline));
    progress.enter("sets", "Solving sets");
    return new SetEvaluator(context, criterion(context), bounds, parts);
  }

  public Designer designer(Study study, Deadline deadline) {
    requireCriterion(study.candidates());
    Shortlist shortlist = new Shortlist(study, options);
    List<Candidate> offered = study.candidates();
    Optional<Analysis.Range> early = Optional.empty();
    if (offered.size() > MANY_CANDIDATES) {
      early =
          Optional.of(
              new PresentBounds(
                      open(study, List.of(), deadline),
                      deadline.share(TimeShares.BOUNDS_BEFORE_SCREENING))
                  .range());
      progress.enter("pruning", "Screening the candidates");
      shortlist.dropUnaffordable();
      shortlist.dropBarren(deadline.share(TimeShares.SCREENING));
      offered = shortlist.kept();
    }
    Context context = open(study, offered, deadline);
    PresentBounds bounds = new PresentBounds(context, deadline);
    early.ifPresent(bounds::keep);
    Map<String, Verdict> verdicts = verdicts(study.withCandidates(offered), deadline);
    shortlist.dropUseless(verdicts);
    shortlist.dropUnaffordable();
    shortlist.dropDominated(deadline.share(TimeShares.PRUNING));
    shortlist.keepOnly(Parts.examined(context, shortlist.cheapestFirst(), deadline));
    Parts parts = new Parts(context, verdicts, shortlist.kept());
    shortlist.dropIdle(parts);
    return new Designer(
        new SetEvaluator(context, criterion(context), bounds, parts), shortlist, verdicts);
  }

  private void requireCriterion(List<Candidate> candidates) {
    Optional<Candidate> sized =
        candidates.stream().filter(one -> one.size().isPresent()).findFirst();
    if (options.criterion() != Criterion.WORST && sized.isPresent()) {
      throw new StudyFault(
          "The criterion '"
              + options.criterion().name().toLowerCase(Locale.ROOT)
              + "' cannot weigh experiments that have a size, as '"
              + sized.get().name()
              + "' does. Use the criterion 'worst', or remove the sizes.",
          sized.get().line());
    }
  }

  private CriterionEvaluator criterion(Context context) {
    return switch (options.criterion()) {
      case WORST -> new WorstCase(context);
      case EXPECTED -> new ExpectedCase(context);
      case BEST -> new BestCase(context);
    };
  }

  /** The verdicts by the candidate's name; none if pruning is off. */
  private Map<String, Verdict> verdicts(Study study, Deadline deadline) {
    if (!options.pruning() || study.candidates().isEmpty()) {
      return Map.of();
    }
    progress.enter("pruning", "Pruning the candidates");
    return Pruner.pruneByEvidence(study, deadline.share(TimeShares.PRUNING)::passed)
        .verdicts()
        .stream()
        .collect(Collectors.toMap(verdict -> verdict.candidate().name(), verdict -> verdict));
  }
}
