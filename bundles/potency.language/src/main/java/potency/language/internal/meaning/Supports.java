package potency.language.internal.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Statements;
import potency.model.DataStatement;
import potency.model.Proposition;
import potency.model.Row;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.study.Table;

/**
 * Gives each numeric variable the few values that its bounds need: the ends of its range, the
 * numbers in its tables, and those that it is compared with, each with a close neighbour on either
 * side.
 *
 * <p>Any other number lies between two neighbouring values, and a model may draw one of those in
 * its place so that the mean stays. That changes no table, no mean and no comparison with a number,
 * and one draw for all of a unit's worlds keeps them in weak order. Only a comparison between two
 * worlds can tell more, and it gets as many further values beside each one as a unit has responses.
 */
final class Supports {
  /** The most values of one numeric variable. */
  private static final int MAX_VALUES = 100_000;

  /** A close neighbour is this share of the range away, which is far below any printed digit. */
  private static final double NEARNESS = 1e-12;

  private final Scope scope;
  private final Problems problems;
  private final List<Variable> numeric;
  private final Map<String, VariableDecl> declarations = new HashMap<>();
  private final Set<String> comparedAcrossWorlds = new HashSet<>();
  private final Map<String, NavigableSet<Double>> thresholds = new HashMap<>();
  private final Map<String, NavigableSet<Double>> numbers = new HashMap<>();

  /** Gives the scope the numbers that are written in the study, so that its tables can be read. */
  Supports(StudyModel model, Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    this.numeric = scope.variables().stream().filter(scope::isNumeric).toList();
    if (numeric.isEmpty()) {
      return;
    }
    Statements.variables(model).forEach(each -> declarations.putIfAbsent(each.getName(), each));
    for (Variable variable : numeric) {
      numbers.put(variable.name(), new TreeSet<>(numbersOf(variable)));
      thresholds.put(variable.name(), new TreeSet<>());
    }
    model.eAllContents().forEachRemaining(this::collect);
    numeric.forEach(variable -> scope.setSupport(variable, numbers.get(variable.name())));
  }

  private void collect(EObject element) {
    if (element instanceof Proposition event) {
      String name = event.getResponse().getVariable().getName();
      if (event.getOther() != null || name.equals(event.getValue())) {
        comparedAcrossWorlds.add(name);
      } else if (event.getValue() != null) {
        add(name, event.getValue()).ifPresent(number -> thresholds.get(name).add(number));
      }
    } else if (element instanceof Row row) {
      List<VariableDecl> columns = ((DataStatement) row.eContainer()).getColumns();
      for (int place = 0; place < Math.min(columns.size(), row.getValues().size()); place++) {
        add(columns.get(place).getName(), row.getValues().get(place));
      }
    }
  }

  /** Adds a number within a numeric variable's range. Whoever reads any other reports it. */
  private Optional<Double> add(String variable, String written) {
    NavigableSet<Double> own = numbers.get(variable);
    Optional<Double> number =
        Optional.of(written)
            .filter(any -> own != null)
            .flatMap(Values::number)
            .filter(each -> own.first() <= each && each <= own.last());
    number.ifPresent(each -> own.add(each));
    return number;
  }

  /** Gives the scope the final supports. Each table has its own values for a numeric column. */
  void complete(List<Table> tables, Optional<Admg> graph) {
    for (Table table : tables) {
      for (Variable column : table.columns()) {
        if (scope.isNumeric(column)) {
          numbers.get(column.name()).addAll(numbersOf(column));
        }
      }
    }
    for (Variable variable : numeric) {
      NavigableSet<Double> own = numbers.get(variable.name());
      boolean ranked = comparedAcrossWorlds.contains(variable.name());
      double responses = ranked ? graph.map(each -> responses(each, variable)).orElse(1.0) : 1;
      Set<Double> centres = ranked ? own : thresholds.get(variable.name());
      NavigableSet<Double> support = new TreeSet<>(own);
      if (own.size() + 2 * responses * centres.size() > MAX_VALUES) {
        refuse(variable);
      } else {
        centres.forEach(centre -> support.addAll(neighbours(centre, own, (int) responses)));
      }
      scope.setSupport(variable, support);
    }
  }

  private void refuse(Variable variable) {
    problems.error(
        Code.LIMIT,
        problems.source().nameOf(declarations.get(variable.name())),
        String.format(
            Locale.ROOT,
            "'%s' would need more than %,d values. Round its column, or list classes as its values and cut the column into them.",
            variable,
            MAX_VALUES));
  }

  /** The number of ways to set a variable's causes, once the hidden ones are projected out. */
  private double responses(Admg declared, Variable variable) {
    Admg graph = declared.project(declared.variables().subList(0, scope.variables().size()));
    return graph.parents(variable).stream().mapToDouble(Variable::size).reduce(1, (a, b) -> a * b);
  }

  /** So many numbers just below one of a set, and just above it, within the range of the set. */
  private static List<Double> neighbours(double centre, NavigableSet<Double> all, int count) {
    double near = Math.max(NEARNESS * (all.last() - all.first()), 2 * Math.ulp(centre));
    List<Double> neighbours = new ArrayList<>();
    for (Double next : Arrays.asList(all.lower(centre), all.higher(centre))) {
      for (int place = 1; next != null && place <= count; place++) {
        double step = Math.min(near, Math.abs(next - centre) / (2 * count + 1));
        neighbours.add(centre + place * Math.copySign(step, next - centre) + 0.0);
      }
    }
    return neighbours;
  }

  /** A graph on the variables with their final supports. */
  Admg applyTo(Admg graph) {
    if (numeric.isEmpty()) {
      return graph;
    }
    return new Admg(
        current(graph.variables()),
        graph.edges().stream().map(e -> new Edge(e.from(), scope.named(e.to().name()))).toList(),
        graph.hiddenCauses().stream()
            .map(cause -> new HiddenCause(cause.name(), current(cause.children())))
            .toList());
  }

  /** A table on the variables with their final supports. */
  Table applyTo(Table table) {
    List<Variable> columns = current(table.columns());
    if (columns.equals(table.columns())) {
      return table;
    }
    List<int[]> places = table.columns().stream().map(this::placesInSupport).toList();
    List<Table.Cell> cells = new ArrayList<>();
    for (Table.Cell cell : table.cells()) {
      List<Integer> values = new ArrayList<>();
      for (int value : cell.values()) {
        values.add(value == Table.MISSING ? value : places.get(values.size())[value]);
      }
      cells.add(new Table.Cell(values, cell.weight(), cell.squares(), cell.rounding()));
    }
    return new Table(
        columns,
        table.randomised(),
        table.given(),
        cells,
        table.kind(),
        table.line(),
        table.account());
  }

  private int[] placesInSupport(Variable column) {
    if (!scope.isNumeric(column)) {
      return IntStream.range(0, column.size()).toArray();
    }
    List<Double> support = numbersOf(scope.named(column.name()));
    return numbersOf(column).stream().mapToInt(n -> Collections.binarySearch(support, n)).toArray();
  }

  private List<Variable> current(List<Variable> variables) {
    return variables.stream().map(each -> scope.named(each.name())).toList();
  }

  private static List<Double> numbersOf(Variable variable) {
    return variable.values().stream().map(value -> Double.parseDouble(value) + 0.0).toList();
  }
}
