package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.DevianceLimit;

/**
 * Steps that lower the penalty-barrier function of Fiacco and McCormick,
 *
 * <pre>−pull · objective − barrier · Σ share · log p + |misses|² / (2 softness),</pre>
 *
 * over the probabilities p of some families. The barrier keeps every state alive, and the soft
 * equations let the path cross ground where no model fits. A step is Gauss and Newton's, with the
 * primal-dual diagonal and Levenberg's damping, and is then corrected for the bend of the equations
 * with the same factor. A rule with a range gets a slack, which is one more vector of two
 * probabilities.
 */
public final class BarrierMethod {
  private static final int CORRECTIONS = 8;
  private static final int HALVINGS = 4;

  /** Corrections end with one that adds less than this share to the gain of the step. */
  private static final double LAST_CORRECTION = 0.03;

  /** The damping grows or falls by this factor, as a step does worse or better than forecast. */
  private static final double DAMPING_FACTOR = 3;

  private static final double FIRST_DAMPING = 1;

  /** No multiplier passes its value on the central path by more than this factor. */
  private static final double OFF_CENTRE = 100;

  /** No probability or multiplier falls below this part of itself in one step. */
  private static final double FLOOR = 0.1;

  /**
   * The three weights of the function.
   *
   * @param pull of the objective
   * @param centred if not, the barrier only shapes the steps, which then do no more than remove the
   *     misses
   */
  public record Weights(double pull, double barrier, double softness, boolean centred) {}

  /** A point with what is known of it. */
  public static final class Iterate {
    private final double[] point;
    private final double[] misses;
    private final double squares;
    private final double value;
    private final double logarithms;
    private double[] multipliers;
    private double damping;

    private Iterate(
        double[] point, double[] misses, double squares, double value, double logarithms) {
      this.point = point;
      this.misses = misses;
      this.squares = squares;
      this.value = value;
      this.logarithms = logarithms;
    }

    /** The objective. */
    public double value() {
      return value;
    }

    /** The length of the weighted misses. */
    public double miss() {
      return Math.sqrt(squares);
    }

    /** The function that the steps lower. */
    public double merit(Weights weights) {
      double penalty = squares / (2 * weights.softness());
      return weights.centred()
          ? penalty - weights.pull() * value - weights.barrier() * logarithms
          : penalty;
    }
  }

  private final ParameterSpace space;
  private final Formula objective;
  private final Constraints rows;

  /** The rows that have a slack; their vectors follow those of the space. */
  private final int[] ranged;

  private final int[] vectors;
  private final int firstSlack;
  private final double[] shares;
  private double[] evaluated;
  private double operations;

  public BarrierMethod(
      ParameterSpace space,
      Formula objective,
      List<Residual.OfRule> rules,
      List<DevianceLimit> limits) {
    this.space = space;
    this.objective = objective;
    rows = new Constraints(rules, limits);
    ranged = IntStream.range(0, rows.count).filter(row -> rows.widths[row] > 0).toArray();
    firstSlack = space.vectors[space.vectors.length - 1];
    vectors =
        IntStream.concat(
                Arrays.stream(space.vectors),
                IntStream.rangeClosed(1, ranged.length).map(slack -> firstSlack + 2 * slack))
            .toArray();
    shares =
        DoubleStream.concat(
                Arrays.stream(space.shares()),
                DoubleStream.generate(() -> 0.5 / ranged.length).limit(2L * ranged.length))
            .toArray();
  }

  /** The sum of the shares. At a minimum, the barrier costs the objective at most so many times. */
  public double tables() {
    return Arrays.stream(shares).sum();
  }

  /** About how many operations the steps so far have taken. */
  public double operations() {
    return operations;
  }

  /** The first iterate, from probabilities of which none is zero. */
  public Iterate start(double[] probabilities, double barrier) {
    double[] point = Arrays.copyOf(probabilities, shares.length);
    space.moveTo(probabilities);
    double[] values = rows.values(space);
    for (int slack = 0; slack < ranged.length; slack++) {
      int row = ranged[slack];
      double margin = 0.05 / Math.max(1, rows.widths[row]);
      double place = (values[row] - rows.least[row]) / rows.widths[row];
      point[firstSlack + 2 * slack] = Math.max(margin, Math.min(1 - margin, place));
      point[firstSlack + 2 * slack + 1] = 1 - point[firstSlack + 2 * slack];
    }
    Iterate start = at(point);
    start.multipliers = new double[point.length];
    Arrays.setAll(start.multipliers, place -> barrier * shares[place] / point[place]);
    start.damping = FIRST_DAMPING;
    return start;
  }

