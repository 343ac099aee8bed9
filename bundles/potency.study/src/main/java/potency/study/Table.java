package potency.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import potency.graph.Variable;

/**
 * One {@code data} statement, summed by cell. Each arm, that is each combination of the randomised
 * and the given columns that has weight, is a distribution of the other columns.
 *
 * @param columns all its variables, the randomised and given ones included
 * @param randomised the variables of its {@code do}
 * @param given the variables of its {@code given}
 * @param cells the cells with a positive weight, each once; among shares also those that were
 *     rounded to zero, in arms that have weight
 * @param kind what the weights are
 * @param line its line in the study; 0 if it has none
 * @param account where its rows came from, and what became of them
 */
public record Table(
    List<Variable> columns,
    List<Variable> randomised,
    List<Variable> given,
    List<Cell> cells,
    Kind kind,
    int line,
    Account account) {
  /** Stands in a cell for a value that is missing, under {@code keep missing}. */
  public static final int MISSING = -1;

  public Table {
    columns = List.copyOf(columns);
    randomised = List.copyOf(randomised);
    given = List.copyOf(given);
    cells = List.copyOf(cells);
  }

  /** A table that was read from no file, with a row for each cell. */
  public Table(
      List<Variable> columns,
      List<Variable> randomised,
      List<Variable> given,
      List<Cell> cells,
      Kind kind,
      int line) {
    this(columns, randomised, given, cells, kind, line, Account.written(cells.size(), true));
  }

  /** The number of units behind it: the sum of counts, or the rows of a survey; 0 for shares. */
  public double units() {
    return switch (kind) {
      case COUNTS -> cells.stream().mapToDouble(Cell::weight).sum();
      case WEIGHTS -> account.used();
      case SHARES -> 0;
    };
  }

  /** The units, or for survey weights the sum of the arms' effective sizes by Kish's formula. */
  public double effectiveSize() {
    if (kind != Kind.WEIGHTS) {
      return units();
    }
    List<Integer> places =
        Stream.concat(randomised.stream(), given.stream()).map(columns::indexOf).toList();
    Map<List<Integer>, double[]> arms = new HashMap<>();
    for (Cell cell : cells) {
      List<Integer> arm = places.stream().map(cell.values()::get).toList();
      double[] sums = arms.computeIfAbsent(arm, unseen -> new double[2]);
      sums[0] += cell.weight();
      sums[1] += cell.squares();
    }
    return arms.values().stream().mapToDouble(sums -> sums[0] * sums[0] / sums[1]).sum();
  }

  /**
   * What became of a table's rows. Each row that was read is counted once more: as left out,
   * unknown, unmatched, missing or used.
   *
   * @param files the names of its file and of the joined ones; none if it stands in the study
   * @param read the rows of the first file
   * @param leftOut those for which {@code where} is false
   * @param unknown those for which {@code where} is neither true nor false
   * @param unmatched those dropped for a value that a joined file has no row for
   * @param missing those dropped for another missing value
   * @param used those in the table
   * @param keptMissing how many of the used have a missing value, under {@code keep missing}
   * @param kindStated whether the study says what the weights are, or has none; else it was guessed
   */
  public record Account(
      List<String> files,
      long read,
      long leftOut,
      long unknown,
      long unmatched,
      long missing,
      long used,
      long keptMissing,
      boolean kindStated) {
    public Account {
      files = List.copyOf(files);
    }

    /** For rows that stand in the study, and are all used. */
    public static Account written(long rows, boolean kindStated) {
      return new Account(List.of(), rows, 0, 0, 0, 0, rows, 0, kindStated);
    }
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
   * @param squares the sum of its units' squared weights, which for counts is their number
   * @param rounding how far the printed digits may be from the true weight
   */
  public record Cell(List<Integer> values, double weight, double squares, double rounding) {
    public Cell {
      values = List.copyOf(values);
    }
  }
}
