package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Message;
import potency.study.Presentation;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.Table;

/**
 * Puts an outcome that has thousands of numbers on a coarser grid. Each unit is split between its
 * two neighbours there so that the mean stays, and both sides of every threshold are on the grid.
 * Every model thus has one on the grid with the same means and probabilities, so the outer ends
 * hold.
 */
final class Grid extends Substitution {
  /** An outcome with more values is put on a grid of about as many. */
  private static final int MOST_VALUES = 3000;

  private static final int POINTS = 1000;

  private final Variable fine;
  private final Variable coarse;
  private final double[] numbers;
  private final int[] kept;

  private Grid(Variable fine, BitSet thresholds) {
    this.fine = fine;
    numbers = Intervals.numbers(fine);
    BitSet points = (BitSet) thresholds.clone();
    for (int point = 0; point <= POINTS; point++) {
      points.set((int) ((long) point * (fine.size() - 1) / POINTS));
    }
    kept = points.get(0, fine.size()).stream().toArray();
    coarse =
        new Variable(
            fine.index(), fine.name(), Arrays.stream(kept).mapToObj(fine.values()::get).toList());
  }

  /** The analysis on a grid, if the study has such an outcome and few thresholds. */
  static Optional<Analysis> analyse(Request request, Function<Study, Analysis> analyst) {
    Study study = request.study();
    return study.graph().variables().stream()
        .filter(
            variable ->
                variable.size() > MOST_VALUES && isOutcomeOfNumbers(variable, study.graph()))
        .flatMap(
            variable ->
                thresholds(variable, study).stream().map(points -> new Grid(variable, points)))
        .findFirst()
        .map(
            grid ->
                new Noted(
                    new OuterEnds(grid.new Coarse(analyst.apply(grid.study(study)))),
                    Message.info(
                        String.format(
                            Locale.ROOT,
                            "'%s' has %,d different numbers, and was put on a grid of %,d that keeps every mean. The interval holds, and may be slightly wider than the sharp one.",
                            grid.fine,
                            grid.fine.size(),
                            grid.kept.length),
                        study.queryLine())));
  }

  private static boolean isOutcomeOfNumbers(Variable variable, Admg graph) {
    if (graph.edges().stream().anyMatch(edge -> edge.from().equals(variable))
        || !variable.values().stream().allMatch(value -> value.matches("-?[0-9]+(\\.[0-9]+)?"))) {
      return false;
    }
    double[] numbers = Intervals.numbers(variable);
    return IntStream.range(1, numbers.length)
        .allMatch(place -> numbers[place] > numbers[place - 1]);
  }

  /** The places that events compare with, and their neighbours; empty if they are too many. */
  private static Optional<BitSet> thresholds(Variable variable, Study study) {
    BitSet points = new BitSet();
    Stream.of(
            Stream.of(study.query()),
            study.candidates().stream().flatMap(candidate -> candidate.reveals().stream()),
            Stream.concat(
                    study.known().stream(),
                    study.candidates().stream().flatMap(candidate -> candidate.assumes().stream()))
                .map(each -> each.left().minus(each.right())))
        .flatMap(quantities -> quantities)
        .flatMap(quantity -> Quantities.terms(quantity).stream())
        .flatMap(
            term ->
                term instanceof Quantity.Probability chance
                    ? Stream.concat(chance.events().stream(), chance.conditions().stream())
                    : ((Quantity.Mean) term).conditions().stream())
        .filter(event -> event.outcome().variable().equals(variable))
        .forEach(
            event ->
                points.set(
                    Math.max(0, event.value() - 1),
                    event.test() == Event.Test.EACH ? variable.size() : event.value() + 2));
    return Optional.of(points).filter(all -> all.cardinality() <= MOST_VALUES - POINTS);
  }

  @Override
  Variable variable(Variable original) {
    return original.equals(fine) ? coarse : original;
  }

  @Override
  int value(Variable original, int value) {
    return original.equals(fine) ? Arrays.binarySearch(kept, value) : value;
  }

  private List<Variable> variables(List<Variable> originals) {
    return originals.stream().map(this::variable).toList();
  }

  private Study study(Study whole) {
    Admg graph = whole.graph();
    return new Study(
        new Admg(
            variables(graph.variables()),
            graph.edges().stream().map(edge -> new Edge(edge.from(), variable(edge.to()))).toList(),
            graph.hiddenCauses().stream()
                .map(cause -> new HiddenCause(cause.name(), variables(cause.children())))
                .toList()),
        whole.tables().stream().map(this::table).toList(),
        whole.known().stream().map(this::constraint).toList(),
        whole.query().accept(this),
        whole.queryLine(),
        whole.candidates().stream().map(this::candidate).toList(),
        whole.pricing(),
        whole.confidence(),
        Presentation.PLAIN);
  }

  private Table table(Table table) {
    int column = table.columns().indexOf(fine);
    if (column < 0) {
      return table;
    }
    Map<List<Integer>, Table.Cell> cells = new LinkedHashMap<>();
    for (Table.Cell cell : table.cells()) {
      int value = cell.values().get(column);
      int place = Arrays.binarySearch(kept, value);
      if (value == Table.MISSING || place >= 0) {
        add(cell, column, value == Table.MISSING ? value : place, 1, cells);
      } else {
        int above = -place - 1;
        double share =
            (numbers[value] - numbers[kept[above - 1]])
                / (numbers[kept[above]] - numbers[kept[above - 1]]);
        add(cell, column, above - 1, 1 - share, cells);
        add(cell, column, above, share, cells);
      }
    }
    return new Table(
        variables(table.columns()),
        table.randomised(),
        table.given(),
        List.copyOf(cells.values()),
        table.kind(),
        table.line(),
        table.account());
  }

  private static void add(
      Table.Cell cell, int column, int value, double share, Map<List<Integer>, Table.Cell> cells) {
    List<Integer> values = new ArrayList<>(cell.values());
    values.set(column, value);
    cells.merge(
        values,
        new Table.Cell(
            values, share * cell.weight(), share * cell.squares(), share * cell.rounding()),
        (one, other) ->
            new Table.Cell(
                values,
                one.weight() + other.weight(),
                one.squares() + other.squares(),
                one.rounding() + other.rounding()));
  }

  /** The analysis on the grid, in the study's own terms. */
  private final class Coarse extends Decorator {
    Coarse(Analysis inner) {
      super(inner);
    }

    @Override
    Candidate inward(Candidate candidate) {
      return candidate(candidate);
    }

    @Override
    public OptionalDouble fixed(Quantity quantity, Deadline deadline) {
      return OptionalDouble.empty();
    }

    @Override
    public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
      return inner.range(
          quantity.accept(Grid.this), given.stream().map(Grid.this::constraint).toList(), deadline);
    }
  }
}
