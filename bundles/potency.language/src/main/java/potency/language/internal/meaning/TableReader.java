package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.DATA_STATEMENT__COLUMNS;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__FILE;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__GIVEN;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__RANDOMISED;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__WEIGHT;
import static potency.model.CausalPackage.Literals.FIXED_VALUE__VALUE;
import static potency.model.CausalPackage.Literals.FIXED_VALUE__VARIABLE;
import static potency.model.CausalPackage.Literals.ROW__VALUES;
import static potency.model.CausalPackage.Literals.ROW__WEIGHT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.formats.DataRequest;
import potency.formats.DataTable;
import potency.formats.TableBuilder;
import potency.formats.TablePreview;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.DataStatement;
import potency.model.FixedValue;
import potency.model.Row;
import potency.study.Message;
import potency.study.StudyFault;
import potency.study.Table;

/** Reads {@code data} statements. */
final class TableReader {
  /** A column is taken for a key if so many first rows differ in it. */
  private static final int KEY_ROWS = 100;

  private static final int MOST_COMPARED = 8;

  private record FileTable(DataRequest request, Table table, Range range) {}

  private final List<FileTable> read = new ArrayList<>();
  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final Path folder;
  private final DataFiles files;

  TableReader(Scope scope, Problems problems, Path folder, DataFiles files) {
    this.scope = scope;
    this.problems = problems;
    this.source = problems.source();
    this.folder = folder;
    this.files = files;
  }

  /** The table, unless its file is skipped. */
  Optional<Table> read(DataStatement statement) {
    List<Variable> randomised = scope.variables(statement, DATA_STATEMENT__RANDOMISED);
    List<Variable> given = scope.variables(statement, DATA_STATEMENT__GIVEN);
    for (Variable variable : given) {
      if (randomised.contains(variable)) {
        throw problems.error(
            Code.DUPLICATE,
            source.rangeOf(statement, DATA_STATEMENT__GIVEN, given.indexOf(variable)),
            "'%s' is randomised already, so it need not be given.".formatted(variable));
      }
    }
    Map<Variable, Integer> fixed = new LinkedHashMap<>();
    TableBuilder.Design design =
        new TableBuilder.Design(
            withFixed(randomised, statement.getArm(), given, fixed),
            withFixed(given, statement.getStratum(), randomised, fixed),
            fixed,
            kindOf(statement));
    return statement.getFile() == null
        ? Optional.of(inPlace(statement, design))
        : fromFile(statement, design);
  }

  private List<Variable> withFixed(
      List<Variable> listed,
      List<FixedValue> values,
      List<Variable> others,
      Map<Variable, Integer> fixed) {
    List<Variable> all = new ArrayList<>(listed);
    for (FixedValue each : values) {
      Variable variable = scope.variable(each, FIXED_VALUE__VARIABLE);
      int value =
          scope.value(variable, each.getValue(), () -> source.rangeOf(each, FIXED_VALUE__VALUE, 0));
      if (listed.contains(variable)
          || others.contains(variable)
          || fixed.put(variable, value) != null) {
        throw problems.error(
            Code.DUPLICATE, source.rangeOf(each), "'%s' is listed twice.".formatted(variable));
      }
      all.add(variable);
    }
    return all;
  }

  private static Optional<Table.Kind> kindOf(DataStatement statement) {
    return switch (statement.getWeightKind()) {
      case NONE -> Optional.empty();
      case SURVEY -> Optional.of(Table.Kind.WEIGHTS);
      case COUNTS -> Optional.of(Table.Kind.COUNTS);
      case SHARES -> Optional.of(Table.Kind.SHARES);
    };
  }

  private Optional<Table> fromFile(DataStatement statement, TableBuilder.Design design) {
    DataRequest request = new RequestReader(scope, problems, folder).read(statement, design);
    DataTable content = files.read(request, source.lineOf(statement));
    Range range = source.rangeOf(statement, DATA_STATEMENT__FILE, 0);
    content
        .findings()
        .forEach(
            finding ->
                problems.add(
                    new Problem(
                        Code.DATA,
                        finding.message().severity(),
                        finding.message().text(),
                        range,
                        Optional.empty(),
                        finding.cure().map(cure -> Cures.of(cure, statement, source)))));
    content.table().ifPresent(table -> read.add(new FileTable(request, table, range)));
    return content.table();
  }

