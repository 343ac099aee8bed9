package potency.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.formats.internal.Weight;
import potency.graph.Variable;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * Sums rows into a {@link Table} and tells what its weights are: shares if the table, or each of
 * its arms, sums to 1 within the printed digits; else counts if all are whole; else survey weights.
 */
public final class TableBuilder {
  /** The most values, that is occupied cells times columns, that a table may hold. */
  public static final int MAX_VALUES = 5_000_000;

  /** The most occupied cells that a table may have. */
  public static final int MAX_CELLS = 250_000;

  /** Covers shares that were printed in full, after arithmetic in doubles. */
  private static final double ARITHMETIC_ERROR = 1e-9;

  private final List<Variable> columns;
  private final List<Variable> randomised;
  private final List<Variable> given;
  private final int line;
  private final Map<Key, Tally> cells = new LinkedHashMap<>();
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
    this.columns = List.copyOf(columns);
    this.randomised = List.copyOf(randomised);
    this.given = List.copyOf(given);
    this.line = line;
    for (Variable variable : armVariables()) {
      if (!columns.contains(variable)) {
        throw new StudyFault("The table has no column for '%s'.".formatted(variable), line);
      }
    }
    if (armVariables().containsAll(columns)) {
      throw new StudyFault("The table has no column besides those of its do and given.", line);
    }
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
      throw new StudyFault(
          "A row has %d values for %d columns.".formatted(row.length, columns.size()), line);
    }
    try {
      add(row, Weight.parse(weight));
    } catch (NumberFormatException fault) {
      throw new StudyFault("The weight '%s' %s.".formatted(weight, fault.getMessage()), line);
    }
    return this;
  }

  /** Adds a row whose array the caller may use again. */
  void add(int[] row, Weight weight) {
    weighted = true;
    allWhole &= weight.isWhole();
    if (weight.value() > 0 || weight.rounding() > 0) {
      tallyOf(row).add(weight.value(), weight.rounding());
    }
  }

  /** Adds a row that stands for one unit. */
  void addUnit(int[] row) {
    tallyOf(row).add(1, 0);
  }

  private Tally tallyOf(int[] row) {
    Tally tally = cells.get(new Key(row));
    if (tally == null) {
      int limit = Math.min(MAX_CELLS, MAX_VALUES / columns.size());
      if (cells.size() == limit) {
        throw new StudyFault(
            String.format(
                Locale.ROOT,
                "The table has more than %,d different rows. Use fewer variables, or fewer values.",
                limit),
            line);
      }
      tally = new Tally();
      cells.put(new Key(row.clone()), tally);
    }
    return tally;
  }

  /**
   * The table.
   *
   * @throws StudyFault if no row has a positive weight
   */
  public Table build() {
    if (cells.values().stream().allMatch(tally -> tally.weight == 0)) {
      throw new StudyFault("The table is empty: no row has a weight above zero.", line);
    }
    Table.Kind kind = allWhole ? Table.Kind.COUNTS : Table.Kind.WEIGHTS;
    if (weighted && (sumsToOne(List.of()) || sumsToOne(armVariables()))) {
      kind = Table.Kind.SHARES;
    }
    List<Table.Cell> built = new ArrayList<>();
    for (Map.Entry<Key, Tally> cell : cells.entrySet()) {
      List<Integer> values = Arrays.stream(cell.getKey().values).boxed().toList();
      Tally tally = cell.getValue();
      if (tally.weight == 0 && kind != Table.Kind.SHARES) {
        continue;
      }
      built.add(new Table.Cell(values, tally.weight, tally.squares, allWhole ? 0 : tally.rounding));
    }
    // The same data give the same table, and so the same answer, in whatever order the rows come.
    built.sort(TableBuilder::compareValues);
    return new Table(columns, randomised, given, built, kind, line);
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

  private List<Variable> armVariables() {
    return Stream.concat(randomised.stream(), given.stream()).toList();
  }

  private boolean sumsToOne(List<Variable> within) {
    int[] places = within.stream().mapToInt(columns::indexOf).toArray();
    Map<Key, Tally> arms = new HashMap<>();
    cells.forEach(
        (key, cell) -> {
          Key arm = new Key(IntStream.of(places).map(place -> key.values[place]).toArray());
          arms.computeIfAbsent(arm, unseen -> new Tally())
              .add(cell.weight, allWhole ? 0 : cell.rounding);
        });
    return arms.values().stream()
        .allMatch(
            arm -> arm.weight == 0 || Math.abs(arm.weight - 1) <= arm.rounding + ARITHMETIC_ERROR);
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
