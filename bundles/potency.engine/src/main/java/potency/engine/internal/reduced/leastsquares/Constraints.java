package potency.engine.internal.reduced.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.evidence.Deviance;
import potency.engine.internal.reduced.evidence.DevianceLimit;
import potency.engine.internal.reduced.evidence.PlannedArm;

/**
 * The rows of a barrier method. First come the rules and the limits on a deviance, each a value
 * with a range. The rest demand nothing: their slopes, squared, are the curvature of the deviances.
 *
 * <p>A limit's value is the root of its deviance less the root of the most allowed, in units of
 * probability. So a likelihood region pulls from afar as exact cells would.
 */
final class Constraints {
  /** A range so narrow is an equation. */
  private static final double NARROWEST_RANGE = 1e-10;

  /** Stands in for a side of a rule that nothing limits. */
  private static final double WIDEST_RANGE = 1e3;

  /** Keeps the curvature finite where a model nearly rules a cell out. */
  private static final double LEAST_CHANCE = 1e-12;

  /** A formula along which a limit's deviance bends, by Fisher's information. */
  private record Curvature(
      int limit, Formula formula, ToDoubleFunction<ParameterSpace> information) {}

  /** The number of rows that have a range. */
  final int count;

  final double[] least;
  final double[] widths;
  final double[] weights;

  private final List<Residual.OfRule> rules;
  private final List<DevianceLimit> limits;
  private final List<Curvature> curvatures = new ArrayList<>();

  Constraints(List<Residual.OfRule> rules, List<DevianceLimit> limits) {
    this.rules = rules;
    this.limits = limits;
    for (int limit = 0; limit < limits.size(); limit++) {
      addCurvatures(limit);
    }
    count = rules.size() + limits.size();
    least = new double[count + curvatures.size()];
    widths = new double[least.length];
    weights = new double[least.length];
    Arrays.setAll(weights, row -> row < rules.size() ? rules.get(row).weight() : 1);
    Arrays.fill(least, rules.size(), count, -1);
    Arrays.fill(widths, rules.size(), count, 1);
    for (int row = 0; row < rules.size(); row++) {
      setRange(row);
    }
  }

  private void setRange(int row) {
    Residual.OfRule own = rules.get(row);
    double from = own.rule().least();
    double to = own.rule().most();
    if (Double.isInfinite(from)) {
      from = Math.min(to, Math.max(own.formula().range().min(), to - WIDEST_RANGE));
    } else if (Double.isInfinite(to)) {
      to = Math.max(from, Math.min(own.formula().range().max(), from + WIDEST_RANGE));
    }
    widths[row] = to - from < NARROWEST_RANGE ? 0 : to - from;
    least[row] = widths[row] == 0 ? (from + to) / 2 : from;
  }

  /** Two sides are taken to weigh alike, and an arm bends only where the two models part. */
  private void addCurvatures(int limit) {
    List<DevianceLimit.Side> sides = limits.get(limit).sides();
    for (DevianceLimit.Side side : sides) {
      for (Deviance.Term term : side.present().terms()) {
        curvatures.add(
            new Curvature(
                limit,
                term.probability(),
                space -> 2 * term.units() / sides.size() / chance(space, term.probability())));
      }
    }
    for (PlannedArm arm : limits.get(limit).arms()) {
      for (Formula cell : arm.cells(0)) {
        Formula twin = cell.inCopy(1);
        curvatures.add(
            new Curvature(
                limit,
                cell.minus(twin),
                space -> arm.units() / (chance(space, cell) + chance(space, twin))));
      }
    }
  }

  private static double chance(ParameterSpace space, Formula cell) {
    return Math.max(LEAST_CHANCE, space.value(cell));
  }

  /** The value of every row at the present point. */
  double[] values(ParameterSpace space) {
    double[] values = new double[least.length];
    for (int row = 0; row < values.length; row++) {
      if (row < rules.size()) {
        values[row] = space.value(rules.get(row).formula());
      } else if (row < count) {
        DevianceLimit limit = limits.get(row - rules.size());
        values[row] =
            (root(limit, limit.excess(space::probability)) - root(limit, 0)) / limit.scale();
      } else {
        values[row] = space.value(curvatures.get(row - count).formula());
      }
    }
    return values;
  }

  /** One is added to the deviance, so that its root is smooth at the best fit. */
  private static double root(DevianceLimit limit, double excess) {
    double most = limit.sides().stream().mapToDouble(DevianceLimit.Side::most).min().orElseThrow();
    return Math.sqrt(1 + Math.max(0, most + excess));
  }

  /** The derivative of each limit's value by its deviance, at the present point. */
  private double[] steepness(ParameterSpace space) {
    return limits.stream()
        .mapToDouble(limit -> 0.5 / root(limit, limit.excess(space::probability)) / limit.scale())
        .toArray();
  }

  /** For each row, a formula that has its slopes at the present point. */
  List<Formula> tangents(ParameterSpace space) {
    List<Formula> tangents = new ArrayList<>();
    rules.forEach(rule -> tangents.add(rule.formula()));
    double[] steepness = steepness(space);
    for (int limit = 0; limit < steepness.length; limit++) {
      tangents.add(limits.get(limit).tangent(space::probability).formula().times(steepness[limit]));
    }
    curvatures.forEach(curvature -> tangents.add(curvature.formula()));
    return tangents;
  }

  /** The first row of the limits. */
  int firstLimit() {
    return rules.size();
  }

  /** Writes the weight of each row of curvature, given the multiplier of each limit. */
  void weighCurvatures(ParameterSpace space, double[] multipliers, double[] scales) {
    double[] steepness = steepness(space);
    for (int place = 0; place < curvatures.size(); place++) {
      Curvature own = curvatures.get(place);
      scales[count + place] =
          Math.sqrt(
              multipliers[own.limit()]
                  * steepness[own.limit()]
                  * own.information().applyAsDouble(space));
    }
  }
}
