package potency.engine.internal.reduced.branching;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.Diagram;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.program.Limits;
import potency.program.Session;
import potency.program.Solution;
import potency.program.Solver;

/** Bounds the least deviance that the models of a problem have, by tangent rows. */
public final class LeastDeviance {
  /** The excess of deviance at which the cutting stops; a local search goes on from there. */
  private static final double LEEWAY = 1e-3;

  /** The chances of the edges of a district's diagram. */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on, never compared.
  public record Flow(Diagram diagram, double[] chances) {}

  /**
   * What was found.
   *
   * @param bound no model has a smaller deviance; infinite if none is under the problem's limit
   * @param flows a real model of each district near that bound, if the problem is linear
   */
  public record Result(double bound, Map<Integer, Flow> flows) {}

  private LeastDeviance() {}

  /** For a problem with one limit on the deviance of one copy. */
  public static Result of(
      Problem problem,
      Collection<Formula> alsoRead,
      DistrictRelaxations blocks,
      Solver solver,
      Deadline deadline) {
    Relaxation relaxation;
    try {
      relaxation = new Relaxation(problem, alsoRead, blocks, Effort.FIRST, deadline);
    } catch (TooLarge e) {
      return new Result(0, Map.of());
    }
    if (relaxation.has(DistrictRelaxation.Fidelity.IMPOSSIBLE)) {
      return new Result(Double.POSITIVE_INFINITY, Map.of());
    }
    double most = problem.limits().get(0).sides().get(0).most();
    relaxation.program.setBounds(relaxation.spare.orElseThrow(), 0, most);
    relaxation.program.maximise(relaxation.spare.orElseThrow());
    try (Session session = relaxation.open(solver, () -> LEEWAY)) {
      Solution solution =
          session.solve(new Limits(Math.max(1e-3, deadline.secondsLeft()), deadline.cancelled()));
      Map<Integer, Flow> flows = new HashMap<>();
      if (solution.point().isPresent() && relaxation.isExact() && relaxation.hasLinearBlocks()) {
        Relaxation.Reading reading = relaxation.read(solution.point().get().values());
        problem.blocks().stream()
            .forEach(
                block ->
                    flows.put(
                        Atom.districtOf(block),
                        new Flow(
                            relaxation.block(block).diagrams().get(0), reading.chances(block))));
      }
      return new Result(Math.max(0, most - solution.provedBound()), flows);
    }
  }
}
