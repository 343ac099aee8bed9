package potency.engine.internal.reduced.branching;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.leastsquares.BarrierMethod;
import potency.engine.internal.reduced.leastsquares.BarrierMethod.Iterate;
import potency.engine.internal.reduced.leastsquares.BarrierMethod.Weights;
import potency.engine.internal.reduced.witness.BlockModel;

/**
 * One path of the barrier method from one start to a real model. It goes a step at a time, so a
 * deadline costs no more than that step.
 */
final class LocalSearchRun {
  private static final int STEPS_PER_LEVEL = 16;

  /** A level that ends after so few steps lies on a straight path, so the next is skipped. */
  private static final int QUICK_LEVEL = 5;

  /** A level ends after two steps that gain less than this share of its barrier. */
  private static final double SETTLED = 0.3;

  /** A start from a model begins with a lower barrier and stiffer equations, to stay near it. */
  private static final double COLD_BARRIER = 1e-2;

  private static final double WARM_BARRIER = 1e-3;
  private static final double COLD_SOFTNESS = 0.3;
  private static final double WARM_SOFTNESS = 0.03;

  /** From this barrier down, the objective is a fair forecast of where the path ends. */
  private static final double TELLING_BARRIER = 2e-5;

  private static final double LAST_BARRIER = 2e-9;
  private static final double RESCUE_BARRIER = 1e-4;
  private static final int MOST_RESCUES = 2;

  /**
   * Misses that stall beyond so many times the barrier show that these states cannot give the
   * evidence.
   */
  private static final double MISFIT = 3;

  /** The climb ends once the barrier costs less than this share of the gap to the outer end. */
  private static final double DEPTH = 0.1;

  /** The misses at the end of a level, as a share of its barrier, where all goes well. */
  private static final double USUAL_MISS = 0.3;

  /** A level that ends with misses beyond this share of its barrier foretells a long climb. */
  private static final double LAGGING = 0.5;

  /** Misses from which the equations can be restored, and below which a model is worth checking. */
  private static final double NEAR_MISS = 1000 * Tolerances.FEASIBILITY;

  /** An objective within this of the outer end still closes it, once the misses are removed. */
  private static final double CLOSING = 0.6 * Tolerances.OPTIMALITY_GAP;

  private enum Phase {
    /** The barrier and the softness fall together. */
    CLIMBING,
    /** For a first model, the objective is let go and only the softness falls. */
    FITTING,
    /** The objective and the barrier are let go, and the misses are removed. */
    RESTORING,
    /** After misses that would not go, the barrier is raised and only the softness falls. */
    RESCUING,
    FINISHED
  }

  private final SearchSpace space;
  private final BarrierMethod method;
  private final Incumbent incumbent;
  private final boolean anyWillDo;

  /** The softness of the equations, as a multiple of the barrier. */
  private double softness;

  private Phase phase;
  private Weights weights;
  private Iterate iterate;
  private Iterate summit;

  /** The barrier at which the climb goes on from the summit, after a detour. */
  private OptionalDouble resumed = OptionalDouble.empty();

  private boolean triedFitting;
  private boolean triedClosing;
  private int steps;
  private int idle;
  private int rescues;
  private boolean fitted;
  private double missBefore = Double.POSITIVE_INFINITY;

  LocalSearchRun(Problem problem, SearchSpace space, Incumbent incumbent, boolean warm) {
    this.space = space;
    this.incumbent = incumbent;
    anyWillDo = problem.objective().isFixed();
    method =
        new BarrierMethod(
            space.parameters(), problem.objective(), space.equations, problem.limits());
    double barrier = warm ? WARM_BARRIER : COLD_BARRIER;
    softness = warm ? WARM_SOFTNESS : COLD_SOFTNESS;
    iterate = method.start(space.start(), barrier);
    summit = iterate;
    climb(barrier);
  }

  boolean isFinished() {
    return phase == Phase.FINISHED;
  }

  /** The objective at the end of the climb; minus infinity if the equations were far from met. */
  double reached() {
    return fitted ? summit.value() : Double.NEGATIVE_INFINITY;
  }

  /** The models at the end of the climb, which need not fit the evidence. */
  Map<Integer, BlockModel> models() {
    return space.models(method.at(summit));
  }

  private void climb(double barrier) {
    enter(Phase.CLIMBING, barrier, softness * barrier);
  }

  private void enter(Phase next, double barrier, double soft) {
    double scale = Math.max(incumbent.coefficient(), Math.abs(iterate.value()) / 10);
    boolean pulled = next == Phase.CLIMBING || next == Phase.RESCUING;
    phase = next;
    weights = new Weights(pulled ? 1 / scale : 0, barrier, soft, next != Phase.RESTORING);
    steps = 0;
    idle = 0;
  }

