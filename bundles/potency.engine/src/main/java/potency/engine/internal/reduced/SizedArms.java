package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.PlannedArm;
import potency.engine.internal.reduced.fitting.Region;
import potency.graph.Variable;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;

/** What the arms of a sized experiment demand of two models that some outcome leaves standing. */
final class SizedArms {
  /** The sides of the polygon around the pairs of shares that one interval holds. */
  private static final int SIDES = 32;

  private SizedArms() {}

  /** The sampled columns that a sized experiment's table will add. */
  static int columns(Candidate candidate) {
    return candidate.size().isEmpty()
        ? 0
        : candidate.arms().stream().mapToInt(SizedArms::columns).max().orElse(0);
  }

  private static int columns(Arm arm) {
    return arm.cells().size() <= 2 ? 1 : variables(arm).size();
  }

  private static List<Variable> variables(Arm arm) {
    return Quantities.outcomes(new Quantity.Sum(arm.cells())).stream()
        .map(Outcome::variable)
        .distinct()
        .toList();
  }

  /**
   * @throws TooLarge if a cell cannot be expanded
   */
  static CouplingConstraints of(Candidate candidate, AnalysisContext context, Deadline deadline) {
    int units = candidate.units().orElseThrow();
    List<Arm> all = candidate.arms();
    List<Rule> agreements = new ArrayList<>();
    List<PlannedArm> arms = new ArrayList<>();
    for (Arm arm : all) {
      if (deadline.passed()) {
        throw new TooLarge(-1);
      }
      List<Formula> cells =
          arm.cells().stream()
              .map(cell -> context.evidence.expander().formula(cell, deadline))
              .toList();
      if (cells.stream().allMatch(Formula::isFixed)) {
        continue;
      }
      if (context.columnRisk.isEmpty()) {
        arms.add(new PlannedArm(cells, units, OptionalDouble.empty()));
        continue;
      }
      double risk = context.columnRisk.getAsDouble() / all.size();
      if (columns(arm) > 1) {
        arms.add(new PlannedArm(cells, units, OptionalDouble.of(chernoff(arm, risk))));
      } else {
        int intervals = Region.intervals(cells.size());
        agreements.addAll(sameInterval(cells.subList(0, intervals), units, risk / intervals));
      }
    }
    return new CouplingConstraints(agreements, List.of(), arms, true);
  }

  /**
   * The greatest deviance in the region of a table with several columns. By Chernoff's bound each
   * interval allows its share no more than twice the logarithm of one over its tail.
   */
  private static double chernoff(Arm arm, double risk) {
    List<Integer> sizes =
        variables(arm).stream().map(Variable::size).sorted(Comparator.reverseOrder()).toList();
    double cells = sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
    boolean binary = sizes.get(0) == 2;
    // The order of the columns is not known here, and small ones first make the most intervals.
    double deviance = 0;
    for (int size : sizes) {
      double intervals = binary ? cells / 2 : cells;
      deviance += intervals * 2 * Math.log(2 * intervals / risk);
      cells /= size;
    }
    return deviance;
  }

  /**
   * That both models' shares lie in the interval of one count. The ends of these intervals trace a
   * concave curve, so the line through two neighbours has all the others under it.
   */
  private static List<Rule> sameInterval(List<Formula> cells, int units, double risk) {
    List<Rule> rules = new ArrayList<>();
    int[] counts =
        IntStream.rangeClosed(0, SIDES)
            .map(
                side ->
                    (int)
                        Math.round((units - 1) * Math.pow(Math.sin(Math.PI / 2 * side / SIDES), 2)))
            .distinct()
            .toArray();
    for (int count : counts) {
      Bracket here = Region.interval(count, units, risk);
      Bracket next = Region.interval(count + 1, units, risk);
      double rise = next.max() - here.max();
      double weight = rise / (rise + next.min() - here.min());
      double most = (1 - weight) * here.max() - weight * here.min();
      for (Formula cell : cells) {
        for (int high : List.of(0, 1)) {
          rules.add(
              new Rule(
                  cell.inCopy(high).times(1 - weight).minus(cell.inCopy(1 - high).times(weight)),
                  Double.NEGATIVE_INFINITY,
                  most));
        }
      }
    }
    return rules;
  }
}
