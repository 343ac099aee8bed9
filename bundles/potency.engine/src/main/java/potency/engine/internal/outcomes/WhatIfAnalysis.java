package potency.engine.internal.outcomes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Decision;
import potency.engine.WhatIf;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Quantity;

/** Tells what each outcome of one consistent set would do to the bounds and to a decision. */
public final class WhatIfAnalysis {
  private static final int MOST_CURVES = 8;
  private static final int STEPS = 20;

  /** A worst outcome with more cells than this is not spelled out. */
  private static final int MOST_READINGS = 4_096;

  private final Context context;
  private final List<Candidate> set;
  private final List<Constraint> assumed;
  private final Span span;
  private final SizedOutcomes sized;

  public WhatIfAnalysis(Context context, List<Candidate> set, Deadline deadline) {
    this.context = context;
    this.set = set;
    assumed = Context.assumedBy(set);

    span = Span.of(context, set, MOST_CURVES, deadline);
    sized = new SizedOutcomes(context, assumed);
  }

  /** Whether the curves' quantities are proved to determine all that the set reveals. */
  public boolean isComplete() {
    return span.complete();
  }

  public WhatIf whatIf(Deadline deadline) {
    List<Quantity> cells =
        set.stream().flatMap(member -> Quantities.cells(member).stream()).distinct().toList();
    List<WhatIf.Reading> worst = new ArrayList<>();
    // The worst outcome of a sized set is that of neither model, and no `known` line records it.
    if (!cells.isEmpty() && cells.size() <= MOST_READINGS && !Context.isSized(set)) {
      context
          .analysis()
          .widest(set, allowed(deadline, 4))
          .ifPresent(
              model ->
                  cells.forEach(
                      cell ->
                          model
                              .value(cell)
                              .ifPresent(value -> worst.add(new WhatIf.Reading(cell, value)))));
    }
    List<WhatIf.Curve> curves = new ArrayList<>();
    for (int axis = 0; axis < span.axes().size(); axis++) {
      curve(span.axes().get(axis), allowed(deadline, span.axes().size() - axis))
          .ifPresent(curves::add);
    }
    return new WhatIf(set, curves, worst);
  }

  /** A note for each sized member some of whose outcomes can have no curve. */
  public List<Message> withoutCurves() {
    return span.axes().stream()
        .filter(axis -> axis.candidate().size().isPresent() && !SizedOutcomes.hasTables(axis))
        .map(Span.Axis::candidate)
        .distinct()
        .map(
            member ->
                Message.info(
                    "'"
                        + member.name()
                        + "' has a size, so it gets a curve only if it measures whole variables, as in P(Y | do(X)).",
                    member.line()))
        .toList();
  }

  /** The time for the next of so many programs. */
  private Deadline allowed(Deadline deadline, int programs) {
    return context.analysis().isLinear(set) ? deadline : deadline.share(1.0 / programs);
  }

  private Optional<WhatIf.Curve> curve(Span.Axis axis, Deadline deadline) {
    Optional<Analysis.Range> range =
        context
            .analysis()
            .range(axis.quantity(), assumed, allowed(deadline, 8))
            .filter(found -> Double.isFinite(found.bounds().width().min()));
    if (range.isEmpty()) {
      return Optional.empty();
    }
    List<WhatIf.Point> points =
        axis.candidate().size().isPresent()
            ? sized.points(axis, range.get(), deadline)
            : points(axis, range.get().bounds(), deadline);
    double widest =
        points.stream().mapToDouble(point -> point.bounds().width().min()).max().orElse(0);
    return points.stream()
        .filter(point -> point.bounds().width().min() >= widest - Tolerances.SAME_VALUE)
        .findFirst()
        .map(
            worst -> {
              points.set(
                  points.indexOf(worst), new WhatIf.Point(worst.value(), worst.bounds(), true));
              return new WhatIf.Curve(
                  axis.candidate(), axis.quantity(), range.get().bounds(), points);
            });
  }

