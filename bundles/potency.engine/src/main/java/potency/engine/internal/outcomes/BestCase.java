package potency.engine.internal.outcomes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantity;

/**
 * The least width over a set's outcomes. In a linear study the width is concave in the outcome, so
 * the least is at a vertex. Otherwise each outcome tried bounds it from above, and only zero from
 * below.
 */
public final class BestCase extends OutcomeCriterion {
  private static final int MOST_AXES = 8;
  private static final int DIRECTIONS = 16;

  public BestCase(Context context) {
    super(context);
  }

  @Override
  Measure weigh(List<Candidate> set, Bracket worst, double risk, Deadline deadline) {
    if (worst.max() <= Tolerances.FIXED_OUTCOME) {
      return new Measure(new Bracket(0, worst.max()), false);
    }
    List<Constraint> assumed = Context.assumedBy(set);
    Span span = Span.of(context, set, MOST_AXES, deadline.share(TimeShares.OUTCOME_AXES));
    if (span.axes().isEmpty()) {
      return new Measure(span.complete() ? worst : new Bracket(0, worst.max()), false);
    }
    boolean linear = context.analysis().isLinear(set);
    Optional<ProjectedPolytope> polytope =
        linear && span.complete()
            ? Optional.of(
                new ProjectedPolytope(
                    context, span, assumed, deadline.share(TimeShares.BEST_CASE_POLYTOPE)))
            : Optional.empty();
    List<double[]> outcomes =
        polytope
            .map(ProjectedPolytope::points)
            .orElseGet(() -> extremes(span, assumed, deadline.share(TimeShares.OUTCOME_POINTS)));
    double least =
        polytope.filter(own -> own.growth() <= 1 + Tolerances.FIXED_OUTCOME).isPresent()
            ? worst.max()
            : 0;
    double most = worst.max();
    for (int at = 0; at < outcomes.size() && most > Tolerances.FIXED_OUTCOME; at++) {
      Deadline allowed = linear ? deadline : deadline.share(1.0 / (outcomes.size() - at));
      // With axes left out the width is overstated, which the upper end allows.
      Bracket width =
          deadline.passed()
              ? Intervals.UNKNOWN
              : context
                  .boundsGiven(span.fixing(outcomes.get(at), assumed), allowed)
                  .map(Bounds::width)
                  .orElse(Intervals.UNKNOWN);
      least = Math.min(least, width.min());
      most = Math.min(most, width.max());
    }
    return new Measure(
        new Bracket(most <= Tolerances.FIXED_OUTCOME ? 0 : Math.min(least, most), most), false);
  }

  /** The outcomes of real models that lie far out, in the span's corners and random directions. */
  private List<double[]> extremes(Span span, List<Constraint> assumed, Deadline deadline) {
    List<Analysis.Witness> witnesses = new ArrayList<>(span.corners());
    SplittableRandom random = new SplittableRandom(context.options().seed());
    for (int left = span.axes().size() > 1 ? DIRECTIONS : 0;
        left > 0 && !deadline.passed();
        left--) {
      Quantity direction = span.along(random.doubles(span.axes().size(), -1, 1).toArray());
      context
          .analysis()
          .range(direction, assumed, deadline.share(1.0 / left))
          .ifPresent(
              range -> {
                range.least().ifPresent(witnesses::add);
                range.greatest().ifPresent(witnesses::add);
              });
    }
    return witnesses.stream().flatMap(witness -> span.place(witness).stream()).toList();
  }
}
