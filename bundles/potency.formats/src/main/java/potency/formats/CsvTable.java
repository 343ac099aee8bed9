package potency.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.formats.source.Column;
import potency.graph.Variable;
import potency.study.Message;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * A table read from a file, however it was saved. The rows are streamed.
 *
 * @param table the table; its columns are in the order of the variables
 * @param messages warnings about dropped rows and doubtful readings
 */
public record CsvTable(Table table, List<Message> messages) {
  public CsvTable {
    messages = List.copyOf(messages);
  }

  /**
   * Reads the file of a {@code data} statement.
   *
   * @param variables all the study's variables; the table is over those that have a column
   * @param weight the heading of the column of weights, if a row is not one unit
   * @param line the line of the statement, which every message carries
   * @throws StudyFault with the file's name, its line and the cure
   */
  public static CsvTable read(
      Path file,
      List<Variable> variables,
      Optional<String> weight,
      List<Variable> randomised,
      List<Variable> given,
      int line) {
    DataTable read =
        DataTable.read(
            DataRequest.plain(
                file,
                variables,
                weight,
                new TableBuilder.Design(randomised, given, Map.of(), Optional.empty())),
            line);
    List<Message> messages = read.findings().stream().map(Finding::message).toList();
    return new CsvTable(
        read.table()
            .orElseThrow(
                () ->
                    new StudyFault(
                        messages.stream()
                            .filter(each -> each.severity() == Message.Severity.ERROR)
                            .findFirst()
                            .orElseThrow()
                            .text(),
                        line)),
        messages);
  }

  /** The headings of a file, from its start alone; none if it cannot be read as a table. */
  public static List<String> headings(Path file) {
    return TablePreview.columnsOf(new DataRequest.Source(file, Optional.empty())).stream()
        .map(Column::name)
        .toList();
  }
}
