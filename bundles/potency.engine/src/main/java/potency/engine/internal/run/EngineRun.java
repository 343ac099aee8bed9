package potency.engine.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Appraisal;
import potency.engine.Basis;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Decision;
import potency.engine.Design;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.PresentBounds;
import potency.engine.internal.evaluation.Progress;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.outcomes.WhatIfAnalysis;
import potency.engine.internal.search.Designer;
import potency.engine.internal.search.Planner;
import potency.engine.internal.uncertainty.Replication;
import potency.engine.internal.uncertainty.SensitivityAnalysis;
import potency.graph.HiddenCause;
import potency.program.Solver;
import potency.program.SolverException;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * One run of the engine on one study. It shares the time limit out among the parts of the answer.
 */
public final class EngineRun {
  /** Beside the chosen set, the bootstrap follows so many single candidates, the most potent. */
  private static final int MOST_FOLLOWED = 12;

  /** A refutation that names its cure must still come quickly. */
  private static final double ADVICE_SECONDS = 5;

  private final Options options;
  private final Planner planner;
  private final Deadline deadline;
  private final WorkLog log = new WorkLog();
  private final List<HiddenCause> added = new ArrayList<>();
  private Study study;
  private Findings findings = new Findings(List.of());

  public EngineRun(Solver solver, Analyst analyst, Study study, Options options, Monitor monitor) {
    this.study = Objects.requireNonNull(study);
    this.options = options;
    planner =
        new Planner(solver, analyst, options, new Progress(monitor, options.timeLimit(), log), log);
    AtomicBoolean cancelled = new AtomicBoolean();
    deadline =
        Deadline.in(
            options.timeLimit(),
            () -> {
              if (monitor.isCancelled()) {
                cancelled.set(true);
              }
              return cancelled.get();
            });
  }

  public Answer bounds() {
    return guarded(
        () -> {
          expect(false, "bounds");
          Context context = planner.open(study, deadline);
          Analysis.Range range =
              PresentBounds.solved(
                  context,
                  options.bootstrap() > 0
                      ? deadline.share(TimeShares.BOUNDS_BEFORE_BOOTSTRAP)
                      : deadline);
          analyseOutcomes(context, List.of(), range.bounds(), false);
          replicate(List.of(), false);
          return findings.answer(context, range, deadline);
        });
  }

  public Answer evaluate(List<List<Candidate>> given, boolean whatIf) {
    return guarded(
        () -> {
          List<List<Candidate>> sets =
              given.isEmpty()
                  ? study.candidates().stream().map(List::of).toList()
                  : GivenSets.checked(study, given);
          expect(whatIf, "bounds", "sets");
          SetEvaluator evaluator = planner.evaluator(study, sets, deadline);
          List<SetBounds> solved = Rounds.settle(evaluator, sets, mainPart(whatIf));
          solved.forEach(findings::weigh);
          findings.disclose(evaluator);
          findings.sets = solved.stream().map(result -> result.priced(study.pricing())).toList();
          boolean one = solved.size() == 1 && !solved.get(0).contradicted();
          analyseOutcomes(
              evaluator.context(),
              one ? sets.get(0) : List.of(),
              evaluator.bounds().range().bounds(),
              one && whatIf);
          replicate(sets, false);
          return findings.answer(evaluator.context(), evaluator.bounds().range(), deadline);
        });
  }

  public Answer design(boolean withSensitivity) {
    return guarded(
        () -> {
          expect(
              options.whatIf(),
              "bounds",
              "search",
              withSensitivity ? "sensitivity" : "explanation");
          Designer designer = planner.designer(study, deadline);
          Design design =
              designer.design(
                  true,
                  withSensitivity
                      ? deadline.share(TimeShares.DESIGN_BEFORE_SENSITIVITY)
                      : mainPart(options.whatIf()));
          SetEvaluator evaluator = designer.evaluator();
          List<Candidate> chosen = design.chosen().candidates();
          findings.design = Optional.of(design);
          findings.weigh(evaluator.cache().get(chosen));
          findings.disclose(evaluator);
          findings.require(design.proved() && designer.frontierIsProved());
          explain(design, designer.frontierIsProved());
          if (withSensitivity) {
            Sensitivity sensitivity =
                new SensitivityAnalysis(planner, study, evaluator.bounds().range().bounds(), chosen)
                    .run(mainPart(options.whatIf()));
            findings.sensitivity = Optional.of(sensitivity);
            findings.require(
                sensitivity.untried() == 0
                    && sensitivity.changes().stream()
                        .noneMatch(
                            change ->
                                change.onBounds() == Sensitivity.Effect.UNDECIDED
                                    || change.onChoice() == Sensitivity.Effect.UNDECIDED));
          }
          analyseOutcomes(
              evaluator.context(), chosen, evaluator.bounds().range().bounds(), options.whatIf());
          replicate(followed(design), true);
          return findings.answer(evaluator.context(), evaluator.bounds().range(), deadline);
        });
  }

  private void expect(boolean whatIf, String... main) {
    List<String> phases = new ArrayList<>(List.of(main));
    if (whatIf || options.threshold().isPresent()) {
      phases.add("outcomes");
    }
    if (options.bootstrap() > 0) {
      phases.add("bootstrap");
    }
    planner.progress().expect(phases);
  }

  private Answer guarded(Supplier<Answer> work) {
    try {
      return work.get();
    } catch (Refuted proof) {
      return loosened(proof, work);
    } catch (StudyFault fault) {
      return failed(Status.ERROR, fault.message(), List.of());
    } catch (SolverException fault) {
      return failed(Status.ERROR, Message.error(fault.getMessage(), 0), List.of());
    }
  }

