package potency.study.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import potency.graph.Admg;
import potency.graph.Identification;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Table;

/** What one table says about the c-factors of the graph, from its columns and its empty cells. */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
final class TableFactors {
  private final Admg graph;
  private final Table table;
  private final BitSet columns;
  private final BitSet randomised;

  /** The columns that have a missing value, and so are not known exactly. */
  private final BitSet incomplete = new BitSet();

  private final Map<BitSet, Boolean> fullMargins = new HashMap<>();

  TableFactors(Admg graph, Table table) {
    this.graph = graph;
    this.table = table;
    columns = indices(table.columns());
    randomised = indices(table.randomised());
    for (Table.Cell cell : table.cells()) {
      for (int place = 0; place < cell.values().size(); place++) {
        if (cell.values().get(place) == Table.MISSING) {
          incomplete.set(table.columns().get(place).index());
        }
      }
    }
  }

  private static BitSet indices(List<Variable> variables) {
    BitSet indices = new BitSet();
    variables.forEach(variable -> indices.set(variable.index()));
    return indices;
  }

  /**
   * Whether the table fixes every cell of a part's c-factor.
   *
   * <p>Take the part's district among its ancestors. That district's c-factor is a product of
   * conditionals over its members and their parents (Tian and Pearl, 2002), so the table must have
   * those columns. Every division, there and in Identify, is by a term without the last member; so
   * no cell may be empty once that member is summed out. A {@code given} table fixes nothing, since
   * it is silent in the models where its condition has probability zero.
   */
  boolean fixes(BitSet part) {
    int member = part.nextSetBit(0);
    if (!columns.get(member) || part.intersects(randomised) || !table.given().isEmpty()) {
      return false;
    }
    Identification identification = graph.identification();
    List<Variable> inOrder = graph.districts().get(graph.districtOf(graph.variables().get(member)));
    // A whole district needs no walk through its ancestors, which on a chain are most of the graph.
    BitSet district =
        inOrder.size() == part.cardinality()
            ? part
            : identification.partOf(member, identification.ancestors(part, randomised));
    BitSet margin = (BitSet) district.clone();
    district.stream().forEach(v -> margin.or(indices(graph.parents(graph.variables().get(v)))));
    if (!margin.stream().allMatch(columns::get)
        || margin.intersects(incomplete)
        || !identification.identifies(part, district)) {
      return false;
    }
    inOrder.stream()
        .filter(variable -> district.get(variable.index()))
        .reduce((earlier, later) -> later)
        .ifPresent(last -> margin.clear(last.index()));
    return fullMargins.computeIfAbsent(margin, this::hasNoEmptyCell);
  }

  private boolean hasNoEmptyCell(BitSet margin) {
    List<Variable> all = table.columns();
    int[] places =
        IntStream.range(0, all.size()).filter(c -> margin.get(all.get(c).index())).toArray();
    double size = 1;
    for (int place : places) {
      size *= all.get(place).size();
    }
    if (size > table.cells().size()) {
      return false;
    }
    BitSet occupied = new BitSet();
    for (Table.Cell cell : table.cells()) {
      int code = 0;
      for (int place : places) {
        code = code * all.get(place).size() + cell.values().get(place);
      }
      if (cell.weight() > 0) {
        occupied.set(code);
      }
    }
    return occupied.cardinality() == size;
  }

  /**
   * Whether it says the same as one set of constraints for each district. That holds, empty cells
   * or not, when it is unconditional, misses no value, and has a column for every cause of its
   * columns.
   */
  boolean keepsDistrictsApart() {
    return table.given().isEmpty()
        && incomplete.isEmpty()
        && table.columns().stream()
            .filter(column -> !randomised.get(column.index()))
            .flatMap(column -> graph.parents(column).stream())
            .allMatch(parent -> columns.get(parent.index()));
  }

  /** The joint distribution of which the table's cells are functions. */
  Quantity joint() {
    List<Setting> arms = table.randomised().stream().<Setting>map(Setting.Each::new).toList();
    List<Event> events =
        table.columns().stream().map(v -> Event.each(new Outcome(v, arms))).toList();
    return new Quantity.Probability(events, List.of());
  }
}
