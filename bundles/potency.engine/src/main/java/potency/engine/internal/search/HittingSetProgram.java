package potency.engine.internal.search;

import java.util.BitSet;
import potency.engine.internal.analysis.Deadline;
import potency.program.Limits;
import potency.program.Solution;
import potency.program.Solver;
import potency.program.Termination;

/** Solves the master problem as an integer program. */
final class HittingSetProgram {
  private final HittingSetMaster master;
  private final BudgetProgram sets;

  HittingSetProgram(HittingSetMaster master) {
    this.master = master;
    sets = new BudgetProgram(master.costModel(), master.barred(), true);
    master.cuts().forEach(cut -> sets.program.require(sets.count(cut).atLeast(1)));
  }

  HittingSetMaster.Result solve(Solver solver, Deadline deadline) {
    while (!deadline.passed()) {
      Solution solution =
          solver.solve(sets.program, new Limits(deadline.secondsLeft(), deadline.cancelled()));
      if (solution.point().isEmpty()) {
        return solution.why() == Termination.INFEASIBLE
            ? HittingSetMaster.Result.NONE
            : HittingSetMaster.Result.UNDECIDED;
      }
      BitSet set = sets.set(solution.point().get());
      if (master.allows(set)) {
        return HittingSetMaster.Result.of(set);
      }
      // Only the solver's tolerance let this set through.
      sets.exclude(set);
    }
    return HittingSetMaster.Result.UNDECIDED;
  }
}
