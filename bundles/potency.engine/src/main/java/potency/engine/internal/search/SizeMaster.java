package potency.engine.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Solution;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Termination;
import potency.program.Unknown;

/**
 * The master problem with sizes: the cheapest affordable plan that meets every weighted cut.
 *
 * @param costModel the prices and the budget
 * @param cuts the cuts to meet
 * @param barred the sets that it must not contain
 */
record SizeMaster(CostModel costModel, List<WeightedCut> cuts, List<BitSet> barred) {
  /** A member whose units weigh less than this in all would only upset the solver. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The price of a member or a full range of units beside the budget, so that neither is free. */
  private static final double TOKEN = 1e-5;

  /** The solver's tolerance on a number of units. */
  private static final double ROUNDING = 1e-4;

  /**
   * What was found.
   *
   * @param plan a solution with its sizes rounded up, which may then pass the budget
   * @param decided whether it found one, or proved that there is none
   */
  record Result(Optional<Plan> plan, boolean decided) {}

  /**
   * Solves the program.
   *
   * @param whole whether sizes are whole numbers in the program itself, which is slower
   * @param firstOnly whether only the first resource is to be spared, or each that has a limit
   */
  Result solve(boolean whole, boolean firstOnly, Solver solver, Deadline deadline) {
    BudgetProgram plans = new BudgetProgram(costModel, barred, whole);
    for (WeightedCut cut : cuts) {
      List<Expression> rows =
          cut.rows().stream().map(row -> cover(plans, cut.separators(), row)).toList();
      if (rows.stream().allMatch(row -> row.termCount() == 0)) {
        return new Result(Optional.empty(), true);
      }
      if (rows.size() == 1) {
        plans.program.require(rows.get(0).atLeast(1));
      } else {
        List<Unknown> met = rows.stream().map(row -> plans.program.binary()).toList();
        IntStream.range(0, rows.size())
            .forEach(row -> plans.program.require(rows.get(row).atLeast(met.get(row))));
        plans.program.require(Expression.sum(met).atLeast(1));
      }
    }
    plans.program.minimise(outlay(plans, firstOnly));
    Solution solution =
        solver.solve(plans.program, new Limits(deadline.secondsLeft(), deadline.cancelled()));
    return new Result(
        solution
            .point()
            .map(
                point ->
                    Plan.of(
                        costModel,
                        plans.set(point),
                        member ->
                            costModel.least(member)
                                + Math.ceil(point.value(plans.extra(member)) - ROUNDING))),
        solution.point().isPresent() || solution.why() == Termination.INFEASIBLE);
  }

  private Expression cover(BudgetProgram plans, BitSet separators, double[] row) {
    Sum cover = Expression.sum();
    for (int member = 0; member < row.length; member++) {
      double atLeast = row[member] * costModel.least(member);
      if (separators.get(member) || atLeast >= 1) {
        cover.add(1, plans.taken(member));
      } else if (row[member] * costModel.most(member) > NEGLIGIBLE) {
        cover.add(atLeast, plans.taken(member)).add(row[member], plans.extra(member));
      }
    }
    return cover.build();
  }

  private Expression outlay(BudgetProgram plans, boolean firstOnly) {
    Sum outlay = Expression.sum();
    for (int resource = 0; resource < (firstOnly ? 1 : costModel.resources()); resource++) {
      double limit = costModel.limit(resource);
      if (resource == 0 || Double.isFinite(limit)) {
        double scale = Double.isFinite(limit) ? limit : dearest();
        outlay.add(1 / Math.max(costModel.grain(resource), scale), plans.use(resource));
      }
    }
    for (int member = 0; member < costModel.size(); member++) {
      outlay
          .add(TOKEN, plans.taken(member))
          .add(TOKEN / costModel.most(member), plans.extra(member));
    }
    return outlay.build().times(1 / Math.sqrt(TOKEN));
  }

  private double dearest() {
    return IntStream.range(0, costModel.size())
        .mapToDouble(
            member ->
                costModel.price(member, 0)
                    + costModel.unitPrice(member, 0) * costModel.most(member))
        .max()
        .orElse(0);
  }
}
