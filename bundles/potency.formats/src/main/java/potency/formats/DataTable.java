package potency.formats;

import java.util.List;
import java.util.Optional;
import potency.formats.internal.Remarks;
import potency.formats.internal.clauses.JoinedTables;
import potency.formats.internal.clauses.Tabulation;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * The table of a {@code data} statement, from files of any format. The first file is streamed.
 *
 * @param table the table, with its columns in the order of the variables; empty after an error. A
 *     numeric column has the numbers that were found, and its range's ends, as its values.
 * @param findings the errors, and all that was dropped, ignored or guessed
 */
public record DataTable(Optional<Table> table, List<Finding> findings) {
  public DataTable {
    findings = List.copyOf(findings);
  }

  /** Reads the files of the statement at a line. */
  public static DataTable read(DataRequest request, int line) {
    Remarks remarks = new Remarks(line);
    try (JoinedTables files = new JoinedTables(request, remarks)) {
      files.open();
      return new DataTable(new Tabulation(request, files).run(), remarks.findings());
    } catch (StudyFault fault) {
      return new DataTable(
          Optional.empty(), List.of(new Finding(fault.message(), Optional.empty())));
    }
  }
}
