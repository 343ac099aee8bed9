package potency.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Basis;
import potency.engine.Bootstrap;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.CausalModel;
import potency.engine.Decision;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.uncertainty.EmptyArms;
import potency.engine.internal.uncertainty.SamplingNotes;
import potency.graph.HiddenCause;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Message;
import potency.study.Study;

/** Collects the parts of an answer, and whether all of them are proved. */
final class Findings {
  private final List<Message> messages = new ArrayList<>();
  private final List<Message> caveats = new ArrayList<>();
  private final List<HiddenCause> added;
  private boolean proved = true;
  List<Evaluation> sets = List.of();
  Optional<Design> design = Optional.empty();
  Optional<WhatIf> whatIf = Optional.empty();
  Optional<Decision> decision = Optional.empty();
  Optional<Bootstrap> bootstrap = Optional.empty();
  Optional<Sensitivity> sensitivity = Optional.empty();

  Findings(List<HiddenCause> added) {
    this.added = List.copyOf(added);
  }

  void tell(Message message) {
    messages.add(message);
  }

  /** Tells something that belongs in the headline. */
  void caution(Message message) {
    tell(message);
    caveats.add(message);
  }

  /** Says how sampling error entered the answer, or that it should have. */
  private void weighSamples(Study study, Options options, Bounds bounds) {
    Optional<Confidence> confidence = options.confidenceFor(study);
    if (study.hasSizes() && study.confidence().isEmpty() && options.confidence().isEmpty()) {
      tell(
          Message.info(
              "The study has a size but no confidence level, so 'confidence 0.95 "
                  + confidence.orElseThrow().inference().name().toLowerCase(Locale.ROOT)
                  + "' applies.",
              0));
    }
    if (confidence.isPresent() || options.bootstrap() > 0) {
      SamplingNotes.kinds(study).forEach(this::tell);
    }
    if (confidence.isPresent()) {
      SamplingNotes.nothingWidened(study).ifPresent(this::caution);
    } else {
      SamplingNotes.unallowedError(
              study, bounds, design.map(found -> List.of(found.chosen())).orElse(sets))
          .ifPresent(this::caution);
    }
  }

  /** Leaves the answer open unless something is proved. */
  void require(boolean isProved) {
    proved &= isProved;
  }

  /** Notes what a set's brackets mean for the answer. */
  void weigh(SetBounds result) {
    require(result.isExact());
    if (result.contradicted()) {
      contradicted(result.set());
    }
  }

  /** Says so if any bracket behind the answer is a confidence interval. */
  void disclose(SetEvaluator evaluator) {
    if (evaluator.cache().hasSampled()) {
      require(false);
      tell(
          Message.info(
              "Some expected potencies are sampled: their brackets are 99.9% confidence intervals, not proofs.",
              0));
    }
  }

  void contradicted(List<Candidate> set) {
    List<Candidate> assuming = set.stream().filter(member -> !member.assumes().isEmpty()).toList();
    String names =
        assuming.stream()
            .map(member -> "'" + member.name() + "'")
            .collect(Collectors.joining(", "));
    String text =
        assuming.size() == 1
            ? "The evidence contradicts the assumption " + names + ", so it cannot be chosen."
            : "The assumptions "
                + names
                + " cannot all hold with the evidence, so they cannot be chosen together.";
    tell(Message.warning(text, assuming.isEmpty() ? 0 : assuming.get(0).line()));
  }

  Answer answer(Context context, Analysis.Range range, Deadline deadline) {
    WorkLog log = context.settings().log();
    require(
        range.bounds().isExact() && context.analysis().isFitSettled() && log.crossing().isEmpty());
    log.crossing().ifPresent(this::caution);
    context.analysis().caveats().forEach(this::caution);
    weighSamples(context.study(), context.options(), range.bounds());
    if (range.bounds().width().max() > Bracket.TOLERANCE) {
      EmptyArms.note(context.study()).ifPresent(this::tell);
    }
    if (!proved && deadline.cancelled().getAsBoolean()) {
      tell(Message.info("Cancelled: the brackets are those reached so far.", 0));
    }
    Function<Optional<Analysis.Witness>, Optional<CausalModel>> spelled =
        witness ->
            witness
                .filter(unused -> context.options().witnesses())
                .flatMap(Analysis.Witness::model);
    Optional<CausalModel> least = spelled.apply(range.least());
    Optional<CausalModel> greatest = spelled.apply(range.greatest());
    return new Answer(
        proved ? Status.EXACT : Status.OPEN,
        context.progress().seconds(),
        Stream.concat(context.analysis().messages().stream(), messages.stream())
            .distinct()
            .toList(),
        Optional.of(range.bounds()),
        least,
        greatest,
        sets,
        design,
        whatIf,
        decision,
        bootstrap,
        sensitivity,
        new Basis(context.options().confidenceFor(context.study()), added, caveats),
        log.statistics());
  }
}
