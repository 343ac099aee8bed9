package potency.report.internal.html;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Engine;
import potency.engine.Evaluation;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.report.HtmlReport;
import potency.report.Run;
import potency.report.Wording;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Study;

/**
 * What a report shows beyond the run's own answer.
 *
 * @param lead the answer whose design is recommended; the run's own if no design could be had
 * @param frontier a design that holds the budget frontier, and is proved only if every step is
 * @param whatIf the outcomes of the set asked about, or else of the chosen one
 */
public record Findings(Answer lead, Optional<Design> frontier, Optional<WhatIf> whatIf) {
  /** The frontier beyond the budget is a bonus, and not worth a long wait. */
  private static final double BONUS_SECONDS = 5;

  private static final double SHORTEST_SECONDS = 0.05;

  /** Asks the engine for what the run's answer lacks. */
  public static Findings gather(Run run, Engine engine, Monitor monitor) {
    Study study = run.study();
    Answer lead = run.answer();
    if (lead.bounds().isEmpty() || study.candidates().isEmpty()) {
      return new Findings(lead, Optional.empty(), lead.whatIf());
    }
    long start = System.nanoTime();
    double limit = run.options().timeLimit();
    double seconds = Math.max(limit - lead.seconds(), limit * HtmlReport.LEAST_SHARE);
    // Each part takes a share of the time that is then left.
    DoubleFunction<Options> timed =
        share ->
            plain(run.options())
                .withTimeLimit(
                    Math.max(
                        SHORTEST_SECONDS, share * (seconds - (System.nanoTime() - start) / 1e9)));
    if (lead.design().isEmpty() && !monitor.isCancelled()) {
      Answer designed = engine.design(study, timed.apply(0.5), monitor);
      lead = designed.design().isPresent() ? designed : lead;
    }
    Optional<WhatIf> whatIf = run.answer().whatIf();
    List<Candidate> chosen =
        lead.design().map(design -> design.chosen().candidates()).orElse(List.of());
    if (whatIf.isEmpty() && !chosen.isEmpty() && !monitor.isCancelled()) {
      whatIf = engine.whatIf(study, chosen, timed.apply(0.3), monitor).whatIf();
    }
    if (lead.design().isEmpty()) {
      return new Findings(lead, Optional.empty(), whatIf);
    }
    Answer stepped =
        withFrontier(lead, study, share -> timed.apply(share).withFrontier(true), engine, monitor);
    return new Findings(lead, frontierOf(stepped, lead.design().get().chosen()), whatIf);
  }

  /** An affordable set of the frontier that is sure to beat a recommendation that is not proved. */
  Optional<Evaluation> betterSet(Pricing pricing) {
    return lead.design()
        .filter(made -> !made.proved() && made.target() != Design.Target.MET)
        .flatMap(
            made ->
                frontier.stream()
                    .flatMap(design -> design.frontier().stream())
                    .filter(set -> pricing.withBudget(made.budget()).affords(set.candidates()))
                    .filter(
                        set -> set.width().max() < made.chosen().width().min() - Bracket.TOLERANCE)
                    .min(Comparator.comparingDouble(set -> set.width().max())));
  }

  /** Two searches may break a tie differently, and a reader would look for the recommended set. */
  private static Optional<Design> frontierOf(Answer answer, Evaluation recommended) {
    if (answer.design().isEmpty() || answer.design().get().frontier().isEmpty()) {
      return Optional.empty();
    }
    Design design = answer.design().get();
    List<Evaluation> steps =
        design.frontier().stream()
            .map(step -> ties(step, recommended) ? recommended : step)
            .toList();
    return Optional.of(
        new Design(
            design.chosen(),
            design.ceiling(),
            answer.status() == Status.EXACT,
            design.evaluated(),
            design.budget(),
            design.target(),
            design.candidates(),
            steps));
  }

  private static boolean ties(Evaluation step, Evaluation plan) {
    double near = plan.sizes().isEmpty() ? 0 : Wording.NEARLY_BEST;
    return Math.abs(step.width().max() - plan.width().max())
            <= Bracket.TOLERANCE + near * plan.width().max()
        && Stream.of(step, plan)
            .flatMap(set -> set.cost().amounts().keySet().stream())
            .allMatch(
                name ->
                    Math.abs(step.cost().of(name) - plan.cost().of(name))
                        <= near * plan.cost().of(name));
  }

  /** The frontier up to twice the budget if that is quickly proved, else up to the budget. */
  private static Answer withFrontier(
      Answer lead, Study study, DoubleFunction<Options> timed, Engine engine, Monitor monitor) {
    Options options = timed.apply(0.4);
    Design made = lead.design().orElseThrow();
    if (made.budget().isPresent() && made.proved() && !monitor.isCancelled()) {
      Map<String, Double> limits = new LinkedHashMap<>(made.budget().get().amounts());
      limits.computeIfPresent(
          study.pricing().resources().get(0).name(), (name, limit) -> 2 * limit);
      Options further =
          options
              .withBudget(new Cost(limits))
              .withTimeLimit(Math.min(options.timeLimit(), BONUS_SECONDS));
      Answer answer = engine.design(study, further, monitor);
      if (answer.status() == Status.EXACT) {
        return answer;
      }
    }
    return made.frontier().isEmpty() && !monitor.isCancelled()
        ? engine.design(study, timed.apply(1), monitor)
        : lead;
  }

  /** The options that define the problem, without those that ask for more. */
  private static Options plain(Options asked) {
    Options options =
        Options.defaults()
            .withLoosening(asked.loosens())
            .withCriterion(asked.criterion())
            .withStrategy(asked.strategy())
            .withSeed(asked.seed())
            .withThreads(asked.threads())
            .withPruning(asked.pruning())
            .withFormulation(asked.formulation());
    options = asked.budget().map(options::withBudget).orElse(options);
    options = asked.inference().map(options::withInference).orElse(options);
    return asked.confidence().isPresent()
        ? options.withConfidence(asked.confidence().getAsDouble())
        : options;
  }
}
