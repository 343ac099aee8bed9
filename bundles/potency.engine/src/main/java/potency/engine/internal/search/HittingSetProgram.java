package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Program;
import potency.program.Solution;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Termination;
import potency.program.Unknown;

/** Solves the master problem as an integer program. */
final class HittingSetProgram {
  private final HittingSetMaster master;
  private final CostModel costModel;
  private final Program program = new Program();
  private final List<Unknown> taken = new ArrayList<>();

  HittingSetProgram(HittingSetMaster master) {
    this.master = master;
    costModel = master.costModel();
    costModel.candidates().forEach(candidate -> taken.add(program.binary()));
    master.cuts().forEach(cut -> program.require(count(cut).atLeast(1)));
    Stream.concat(costModel.nevers().stream(), master.barred().stream())
        .forEach(bar -> program.require(count(bar).atMost(bar.cardinality() - 1)));
    List<Unknown> earned =
        costModel.bundles().stream().map(bundle -> all(bundle.members())).toList();
    for (int resource = 0; resource < costModel.resources(); resource++) {
      if (Double.isFinite(costModel.limit(resource))) {
        limit(resource, earned);
      }
    }
  }

  HittingSetMaster.Result solve(Solver solver, Deadline deadline) {
    while (!deadline.passed()) {
      Solution solution =
          solver.solve(program, new Limits(deadline.secondsLeft(), deadline.cancelled()));
      if (solution.point().isEmpty()) {
        return solution.why() == Termination.INFEASIBLE
            ? HittingSetMaster.Result.NONE
            : HittingSetMaster.Result.UNDECIDED;
      }
      Point point = solution.point().get();
      BitSet set = new BitSet();
      IntStream.range(0, taken.size())
          .filter(member -> point.value(taken.get(member)) > 0.5)
          .forEach(set::set);
      if (master.allows(set)) {
        return HittingSetMaster.Result.of(set);
      }
      // Only the solver's tolerance let this set through.
      program.require(
          count(set).times(2).minus(Expression.sum(taken)).atMost(set.cardinality() - 1));
    }
    return HittingSetMaster.Result.UNDECIDED;
  }

  private Expression count(BitSet set) {
    return Expression.sum(set.stream().mapToObj(taken::get).toList());
  }

  /** An unknown that is 1 just if all the members are taken. */
  private Unknown all(BitSet members) {
    Unknown all = program.binary();
    members.stream().forEach(member -> program.require(all.atMost(taken.get(member))));
    program.require(count(members).minus(all).atMost(members.cardinality() - 1));
    return all;
  }

  private void limit(int resource, List<Unknown> earned) {
    // Prices may be in cents or in millions, and the solver's tolerances are absolute.
    double unit = Math.max(costModel.grain(resource), Math.abs(costModel.limit(resource)) / 1000);
    double limit = costModel.limit(resource) / unit;
    Sum changes = Expression.sum();
    for (int bundle = 0; bundle < earned.size(); bundle++) {
      changes.add(costModel.bundles().get(bundle).change()[resource] / unit, earned.get(bundle));
    }
    Expression change = changes.build();
    List<Expression> uses =
        IntStream.range(0, taken.size())
            .mapToObj(member -> taken.get(member).times(costModel.price(member, resource) / unit))
            .toList();
    if (costModel.isParallel(resource)) {
      uses.forEach(use -> program.require(use.plus(change).atMost(limit)));
    } else {
      program.require(Expression.sum(uses).plus(change).atMost(limit));
    }
  }
}
