package potency.engine.internal.reduced.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Neighbouring columns of a sparse matrix, with the rows that have a value in them. */
final class Panel {
  /** Adding a product to its place in the Gram matrix costs as much as so many columns. */
  private static final int SCATTER_COST = 16;

  final int from;
  final int to;
  final int[] rows;

  private Panel(int from, int to, int[] rows) {
    this.from = from;
    this.to = to;
    this.rows = rows;
  }

  /** The widest panels in which every row is full. */
  static List<Panel> of(Slopes[] rows, int columns) {
    BitSet ends = new BitSet();
    Arrays.stream(rows).forEach(row -> Arrays.stream(row.runs).forEach(ends::set));
    int[] cuts = ends.stream().toArray();
    int[] panelAt = new int[columns + 1];
    for (int cut = 0; cut < cuts.length; cut++) {
      panelAt[cuts[cut]] = cut;
    }
    int[][] members = new int[cuts.length][4];
    int[] counts = new int[cuts.length];
    for (int row = 0; row < rows.length; row++) {
      int[] runs = rows[row].runs;
      for (int run = 0; run < runs.length; run += 2) {
        for (int panel = panelAt[runs[run]]; panel < panelAt[runs[run + 1]]; panel++) {
          if (counts[panel] == members[panel].length) {
            members[panel] = Arrays.copyOf(members[panel], 2 * counts[panel]);
          }
          members[panel][counts[panel]++] = row;
        }
      }
    }
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < cuts.length; panel++) {
      if (counts[panel] > 0) {
        panels.add(
            new Panel(cuts[panel], cuts[panel + 1], Arrays.copyOf(members[panel], counts[panel])));
      }
    }
    return panels;
  }

  /** Joins neighbours wherever multiplying some zeros is cheaper than keeping them apart. */
  static List<Panel> joined(List<Panel> panels) {
    List<Panel> joined = new ArrayList<>();
    for (Panel next : panels) {
      Panel last = joined.isEmpty() ? next : joined.get(joined.size() - 1);
      Panel both = new Panel(last.from, next.to, union(last.rows, next.rows));
      if (!joined.isEmpty() && both.cost() <= last.cost() + next.cost()) {
        joined.set(joined.size() - 1, both);
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static int[] union(int[] first, int[] second) {
    int[] union = new int[first.length + second.length];
    int size = 0;
    for (int a = 0, b = 0; a < first.length || b < second.length; size++) {
      int ofFirst = a < first.length ? first[a] : Integer.MAX_VALUE;
      int ofSecond = b < second.length ? second[b] : Integer.MAX_VALUE;
      union[size] = Math.min(ofFirst, ofSecond);
      a += ofFirst == union[size] ? 1 : 0;
      b += ofSecond == union[size] ? 1 : 0;
    }
    return Arrays.copyOf(union, size);
  }

  /** The operations that it takes to multiply its rows with one another. */
  double cost() {
    return (double) rows.length * rows.length * (to - from + SCATTER_COST);
  }
}
