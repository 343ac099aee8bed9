package potency.engine.internal.reduced.branching;

import java.util.List;
import java.util.function.DoubleSupplier;
import potency.engine.internal.analysis.Deadline;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Session;
import potency.program.Solution;

/** Maximises again with more tangent rows, until the point keeps the limits on the deviance. */
final class CuttingSession implements Session {
  /** Each round cuts the excess to about a quarter, so this is seldom reached. */
  private static final int MOST_ROUNDS = 80;

  private final Session plain;
  private final List<TangentRows> tangents;
  private final DoubleSupplier leeway;

  /**
   * @param leeway the excess of deviance that will do for the present objective
   */
  CuttingSession(Session plain, List<TangentRows> tangents, DoubleSupplier leeway) {
    this.plain = plain;
    this.tangents = tangents;
    this.leeway = leeway;
  }

  @Override
  public Solution solve(Limits limits) {
    Deadline deadline = Deadline.in(limits.seconds(), limits.cancelled());
    Solution solution = plain.solve(limits);
    double bound = solution.provedBound();
    for (int round = 0; round < MOST_ROUNDS && solution.point().isPresent(); round++) {
      double seconds = deadline.secondsLeft();
      if (seconds == 0 || !cut(solution.point().get())) {
        break;
      }
      solution = plain.solve(new Limits(seconds, limits.cancelled()));
      bound = Math.min(bound, solution.provedBound());
    }
    return new Solution(solution.why(), solution.point(), bound, solution.rawStatus());
  }

  private boolean cut(Point point) {
    boolean added = false;
    for (TangentRows rows : tangents) {
      added |= rows.cut(point, leeway.getAsDouble());
    }
    return added;
  }

  @Override
  public void close() {
    plain.close();
  }
}
