package potency.engine.internal.outcomes;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Constraint;

/**
 * The mean width, uniform over a set's outcomes. In a linear study it is the volume of the polytope
 * of outcomes and query values, divided by that of the outcomes. Otherwise it is sampled.
 */
public final class ExpectedCase extends OutcomeCriterion {
  private static final int MOST_AXES = 8;
  private static final int MOST_AXES_BY_VOLUME = 6;
  private static final int SAMPLES = 2_000;
  private static final int FEWEST_SAMPLES = 50;
  private static final int MOST_DRAWS = 2_000_000;

  /** Outcomes that fill no volume are never hit, so the draws stop after so many solved misses. */
  private static final int MOST_MISSES_IN_A_ROW = 2_000;

  public ExpectedCase(Context context) {
    super(context);
  }

  @Override
  Measure weigh(List<Candidate> set, Bracket worst, double risk, Deadline deadline) {
    Measure unknown = new Measure(new Bracket(0, worst.max()), false);
    if (worst.max() <= Tolerances.FIXED_OUTCOME) {
      return unknown;
    }
    List<Constraint> assumed = Context.assumedBy(set);
    Span span = Span.of(context, set, MOST_AXES, deadline.share(TimeShares.OUTCOME_AXES));
    if (!span.complete() || span.axes().isEmpty()) {
      return span.complete() ? new Measure(worst, false) : unknown;
    }
    if (!context.analysis().isLinear(set)) {
      return sample(span, assumed, outcome -> false, worst.max(), risk, deadline).orElse(unknown);
    }
    ProjectedPolytope outcomes =
        new ProjectedPolytope(context, span, assumed, deadline.share(TimeShares.OUTCOME_POLYTOPE));
    if (span.axes().size() <= MOST_AXES_BY_VOLUME && Double.isFinite(outcomes.growth())) {
      Span lifted =
          span.with(new Span.Axis(set.get(0), context.study().query()), context, assumed, deadline);
      if (lifted.axes().size() > span.axes().size()) {
        Bracket above =
            new ProjectedPolytope(
                    context, lifted, assumed, deadline.share(TimeShares.LIFTED_POLYTOPE))
                .volume();
        Bracket below = outcomes.volume();
        if (Double.isFinite(above.max())) {
          return new Measure(
              context.meet(
                  unknown.width(),
                  new Bracket(above.min() / below.max(), above.max() / below.min())),
              false);
        }
      }
    }
    return sample(span, assumed, outcomes::excludes, worst.max(), risk, deadline).orElse(unknown);
  }

  /** Draws outcomes from a box around them, and keeps those that are not proved impossible. */
  private Optional<Measure> sample(
      Span span,
      List<Constraint> assumed,
      Predicate<double[]> impossible,
      double widest,
      double risk,
      Deadline deadline) {
    List<Bracket> box =
        span.axes().stream()
            .map(
                axis ->
                    context
                        .analysis()
                        .range(axis.quantity(), assumed, deadline.share(TimeShares.AXIS_RANGE))
                        .map(range -> range.bounds().safe())
                        .orElse(Intervals.UNKNOWN))
            .toList();
    if (!Double.isFinite(widest + box.stream().mapToDouble(Intervals::gap).sum())) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(context.options().seed());
    SummaryStatistics least = new SummaryStatistics();
    SummaryStatistics most = new SummaryStatistics();
    // An outcome whose bounds do not close may take this long, which leaves time for enough others.
    double slice = deadline.secondsLeft() / (8 * FEWEST_SAMPLES);
    int misses = 0;
    for (int draw = 0;
        draw < MOST_DRAWS
            && least.getN() < SAMPLES
            && misses < MOST_MISSES_IN_A_ROW
            && !deadline.passed();
        draw++) {
      double[] outcome =
          box.stream()
              .mapToDouble(side -> side.min() + random.nextDouble() * Intervals.gap(side))
              .toArray();
      if (impossible.test(outcome)) {
        continue;
      }
      Optional<Analysis.Range> range =
          context
              .analysis()
              .range(
                  context.study().query(),
                  span.fixing(outcome, assumed),
                  Context.within(slice, deadline));
      misses = range.isPresent() ? 0 : misses + 1;
      range.ifPresent(
          found -> {
            // An outcome that may be impossible counts as the extreme that is safe for each end.
            boolean possible = found.least().isPresent() || found.greatest().isPresent();
            least.addValue(possible ? Math.min(widest, found.bounds().width().min()) : 0);
            most.addValue(possible ? Math.min(widest, found.bounds().width().max()) : widest);
          });
    }
    if (least.getN() < FEWEST_SAMPLES) {
      return Optional.empty();
    }
    double min = Math.max(0, least.getMean() - margin(least, widest, risk / 2));
    double max = Math.min(widest, most.getMean() + margin(most, widest, risk / 2));
    return Optional.of(new Measure(new Bracket(min, max), true));
  }

  /** The one-sided empirical Bernstein bound (Maurer and Pontil, 2009), for values in a range. */
  private static double margin(SummaryStatistics values, double range, double risk) {
    double log = Math.log(2 / risk);
    return Math.sqrt(2 * values.getVariance() * log / (double) values.getN())
        + 7 * range * log / (3.0 * (values.getN() - 1));
  }
}
