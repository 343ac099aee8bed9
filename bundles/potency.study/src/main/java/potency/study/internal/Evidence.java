package potency.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Constraint;
import potency.study.Study;
import potency.study.Table;

/**
 * The shape of the set of models that fit: which c-factors are the same in all of them, and which
 * districts cannot vary independently.
 */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
public final class Evidence {
  private final Predicate<BitSet> fixes;
  private final Map<BitSet, Boolean> fixed = new HashMap<>();
  private final List<BitSet> ties = new ArrayList<>();

  private Evidence(Predicate<BitSet> fixes) {
    this.fixes = fixes;
  }

  /** One observational table over all variables, with no empty cell. */
  public static Evidence fullTable(Admg graph) {
    return new Evidence(graph.identification()::identifies);
  }

  /** One sample of all variables: it fixes nothing exactly, and ties nothing. */
  public static Evidence fullSample() {
    return new Evidence(part -> false);
  }

  /**
   * The tables and the {@code known} statements of a study.
   *
   * @param sampled whether sampling error counts, so that only tables of shares fix anything
   */
  public static Evidence of(Study study, boolean sampled) {
    Admg graph = study.graph();
    List<TableFactors> tables =
        study.tables().stream().map(table -> new TableFactors(graph, table)).toList();
    Map<Integer, List<TableFactors>> byColumn = new HashMap<>();
    for (int place = 0; place < tables.size(); place++) {
      Table table = study.tables().get(place);
      if (!sampled || table.kind() == Table.Kind.SHARES) {
        for (Variable column : table.columns()) {
          byColumn
              .computeIfAbsent(column.index(), unseen -> new ArrayList<>())
              .add(tables.get(place));
        }
      }
    }
    Evidence evidence =
        new Evidence(
            part ->
                byColumn.getOrDefault(part.nextSetBit(0), List.of()).stream()
                    .anyMatch(table -> table.fixes(part)));
    // With the fixed factors put in, a statement constrains only the districts that it leaves open.
    for (TableFactors table : tables) {
      if (!table.keepsDistrictsApart()) {
        evidence.ties.add(evidence.openDistricts(new Footprint(graph, table.joint())));
      }
    }
    for (Constraint known : study.known()) {
      Footprint footprint = new Footprint(graph, known.left().minus(known.right()));
      evidence.ties.add(evidence.openDistricts(footprint));
    }
    return evidence;
  }

  /** The districts in which a statement can differ between models that fit. */
  BitSet openDistricts(Footprint footprint) {
    return footprint.openDistricts(part -> fixed.computeIfAbsent(part, fixes::test));
  }

  /** The groups of districts that one piece of evidence constrains together. */
  List<BitSet> ties() {
    return ties;
  }
}
