package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.evidence.Deviance;
import potency.engine.internal.reduced.evidence.DevianceLimit;
import potency.engine.internal.reduced.evidence.PlannedArm;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Program;
import potency.program.Row;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * A limit on the deviance as rows of a linear program, by Kelley's cutting planes. A cell with
 * share r and probability p adds r log(r/p) + p - r for each unit, which is at least r log s - (s -
 * 1) p for every s, and just that at s = r/p. So any set of such rows is a relaxation.
 */
final class TangentRows {
  /** Past this many tangents of one cell, a new one takes the place of the furthest. */
  private static final int MOST_TANGENTS = 32;

  private static final int FIRST_TANGENTS = 4;

  /** The range of log s. Steeper rows would upset the solver. */
  private static final double LEAST_LOG = -21;

  private static final double MOST_LOG = 14;

  /** How far log s may pass the tangents so far, which keeps an empty cell's row moderate. */
  private static final double STRIDE = 3;

  /** A cell's share of the deviance, as an unknown above its tangents. */
  private final class Cell {
    private final Expression share;
    private final Expression probability;
    private final double weight;
    private final Unknown term;
    private final List<Row> rows = new ArrayList<>();
    private final List<Double> logs = new ArrayList<>();

    Cell(Expression share, Expression probability, double units, double most) {
      this.share = share;
      this.probability = probability;
      weight = 2 * units / scale;
      term = program.variable(0, most);
    }

    /** Starts with tangents about as far out as the cell will move. */
    void surround(double count, int cells) {
      for (double deviations : new double[] {1.5 / Math.sqrt(cells), 2.5}) {
        double log = Math.min(STRIDE, deviations / Math.sqrt(count));
        touch(log);
        touch(-log);
      }
    }

    /** How far the unknown lies under the true term at a point. */
    double shortfall(Point point) {
      double r = Math.max(0, point.value(share));
      double p = Math.max(Double.MIN_NORMAL, point.value(probability));
      return weight * ((r > 0 ? r * Math.log(r / p) : 0) + p - r) - point.value(term);
    }

    /** Adds the tangent at a point; false if it is there already. */
    boolean cut(Point point) {
      double r = Math.max(Double.MIN_NORMAL, point.value(share));
      double p = Math.max(Double.MIN_NORMAL, point.value(probability));
      double steepest = logs.stream().mapToDouble(Double::doubleValue).max().orElse(0);
      double log =
          Math.max(LEAST_LOG, Math.min(Math.log(r / p), Math.min(MOST_LOG, steepest + STRIDE)));
      boolean fresh = logs.stream().noneMatch(old -> Math.abs(old - log) < 1e-12);
      if (fresh) {
        touch(log);
      }
      return fresh;
    }

    private void touch(double log) {
      Expression above =
          Expression.sum()
              .add(1, term)
              .add(-weight * log, share)
              .add(weight * Math.expm1(log), probability)
              .build();
      if (rows.size() < MOST_TANGENTS) {
        rows.add(program.require(above.atLeast(0)));
        logs.add(log);
        return;
      }
      int furthest = FIRST_TANGENTS;
      for (int place = furthest; place < logs.size(); place++) {
        boolean further = Math.abs(logs.get(place) - log) > Math.abs(logs.get(furthest) - log);
        furthest = further ? place : furthest;
      }
      program.replace(rows.get(furthest), above.atLeast(0));
      logs.set(furthest, log);
    }
  }

  /** The cells of one model, and by how much their unknowns pass its limit. */
  private record Budget(List<Cell> cells, Expression excess) {}

  private final Program program;
  private final double scale;
  private final double tolerance;
  private final List<Budget> budgets = new ArrayList<>();

  /**
   * @param spare a deviance by which every model must stay under its limit
   */
  TangentRows(
      DevianceLimit limit,
      Expression spare,
      Program program,
      Function<Formula, Expression> linear) {
    this.program = program;
    scale = limit.scale();
    tolerance = limit.tolerance() / 2;
    List<List<Unknown>> outcomes = limit.arms().stream().map(this::outcome).toList();
    for (int copy = 0; copy < limit.sides().size(); copy++) {
      DevianceLimit.Side side = limit.sides().get(copy);
      List<Deviance.Term> terms = side.present().terms();
      int count = terms.size() + outcomes.stream().mapToInt(List::size).sum();
      double most =
          (Math.max(0, side.most()) + 2 * terms.stream().mapToDouble(Deviance.Term::units).sum())
              / scale;
      List<Cell> cells = new ArrayList<>();
      Sum excess = Expression.sum().add(-side.most() / scale).add(1 / scale, spare);
      for (Deviance.Term term : terms) {
        Expression probability = linear.apply(term.probability());
        Cell cell = new Cell(Expression.of(term.share()), probability, term.units(), most);
        cell.surround(term.count(), count);
        cells.add(cell);
        // The sum of p - r vanishes only where the cells with counts hold all the probability.
        excess.add(-cell.weight, probability).add(cell.weight * term.share());
      }
      for (int arm = 0; arm < outcomes.size(); arm++) {
        double units = limit.arms().get(arm).units();
        List<Formula> chances = limit.arms().get(arm).cells(copy);
        for (int place = 0; place < chances.size(); place++) {
          Cell cell =
              new Cell(outcomes.get(arm).get(place), linear.apply(chances.get(place)), units, most);
          cell.surround(units / chances.size(), count);
          cells.add(cell);
        }
      }
      cells.forEach(cell -> excess.add(1, cell.term));
      budgets.add(new Budget(cells, excess.build()));
      program.require(budgets.get(copy).excess().atMost(0));
    }
  }

  private List<Unknown> outcome(PlannedArm arm) {
    List<Unknown> shares = arm.cells().stream().map(cell -> program.variable(0, 1)).toList();
    program.require(Expression.sum(shares).equalTo(1));
    return shares;
  }

  /**
   * Adds tangents that cut off a point, if its deviance passes the limit by more than a leeway and
   * the tolerance.
   *
   * @return whether any were added
   */
  boolean cut(Point point, double leeway) {
    double allowed = Math.max(leeway, tolerance) / scale;
    boolean added = false;
    for (Budget budget : budgets) {
      double[] shortfalls =
          budget.cells().stream().mapToDouble(cell -> cell.shortfall(point)).toArray();
      double excess = point.value(budget.excess());
      for (double shortfall : shortfalls) {
        excess += shortfall;
      }
      for (int place = 0; place < shortfalls.length && excess > allowed; place++) {
        if (shortfalls[place] > allowed / 2 / shortfalls.length) {
          added |= budget.cells().get(place).cut(point);
        }
      }
    }
    return added;
  }

  /** Whether some model is at its limit at a point, or all but. */
  boolean binds(Point point) {
    return budgets.stream().anyMatch(budget -> point.value(budget.excess()) * scale > -1e-3);
  }

  /** The unknowns above the tangents. */
  Stream<Unknown> terms() {
    return budgets.stream().flatMap(budget -> budget.cells().stream()).map(cell -> cell.term);
  }
}
