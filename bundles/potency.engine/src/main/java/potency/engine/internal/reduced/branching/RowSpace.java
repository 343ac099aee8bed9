package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import potency.program.Expression;

/** The span of sparse rows, kept in echelon form by Gaussian elimination. */
final class RowSpace {
  /** What is left of a row of length 1 below this is rounding. */
  private static final double NOISE = 1e-8;

  /** A row scaled to 1 at its pivot, with zeros at the pivots of the rows before it. */
  private record Reduced(int pivot, Map<Integer, Double> entries) {}

  private final List<Reduced> rows = new ArrayList<>();
  private final Map<Integer, Integer> rowOfPivot = new HashMap<>();
  private final BitSet ignored;

  /**
   * @param ignored the columns to leave out
   */
  RowSpace(BitSet ignored) {
    this.ignored = ignored;
  }

  /** Adds the coefficients of a linear expression; true if the span grew. */
  boolean add(Expression expression) {
    Map<Integer, Double> row = new TreeMap<>();
    for (int term = 0; term < expression.termCount(); term++) {
      if (!ignored.get(expression.factor(term, 0))) {
        row.merge(expression.factor(term, 0), expression.coefficient(term), Double::sum);
      }
    }
    double noise = NOISE * row.values().stream().mapToDouble(Math::abs).max().orElse(0);
    BitSet waiting = new BitSet();
    row.keySet().forEach(column -> await(column, waiting));
    for (int next = waiting.nextSetBit(0); next >= 0; next = waiting.nextSetBit(next + 1)) {
      double factor = row.get(rows.get(next).pivot());
      if (Math.abs(factor) > noise) {
        rows.get(next)
            .entries()
            .forEach(
                (column, value) -> {
                  row.merge(column, -factor * value, Double::sum);
                  await(column, waiting);
                });
      }
    }
    row.values().removeIf(value -> Math.abs(value) <= noise);
    if (row.isEmpty()) {
      return false;
    }
    int pivot =
        Collections.max(
            row.keySet(), Comparator.comparingDouble(column -> Math.abs(row.get(column))));
    double scale = row.get(pivot);
    row.replaceAll((column, value) -> value / scale);
    rowOfPivot.put(pivot, rows.size());
    rows.add(new Reduced(pivot, row));
    return true;
  }

  private void await(int column, BitSet waiting) {
    Optional.ofNullable(rowOfPivot.get(column)).ifPresent(waiting::set);
  }
}
