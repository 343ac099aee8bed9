package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.witness.BlockModel;

/** The best real model so far. Nothing enters without being checked against every rule. */
final class Incumbent {

  /** Models of the blocks, with the objective's value in them. */
  record Found(double value, Map<Integer, BlockModel> models) {}

  private final Problem problem;
  private final double coefficient;
  private final boolean mayHavePoles;
  private final Set<List<Integer>> poles = new HashSet<>();
  private final Set<List<Integer>> sides = new HashSet<>();
  private volatile Optional<Found> best = Optional.empty();
  private volatile boolean unbounded;

  Incumbent(Problem problem) {
    this.problem = problem;
    coefficient = largestCoefficient(problem.objective());
    mayHavePoles =
        !Intervals.isFinite(problem.objective().range())
            && problem.rules().stream().allMatch(rule -> rule.formula().isLinear());
  }

  /** The objective's largest coefficient, or 1: about how far a unit of probability moves it. */
  double coefficient() {
    return coefficient;
  }

  private static double magnitude(double value) {
    return Math.max(1, Math.abs(value));
  }

  Optional<Found> best() {
    return best;
  }

  /** Whether an outer end leaves room for a better model. */
  boolean isOpenBelow(double outer) {
    return outer > value() + Tolerances.OPTIMALITY_GAP;
  }

  /** What a real model is known to reach. */
  double value() {
    return unbounded
        ? Double.POSITIVE_INFINITY
        : best.map(Found::value).orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * Takes models if they keep the problem's rules and some more, and beat the best so far.
   *
   * @param convex whether every mixture of two offers that keep the rules keeps them too
   * @return whether they were taken
   */
  boolean offer(
      ToDoubleFunction<Atom> probability,
      List<Rule> more,
      Supplier<Map<Integer, BlockModel>> models,
      boolean convex) {
    double value = problem.objective().value(probability);
    boolean better = value > value();
    if (!better && !(mayHavePoles && convex)) {
      return false;
    }
    double guard = Double.isNaN(value) ? 1 : problem.objective().leastGuard(probability);
    for (Rule rule : problem.rules()) {
      guard = Math.min(guard, rule.formula().leastGuard(probability));
    }
    // A miss moves a large value more, and rounding moves a ratio with a tiny denominator more.
    double allowed =
        Tolerances.FEASIBILITY
            / (Double.isFinite(value) ? Math.min(100, Math.max(1, Math.abs(value))) : 1);
    // Dividing by a rare event magnifies a miss, and shows as a coefficient far above the value.
    double magnified = Double.isFinite(value) ? Math.max(1, coefficient / magnitude(value)) : 1;
    double ofSums =
        Math.max(
            Tolerances.ROUNDING, Math.min(allowed, Tolerances.RATIO_ERROR * guard / magnified));
    double ofRatios =
        Math.max(allowed, Math.min(10 * Tolerances.FEASIBILITY, Tolerances.ROUNDING / guard));
    if (Stream.concat(problem.rules().stream(), more.stream())
        .anyMatch(
            rule ->
                !(rule.miss(probability)
                    <= Math.max(
                        rounding(rule),
                        rule.formula().fractions().isEmpty() ? ofSums : ofRatios)))) {
      return false;
    }
    if (problem.limits().stream()
        .anyMatch(limit -> !(limit.excess(probability) <= limit.tolerance()))) {
      return false;
    }
    if (mayHavePoles && convex) {
      notePoles(probability, !Double.isNaN(value));
    }
    if (better) {
      best = Optional.of(new Found(value, models.get()));
    }
    return better;
  }

  /**
   * The objective is unbounded if one model zeroes just one denominator, under a numerator that is
   * not zero, and another model gives that denominator the numerator's sign: mix the two.
   */
  private void notePoles(ToDoubleFunction<Atom> probability, boolean defined) {
    List<Fraction> fractions = problem.objective().fractions();
    List<List<Integer>> vanishing = new ArrayList<>();
    for (int place = 0; place < fractions.size(); place++) {
      Polynomial denominator = fractions.get(place).denominator();
      double below = denominator.value(probability);
      double above = fractions.get(place).numerator().value(probability);
      if (Math.abs(below) <= Tolerances.VANISHING) {
        vanishing.add(List.of(place, Math.abs(above) > 1e-7 ? (int) Math.signum(above) : 0));
      } else if (defined
          && Math.abs(below) > 1e-8
          && (denominator.isLinear() || denominator.range().min() >= 0)) {
        sides.add(List.of(place, (int) Math.signum(below)));
      }
    }
    if (vanishing.size() == 1) {
      poles.addAll(vanishing);
    }
    unbounded |= !Collections.disjoint(poles, sides);
  }

  private static double largestCoefficient(Formula formula) {
    return formula.whole().terms().values().stream().mapToDouble(Math::abs).reduce(1, Math::max);
  }

  /** What rounding alone can make a rule miss by, as one about an outcome in dollars does. */
  private static double rounding(Rule rule) {
    return (largestCoefficient(rule.formula()) - 1) * Tolerances.CANCELLATION;
  }
}
