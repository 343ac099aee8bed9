package potency.engine.internal.outcomes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantities;
import potency.study.Quantity;

/**
 * Coordinates for the outcomes of a set: revealed quantities that vary independently and that
 * determine the others linearly, with real models at the corners of a simplex in them.
 *
 * @param axes the coordinates
 * @param corners one more model than there are axes; none if no quantity has been looked at
 * @param complete whether it is proved that the axes determine every quantity looked at
 */
record Span(List<Axis> axes, List<Analysis.Witness> corners, boolean complete) {

  /** A quantity, and the member that reveals it. */
  record Axis(Candidate candidate, Quantity quantity) {}

  /** The span of what a set reveals, with at most so many axes. */
  static Span of(Context context, List<Candidate> set, int most, Deadline deadline) {
    List<Constraint> assumed = Context.assumedBy(set);
    boolean linear = context.analysis().isLinear(set);
    Span span = new Span(List.of(), List.of(), true);
    for (Candidate member : set) {
      for (Quantity revealed : member.reveals()) {
        // Last cell first: a reader expects P(Y = 1) rather than P(Y = 0).
        List<Quantity> cells = new ArrayList<>(Quantities.cells(revealed));
        Collections.reverse(cells);
        for (Quantity cell : cells) {
          Span wider =
              span.with(
                  new Axis(member, cell),
                  context,
                  assumed,
                  linear ? deadline : deadline.share(TimeShares.NONLINEAR_AXIS));
          if (wider.axes.size() > most || deadline.passed()) {
            return span.incomplete();
          }
          span = wider;
        }
      }
    }
    return span;
  }

  /** This span with a further axis, unless its axes determine that quantity. */
  Span with(Axis axis, Context context, List<Constraint> assumed, Deadline deadline) {
    Optional<Quantity> residual = residual(axis.quantity());
    Optional<Analysis.Range> found =
        residual.flatMap(quantity -> context.analysis().range(quantity, assumed, deadline));
    if (found.isEmpty()) {
      return incomplete();
    }
    Analysis.Range range = found.get();
    if (range.bounds().width().max() <= Tolerances.FIXED_OUTCOME) {
      return this;
    }
    if (range.bounds().width().min() <= Tolerances.FIXED_OUTCOME
        || range.least().isEmpty()
        || range.greatest().isEmpty()) {
      return incomplete();
    }
    List<Analysis.Witness> more = new ArrayList<>(corners);
    if (corners.isEmpty()) {
      more.addAll(List.of(range.least().get(), range.greatest().get()));
    } else {
      boolean lowIsFarther = -range.bounds().lower().max() > range.bounds().upper().min();
      more.add((lowIsFarther ? range.least() : range.greatest()).get());
    }
    Span wider = new Span(Stream.concat(axes.stream(), Stream.of(axis)).toList(), more, complete);
    return more.stream().allMatch(corner -> wider.place(corner).isPresent()) ? wider : incomplete();
  }

  private Span incomplete() {
    return new Span(axes, corners, false);
  }

  /** A quantity less the linear function of the axes that it equals at the corners. */
  private Optional<Quantity> residual(Quantity quantity) {
    if (axes.isEmpty()) {
      return Optional.of(quantity);
    }
    double[][] rows = new double[corners.size()][];
    double[] values = new double[corners.size()];
    for (int corner = 0; corner < rows.length; corner++) {
      rows[corner] = Arrays.copyOf(place(corners.get(corner)).orElseThrow(), rows.length);
      rows[corner][axes.size()] = 1;
      values[corner] = corners.get(corner).value(quantity).orElse(Double.NaN);
    }
    double[] fit =
        new LUDecomposition(MatrixUtils.createRealMatrix(rows), 0)
            .getSolver()
            .solve(new ArrayRealVector(values))
            .toArray();
    return Arrays.stream(fit).allMatch(Double::isFinite)
        ? Optional.of(
            quantity.minus(
                new Quantity.Sum(List.of(along(fit), new Quantity.Constant(fit[axes.size()])))))
        : Optional.empty();
  }

  /** The sum of the axes with these weights. */
  Quantity along(double[] weights) {
    // Weights of the size of rounding errors would only upset a solver.
    return new Quantity.Sum(
        IntStream.range(0, axes.size())
            .filter(axis -> Math.abs(weights[axis]) > 1e-12)
            .mapToObj(axis -> axes.get(axis).quantity().times(weights[axis]))
            .toList());
  }

  /** The outcome in one model; empty if a coordinate is undefined there. */
  Optional<double[]> place(Analysis.Witness witness) {
    double[] place =
        axes.stream()
            .mapToDouble(axis -> witness.value(axis.quantity()).orElse(Double.NaN))
            .toArray();
    return Arrays.stream(place).allMatch(Double::isFinite) ? Optional.of(place) : Optional.empty();
  }

  /** The assumptions, and the constraints that the outcome is this one. */
  List<Constraint> fixing(double[] outcome, List<Constraint> assumed) {
    List<Constraint> given = assumed;
    for (int axis = 0; axis < axes.size(); axis++) {
      given = and(given, axes.get(axis).quantity(), Constraint.Relation.EQUAL, outcome[axis]);
    }
    return given;
  }

  /** Some constraints, and one more that compares a quantity with a number. */
  static List<Constraint> and(
      List<Constraint> given, Quantity quantity, Constraint.Relation relation, double value) {
    return Stream.concat(
            given.stream(),
            Stream.of(new Constraint(quantity, relation, new Quantity.Constant(value), 0)))
        .toList();
  }
}
