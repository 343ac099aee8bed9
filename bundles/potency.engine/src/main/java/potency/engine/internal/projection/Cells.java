package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Table;

/** The cells of tables, filled or not. */
final class Cells {
  private Cells() {}

  static double count(List<Variable> columns) {
    return columns.stream().mapToDouble(Variable::size).reduce(1, (a, b) -> a * b);
  }

  /** Every joint value of some variables. */
  static List<List<Integer>> of(List<Variable> columns) {
    List<List<Integer>> cells = List.of(List.of());
    for (Variable column : columns) {
      cells =
          cells.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, column.size())
                          .mapToObj(
                              last -> Stream.concat(start.stream(), Stream.of(last)).toList()))
              .toList();
    }
    return cells;
  }

  /** Every cell of the arms that have units. */
  static List<List<Integer>> inSeenArms(Table table) {
    Set<List<Integer>> arms =
        table.cells().stream().map(cell -> arm(table, cell.values())).collect(Collectors.toSet());
    return of(table.columns()).stream().filter(cell -> arms.contains(arm(table, cell))).toList();
  }

  static List<Integer> arm(Table table, List<Integer> values) {
    return Stream.concat(table.randomised().stream(), table.given().stream())
        .map(column -> values.get(table.columns().indexOf(column)))
        .toList();
  }

  /** The probability of a cell within its arm, with each column renamed. */
  static Quantity share(Table table, List<Integer> values, UnaryOperator<Variable> renamed) {
    List<Setting> world = new ArrayList<>();
    for (Variable column : table.randomised()) {
      world.add(
          new Setting.Fixed(renamed.apply(column), values.get(table.columns().indexOf(column))));
    }
    List<Event> events = new ArrayList<>();
    List<Event> conditions = new ArrayList<>();
    for (int place = 0; place < values.size(); place++) {
      Variable column = table.columns().get(place);
      if (!table.randomised().contains(column)) {
        (table.given().contains(column) ? conditions : events)
            .add(Event.is(new Outcome(renamed.apply(column), world), values.get(place)));
      }
    }
    return new Quantity.Probability(events, conditions);
  }
}
