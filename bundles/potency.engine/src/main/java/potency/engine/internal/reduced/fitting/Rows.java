package potency.engine.internal.reduced.fitting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.study.Table;

/** The cells of a table as arrays, with survey weights scaled to Kish's effective sample size. */
final class Rows {
  final Table table;
  final double[] weights;
  final double[] roundings;
  final double[] squares;

  /** The arm of each row. */
  final int[] arms;

  private final Map<Integer, int[]> columns = new HashMap<>();

  Rows(Table table, IndexedAdmg admg) {
    this.table = table;
    List<Table.Cell> cells = table.cells();
    for (int place = 0; place < table.columns().size(); place++) {
      int[] column = new int[cells.size()];
      for (int row = 0; row < column.length; row++) {
        column[row] = cells.get(row).values().get(place);
      }
      columns.put(admg.rank(table.columns().get(place)), column);
    }
    weights = cells.stream().mapToDouble(Table.Cell::weight).toArray();
    roundings = cells.stream().mapToDouble(Table.Cell::rounding).toArray();
    squares = cells.stream().mapToDouble(Table.Cell::squares).toArray();
    arms =
        groups(
            Stream.concat(table.randomised().stream(), table.given().stream())
                .mapToInt(admg::rank));
    if (table.kind() == Table.Kind.WEIGHTS) {
      double[] totals = new double[count(arms)];
      double[] armSquares = new double[totals.length];
      for (int row = 0; row < weights.length; row++) {
        totals[arms[row]] += weights[row];
        armSquares[arms[row]] += squares[row];
      }
      for (int row = 0; row < weights.length; row++) {
        double scale = totals[arms[row]] / armSquares[arms[row]];
        weights[row] *= scale;
        squares[row] *= scale * scale;
      }
    }
  }

  int size() {
    return weights.length;
  }

  int[] column(int variable) {
    return columns.get(variable);
  }

  /** Numbers the rows, in order of appearance, by their values of some variables. */
  int[] groups(IntStream variables) {
    int[] groups = new int[size()];
    for (int variable : variables.toArray()) {
      groups = split(groups, variable);
    }
    return groups;
  }

  /** Splits groups of rows by one more variable. */
  int[] split(int[] groups, int variable) {
    int[] column = column(variable);
    // One more than the values, for a missing one.
    int values = count(column) + 1;
    Map<Long, Integer> numbers = new HashMap<>();
    int[] finer = new int[groups.length];
    for (int row = 0; row < finer.length; row++) {
      finer[row] =
          numbers.computeIfAbsent((long) groups[row] * values + column[row], key -> numbers.size());
    }
    return finer;
  }

  static int count(int[] groups) {
    int last = -1;
    for (int group : groups) {
      last = Math.max(last, group);
    }
    return last + 1;
  }
}
