package potency.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.formats.internal.Numeral;
import potency.formats.internal.Spelling;
import potency.graph.Variable;
import potency.study.StudyFault;
import potency.study.Table;
import potency.study.text.Quoting;

/**
 * Sums rows into a {@link Table}. Unless it is told what the weights are, it guesses: shares if the
 * table, or each of its arms, sums to 1 within the printed digits; else counts if all are whole;
 * else survey weights.
 */
public final class TableBuilder {
  /** The most values, that is occupied cells times columns, that a table may hold. */
  public static final int MAX_VALUES = 5_000_000;

  /** The most occupied cells that a table may have. */
  public static final int MAX_CELLS = 250_000;

  /** Covers shares that were printed in full, after arithmetic in doubles. */
  private static final double ARITHMETIC_ERROR = 1e-9;

  /**
   * How a table's units were chosen.
   *
   * @param fixed those of the randomised and given variables that have one value in the whole table
   * @param kind what the weights are, if the study says so
   */
  public record Design(
      List<Variable> randomised,
      List<Variable> given,
      Map<Variable, Integer> fixed,
      Optional<Table.Kind> kind) {
    private List<Variable> arms() {
      return Stream.concat(randomised.stream(), given.stream()).toList();
    }
  }

  private final List<Variable> columns;
  private final Design design;
  private final int line;
  private final Map<Key, Tally> cells = new LinkedHashMap<>();
  private final Map<Variable, IntToDoubleFunction> numbers = new HashMap<>();
  private long rows;
  private boolean allWhole = true;
  private boolean weighted;

  /**
   * Starts a table.
   *
   * @param columns all its variables, the randomised and given ones included
   * @param line the line of its {@code data} statement, where its faults are reported
   * @throws StudyFault if the columns do not fit the {@code do} and the {@code given}
   */
  public TableBuilder(
      List<Variable> columns, List<Variable> randomised, List<Variable> given, int line) {
    this(
        columns,
        new Design(List.copyOf(randomised), List.copyOf(given), Map.of(), Optional.empty()),
        line);
  }

  /** The same with any design. A fixed variable needs no column. */
  public TableBuilder(List<Variable> columns, Design design, int line) {
    this.columns = List.copyOf(columns);
    this.design = design;
    this.line = line;
    for (Variable variable : design.arms()) {
      if (!columns.contains(variable) && !design.fixed().containsKey(variable)) {
        throw fault("The table has no column for '%s'.", variable);
      }
    }
    if (design.arms().containsAll(columns)) {
      throw fault("The table has no column besides those of its do and given.");
    }
  }

  private StudyFault fault(String format, Object... parts) {
    return new StudyFault(String.format(Locale.ROOT, format, parts), line);
  }

  /**
   * Adds a row.
   *
   * @param values the place of each column's value among its variable's
   * @param weight the weight as it is printed, since its digits tell how far it was rounded
   * @throws StudyFault if the weight is not a number or is negative, or past the limits of size
   */
  public TableBuilder add(List<Integer> values, String weight) {
    int[] row = values.stream().mapToInt(Integer::intValue).toArray();
    if (row.length != columns.size()) {
      throw fault("A row has %d values for %d columns.", row.length, columns.size());
    }
    try {
      Numeral number = Numeral.parse(weight);
      Numeral.requireWeight(number.value());
      add(row, number.value(), number.rounding());
    } catch (NumberFormatException fault) {
      throw fault("The weight '%s' %s.", weight, fault.getMessage());
    }
    return this;
  }

  /** Adds a row whose array the caller may use again, with how far its weight may be rounded. */
  public void add(int[] row, double weight, double rounding) {
    weighted = true;
    allWhole &= weight == Math.rint(weight);
    if (weight > 0 || rounding > 0) {
      tallyOf(row).add(weight, rounding);
    }
  }

  /** Adds a row that stands for one unit. */
  public void addUnit(int[] row) {
    tallyOf(row).add(1, 0);
  }

  /** Says that a column's places stand for these numbers, which become its values. */
  public void renumber(Variable column, IntToDoubleFunction number) {
    numbers.put(column, number);
  }

  private Tally tallyOf(int[] row) {
    rows++;
    Tally tally = cells.get(new Key(row));
    if (tally == null) {
      int limit = Math.min(MAX_CELLS, MAX_VALUES / columns.size());
      if (cells.size() == limit) {
        throw fault(
            "The table has more than %,d different rows. Use fewer variables, or fewer values.",
            limit);
      }
      tally = new Tally();
      cells.put(new Key(row.clone()), tally);
    }
    return tally;
  }

  /**
   * The table, whose rows stand in the study.
   *
   * @throws StudyFault if no row has a positive weight, or the weights are not what they are said
   *     to be
   */
  public Table build() {
    return build(Table.Account.written(rows, design.kind().isPresent()));
  }

