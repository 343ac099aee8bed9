package potency.engine;

import java.util.List;
import java.util.Optional;
import potency.study.Message;

/**
 * What the engine found. A part is empty if it was not asked for; a refuted or faulty study has
 * only messages.
 *
 * @param status how far it can be trusted
 * @param seconds how long the engine took
 * @param messages errors, warnings and notes
 * @param bounds the bounds of the query on the evidence at hand
 * @param least a model at the lower bound's inner end, under {@link Options#witnesses()}
 * @param greatest a model at the upper bound's inner end, likewise
 * @param sets the sets of an evaluation in the order given, or the one set of a what-if
 * @param design the chosen set and why
 * @param whatIf what each outcome would leave
 * @param decision whether the threshold is settled: by the chosen set, by the only set evaluated,
 *     or else by the evidence alone
 * @param bootstrap the spread under resampling
 * @param sensitivity what changes of the graph would do
 * @param basis what it rests on
 * @param statistics where the time went
 */
public record Answer(
    Status status,
    double seconds,
    List<Message> messages,
    Optional<Bounds> bounds,
    Optional<CausalModel> least,
    Optional<CausalModel> greatest,
    List<Evaluation> sets,
    Optional<Design> design,
    Optional<WhatIf> whatIf,
    Optional<Decision> decision,
    Optional<Bootstrap> bootstrap,
    Optional<Sensitivity> sensitivity,
    Basis basis,
    Statistics statistics) {
  public Answer {
    messages = List.copyOf(messages);
    sets = List.copyOf(sets);
  }

  /** An answer on the study as it stands, without statistics. */
  @SuppressWarnings("checkstyle:ParameterNumber") // A released signature.
  public Answer(
      Status status,
      double seconds,
      List<Message> messages,
      Optional<Bounds> bounds,
      Optional<CausalModel> least,
      Optional<CausalModel> greatest,
      List<Evaluation> sets,
      Optional<Design> design,
      Optional<WhatIf> whatIf,
      Optional<Decision> decision,
      Optional<Bootstrap> bootstrap,
      Optional<Sensitivity> sensitivity) {
    this(
        status,
        seconds,
        messages,
        bounds,
        least,
        greatest,
        sets,
        design,
        whatIf,
        decision,
        bootstrap,
        sensitivity,
        Basis.PLAIN,
        Statistics.NONE);
  }

  /** An answer that has nothing but messages. */
  public static Answer failed(Status status, double seconds, List<Message> messages) {
    return new Answer(
        status,
        seconds,
        messages,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** This answer on another basis, and with other statistics. */
  public Answer with(Basis other, Statistics work) {
    return new Answer(
        status,
        seconds,
        messages,
        bounds,
        least,
        greatest,
        sets,
        design,
        whatIf,
        decision,
        bootstrap,
        sensitivity,
        other,
        work);
  }
}
