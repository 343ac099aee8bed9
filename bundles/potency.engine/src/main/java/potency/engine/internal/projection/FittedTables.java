package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.Table;

/**
 * A margin's tables as the fit of the whole study gives them. A margin that is fitted on its own
 * has another distribution, and its bounds would not hold for the whole's.
 */
final class FittedTables {
  private static final double MOST_CELLS = 4096;

  /** How far a share that the whole study's fit gives may be from the true one. */
  private static final double ROUNDING = 1e-13;

  private final Analysis whole;
  private final Margin margin;
  private final Deadline deadline;

  FittedTables(Analysis whole, Margin margin, Deadline deadline) {
    this.whole = whole;
    this.margin = margin;
    this.deadline = deadline;
  }

  /** Whether no table of a study can be moved by a fit. */
  static boolean areExact(Study study) {
    return study.tables().stream()
        .allMatch(
            table ->
                table.kind() == Table.Kind.SHARES
                    && table.cells().stream().mapToDouble(Table.Cell::rounding).sum()
                        <= Tolerances.SAME_VALUE
                            * table.cells().stream().mapToDouble(Table.Cell::weight).sum());
  }

  /** Empty unless all the best fits agree on them. */
  Optional<List<Table>> tables() {
    List<Table> tables = new ArrayList<>();
    for (Table table : margin.whole.tables()) {
      if (margin.reads(table)) {
        Optional<Table> fitted = fitted(margin.table(table));
        if (fitted.isEmpty()) {
          return Optional.empty();
        }
        tables.add(fitted.get());
      }
    }
    return Optional.of(tables);
  }

  private Optional<Table> fitted(Table table) {
    if (Cells.count(table.columns()) > MOST_CELLS) {
      return Optional.empty();
    }
    List<Table.Cell> cells = new ArrayList<>();
    for (List<Integer> values : Cells.inSeenArms(table)) {
      Quantity share = Cells.share(table, values, own -> margin.originals.get(own.index()));
      OptionalDouble value =
          deadline.passed() ? OptionalDouble.empty() : whole.fixed(share, deadline);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      if (value.getAsDouble() > 0) {
        cells.add(new Table.Cell(values, value.getAsDouble(), 0, ROUNDING));
      }
    }
    return Optional.of(
        new Table(
            table.columns(),
            table.randomised(),
            table.given(),
            cells,
            Table.Kind.SHARES,
            table.line()));
  }
}
