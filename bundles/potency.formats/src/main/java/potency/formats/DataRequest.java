package potency.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import potency.graph.Variable;

/**
 * What a {@code data} statement asks of its files: all that its table depends on, besides their
 * bytes.
 *
 * @param joins the files whose columns are added, in order
 * @param where which rows are kept
 * @param with the variables that are not read from a column of their own name
 * @param variables all the study's variables; the table is over those that it can read
 * @param numeric those that are any number between their first value and their last
 * @param weight the column of weights, if a row is not one unit
 * @param design the arms, and the kind of the weights
 * @param keepMissing whether rows with missing cells stay
 */
public record DataRequest(
    Source file,
    List<Join> joins,
    Optional<RowFilter> where,
    Map<Variable, Recoding> with,
    List<Variable> variables,
    Set<Variable> numeric,
    Optional<String> weight,
    TableBuilder.Design design,
    boolean keepMissing) {
  /** A file, and the sheet or object in it. */
  public record Source(Path path, Optional<String> sheet) {}

  /** A file whose one row with the same key adds its columns. */
  public record Join(Source file, Optional<String> alias, List<String> keys) {}

  /** How a variable comes from the columns. */
  public sealed interface Recoding {}

  /** From a column that holds its values. */
  public record Copy(String column) implements Recoding {}

  /**
   * From a column's codes or labels.
   *
   * @param values the place of each code's value, or {@link Table#MISSING}
   * @param otherwise the same for all other codes
   */
  public record Codes(String column, Map<String, Integer> values, Optional<Integer> otherwise)
      implements Recoding {}

  /** From a column of numbers. The cuts rise, and each starts a class. */
  public record Cuts(String column, List<Double> cuts) implements Recoding {}

  /** The second value where a condition is true, and the first where it is false. */
  public record Flag(RowFilter condition) implements Recoding {}

  /** A file that holds its variables under their own names. */
  public static DataRequest plain(
      Path file, List<Variable> variables, Optional<String> weight, TableBuilder.Design design) {
    return new DataRequest(
        new Source(file, Optional.empty()),
        List.of(),
        Optional.empty(),
        Map.of(),
        variables,
        Set.of(),
        weight,
        design,
        false);
  }

  /** The first file and the joined ones. */
  public List<Source> files() {
    return Stream.concat(Stream.of(file), joins.stream().map(Join::file)).toList();
  }
}
