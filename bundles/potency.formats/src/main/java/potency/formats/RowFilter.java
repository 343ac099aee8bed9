package potency.formats;

import java.util.List;
import potency.study.Event;

/**
 * A condition on the columns of a row. It is unknown where it turns on a missing value, as in SQL.
 */
public sealed interface RowFilter {
  /** True if all of them are. */
  record All(List<RowFilter> operands) implements RowFilter {}

  /** True if any of them is. */
  record Any(List<RowFilter> operands) implements RowFilter {}

  /** True if it is false. */
  record Not(RowFilter operand) implements RowFilter {}

  /** Compares a column with a number, a code or a label. */
  record Compare(String column, Event.Test test, String value) implements RowFilter {}

  /** True if a column has no value. */
  record IsMissing(String column) implements RowFilter {}
}