  /** The space, moved to an iterate. */
  public ParameterSpace at(Iterate iterate) {
    if (evaluated != iterate.point) {
      space.moveTo(iterate.point);
      evaluated = iterate.point;
    }
    return space;
  }

  private Iterate at(double[] point) {
    space.moveTo(point);
    evaluated = point;
    double[] misses = rows.values(space);
    for (int slack = 0; slack < ranged.length; slack++) {
      misses[ranged[slack]] -= rows.widths[ranged[slack]] * point[firstSlack + 2 * slack];
    }
    Arrays.setAll(misses, row -> (misses[row] - rows.least[row]) * rows.weights[row]);
    double logarithms = 0;
    for (int place = 0; place < point.length; place++) {
      logarithms += shares[place] * Math.log(point[place]);
    }
    return new Iterate(
        point,
        misses,
        Dense.dot(misses, misses, 0, rows.count),
        space.value(objective),
        logarithms);
  }

  /**
   * The next iterate. It is the same point with more damping if no step was found, and empty at the
   * deadline.
   *
   * @throws TooLarge if the normal equations are
   */
  public Optional<Iterate> step(Iterate from, Weights weights, Deadline deadline) {
    at(from);
    Linearisation linear = new Linearisation(from, weights);
    if (!linear.factorise(deadline)) {
      return Optional.empty();
    }
    double[] gradient = linear.gradient();
    double[] side = linear.times(gradient);
    Arrays.setAll(side, row -> (row < rows.count ? from.misses[row] : 0) - side[row]);
    double[] step = linear.solve(side);
    Dense.add(step, -1, gradient, 0, step.length);
    double[] effect = linear.times(step);
    double[] change = linear.tangents.change(step);
    double before = from.merit(weights);
    for (int halvings = 0; halvings < HALVINGS && !deadline.passed(); halvings++) {
      double length = Math.pow(0.4, halvings);
      double[] forecast = from.misses.clone();
      Dense.add(forecast, length, effect, 0, effect.length);
      Iterate next = corrected(from, moved(from, from, change, length), forecast, linear, deadline);
      double gain = before - next.merit(weights);
      if (gain > 0 && !deadline.passed()) {
        double promised =
            (from.squares - Dense.dot(forecast, forecast, 0, rows.count)) / (2 * weights.softness())
                - length * Dense.dot(gradient, step, 0, step.length)
                - length
                    * length
                    * (Dense.dot(step, step, 0, step.length) + linear.curvature(effect))
                    / 2;
        next.multipliers = multipliers(from, next, change, weights);
        next.damping =
            Math.max(
                1e-12,
                from.damping
                    * (halvings > 0
                        ? Math.pow(DAMPING_FACTOR, halvings)
                        : gain > 0.6 * promised
                            ? 1 / DAMPING_FACTOR
                            : gain > 0.25 * promised ? 1 : 2));
        return Optional.of(next);
      }
    }
    Iterate same = new Iterate(from.point, from.misses, from.squares, from.value, from.logarithms);
    same.multipliers = from.multipliers;
    same.damping = Math.max(weights.barrier(), from.damping) * Math.pow(DAMPING_FACTOR, HALVINGS);
    return deadline.passed() ? Optional.empty() : Optional.of(same);
  }

  /** Takes away what the linear forecast missed, while that helps. */
  private Iterate corrected(
      Iterate from, Iterate trial, double[] forecast, Linearisation linear, Deadline deadline) {
    Iterate best = trial;
    for (int count = 0; count < CORRECTIONS && !deadline.passed(); count++) {
      double[] bend = best.misses.clone();
      Dense.add(bend, -1, forecast, 0, bend.length);
      Iterate next = moved(from, best, linear.tangents.change(linear.solve(bend)), 1);
      double gain = best.merit(linear.weights) - next.merit(linear.weights);
      if (!(gain > 0)) {
        break;
      }
      best = next;
      if (gain
          < LAST_CORRECTION * Math.abs(from.merit(linear.weights) - best.merit(linear.weights))) {
        break;
      }
    }
    return best;
  }

