package potency.solver.ortools.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.program.Condition;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Program;
import potency.program.Row;
import potency.program.Sum;
import potency.program.Unknown;
import potency.program.internal.Clock;

/**
 * One step of iterative refinement (Gleixner, Steffy and Wolter, 2016): the program is solved again
 * around a point, magnified until the point's misses are plain. An objective that divides by a rare
 * event needs it, since the solver's tolerance would move the optimum.
 *
 * @param values the corrected point
 * @param duals multipliers for the rows of the program itself
 */
@SuppressWarnings("ArrayRecordComponent") // It is only handed on, never compared.
record Refinement(double[] values, double[] duals) {
  /** Misses that can move the objective by less than this share of it are left alone. */
  private static final double HARMLESS = 1e-6;

  private static final double LARGE_COEFFICIENT = 1e4;
  private static final double MOST_MAGNIFIED = 1e9;

  /** Empty if the point is good enough, or no better one was found. */
  static Optional<Refinement> of(Program program, double[] rough, Clock clock) {
    Expression objective = program.objective();
    double largest =
        IntStream.range(0, objective.termCount())
            .mapToDouble(term -> Math.abs(objective.coefficient(term)))
            .max()
            .orElse(0);
    if (largest < LARGE_COEFFICIENT) {
      return Optional.empty();
    }
    Point point = Point.near(program, rough);
    if (largest * point.violation() <= HARMLESS * Math.max(1, Math.abs(point.objective()))) {
      return Optional.empty();
    }
    double scale = Math.min(MOST_MAGNIFIED, 1 / point.violation());
    double[] centre = point.values();
    Program magnified = new Program();
    List<Unknown> steps =
        program.unknowns().stream()
            .map(
                unknown ->
                    magnified.variable(
                        scale * (unknown.lower() - centre[unknown.index()]),
                        scale * (unknown.upper() - centre[unknown.index()])))
            .toList();
    for (Row row : program.rows()) {
      Condition condition = row.condition();
      double value = point.value(condition.expression());
      magnified.require(
          linearPart(condition.expression(), steps),
          scale * (condition.lower() - value),
          scale * (condition.upper() - value));
    }
    magnified.minimise(
        linearPart(objective, steps).times((program.maximises() ? -1 : 1) / largest));
    try (Mirror mirror = new Mirror(magnified, Engine.WARM)) {
      if (!Mirror.hasValues(mirror.solve(clock))) {
        return Optional.empty();
      }
      double[] values = mirror.values();
      Arrays.setAll(values, column -> centre[column] + values[column] / scale);
      return Optional.of(
          new Refinement(
              values, Arrays.stream(mirror.duals()).map(dual -> dual * largest).toArray()));
    }
  }

  private static Expression linearPart(Expression expression, List<Unknown> steps) {
    Sum sum = Expression.sum();
    for (int term = 0; term < expression.termCount(); term++) {
      sum.add(expression.coefficient(term), steps.get(expression.factor(term, 0)));
    }
    return sum.build();
  }
}
