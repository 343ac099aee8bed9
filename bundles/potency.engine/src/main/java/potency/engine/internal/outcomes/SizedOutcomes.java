package potency.engine.internal.outcomes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.WhatIf;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.graph.Variable;
import potency.study.Arm;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Table;

/** What an analyst would report after an outcome of an experiment of finite size. */
final class SizedOutcomes {
  /** Each point takes a new fit. */
  private static final int STEPS = 10;

  private static final int BISECTIONS = 50;

  private final Context context;
  private final List<Constraint> assumed;

  SizedOutcomes(Context context, List<Constraint> assumed) {
    this.context = context;
    this.assumed = assumed;
  }

  /** Whether the outcomes of an axis can be written as tables of counts. */
  static boolean hasTables(Span.Axis axis) {
    return isLinear(axis.quantity()) && arms(axis).stream().allMatch(SizedOutcomes::isTable);
  }

  private static boolean isLinear(Quantity quantity) {
    if (quantity instanceof Quantity.Sum sum) {
      return sum.terms().stream().allMatch(SizedOutcomes::isLinear);
    }
    if (quantity instanceof Quantity.Product product) {
      return isLinear(product.left())
          && isLinear(product.right())
          && (Quantities.terms(product.left()).isEmpty()
              || Quantities.terms(product.right()).isEmpty());
    }
    return !(quantity instanceof Quantity.Ratio ratio)
        || (isLinear(ratio.numerator()) && Quantities.terms(ratio.denominator()).isEmpty());
  }

  private static boolean isTable(Arm arm) {
    List<Variable> set = arm.settings().stream().map(Setting::variable).toList();
    return arm.cells().stream()
        .allMatch(
            cell ->
                cell instanceof Quantity.Probability chance
                    && chance.events().stream()
                        .allMatch(
                            event ->
                                event.test() == Event.Test.IS
                                    && !set.contains(event.outcome().variable())));
  }

  /** The arms that an axis is measured in. */
  private static List<Arm> arms(Span.Axis axis) {
    List<List<Setting>> worlds =
        Quantities.outcomes(axis.quantity()).stream().map(Outcome::settings).toList();
    return axis.candidate().arms().stream().filter(arm -> worlds.contains(arm.settings())).toList();
  }

  /**
   * The intervals after the outcomes on a straight line between those of the two models at the ends
   * of an axis. The study is fitted anew with each, as it would be with the real counts.
   */
  List<WhatIf.Point> points(Span.Axis axis, Analysis.Range range, Deadline deadline) {
    List<WhatIf.Point> points = new ArrayList<>();
    if (!hasTables(axis) || range.least().isEmpty() || range.greatest().isEmpty()) {
      return points;
    }
    int units = axis.candidate().units().orElseThrow();
    for (int step = 0; step <= STEPS && !deadline.passed(); step++) {
      double along = step / (double) STEPS;
      ToDoubleFunction<Quantity> share =
          cell ->
              (1 - along) * range.least().get().value(cell).orElse(Double.NaN)
                  + along * range.greatest().get().value(cell).orElse(Double.NaN);
      List<Arm> arms = arms(axis);
      if (arms.stream()
          .flatMap(arm -> arm.cells().stream())
          .mapToDouble(share)
          .allMatch(Double::isFinite)) {
        after(tables(arms, units, share), deadline.share(1.0 / (STEPS + 1 - step)))
            .ifPresent(
                bounds ->
                    points.add(
                        new WhatIf.Point(share.applyAsDouble(axis.quantity()), bounds, false)));
      }
    }
    return points;
  }

  private static List<Table> tables(List<Arm> arms, int units, ToDoubleFunction<Quantity> share) {
    Map<List<List<Variable>>, List<Table.Cell>> cells = new LinkedHashMap<>();
    for (Arm arm : arms) {
      for (Quantity cell : arm.cells()) {
        List<Event> events = ((Quantity.Probability) cell).events();
        List<Variable> randomised = arm.settings().stream().map(Setting::variable).toList();
        List<Variable> columns =
            Stream.concat(
                    randomised.stream(), events.stream().map(event -> event.outcome().variable()))
                .toList();
        List<Integer> values =
            Stream.concat(
                    arm.settings().stream().map(setting -> ((Setting.Fixed) setting).value()),
                    events.stream().map(Event::value))
                .toList();
        double count = units * share.applyAsDouble(cell);
        if (count > Tolerances.FIXED_OUTCOME) {
          cells
              .computeIfAbsent(List.of(columns, randomised), unseen -> new ArrayList<>())
              .add(new Table.Cell(values, count, count, 0));
        }
      }
    }
    return cells.entrySet().stream()
        .map(
            table ->
                new Table(
                    table.getKey().get(0),
                    table.getKey().get(1),
                    List.of(),
                    table.getValue(),
                    Table.Kind.COUNTS,
                    0))
        .toList();
  }

  /** The bounds with further tables; empty if those refute the graph or leave no query. */
  private Optional<Bounds> after(List<Table> tables, Deadline deadline) {
    Study study = context.study();
    Study later =
        new Study(
            study.graph(),
            Stream.concat(study.tables().stream(), tables.stream()).toList(),
            Stream.concat(study.known().stream(), assumed.stream()).toList(),
            study.query(),
            study.queryLine(),
            List.of(),
            study.pricing(),
            study.confidence(),
            study.presentation());
    try {
      return Optional.of(
          context.analyst().analyse(later, context.settings(), deadline).bounds(deadline).bounds());
    } catch (Refuted | StudyFault fault) {
      return Optional.empty();
    }
  }

  /**
   * The values that a sized experiment may show of an axis, without rejecting every true value in a
   * range. That is all values, unless the axis is the share of an event.
   */
  Bracket compatible(Span.Axis axis, Bracket truth) {
    if (!(axis.quantity() instanceof Quantity.Probability)) {
      return Intervals.ALL;
    }
    double cutoff =
        new ChiSquaredDistribution(null, 1)
            .inverseCumulativeProbability(context.settings().confidence().orElseThrow());
    double most = cutoff / (2.0 * axis.candidate().units().orElseThrow());
    return new Bracket(furthest(truth.min(), 0, most), furthest(truth.max(), 1, most));
  }

  /** The share nearest to an end whose divergence from a chance is at most so much. */
  private static double furthest(double chance, double end, double most) {
    double near = Math.max(0, Math.min(1, chance));
    double centre = near;
    double far = end;
    for (int step = 0; step < BISECTIONS; step++) {
      double share = (near + far) / 2;
      if (share * Math.log(share / centre) + (1 - share) * Math.log((1 - share) / (1 - centre))
          <= most) {
        near = share;
      } else {
        far = share;
      }
    }
    return far;
  }
}
