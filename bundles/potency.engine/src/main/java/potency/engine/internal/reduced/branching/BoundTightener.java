package potency.engine.internal.reduced.branching;

import java.util.List;
import java.util.function.Consumer;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Session;
import potency.program.Solution;
import potency.program.Solver;
import potency.program.Termination;

/** Solves a relaxation again and again for different objectives, and offers every point found. */
final class BoundTightener implements AutoCloseable {
  private static final int MOST_RATIO_STEPS = 40;

  private final Relaxation relaxation;
  private final Session session;
  private final Deadline deadline;
  private final Consumer<Point> points;

  BoundTightener(Relaxation relaxation, Solver solver, Deadline deadline, Consumer<Point> points) {
    this.relaxation = relaxation;
    this.deadline = deadline;
    this.points = points;
    session = relaxation.open(solver);
  }

  /** The proved bound of the solution is minus infinity if the program has no point. */
  Solution maximise(Expression objective) {
    relaxation.program.maximise(objective);
    Solution solution =
        deadline.passed()
            ? Solution.without(relaxation.program, Termination.TIME_LIMIT, "")
            : session.solve(new Limits(deadline.secondsLeft(), deadline.cancelled()));
    solution.point().ifPresent(points);
    return solution;
  }

  /** Narrows a factor to the values that the program allows; false if it allows none. */
  boolean tighten(McCormickEnvelopes.Factor factor) {
    Bracket range = McCormickEnvelopes.range(factor);
    if (range.max() - range.min() < Tolerances.RATIO_EXCESS) {
      return true;
    }
    double most = greatest(factor, 1);
    double least = most == Double.NEGATIVE_INFINITY ? most : -greatest(factor, -1);
    if (most == Double.NEGATIVE_INFINITY || least == Double.POSITIVE_INFINITY) {
      return false;
    }
    double lower = Math.min(range.max(), Math.max(range.min(), Math.min(least, most)));
    relaxation.products.confine(
        factor, new Bracket(lower, Math.max(lower, Math.min(range.max(), Math.max(least, most)))));
    return true;
  }

  private double greatest(McCormickEnvelopes.Factor factor, int sign) {
    if (factor.denominator().isEmpty()) {
      return maximise(factor.unknown().times(sign)).provedBound();
    }
    McCormickEnvelopes.Factor denominator = factor.denominator().get();
    Bracket whole = McCormickEnvelopes.range(denominator);
    double greatest = Double.NEGATIVE_INFINITY;
    for (int side : List.of(1, -1)) {
      Bracket half =
          side > 0
              ? new Bracket(Math.max(0, whole.min()), whole.max())
              : new Bracket(whole.min(), Math.min(0, whole.max()));
      if (Math.max(side * half.min(), side * half.max()) > Tolerances.RATIO_EXCESS) {
        relaxation.products.confine(denominator, half);
        greatest =
            Math.max(
                greatest,
                greatestRatio(
                    factor.numerator().times(sign * side),
                    denominator.unknown().times(side),
                    Math.min(Math.abs(half.min()), Math.abs(half.max()))));
      }
    }
    relaxation.products.confine(denominator, whole);
    return greatest;
  }

  /** Dinkelbach's iteration, for a denominator that is at least a number that is not negative. */
  private double greatestRatio(
      Expression numerator, Expression denominator, double leastDenominator) {
    Solution start = maximise(denominator);
    if (start.provedBound() <= Tolerances.RATIO_EXCESS) {
      return Double.NEGATIVE_INFINITY;
    }
    if (start.point().isEmpty()
        || start.point().get().value(denominator) <= Tolerances.RATIO_EXCESS) {
      return Double.POSITIVE_INFINITY;
    }
    double scale = start.point().get().value(denominator);
    double ratio = start.point().get().value(numerator) / scale;
    for (int step = 0; ; step++) {
      Solution solution = maximise(numerator.minus(denominator.times(ratio)).times(1 / scale));
      double excess = Math.max(0, solution.provedBound());
      double below = solution.point().map(point -> point.value(denominator)).orElse(0.0);
      double next =
          below > Tolerances.RATIO_EXCESS * scale
              ? solution.point().get().value(numerator) / below
              : ratio;
      if (step == MOST_RATIO_STEPS
          || next <= ratio + Tolerances.RATIO_EXCESS * (1 + Math.abs(ratio))) {
        // A ratio is greatest at a corner, so an excess at the level of rounding shows that none is
        // better.
        double floor = excess <= Tolerances.RATIO_EXCESS * (1 + Math.abs(ratio)) ? 1e-3 : 0;
        return ratio + excess / Math.max(floor, leastDenominator / scale);
      }
      ratio = next;
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
