package potency.study;

import java.util.List;
import potency.graph.Variable;

/**
 * One {@code data} statement, summed by cell. Each arm, that is each combination of the randomised
 * and the given columns that has weight, is a distribution of the other columns.
 *
 * @param columns all its variables, the randomised and given ones included
 * @param randomised the variables of its {@code do}
 * @param given the variables of its {@code given}
 * @param cells the cells with a positive weight, each once
 * @param kind what the weights are
 * @param line its line in the study; 0 if it has none
 */
public record Table(
    List<Variable> columns,
    List<Variable> randomised,
    List<Variable> given,
    List<Cell> cells,
    Kind kind,
    int line) {
  /** Stands in a cell for a value that is missing, under {@code keep missing}. */
  public static final int MISSING = -1;

  public Table {
    columns = List.copyOf(columns);
    randomised = List.copyOf(randomised);
    given = List.copyOf(given);
    cells = List.copyOf(cells);
  }

  /** What the weights of a table are. */
  public enum Kind {
    /** Numbers of units, with sampling error. */
    COUNTS,
    /** Exact probabilities, up to the rounding of their last digit. */
    SHARES,
    /** Survey weights, with the sampling error of Kish's effective sample size. */
    WEIGHTS
  }

  /**
   * One cell.
   *
   * @param values the value of each column, or {@link #MISSING}
   * @param weight the sum of its rows' weights
   * @param squares the sum of its rows' squared weights
   * @param rounding how far the printed digits may be from the true weight
   */
  public record Cell(List<Integer> values, double weight, double squares, double rounding) {
    public Cell {
      values = List.copyOf(values);
    }
  }
}
