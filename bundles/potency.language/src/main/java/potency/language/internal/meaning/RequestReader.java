package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.CODE_RULE__VALUE;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__FILE;
import static potency.model.CausalPackage.Literals.DATA_STATEMENT__WEIGHT_KIND;
import static potency.model.CausalPackage.Literals.RECODING__VARIABLE;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.formats.DataRequest;
import potency.formats.RowFilter;
import potency.formats.TableBuilder;
import potency.graph.Variable;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.CodeRule;
import potency.model.ColumnTest;
import potency.model.Complement;
import potency.model.Conjunction;
import potency.model.DataStatement;
import potency.model.Disjunction;
import potency.model.Filter;
import potency.model.Recoding;
import potency.study.Event;
import potency.study.Table;

/**
 * Checks the clauses of a {@code data} statement that names a file, and says what they ask of it.
 */
final class RequestReader {
  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final Path folder;

  RequestReader(Scope scope, Problems problems, Path folder) {
    this.scope = scope;
    this.problems = problems;
    source = problems.source();
    this.folder = folder;
  }

  DataRequest read(DataStatement statement, TableBuilder.Design design) {
    if (statement.getWeight() == null
        && design.kind().filter(kind -> kind != Table.Kind.COUNTS).isPresent()) {
      throw problems.error(
          Code.DATA,
          source.rangeOf(statement, DATA_STATEMENT__WEIGHT_KIND, 0),
          "This says what the weights are, but there are none. Name their column first, as in: weight w as survey");
    }
    Map<Variable, DataRequest.Recoding> with = new LinkedHashMap<>();
    for (Recoding recoding : statement.getRecodings()) {
      Variable variable = scope.variable(recoding, RECODING__VARIABLE);
      if (with.put(variable, recoding(recoding, variable)) != null) {
        throw problems.error(
            Code.DUPLICATE,
            source.rangeOf(recoding),
            "'%s' has a rule already. Keep one.".formatted(variable));
      }
    }
    return new DataRequest(
        file(
            statement.getFile(),
            statement.getSheet(),
            source.rangeOf(statement, DATA_STATEMENT__FILE, 0)),
        statement.getJoins().stream()
            .map(
                join ->
                    new DataRequest.Join(
                        file(join.getFile(), join.getSheet(), source.rangeOf(join)),
                        Optional.ofNullable(join.getAlias()),
                        List.copyOf(join.getKeys())))
            .toList(),
        Optional.ofNullable(statement.getFilter()).map(this::filter),
        with,
        scope.variables(),
        scope.variables().stream().filter(scope::isNumeric).collect(Collectors.toSet()),
        Optional.ofNullable(statement.getWeight()),
        design,
        statement.isKeepMissing());
  }

  private DataRequest.Source file(String written, String sheet, Range range) {
    return new DataRequest.Source(
        DataFiles.resolve(folder, written)
            .orElseThrow(() -> problems.error(Code.DATA, range, "This is not the name of a file.")),
        Optional.ofNullable(sheet));
  }

  private DataRequest.Recoding recoding(Recoding recoding, Variable variable) {
    if (recoding.getCondition() == null
        && recoding.getRules().isEmpty()
        && recoding.getCuts().isEmpty()) {
      return new DataRequest.Copy(recoding.getColumn());
    }
    Range range = source.rangeOf(recoding);
    if (scope.isNumeric(variable)) {
      throw problems.error(
          Code.DATA,
          range,
          "'%s' is numeric, so it takes a column as it is. List its values to recode into them."
              .formatted(variable));
    }
    if (!recoding.getRules().isEmpty()) {
      return codes(recoding, variable);
    }
    List<Double> cuts = List.copyOf(recoding.getCuts());
    int classes = recoding.getCondition() == null ? cuts.size() + 1 : 2;
    if (variable.size() != classes) {
      throw problems.error(
          Code.DATA,
          range,
          "This makes %s classes, but '%s' has %s values. Declare one value for each class."
              .formatted(classes, variable, variable.size()));
    }
    if (IntStream.range(1, cuts.size())
        .anyMatch(place -> !(cuts.get(place) > cuts.get(place - 1)))) {
      throw problems.error(Code.DATA, range, "The cuts must rise. Put them in order, each once.");
    }
    return recoding.getCondition() == null
        ? new DataRequest.Cuts(recoding.getColumn(), cuts)
        : new DataRequest.Flag(filter(recoding.getCondition()));
  }

  private DataRequest.Recoding codes(Recoding recoding, Variable variable) {
    Map<String, Integer> values = new LinkedHashMap<>();
    Optional<Integer> otherwise = Optional.empty();
    for (CodeRule rule : recoding.getRules()) {
      int value =
          rule.isMissing()
              ? Table.MISSING
              : scope.value(
                  variable, rule.getValue(), () -> source.rangeOf(rule, CODE_RULE__VALUE, 0));
      if ((rule.isOtherwise() && otherwise.isPresent())
          || rule.getCodes().stream().anyMatch(values::containsKey)) {
        throw problems.error(
            Code.DUPLICATE,
            source.rangeOf(rule),
            "An earlier rule has this code already. Keep one.");
      }
      otherwise = rule.isOtherwise() ? Optional.of(value) : otherwise;
      rule.getCodes().forEach(code -> values.put(code, value));
    }
    return new DataRequest.Codes(recoding.getColumn(), values, otherwise);
  }

  private RowFilter filter(Filter filter) {
    if (filter instanceof Conjunction all) {
      return new RowFilter.All(all.getOperands().stream().map(this::filter).toList());
    } else if (filter instanceof Disjunction any) {
      return new RowFilter.Any(any.getOperands().stream().map(this::filter).toList());
    } else if (filter instanceof Complement not) {
      return new RowFilter.Not(filter(not.getOperand()));
    }
    ColumnTest test = (ColumnTest) filter;
    Event.Test comparison = TermReader.testOf(test.getComparison());
    if (!test.isMissing()) {
      return new RowFilter.Compare(test.getColumn(), comparison, test.getValue());
    }
    RowFilter missing = new RowFilter.IsMissing(test.getColumn());
    return switch (comparison) {
      case IS -> missing;
      case IS_NOT -> new RowFilter.Not(missing);
      default ->
          throw problems.error(
              Code.DATA,
              source.rangeOf(test),
              "A missing value has no place in the order. Use = or != with it.");
    };
  }
}
