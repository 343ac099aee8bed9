package potency.engine.internal.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;
import potency.study.Table;

/**
 * A rough standard error of a quantity, with no solve: each term is read off the table that
 * measures it best, and the delta method joins them as if they were independent. It only decides
 * whether to warn.
 */
final class StandardError implements Quantity.Visitor<StandardError.Estimate> {
  /**
   * Units added at each extreme, so that a sample in which all agree has an error (Agresti and
   * Coull).
   */
  private static final double PSEUDO_UNITS = 2;

  /** A value with its variance. */
  record Estimate(double value, double variance) {}

  private final Study study;

  private StandardError(Study study) {
    this.study = study;
  }

  static double ofQuery(Study study) {
    return Math.sqrt(study.query().accept(new StandardError(study)).variance());
  }

  @Override
  public Estimate constant(Quantity.Constant constant) {
    return new Estimate(constant.value(), 0);
  }

  @Override
  public Estimate probability(Quantity.Probability term) {
    // Across worlds, a table can show only one side.
    Outcome first = term.events().get(0).outcome();
    List<Event> events =
        term.events().stream()
            .filter(event -> event.outcome().settings().equals(first.settings()))
            .toList();
    return estimate(
        first,
        term.conditions(),
        Intervals.UNIT,
        (table, cell) -> holds(events, table, cell) ? 1 : 0);
  }

  @Override
  public Estimate mean(Quantity.Mean mean) {
    Variable variable = mean.outcome().variable();
    double[] numbers = Intervals.numbers(variable);
    return estimate(
        mean.outcome(),
        mean.conditions(),
        Intervals.natural(mean),
        (table, cell) -> numbers[cell.values().get(table.columns().indexOf(variable))]);
  }

  @Override
  public Estimate sum(Quantity.Sum sum) {
    return sum.terms().stream()
        .map(term -> term.accept(this))
        .reduce(
            new Estimate(0, 0),
            (a, b) -> new Estimate(a.value() + b.value(), a.variance() + b.variance()));
  }

  @Override
  public Estimate product(Quantity.Product product) {
    return times(product.left().accept(this), product.right().accept(this));
  }

  @Override
  public Estimate ratio(Quantity.Ratio ratio) {
    Estimate below = ratio.denominator().accept(this);
    return times(
        ratio.numerator().accept(this),
        new Estimate(1 / below.value(), below.variance() / Math.pow(below.value(), 4)));
  }

  private static Estimate times(Estimate a, Estimate b) {
    return new Estimate(
        a.value() * b.value(),
        a.variance() * b.value() * b.value() + b.variance() * a.value() * a.value());
  }

  /** From a trial of the term's own intervention if there is one, and else from the best table. */
  private Estimate estimate(
      Outcome outcome,
      List<Event> conditions,
      Bracket range,
      ToDoubleBiFunction<Table, Table.Cell> score) {
    List<Table> measuring =
        study.tables().stream()
            .filter(table -> table.columns().contains(outcome.variable()))
            .toList();
    List<Table> trials =
        measuring.stream()
            .filter(
                table ->
                    outcome.settings().stream()
                        .anyMatch(set -> table.randomised().contains(set.variable())))
            .toList();
    return (trials.isEmpty() ? measuring : trials)
        .stream()
            .map(table -> estimate(table, outcome, conditions, range, score))
            .flatMap(Optional::stream)
            .min(Comparator.comparingDouble(Estimate::variance))
            .orElse(new Estimate((range.min() + range.max()) / 2, 0));
  }

  private Optional<Estimate> estimate(
      Table table,
      Outcome outcome,
      List<Event> conditions,
      Bracket range,
      ToDoubleBiFunction<Table, Table.Cell> score) {
    List<Event> stratum = new ArrayList<>(conditions);
    stratum.removeIf(
        event ->
            !event.outcome().settings().isEmpty()
                && !event.outcome().settings().equals(outcome.settings()));
    // Under confounding the bounds rest on shares of all units; otherwise on the treated alone.
    List<Event> joint = new ArrayList<>();
    for (Setting setting : outcome.settings()) {
      if (setting instanceof Setting.Fixed fixed) {
        boolean confounded =
            !table.randomised().contains(fixed.variable())
                && study.graph().districtOf(fixed.variable())
                    == study.graph().districtOf(outcome.variable());
        (confounded ? joint : stratum)
            .add(Event.is(Outcome.observed(fixed.variable()), fixed.value()));
      }
    }
    int column = table.columns().indexOf(outcome.variable());
    List<Table.Cell> cells =
        table.cells().stream()
            .filter(
                cell -> cell.values().get(column) != Table.MISSING && holds(stratum, table, cell))
            .toList();
    double weight = cells.stream().mapToDouble(Table.Cell::weight).sum();
    if (weight == 0) {
      return Optional.empty();
    }
    double first = 0;
    double second = 0;
    for (Table.Cell cell : cells) {
      double value = holds(joint, table, cell) ? score.applyAsDouble(table, cell) - range.min() : 0;
      first += cell.weight() / weight * value;
      second += cell.weight() / weight * value * value;
    }
    if (table.kind() == Table.Kind.SHARES) {
      return Optional.of(new Estimate(range.min() + first, 0));
    }
    double units = Resampler.effectiveSize(table, cells);
    double all = units + 2 * PSEUDO_UNITS;
    double span = Intervals.gap(range);
    double mean = (units * first + PSEUDO_UNITS * span) / all;
    double square = (units * second + PSEUDO_UNITS * span * span) / all;
    return Optional.of(new Estimate(range.min() + mean, (square - mean * mean) / all));
  }

  /** Whether a cell is in the events, as far as the table has their columns. */
  private static boolean holds(List<Event> events, Table table, Table.Cell cell) {
    for (Event event : events) {
      int column = table.columns().indexOf(event.outcome().variable());
      if (column >= 0 && !event.holds(cell.values().get(column))) {
        return false;
      }
    }
    return true;
  }
}