  /**
   * Takes one step, unless the deadline comes first.
   *
   * @param outer no model has a greater value
   * @throws TooLarge if the equations are too many
   */
  void step(double outer, Deadline deadline) {
    Optional<Iterate> next = method.step(iterate, weights, deadline);
    if (next.isEmpty()) {
      return;
    }
    Iterate before = iterate;
    iterate = next.get();
    steps++;
    if (phase == Phase.RESTORING) {
      restore(before);
      return;
    }
    double gain = before.merit(weights) - iterate.merit(weights);
    idle = gain >= SETTLED * weights.barrier() ? 0 : idle + 1;
    if (phase == Phase.CLIMBING && !triedClosing && isClosing(outer)) {
      triedClosing = true;
      summit = iterate;
      fitted = true;
      resumed = OptionalDouble.of(weights.barrier());
      enter(Phase.RESTORING, weights.barrier(), weights.softness() / 100);
    } else if (idle == 2 || steps == STEPS_PER_LEVEL) {
      if (phase == Phase.CLIMBING) {
        endLevel(outer);
      } else {
        stiffen();
      }
    }
  }

  private boolean isClosing(double outer) {
    return weights.barrier() < TELLING_BARRIER
        && Math.abs(outer - iterate.value()) < CLOSING
        && iterate.miss() < NEAR_MISS;
  }

  private void endLevel(double outer) {
    double barrier = weights.barrier();
    double withheld = method.tables() * barrier / weights.pull();
    double next = barrier / (steps <= QUICK_LEVEL ? 100 : 10);
    summit = iterate;
    fitted = iterate.miss() < MISFIT * barrier || iterate.miss() < missBefore / 5;
    missBefore = iterate.miss();
    boolean telling = barrier < TELLING_BARRIER;
    // Where the equations are nearly singular, the misses fall more slowly than the softness.
    softness *= Math.max(0.1, Math.min(1, USUAL_MISS * barrier / iterate.miss()));
    if (needsFirstModel()) {
      triedFitting = true;
      resumed = fitted ? OptionalDouble.of(next) : OptionalDouble.empty();
      missBefore = Double.POSITIVE_INFINITY;
      enter(Phase.FITTING, barrier, weights.softness() / 100);
    } else if (!fitted || (telling && iterate.value() + 2 * withheld < incumbent.value())) {
      phase = Phase.FINISHED;
    } else if (barrier < LAST_BARRIER
        || (telling && (anyWillDo || withheld < DEPTH * (outer - iterate.value())))) {
      enter(Phase.RESTORING, barrier, softness * barrier / 100);
    } else {
      climb(next);
    }
  }

  /** Far from the ends the equations are met in a fraction of the steps that a long climb takes. */
  private boolean needsFirstModel() {
    return incumbent.best().isEmpty()
        && !triedFitting
        && weights.barrier() < COLD_BARRIER
        && iterate.miss() > LAGGING * weights.barrier()
        && iterate.miss() < MISFIT * WARM_BARRIER;
  }

  private void stiffen() {
    if (iterate.miss() > Math.max(missBefore / 2, NEAR_MISS)) {
      fitted &= phase == Phase.FITTING;
      end();
    } else if (weights.softness() > 1e-13 && iterate.miss() > 10 * Tolerances.FEASIBILITY) {
      missBefore = iterate.miss();
      enter(phase, weights.barrier(), weights.softness() / 100);
    } else {
      enter(Phase.RESTORING, weights.barrier(), weights.softness());
    }
  }

  private void restore(Iterate before) {
    idle = iterate.miss() < 0.7 * before.miss() ? 0 : idle + 1;
    boolean over =
        iterate.miss() <= Tolerances.SOLVED_RESIDUAL || idle == 4 || steps == 2 * STEPS_PER_LEVEL;
    if ((over || isSteady(before)) && offer()) {
      end();
    } else if (!over) {
      weights = new Weights(0, weights.barrier(), Math.max(1e-18, weights.softness() / 10), false);
    } else if (resumed.isPresent()
        || !fitted
        || !(iterate.value() > incumbent.value())
        || rescues++ == MOST_RESCUES) {
      end();
    } else {
      double barrier = Math.min(RESCUE_BARRIER, 100 * weights.barrier());
      missBefore = Double.POSITIVE_INFINITY;
      enter(Phase.RESCUING, barrier, barrier / 1000);
    }
  }

  /**
   * Whether the misses go slowly, and at this rate the rest of them could not move the objective.
   */
  private boolean isSteady(Iterate before) {
    double removed = before.miss() - iterate.miss();
    return removed < 0.7 * before.miss()
        && Math.abs(iterate.value() - before.value()) * iterate.miss() < CLOSING * removed;
  }

  /** Ends the run, or goes back to the climb after a detour. */
  private void end() {
    phase = Phase.FINISHED;
    if (resumed.isPresent()) {
      iterate = summit;
      missBefore = summit.miss();
      climb(resumed.getAsDouble());
      resumed = OptionalDouble.empty();
    }
  }

  private boolean offer() {
    if (iterate.miss() > NEAR_MISS) {
      return false;
    }
    Map<Integer, BlockModel> models = space.models(method.at(iterate));
    return incumbent.offer(
        atom -> models.get(atom.block()).probability(atom), space.cells, () -> models, false);
  }
}
