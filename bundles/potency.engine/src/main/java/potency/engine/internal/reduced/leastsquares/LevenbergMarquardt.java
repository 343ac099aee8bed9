package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * Levenberg and Marquardt's least squares on products of simplices. The curvature of the squaring
 * is added to the damping, so a probability that belongs at zero gets there quickly; and each step
 * is corrected for the bend of its valley, with the same equations.
 */
public final class LevenbergMarquardt {
  private static final int WINDOW = 8;
  private static final int CORRECTIONS = 2;

  /** Above 1, a probability on its way to zero never quite lands there, and can come back. */
  private static final double CURVATURE = 1.3;

  private final SimplexParametrisation parametrisation;
  private final Deadline deadline;

  public LevenbergMarquardt(SimplexParametrisation parametrisation, Deadline deadline) {
    this.parametrisation = parametrisation;
    this.deadline = deadline;
  }

  /**
   * Descends until the residuals vanish or stop falling, and leaves the parameters there.
   *
   * @param progress the share by which the length must fall in a few steps for the descent to go on
   * @return the length of the vector of misses
   * @throws TooLarge if the normal equations are
   */
  public double descend(List<Residual> residuals, int mostSteps, double progress) {
    double[] misses = misses(residuals);
    double length = length(misses);
    double[] lengths = new double[mostSteps];
    double caution = 0.3;
    for (int step = 0;
        step < mostSteps && length > Tolerances.SOLVED_RESIDUAL && !deadline.passed();
        step++) {
      lengths[step] = length;
      if (step >= WINDOW && length > (1 - progress) * lengths[step - WINDOW]) {
        break;
      }
      double[] from = parametrisation.roots();
      Jacobian jacobian =
          jacobian(
              residuals, residual -> residual.slope(parametrisation.value(residual.formula())));
      double[] gradient = jacobian.transposedTimes(misses);
      double[] next = misses;
      for (int tries = 0;
          tries < WINDOW && !(length(next) < length) && !deadline.passed();
          tries++) {
        Optional<UnaryOperator<double[]>> steps =
            jacobian.steps(damping(from, gradient, caution * length), deadline);
        next = steps.isPresent() ? step(residuals, jacobian, steps.get(), from, misses) : misses;
        caution =
            length(next) < length ? Math.max(1e-7, caution / (tries == 0 ? 2.5 : 1)) : caution * 5;
      }
      if (!(length(next) < length)) {
        parametrisation.moveTo(from);
        break;
      }
      misses = next;
      length = length(next);
    }
    return length;
  }

  private static double[] damping(double[] roots, double[] gradient, double least) {
    double[] damping = new double[roots.length];
    for (int place = 0; place < roots.length; place++) {
      damping[place] =
          Math.max(1e-14, least) + CURVATURE * Math.max(0, gradient[place] / roots[place]);
    }
    return damping;
  }

  /**
   * Moves by one step and, while that helps, by what the linear forecast missed; gives the new
   * misses.
   */
  private double[] step(
      List<Residual> residuals,
      Jacobian jacobian,
      UnaryOperator<double[]> steps,
      double[] from,
      double[] misses) {
    double[] step = steps.apply(misses);
    double[] best = moveBy(residuals, from, step);
    for (int correction = 0; correction < CORRECTIONS; correction++) {
      double[] reached = parametrisation.roots();
      double[] bent = jacobian.times(step);
      for (int row = 0; row < bent.length; row++) {
        bent[row] = best[row] - bent[row];
      }
      step = steps.apply(bent);
      double[] corrected = moveBy(residuals, from, step);
      if (!(length(corrected) < length(best))) {
        parametrisation.moveTo(reached);
        break;
      }
      boolean slight = length(corrected) > 0.98 * length(best);
      best = corrected;
      if (slight) {
        break;
      }
    }
    return best;
  }

  private double[] moveBy(List<Residual> residuals, double[] from, double[] step) {
    double[] point = new double[from.length];
    for (int place = 0; place < point.length; place++) {
      point[place] = from[place] + step[place];
    }
    parametrisation.moveTo(point);
    return misses(residuals);
  }

  /** The number of directions in which the residuals' formulas can move from the present point. */
  public int rank(List<Residual> residuals) {
    return jacobian(residuals, residual -> 1).rank(deadline);
  }

  private Jacobian jacobian(List<Residual> residuals, ToDoubleFunction<Residual> weight) {
    return parametrisation.jacobian(
        residuals.stream().map(Residual::formula).toList(),
        residuals.stream().mapToDouble(weight).toArray(),
        deadline);
  }

  private double[] misses(List<Residual> residuals) {
    double[] misses = new double[residuals.size()];
    Arrays.setAll(
        misses,
        row -> residuals.get(row).miss(parametrisation.value(residuals.get(row).formula())));
    return misses;
  }

  private static double length(double[] vector) {
    double squares = 0;
    for (double value : vector) {
      squares += value * value;
    }
    return Math.sqrt(squares);
  }
}
