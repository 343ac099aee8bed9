package potency.engine.internal.reduced.fitting;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.study.Table;

/** The graph as one table sees it, with the variables that it lacks projected out. */
final class Projection {
  private final IndexedAdmg admg;
  private final BitSet columns = new BitSet();
  private final BitSet randomised = new BitSet();
  private final BitSet given = new BitSet();
  private final BitSet incomplete = new BitSet();
  private final BitSet selecting = new BitSet();
  private final Map<Integer, BitSet> parents = new HashMap<>();
  private final Map<Integer, BitSet> sources = new HashMap<>();

  Projection(Table table, IndexedAdmg admg) {
    this.admg = admg;
    table.columns().forEach(variable -> columns.set(admg.rank(variable)));
    table.randomised().forEach(variable -> randomised.set(admg.rank(variable)));
    table.given().forEach(variable -> given.set(admg.rank(variable)));
    given.andNot(randomised);
    columns.stream().filter(column -> !randomised.get(column)).forEach(this::trace);
    for (Table.Cell cell : table.cells()) {
      for (int place = 0; place < cell.values().size(); place++) {
        if (cell.values().get(place) == Table.MISSING) {
          incomplete.set(admg.rank(table.columns().get(place)));
        }
      }
    }
    if (!incomplete.isEmpty()) {
      parents.keySet().stream()
          .sorted()
          .forEachOrdered(
              column ->
                  incomplete.set(
                      column,
                      incomplete.get(column) || parents.get(column).intersects(incomplete)));
    }
    selecting.or(given);
    for (int at = selecting.length() - 1; at >= 0; at = selecting.previousSetBit(at - 1)) {
      parents.get(at).stream().filter(parent -> !randomised.get(parent)).forEach(selecting::set);
    }
  }

  private void trace(int column) {
    BitSet seen = new BitSet();
    BitSet behind = new BitSet();
    behind.set(column);
    for (int next = column; next >= 0; next = behind.previousSetBit(next - 1)) {
      for (int parent : admg.parents(next)) {
        (columns.get(parent) ? seen : behind).set(parent);
      }
    }
    parents.put(column, seen);
    sources.put(column, behind);
  }

  /** The columns that are not randomised: the selecting ones, then the others, causes first. */
  IntStream order() {
    return IntStream.concat(
        selecting.stream(), columns.stream().filter(v -> !selecting.get(v) && !randomised.get(v)));
  }

  BitSet columns() {
    return columns;
  }

  BitSet randomised() {
    return randomised;
  }

  BitSet given() {
    return given;
  }

  /** The columns that have missing values, and their effects. */
  BitSet incomplete() {
    return incomplete;
  }

  /**
   * The given columns, and the columns that cause them. Selection leaves the factors of the others
   * as they are.
   */
  BitSet selecting() {
    return selecting;
  }

  /** The columns that are direct causes of some, or causes through variables outside the table. */
  BitSet parents(BitSet some) {
    return union(parents, some);
  }

  /** Some columns and the variables outside the table that act on them. */
  BitSet sources(BitSet some) {
    return union(sources, some);
  }

  private static BitSet union(Map<Integer, BitSet> sets, BitSet keys) {
    BitSet union = new BitSet();
    keys.stream().forEach(key -> union.or(sets.get(key)));
    return union;
  }

  BitSet districts(BitSet some) {
    BitSet districts = new BitSet();
    sources(some).stream().forEach(source -> districts.set(admg.district(source)));
    return districts;
  }
}
