package potency.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bootstrap;
import potency.engine.CausalModel;
import potency.engine.Decision;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Sensitivity;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;
import potency.study.Message;

/** Collects the parts of an answer, and whether all of them are proved. */
final class Findings {
  private final List<Message> messages = new ArrayList<>();
  private boolean proved = true;
  List<Evaluation> sets = List.of();
  Optional<Design> design = Optional.empty();
  Optional<WhatIf> whatIf = Optional.empty();
  Optional<Decision> decision = Optional.empty();
  Optional<Bootstrap> bootstrap = Optional.empty();
  Optional<Sensitivity> sensitivity = Optional.empty();

  void tell(Message message) {
    messages.add(message);
  }

  /** Leaves the answer open unless something is proved. */
  void require(boolean isProved) {
    proved &= isProved;
  }

  /** Notes what a set's brackets mean for the answer. */
  void weigh(SetBounds setBounds) {
    require(setBounds.isExact());
    if (setBounds.contradicted()) {
      contradicted(setBounds.set());
    }
  }

  /** Says so if any bracket behind the answer is a confidence interval. */
  void disclose(SetEvaluator evaluator) {
    if (evaluator.hasSampled()) {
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
    require(range.bounds().isExact());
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
        sensitivity);
  }
}