  /** Answers on a looser graph if that was asked for, and else says which would do. */
  private Answer loosened(Refuted proof, Supplier<Answer> work) {
    Deadline share = deadline.share(TimeShares.LOOSENING);
    Deadline own = options.loosens() ? share : Deadline.in(ADVICE_SECONDS, share::passed);
    List<HiddenCause> causes =
        new Loosening(study, other -> refutation(other, own), own).find(proof);
    if (causes.isEmpty() || !options.loosens()) {
      return failed(Status.REFUTED, Loosening.advice(proof, causes), causes);
    }
    added.addAll(causes);
    study = Loosening.apply(study, causes);
    findings = new Findings(added);
    added.forEach(cause -> findings.caution(Loosening.note(cause, proof.message().line())));
    return guarded(work);
  }

  private Optional<Refuted> refutation(Study other, Deadline until) {
    try {
      planner.forBareVariants().open(other.withCandidates(List.of()), until);
      return Optional.empty();
    } catch (Refuted proof) {
      return Optional.of(proof);
    } catch (StudyFault fault) {
      // The run on that graph will report it.
      return Optional.empty();
    }
  }

  private Answer failed(Status status, Message message, List<HiddenCause> cure) {
    List<Message> messages = Stream.concat(Stream.of(message), log.crossing().stream()).toList();
    return Answer.failed(status, planner.progress().seconds(), messages)
        .with(new Basis(options.confidenceFor(study), cure, List.of()), log.statistics());
  }

  /** The deadline of the main question, which leaves time for those that follow from it. */
  private Deadline mainPart(boolean whatIf) {
    return whatIf || options.threshold().isPresent() || options.bootstrap() > 0
        ? deadline.share(TimeShares.MAIN_QUESTION)
        : deadline;
  }

  private void explain(Design design, boolean frontierIsProved) {
    design.candidates().stream()
        .filter(appraisal -> appraisal.standing() == Appraisal.Standing.CONTRADICTED)
        .forEach(appraisal -> findings.contradicted(List.of(appraisal.candidate())));
    if (design.budget().isEmpty()
        && design.target() == Design.Target.NONE
        && !study.candidates().isEmpty()) {
      findings.tell(
          Message.info(
              "There is no budget, so this is the cheapest set that gains all that the candidates can.",
              0));
    }
    if (design.target() == Design.Target.UNREACHABLE) {
      findings.tell(
          Message.warning(
              "No affordable set reaches the target width; the most potent one found is chosen.",
              0));
    } else if (design.target() == Design.Target.UNDECIDED) {
      findings.tell(
          Message.warning(
              "No set that reaches the target width was found, but one may exist; the most potent one found is chosen.",
              0));
    }
    if (!frontierIsProved && design.curve().isEmpty()) {
      findings.tell(
          Message.info("The frontier is not proved: at some costs there may be better sets.", 0));
    }
  }

  private void analyseOutcomes(Context context, List<Candidate> set, Bounds now, boolean whatIf) {
    if (!whatIf && options.threshold().isEmpty()) {
      return;
    }
    Deadline own = options.bootstrap() > 0 ? deadline.share(TimeShares.OUTCOME_QUESTION) : deadline;
    context.progress().enter("outcomes", "Weighing the outcomes");
    WhatIfAnalysis outcomes =
        new WhatIfAnalysis(context, set, own.share(TimeShares.OUTCOME_DETAIL));
    if (!outcomes.isComplete()) {
      findings.tell(
          Message.info(
              "The set may reveal more than the quantities shown, so it may do better than they suggest.",
              0));
    }
    options
        .threshold()
        .ifPresent(
            threshold -> {
              Decision decision =
                  outcomes.decide(
                      threshold, now, whatIf ? own.share(TimeShares.OUTCOME_QUESTION) : own);
              findings.decision = Optional.of(decision);
              outcomes
                  .examples(decision, own.share(TimeShares.OUTCOME_DETAIL))
                  .forEach(findings::tell);
              findings.require(decision.prospect() != Decision.Prospect.UNKNOWN);
            });
    if (whatIf) {
      WhatIf found = outcomes.whatIf(own);
      outcomes.withoutCurves().forEach(findings::tell);
      findings.whatIf = Optional.of(found);
      findings.require(
          !own.passed()
              && found.curves().stream()
                  .allMatch(
                      curve ->
                          curve.range().isExact()
                              && curve.points().stream()
                                  .allMatch(point -> point.bounds().isExact())));
    }
  }

  private List<List<Candidate>> followed(Design design) {
    Stream<List<Candidate>> singles =
        design.candidates().stream()
            .filter(
                appraisal ->
                    appraisal.alone().isPresent()
                        && appraisal.standing() != Appraisal.Standing.USELESS)
            .sorted(
                Comparator.comparingLong(
                    appraisal ->
                        -Math.round(appraisal.alone().orElseThrow().min() / Bracket.TOLERANCE)))
            .limit(MOST_FOLLOWED)
            .filter(appraisal -> appraisal.candidate().size().isEmpty())
            .map(appraisal -> List.of(appraisal.candidate()));
    return Stream.concat(Stream.of(design.chosen().candidates()), singles).distinct().toList();
  }

  private void replicate(List<List<Candidate>> sets, boolean designs) {
    if (options.bootstrap() > 0) {
      Replication replication = new Replication(planner, study, sets, designs);
      findings.bootstrap = replication.run(deadline);
      findings.require(replication.isExact());
      replication.messages().forEach(findings::tell);
    }
  }
}
