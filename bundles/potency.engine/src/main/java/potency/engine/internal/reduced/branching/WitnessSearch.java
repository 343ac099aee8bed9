package potency.engine.internal.reduced.branching;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.witness.BlockModel;

/**
 * Looks for a real model that reaches a target, by least squares on the evidence and the target
 * over hidden causes with few states. Fresh starts take turns with shaking the model that came
 * nearest.
 */
final class WitnessSearch {
  private static final int[] STATES = {3, 4, 5, 6, 4, 7, 5, 2, 8, 6};

  /**
   * After so many misses the bound may be out of reach, so every other attempt aims just above the
   * best model.
   */
  private static final int ATTEMPTS_BEFORE_CLIMBING = 6;

  private final Problem problem;
  private final Evidence evidence;
  private final Incumbent incumbent;
  private final long seed;
  private Map<Integer, BlockModel> hints = Map.of();
  private Optional<LocalSearchRun.Approach> nearest = Optional.empty();
  private int attempts;
  private int refusals;
  private int starts;
  private int shakes;
  private double least = Double.POSITIVE_INFINITY;

  WitnessSearch(Problem problem, Evidence evidence, Incumbent incumbent, long seed) {
    this.problem = problem;
    this.evidence = evidence;
    this.incumbent = incumbent;
    this.seed = seed;
  }

  /** Models of some blocks to start from. */
  void hint(Map<Integer, BlockModel> models) {
    hints = models;
  }

  /** Whether the problem has been too large for attempts of every size. */
  boolean isHopeless() {
    return refusals >= STATES.length;
  }

  void attempt(SpatialBranchAndBound tree, double outer, Deadline deadline) {
    Random random = new Random(seed * 1_000_003 + attempts * 7_919L);
    boolean climbing =
        attempts >= ATTEMPTS_BEFORE_CLIMBING && attempts % 2 == 1 && incumbent.best().isPresent();
    double target =
        climbing
            ? incumbent.value()
                + (outer - incumbent.value())
                    * Math.min(1, 0.1 + 1.3 * Math.pow(random.nextDouble(), 2))
            : outer;
    Map<Integer, BlockModel> guides = climbing ? incumbent.best().get().models() : guides();
    Optional<LocalSearchRun.Approach> approach = Optional.empty();
    try {
      approach =
          Optional.of(
              new LocalSearchRun(problem, evidence, random, deadline)
                  .run(tree, guides, STATES[starts % STATES.length], target, incumbent));
    } catch (TooLarge e) {
      // Counted below, unless the deadline was the cause.
    }
    if (!deadline.passed()) {
      attempts++;
      if (!climbing) {
        learn(approach, guides.isEmpty());
      }
    }
  }

  private Map<Integer, BlockModel> guides() {
    return attempts == 0
        ? hints
        : nearest
            .filter(approach -> shakes > 0)
            .map(LocalSearchRun.Approach::models)
            .orElse(Map.of());
  }

  /**
   * A model that came nearer earns more shakes; one that did not is soon left for a fresh start.
   */
  private void learn(Optional<LocalSearchRun.Approach> approach, boolean fresh) {
    refusals = approach.isPresent() ? 0 : refusals + 1;
    boolean nearer =
        approach.isPresent()
            && (fresh
                || nearest.isEmpty()
                || approach.get().distance() < 0.9 * nearest.get().distance());
    nearest = nearer ? approach : nearest;
    boolean record = nearer && approach.get().distance() < 1.5 * least;
    least = Math.min(least, approach.map(LocalSearchRun.Approach::distance).orElse(least));
    shakes = record ? 2 : nearer ? 1 : Math.max(0, shakes - 1);
    starts += shakes == 0 ? 1 : 0;
  }
}