  /** The same for rows from files. */
  public Table build(Table.Account account) {
    if (cells.values().stream().allMatch(tally -> tally.weight == 0)) {
      throw fault("The table is empty: no row has a weight above zero.");
    }
    Table.Kind kind = kind();
    Map<Key, Tally> arms = sums(design.arms());
    List<Variable> all = new ArrayList<>(columns);
    List<IntUnaryOperator> places = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      places.add(
          numbers.containsKey(columns.get(column))
              ? sortNumbers(column, all)
              : IntUnaryOperator.identity());
    }
    List<Variable> added =
        design.arms().stream().filter(variable -> !columns.contains(variable)).toList();
    all.addAll(added);
    List<Table.Cell> built = new ArrayList<>();
    cells.forEach(
        (key, tally) -> {
          // A share that was rounded to zero may still be above it.
          if (tally.weight > 0
              || (kind == Table.Kind.SHARES
                  && !allWhole
                  && arms.get(on(key, design.arms())).weight > 0)) {
            requireFixed(key);
            List<Integer> values =
                Stream.concat(
                        IntStream.range(0, columns.size())
                            .mapToObj(column -> places.get(column).applyAsInt(key.values[column])),
                        added.stream().map(design.fixed()::get))
                    .toList();
            built.add(
                new Table.Cell(
                    values,
                    tally.weight,
                    kind == Table.Kind.COUNTS ? tally.weight : tally.squares,
                    allWhole ? 0 : tally.rounding));
          }
        });
    // The same data give the same table, and so the same answer, in whatever order the rows come.
    built.sort(TableBuilder::compareValues);
    return new Table(all, design.randomised(), design.given(), built, kind, line, account);
  }

  private void requireFixed(Key key) {
    design
        .fixed()
        .forEach(
            (variable, value) -> {
              int column = columns.indexOf(variable);
              if (column >= 0 && key.values[column] != value) {
                throw fault(
                    "The whole table is said to have %s = %s, but some rows have %s. Leave those out with 'where', or name %s without a value.",
                    variable,
                    variable.values().get(value),
                    variable.values().get(key.values[column]),
                    variable);
              }
            });
  }

  /** Gives a numeric column its numbers as values, and tells where each place has gone. */
  private IntUnaryOperator sortNumbers(int column, List<Variable> all) {
    Variable variable = columns.get(column);
    IntToDoubleFunction number = numbers.get(variable);
    double[] sorted =
        IntStream.concat(
                IntStream.range(0, variable.size()),
                cells.keySet().stream().mapToInt(key -> key.values[column]))
            .filter(place -> place != Table.MISSING)
            .distinct()
            .mapToDouble(place -> number.applyAsDouble(place) + 0.0)
            .sorted()
            .toArray();
    all.set(
        column,
        new Variable(
            variable.index(),
            variable.name(),
            Arrays.stream(sorted).mapToObj(Quoting::number).toList()));
    return place ->
        place == Table.MISSING
            ? place
            : Arrays.binarySearch(sorted, number.applyAsDouble(place) + 0.0);
  }

  private Table.Kind kind() {
    Table.Kind guess =
        weighted && sumsTo(1)
            ? Table.Kind.SHARES
            : allWhole ? Table.Kind.COUNTS : Table.Kind.WEIGHTS;
    Table.Kind kind = design.kind().orElse(guess);
    if (kind == Table.Kind.COUNTS && !allWhole) {
      throw fault(
          "The weights are not all whole, so they are no counts. Write 'as survey' or 'as shares'.");
    }
    if (kind == Table.Kind.SHARES && guess != kind && !sumsTo(100)) {
      throw fault(
          "The shares sum to %s, not to 1 or 100. List the rest, or say of whom they are shares, as in: given S = 1",
          Spelling.shown(total()));
    }
    return kind;
  }

  private double total() {
    return cells.values().stream().mapToDouble(tally -> tally.weight).sum();
  }

  /** What is doubtful in the guess at a table's kind, as words that continue its name. */
  public Optional<String> doubt(Table table) {
    boolean repeats = rows > cells.size();
    if (!weighted || design.kind().isPresent()) {
      return Optional.empty();
    } else if (table.kind() == Table.Kind.WEIGHTS
        && sums(design.arms()).values().stream().allMatch(arm -> arm.weight < 1)) {
      return Optional.of(
          "has weights that sum to "
              + Spelling.shown(total())
              + ", and they were scaled to 1 as survey weights. If they are shares and the rest are not listed, list those, or say of whom they are shares, as in 'given S = 1'. Else add 'as survey'.");
    } else if (table.kind() == Table.Kind.COUNTS && repeats) {
      return Optional.of(
          "has whole weights, which were taken as counts of "
              + Spelling.shown(total())
              + " units. If each row is one unit with a survey weight, add 'as survey'; else 'as counts'.");
    }
    return Optional.of(
            "has weights that sum to 1, which were taken as exact shares. If each row is one unit with a survey weight, add 'as survey'; else 'as shares'.")
        .filter(text -> table.kind() == Table.Kind.SHARES && repeats);
  }

  private static int compareValues(Table.Cell first, Table.Cell second) {
    for (int column = 0; column < first.values().size(); column++) {
      int order = first.values().get(column).compareTo(second.values().get(column));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /**
   * Whether the whole table, or each arm that has weight, has this sum within the printed digits.
   */
  private boolean sumsTo(double whole) {
    return Stream.of(List.<Variable>of(), design.arms())
        .anyMatch(
            within ->
                sums(within).values().stream()
                    .allMatch(
                        arm ->
                            arm.weight == 0
                                || Math.abs(arm.weight - whole)
                                    <= arm.rounding + whole * ARITHMETIC_ERROR));
  }

  private Map<Key, Tally> sums(List<Variable> within) {
    Map<Key, Tally> arms = new HashMap<>();
    cells.forEach(
        (key, cell) ->
            arms.computeIfAbsent(on(key, within), unseen -> new Tally())
                .add(cell.weight, allWhole ? 0 : cell.rounding));
    return arms;
  }

  private Key on(Key key, List<Variable> some) {
    return new Key(
        some.stream()
            .mapToInt(columns::indexOf)
            .filter(place -> place >= 0)
            .map(place -> key.values[place])
            .toArray());
  }

  private static final class Key {
    private final int[] values;

    Key(int[] values) {
      this.values = values;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int value : values) {
        hash = (hash + value) * 0x9E3779B1;
      }
      return hash;
    }
  }

  private static final class Tally {
    private double weight;
    private double squares;
    private double rounding;

    void add(double rowWeight, double rowRounding) {
      weight += rowWeight;
      squares += rowWeight * rowWeight;
      rounding += rowRounding;
    }
  }
}
