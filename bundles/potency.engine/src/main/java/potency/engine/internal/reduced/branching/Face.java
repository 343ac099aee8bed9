package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.program.Condition;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Program;
import potency.program.Row;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * Measures the face of a polytope's image on which a point lies. The polytope is the set of models,
 * the image is that of the samples' cells, and each dimension that the face lacks is a constraint
 * on the cells that binds.
 */
final class Face {
  /** An inequality with less slack binds. */
  private static final double SLACK = 1e-9;

  /** Far more than a direction needs to leave an inequality at a rate of 1. */
  private static final double LONGEST_STEP = 1e4;

  private final List<Expression> equations = new ArrayList<>();

  /** The inequalities that bind, each as an expression that cannot fall. */
  private final List<Expression> binding = new ArrayList<>();

  private final int unknowns;
  private final List<Expression> cells;
  private final Solver solver;

  /** The face of a linear relaxation, taken without its limits on the deviance. */
  Face(Relaxation relaxation, Point point, List<Expression> cells, Solver solver) {
    BitSet ignored = relaxation.devianceTerms();
    this.cells = cells;
    this.solver = solver;
    unknowns = point.values().length;
    for (Unknown unknown : relaxation.program.unknowns()) {
      if (unknown.index() < unknowns && !ignored.get(unknown.index())) {
        add(unknown.between(unknown.lower(), unknown.upper()), point);
      }
    }
    for (Row row : relaxation.program.rows()) {
      Expression expression = row.condition().expression();
      if (expression.termCount() > 0
          && columns(expression).noneMatch(column -> column >= unknowns || ignored.get(column))) {
        add(row.condition(), point);
      }
    }
  }

  private static IntStream columns(Expression expression) {
    return IntStream.range(0, expression.termCount()).map(term -> expression.factor(term, 0));
  }

  private void add(Condition condition, Point point) {
    double value = point.value(condition.expression());
    if (condition.upper() - condition.lower() <= SLACK) {
      equations.add(condition.expression());
    } else if (value - condition.lower() <= SLACK) {
      binding.add(condition.expression());
    } else if (condition.upper() - value <= SLACK) {
      binding.add(condition.expression().times(-1));
    }
  }

  /**
   * In how many directions the cells can move both ways, while some expressions stay as they are.
   *
   * @throws TooLarge once the deadline has passed
   */
  int dimension(List<Expression> held, Deadline deadline) {
    List<Expression> fixed = new ArrayList<>(equations);
    fixed.addAll(held);
    BitSet zero = new BitSet();
    for (Expression tight : alwaysBinding(fixed, deadline)) {
      if (tight.termCount() == 1) {
        zero.set(tight.factor(0, 0));
      } else {
        fixed.add(tight);
      }
    }
    RowSpace span = new RowSpace(zero);
    int dimension = 0;
    for (int place = 0; place < fixed.size() + cells.size(); place++) {
      if (deadline.passed()) {
        throw new TooLarge(-1);
      }
      if (place < fixed.size()) {
        span.add(fixed.get(place));
      } else if (span.add(cells.get(place - fixed.size()))) {
        dimension++;
      }
    }
    return dimension;
  }

  /**
   * The inequalities that bind in every model with the same cells, by one program on directions.
   */
  private List<Expression> alwaysBinding(List<Expression> fixed, Deadline deadline) {
    Program cone = new Program();
    List<Unknown> steps =
        Stream.generate(() -> cone.variable(-LONGEST_STEP, LONGEST_STEP)).limit(unknowns).toList();
    Stream.concat(fixed.stream(), cells.stream())
        .forEach(expression -> cone.require(change(expression, steps).equalTo(0)));
    List<Unknown> leaving = new ArrayList<>();
    for (Expression inequality : binding) {
      Unknown rate = cone.variable(0, 1);
      cone.require(change(inequality, steps).atLeast(rate));
      leaving.add(rate);
    }
    cone.maximise(Expression.sum(leaving));
    Point widest =
        solver
            .solve(cone, new Limits(Math.max(1e-3, deadline.secondsLeft()), deadline.cancelled()))
            .point()
            .orElseThrow(() -> new TooLarge(-1));
    return IntStream.range(0, binding.size())
        .filter(place -> widest.value(leaving.get(place)) < 0.5)
        .mapToObj(binding::get)
        .toList();
  }

  private static Expression change(Expression expression, List<Unknown> steps) {
    Sum sum = Expression.sum();
    for (int term = 0; term < expression.termCount(); term++) {
      sum.add(expression.coefficient(term), steps.get(expression.factor(term, 0)));
    }
    return sum.build();
  }
}
