package potency.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import potency.formats.DataDraft;
import potency.formats.DataRequest;
import potency.formats.ImportedGraph;
import potency.formats.TablePreview;
import potency.study.Message;
import potency.study.StudyFault;

@Command(name = "import", description = "Prints a study for a graph, a table, or both.")
final class ImportCommand extends ConvertCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A graph from DAGitty, R, DOT, GML, BIF, Tetrad or bnlearn; or a table that 'data' reads.")
  Path file;

  @Option(
      names = "--data",
      order = 1,
      paramLabel = "TABLE",
      description = "The table whose columns the graph's variables name.")
  Optional<Path> data = Optional.empty();

  @Option(
      names = "--sheet",
      order = 2,
      paramLabel = "NAME",
      description = "The table's sheet or R object.")
  Optional<String> sheet = Optional.empty();

  @Option(
      names = "--columns",
      order = 3,
      split = ",",
      paramLabel = "NAME",
      description = "The columns to take. Default: the first 12 that have few values.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--exposure",
      order = 4,
      paramLabel = "NAME",
      description = "The column of the cause, for a table without a graph.")
  Optional<String> exposure = Optional.empty();

  @Option(
      names = "--outcome",
      order = 5,
      paramLabel = "NAME",
      description = "The column of the effect, likewise.")
  Optional<String> outcome = Optional.empty();

  @Option(
      names = "--weight",
      order = 6,
      paramLabel = "NAME",
      description = "The column of weights.")
  Optional<String> weight = Optional.empty();

  @Override
  Path source() {
    return file;
  }

  @Override
  int convert() {
    if (data.isEmpty() && TablePreview.isTable(file)) {
      return emit(fromTable(), List.of());
    }
    if (exposure.isPresent()
        || outcome.isPresent()
        || (data.isEmpty() && (sheet.isPresent() || weight.isPresent() || !columns.isEmpty()))) {
      throw new ParameterException(
          spec.commandLine(),
          "A graph marks its own exposure and outcome, and --sheet, --columns and --weight need a table.");
    }
    ImportedGraph imported =
        ImportedGraph.read(
            file,
            data.map(
                table -> {
                  TablePreview preview = preview(table);
                  return draft(
                      table,
                      preview,
                      columns.isEmpty()
                          ? preview.columns().stream().filter(DataDraft::isUsable).toList()
                          : named(preview, columns.stream()));
                }));
    tell(imported.messages());
    return emit(imported.studyText(), data.stream().toList());
  }

  private String fromTable() {
    if (exposure.isPresent() != outcome.isPresent()
        || (exposure.isPresent() && exposure.equals(outcome))) {
      throw new ParameterException(
          spec.commandLine(), "Give both --exposure and --outcome, as two columns, or neither.");
    }
    TablePreview preview = preview(file);
    List<TablePreview.Summary> asked =
        named(
            preview,
            Stream.of(exposure.stream(), outcome.stream(), columns.stream())
                .flatMap(names -> names));
    DataDraft draft =
        draft(file, preview, asked.isEmpty() ? DataDraft.suggestedColumns(preview) : asked);
    if (draft.choices().isEmpty()) {
      throw new StudyFault("No column has values that a variable could take.", 0);
    }
    if (asked.isEmpty() && draft.choices().size() < preview.columns().size()) {
      tell(
          List.of(
              Message.info(
                  "The study has "
                      + draft.choices().size()
                      + " of the "
                      + preview.columns().size()
                      + " columns. Choose others with --columns.",
                  0)));
    }
    if (exposure.isEmpty()) {
      tell(
          List.of(
              Message.warning(
                  "The study still needs its arrows and its query; --exposure and --outcome write a start.",
                  0)));
    }
    return draft.study(
        exposure.map(name -> draft.choices().get(0)), outcome.map(name -> draft.choices().get(1)));
  }

  private TablePreview preview(Path table) {
    return TablePreview.of(new DataRequest.Source(table, sheet), heading -> true, Long.MAX_VALUE);
  }

  private DataDraft draft(Path table, TablePreview preview, List<TablePreview.Summary> chosen) {
    Optional<String> weights = weight.map(name -> preview.column(name).name());
    Path folder =
        output == null
            ? Path.of("").toAbsolutePath()
            : output.toAbsolutePath().normalize().getParent();
    return new DataDraft(
        DataDraft.pathFrom(folder, table),
        sheet,
        chosen.stream()
            .filter(column -> !weights.equals(Optional.of(column.name())) || exposure.isPresent())
            .map(
                column ->
                    DataDraft.Choice.of(
                        column,
                        column.name(),
                        outcome.filter(column.name()::equalsIgnoreCase).isEmpty()))
            .toList(),
        weights);
  }

  private static List<TablePreview.Summary> named(TablePreview preview, Stream<String> names) {
    List<TablePreview.Summary> found = names.map(preview::column).distinct().toList();
    found.stream()
        .filter(column -> !DataDraft.isUsable(column))
        .findFirst()
        .ifPresent(
            column -> {
              throw new StudyFault(
                  "The column '"
                      + column.name()
                      + "' has no values, or too many different texts. Leave it out, and recode it with 'with'.",
                  0);
            });
    return found;
  }
}