  private Iterate moved(Iterate origin, Iterate from, double[] change, double length) {
    double[] point = new double[change.length];
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double total = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        point[place] =
            Math.max(FLOOR * origin.point[place], from.point[place] + length * change[place]);
        total += point[place];
      }
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        point[place] /= total;
      }
    }
    return at(point);
  }

  /** Newton's step on p · multiplier = barrier · share. */
  private double[] multipliers(Iterate from, Iterate next, double[] change, Weights weights) {
    double[] multipliers = new double[change.length];
    for (int place = 0; place < multipliers.length; place++) {
      double centred = weights.barrier() * shares[place];
      double old = from.multipliers[place];
      double newton = (centred - old * change[place]) / from.point[place];
      multipliers[place] =
          Math.max(
              Math.max(FLOOR * old, FLOOR * centred / next.point[place]),
              Math.min(newton, OFF_CENTRE * centred / next.point[place]));
    }
    return multipliers;
  }

  /** The equations near one iterate, in coordinates that make the other curvature the identity. */
  private final class Linearisation {
    final Weights weights;
    final ScaledTangents tangents;

    private final Iterate from;
    private final int columns = space.vectors[space.vectors.length - 1] - space.vectors.length + 1;

    /** Each slack is eliminated from its row, which that makes softer. */
    private final double[] slackSlopes = new double[ranged.length];

    private final double[] scales = new double[rows.weights.length];
    private Jacobian jacobian;
    private UnaryOperator<double[]> steps;

    Linearisation(Iterate from, Weights weights) {
      this.from = from;
      this.weights = weights;
      double[] mobility = new double[shares.length];
      Arrays.setAll(
          mobility,
          place -> from.point[place] / (from.multipliers[place] + from.damping * shares[place]));
      tangents = new ScaledTangents(vectors, mobility);
      Arrays.fill(scales, 1 / Math.sqrt(weights.softness()));
      double[] bySlack = new double[shares.length];
      for (int slack = 0; slack < ranged.length; slack++) {
        int row = ranged[slack];
        bySlack[firstSlack + 2 * slack] = -rows.widths[row] * rows.weights[row];
        tangents.convert(space.vectors.length - 1 + slack, bySlack, slackSlopes, slack);
        scales[row] = 1 / Math.sqrt(weights.softness() + slackSlopes[slack] * slackSlopes[slack]);
      }
      double[] ofLimits = new double[rows.count - rows.firstLimit()];
      for (int limit = 0; limit < ofLimits.length; limit++) {
        int slack = ranged.length - ofLimits.length + limit;
        ofLimits[limit] =
            Math.max(
                from.misses[ranged[slack]] / weights.softness(),
                from.multipliers[firstSlack + 2 * slack + 1]);
      }
      rows.weighCurvatures(space, ofLimits, scales);
    }

    /** False at the deadline. */
    boolean factorise(Deadline deadline) {
      double[] rowWeights = new double[scales.length];
      Arrays.setAll(rowWeights, row -> scales[row] * rows.weights[row]);
      double[] ones = new double[columns];
      Arrays.fill(ones, 1);
      List<Formula> formulas = rows.tangents(space);
      jacobian = space.jacobian(formulas, rowWeights, tangents, deadline).orElse(null);
      formulas.subList(rows.firstLimit(), rows.count).forEach(space::forget);
      steps = jacobian == null ? null : jacobian.steps(ones, deadline).orElse(null);
      operations += steps == null ? 0 : jacobian.cost();
      return steps != null;
    }

    /** The second derivative that the limits add along a step with this effect. */
    double curvature(double[] effect) {
      return IntStream.range(rows.count, effect.length)
          .mapToDouble(row -> Math.pow(effect[row] * scales[row], 2))
          .sum();
    }

    /** The gradient of the function without its penalty. */
    double[] gradient() {
      double[] gradient = new double[columns + ranged.length];
      if (weights.centred()) {
        double[] ofBarrier = new double[shares.length];
        Arrays.setAll(ofBarrier, place -> -weights.barrier() * shares[place] / from.point[place]);
        for (int vector = 0; vector + 1 < vectors.length; vector++) {
          tangents.convert(vector, ofBarrier, gradient, tangents.first(vector));
        }
        space.slopes(objective, -weights.pull(), tangents).addTo(gradient, 1);
      }
      return gradient;
    }

    /** The change in the misses that a step makes. */
    double[] times(double[] step) {
      double[] effect = jacobian.times(step);
      Arrays.setAll(effect, row -> effect[row] / scales[row]);
      for (int slack = 0; slack < ranged.length; slack++) {
        effect[ranged[slack]] += slackSlopes[slack] * step[columns + slack];
      }
      return effect;
    }

    /** The step that minimises |misses + its effect|² / softness + |step|². */
    double[] solve(double[] misses) {
      double[] side = new double[misses.length];
      Arrays.setAll(side, row -> misses[row] * scales[row]);
      double[] step = Arrays.copyOf(steps.apply(side), columns + ranged.length);
      double[] effect = ranged.length == 0 ? side : jacobian.times(step);
      for (int slack = 0; slack < ranged.length; slack++) {
        int row = ranged[slack];
        step[columns + slack] = -slackSlopes[slack] * scales[row] * (side[row] + effect[row]);
      }
      return step;
    }
  }
}