  /** Two files of the same units are more often meant as one table than as two margins. */
  void noteSharedKeys() {
    List<FileTable> margins =
        read.stream()
            .filter(
                each ->
                    each.request().joins().isEmpty()
                        && each.request().design().randomised().isEmpty())
            .toList();
    if (margins.size() < 2 || margins.size() > MOST_COMPARED) {
      return;
    }
    Map<String, FileTable> holders = new HashMap<>();
    for (FileTable each : margins) {
      for (String key : keysOf(each.request().file())) {
        FileTable other = holders.putIfAbsent(key, each);
        if (other != null
            && !other.request().file().equals(each.request().file())
            && !other.table().columns().equals(each.table().columns())) {
          problems.add(
              Code.DATA,
              Message.info(
                  "This file and the one on line %s both have the key '%s', but are read as separate samples. If they hold the same units, one statement says more: join %s on %s"
                      .formatted(
                          other.table().line(),
                          key,
                          Names.text(each.table().account().files().get(0)),
                          Names.quote(key)),
                  0),
              each.range());
          break;
        }
      }
    }
  }

  private static List<String> keysOf(DataRequest.Source file) {
    try {
      TablePreview start = TablePreview.of(file, heading -> true, KEY_ROWS);
      return start.columns().stream()
          .filter(
              column ->
                  start.rows() > KEY_ROWS / 10
                      && column.distinct()
                      && column.quantiles().stream()
                          .allMatch(number -> number == Math.rint(number)))
          .map(TablePreview.Summary::name)
          .toList();
    } catch (StudyFault changed) {
      return List.of();
    }
  }

  private Table inPlace(DataStatement statement, TableBuilder.Design design) {
    List<Variable> columns = scope.variables(statement, DATA_STATEMENT__COLUMNS);
    if (statement.getWeight() != null) {
      problems.warning(
          Code.NO_EFFECT,
          source.rangeOf(statement, DATA_STATEMENT__WEIGHT, 0),
          "weight names a column of a file. In this table the weights follow the colons.");
    }
    if (statement.getSheet() != null
        || statement.getFilter() != null
        || statement.isKeepMissing()
        || !statement.getJoins().isEmpty()
        || !statement.getRecodings().isEmpty()) {
      throw problems.error(
          Code.DATA,
          source.keywordOf(statement),
          "sheet, join, where, with and keep missing need a file. Remove the clause, or move the rows to a CSV file.");
    }
    try {
      TableBuilder table = new TableBuilder(columns, design, source.lineOf(statement));
      Map<List<Integer>, Row> seen = new HashMap<>();
      for (Row row : statement.getRows()) {
        List<Integer> values = valuesOf(row, columns);
        Row first = seen.putIfAbsent(values, row);
        if (first != null) {
          String text = "This cell is already on line %d.".formatted(source.lineOf(first));
          throw problems.error(Code.DUPLICATE, source.rangeOf(row), text);
        }
        add(row, values, table);
      }
      Table built = table.build();
      table
          .doubt(built)
          .ifPresent(
              doubt ->
                  problems.warning(Code.DATA, source.keywordOf(statement), "The table " + doubt));
      return built;
    } catch (StudyFault fault) {
      throw problems.error(Code.DATA, source.keywordOf(statement), fault.getMessage());
    }
  }

  private void add(Row row, List<Integer> values, TableBuilder table) {
    try {
      table.add(values, row.getWeight());
    } catch (StudyFault fault) {
      throw problems.error(Code.DATA, source.rangeOf(row, ROW__WEIGHT, 0), fault.getMessage());
    }
  }

  private List<Integer> valuesOf(Row row, List<Variable> columns) {
    if (row.getValues().size() != columns.size()) {
      throw problems.error(
          Code.DATA,
          source.rangeOf(row),
          "This row needs one value for each of the table's %d columns, and has %d."
              .formatted(columns.size(), row.getValues().size()));
    }
    List<Integer> values = new ArrayList<>();
    for (String value : row.getValues()) {
      int column = values.size();
      values.add(
          scope.value(columns.get(column), value, () -> source.rangeOf(row, ROW__VALUES, column)));
    }
    return values;
  }
}