  private List<WhatIf.Point> points(Span.Axis axis, Bounds range, Deadline deadline) {
    Quantity quantity = axis.quantity();
    double from = range.lower().max();
    double length = range.width().min();
    Candidate member = axis.candidate();
    Candidate alone =
        new Candidate(
            member.name(), member.kind(), List.of(quantity), assumed, member.cost(), member.line());
    List<Double> values =
        new ArrayList<>(
            IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> from + length * step / STEPS)
                .toList());
    context
        .analysis()
        .widest(List.of(alone), allowed(deadline, 8))
        .ifPresent(
            model ->
                model.value(quantity).stream()
                    .filter(
                        worst ->
                            values.stream()
                                .noneMatch(value -> Math.abs(value - worst) <= Bracket.TOLERANCE))
                    .forEach(values::add));
    Collections.sort(values);
    List<WhatIf.Point> points = new ArrayList<>();
    for (int at = 0; at < values.size() && !deadline.passed(); at++) {
      double value = values.get(at);
      context
          .boundsGiven(
              Span.and(assumed, quantity, Constraint.Relation.EQUAL, value),
              allowed(deadline, values.size() - at))
          .ifPresent(bounds -> points.add(new WhatIf.Point(value, bounds, false)));
    }
    return points;
  }

  /** Whether the set settles on which side of a threshold the query lies, and by which outcomes. */
  public Decision decide(double threshold, Bounds now, Deadline deadline) {
    double below = threshold - Bracket.TOLERANCE;
    double above = threshold + Bracket.TOLERANCE;
    if (now.lower().min() > below || now.upper().max() < above) {
      return new Decision(
          threshold,
          now.lower().min() > below
              ? Decision.Prospect.ALREADY_ABOVE
              : Decision.Prospect.ALREADY_BELOW,
          List.of());
    }
    Optional<Boolean> straddles =
        set.isEmpty()
            ? Optional.of(true)
                .filter(yes -> now.lower().max() <= below && now.upper().min() >= above)
            : context.analysis().straddles(set, below, above, allowed(deadline, 2));
    List<Decision.Stretch> settling = new ArrayList<>();
    // A conservative region widens with each further sample, so the present one proves nothing.
    int axes = Context.isSized(set) && !context.isLikelihood() ? 0 : span.axes().size();
    for (int at = 0; at < axes && !deadline.passed(); at++) {
      Span.Axis axis = span.axes().get(at);
      Deadline own = allowed(deadline, span.axes().size() - at);
      range(axis.quantity(), assumed, allowed(own, 3))
          .ifPresent(
              all -> {
                Quantity query = context.study().query();
                List<Decision.Stretch> stretches = new ArrayList<>();
                stretches.addAll(
                    outside(
                        axis,
                        all,
                        Span.and(assumed, query, Constraint.Relation.AT_MOST, below),
                        true,
                        allowed(own, 2)));
                stretches.addAll(
                    outside(
                        axis,
                        all,
                        Span.and(assumed, query, Constraint.Relation.AT_LEAST, above),
                        false,
                        own));
                stretches.stream()
                    .sorted(Comparator.comparingDouble(Decision.Stretch::from))
                    .forEach(settling::add);
              });
    }
    return new Decision(
        threshold,
        straddles
            .map(open -> open ? Decision.Prospect.NOT_SURE : Decision.Prospect.SURE)
            .orElse(Decision.Prospect.UNKNOWN),
        settling);
  }

  /** For each side that no single quantity settles, a joint outcome that does, if one is found. */
  public List<Message> examples(Decision decision, Deadline deadline) {
    List<Message> examples = new ArrayList<>();
    if (decision.prospect() != Decision.Prospect.NOT_SURE
        || span.axes().size() < 2
        || Context.isSized(set)) {
      return examples;
    }
    // In a linear study the lower bound is convex in the outcome, and so highest at a vertex.
    List<double[]> outcomes =
        context.analysis().isLinear(set)
            ? new ProjectedPolytope(
                    context, span, assumed, deadline.share(TimeShares.OUTCOME_POINTS))
                .points()
            : span.corners().stream().flatMap(corner -> span.place(corner).stream()).toList();
    Set<Boolean> shown =
        decision.settling().stream()
            .map(Decision.Stretch::above)
            .collect(Collectors.toCollection(HashSet::new));
    for (int at = 0; at < outcomes.size() && shown.size() < 2 && !deadline.passed(); at++) {
      double[] outcome = outcomes.get(at);
      context
          .boundsGiven(span.fixing(outcome, assumed), allowed(deadline, outcomes.size() - at))
          .map(Bounds::safe)
          .ifPresent(
              safe -> {
                boolean above = safe.min() > decision.threshold() - Bracket.TOLERANCE;
                if ((above || safe.max() < decision.threshold() + Bracket.TOLERANCE)
                    && shown.add(above)) {
                  examples.add(example(outcome, above));
                }
              });
    }
    return examples;
  }

  private Message example(double[] outcome, boolean above) {
    String readings =
        IntStream.range(0, outcome.length)
            .mapToObj(
                axis ->
                    String.format(
                        Locale.ROOT,
                        "%s = %.4f",
                        Quantities.text(span.axes().get(axis).quantity()),
                        outcome[axis]))
            .collect(Collectors.joining(" and "));
    return Message.info(
        "Taken together, some outcomes would put the query "
            + (above ? "above" : "below")
            + " the threshold; one is, rounded, "
            + readings
            + ".",
        0);
  }

  /** The possible values of an axis that no model on the other side of the threshold has. */
  private List<Decision.Stretch> outside(
      Span.Axis axis, Bounds all, List<Constraint> otherSide, boolean above, Deadline deadline) {
    double from = all.lower().max();
    double to = all.upper().min();
    List<Bracket> stretches =
        range(axis.quantity(), otherSide, deadline)
            .map(Bounds::safe)
            .map(
                truth ->
                    axis.candidate().size().isPresent() ? sized.compatible(axis, truth) : truth)
            .map(
                other ->
                    List.of(
                        new Bracket(from, Math.min(to, other.min())),
                        new Bracket(Math.max(from, other.max()), to)))
            .orElse(List.of(new Bracket(from, to)));
    // A shorter one is only the tolerance on the threshold, seen from the outcome.
    return stretches.stream()
        .filter(stretch -> Intervals.gap(stretch) > 10 * Bracket.TOLERANCE)
        .map(
            stretch ->
                new Decision.Stretch(
                    axis.candidate(), axis.quantity(), stretch.min(), stretch.max(), above))
        .toList();
  }

  private Optional<Bounds> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    return context.analysis().range(quantity, given, deadline).map(Analysis.Range::bounds);
  }
}
