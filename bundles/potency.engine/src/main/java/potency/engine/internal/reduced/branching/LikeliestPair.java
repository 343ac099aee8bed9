package potency.engine.internal.reduced.branching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Session;
import potency.program.Solver;

/**
 * Finds, in a linear problem over two copies, the models that stay furthest under their limits on
 * the deviance. It takes the most units to reject them.
 */
public final class LikeliestPair {
  /** How nearly the deviance is minimised, as a share of what is to spare. */
  private static final double PRECISION = 1e-3;

  private LikeliestPair() {}

  /** Empty if the problem is not linear over exact blocks, or no such models were found. */
  public static Optional<Map<Integer, BlockModel>> find(
      Problem problem, DistrictRelaxations blocks, Solver solver, Deadline deadline) {
    Relaxation relaxation;
    try {
      relaxation = new Relaxation(problem, List.of(), blocks, Effort.FIRST, deadline);
    } catch (TooLarge e) {
      return Optional.empty();
    }
    if (!problem.isReadable(blocks.evidence())
        || !relaxation.isExact()
        || !relaxation.isLinear()
        || relaxation.spare.isEmpty()) {
      return Optional.empty();
    }
    double cutoff = blocks.evidence().likelihood().orElseThrow().cutoff(1);
    relaxation.program.setBounds(relaxation.spare.get(), 0, cutoff);
    relaxation.program.maximise(relaxation.spare.get());
    Incumbent checked = new Incumbent(problem);
    for (double leeway : List.of(PRECISION * cutoff, 0.0)) {
      try (Session session = relaxation.open(solver, () -> leeway)) {
        Optional<Point> point =
            session
                .solve(new Limits(Math.max(1e-3, deadline.secondsLeft()), deadline.cancelled()))
                .point();
        Optional<Relaxation.Reading> reading = point.map(found -> relaxation.read(found.values()));
        if (reading.isEmpty()
            || checked.offer(
                reading.get()::probability, reading.get().rules(), reading.get()::models, false)) {
          break;
        }
      }
    }
    return checked.best().map(Incumbent.Found::models);
  }
}
