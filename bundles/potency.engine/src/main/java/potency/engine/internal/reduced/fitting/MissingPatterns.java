package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * Gives each table with missing cells a variable that tells which cells a row lacks. Every column
 * causes it, so nothing is assumed about why they are missing (Manski, 1989).
 */
public final class MissingPatterns {
  private static final int MOST_PATTERNS = 256;

  private MissingPatterns() {}

  /** The study with those variables, which come last, and are the last columns of their tables. */
  public static Study added(Study study) {
    Admg graph = study.graph();
    List<Variable> variables = new ArrayList<>(graph.variables());
    List<Edge> edges = new ArrayList<>(graph.edges());
    List<HiddenCause> causes = new ArrayList<>(graph.hiddenCauses());
    List<Table> tables = new ArrayList<>();
    for (Table table : study.tables()) {
      List<List<Variable>> patterns =
          table.cells().stream().map(cell -> lacking(table, cell)).distinct().toList();
      if (patterns.stream().allMatch(List::isEmpty)) {
        tables.add(table);
        continue;
      }
      if (patterns.size() > MOST_PATTERNS) {
        throw new StudyFault(
            "The rows lack more than "
                + MOST_PATTERNS
                + " different sets of columns. Use fewer variables, or remove 'keep missing'.",
            table.line());
      }
      Variable pattern =
          new Variable(
              variables.size(),
              "what is missing",
              IntStream.range(0, Math.max(2, patterns.size())).mapToObj(String::valueOf).toList());
      variables.add(pattern);
      table.columns().forEach(column -> edges.add(new Edge(column, pattern)));
      List<Variable> order = graph.topologicalOrder();
      confound(
          patterns.stream()
              .flatMap(List::stream)
              .max(Comparator.comparingInt(order::indexOf))
              .orElseThrow(),
          pattern,
          causes);
      tables.add(
          new Table(
              with(table.columns(), pattern),
              table.randomised(),
              table.given(),
              table.cells().stream()
                  .map(
                      cell ->
                          new Table.Cell(
                              with(cell.values(), patterns.indexOf(lacking(table, cell))),
                              cell.weight(),
                              cell.squares(),
                              cell.rounding()))
                  .toList(),
              table.kind(),
              table.line(),
              table.account()));
    }
    return variables.size() == graph.variables().size()
        ? study
        : study.withGraph(new Admg(variables, edges, causes)).withTables(tables);
  }

  /** A shared cause adds no model here, but it keeps the evidence linear. */
  private static void confound(Variable column, Variable pattern, List<HiddenCause> causes) {
    HiddenCause shared =
        causes.stream()
            .filter(cause -> cause.children().contains(column))
            .findFirst()
            .orElse(new HiddenCause("", List.of(column)));
    causes.remove(shared);
    causes.add(new HiddenCause(shared.name(), with(shared.children(), pattern)));
  }

  private static List<Variable> lacking(Table table, Table.Cell cell) {
    return IntStream.range(0, cell.values().size())
        .filter(place -> cell.values().get(place) == Table.MISSING)
        .mapToObj(table.columns()::get)
        .toList();
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
