package potency.engine.internal.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import potency.study.Study;
import potency.study.Table;

/** Redraws the samples of a study. Each arm keeps its size; tables of shares stay as they are. */
public final class Resampler {
  private Resampler() {}

  /** Whether a study has anything to redraw. */
  public static boolean hasSamples(Study study) {
    return study.tables().stream().anyMatch(table -> table.kind() != Table.Kind.SHARES);
  }

  /** The study with each sample redrawn from itself. */
  public static Study redraw(Study study, long seed) {
    RandomGenerator random = new Well19937c(seed);
    List<Table> tables =
        study.tables().stream()
            .map(table -> table.kind() == Table.Kind.SHARES ? table : redraw(table, random))
            .toList();
    return study.withTables(tables);
  }

  /** The units in some cells of a sample; for survey weights, Kish's effective size. */
  static double effectiveSize(Table table, List<Table.Cell> cells) {
    double weight = cells.stream().mapToDouble(Table.Cell::weight).sum();
    return table.kind() == Table.Kind.COUNTS
        ? weight
        : weight * weight / cells.stream().mapToDouble(Table.Cell::squares).sum();
  }

  private static Table redraw(Table table, RandomGenerator random) {
    List<Integer> fixed =
        Stream.concat(table.randomised().stream(), table.given().stream())
            .map(table.columns()::indexOf)
            .toList();
    Map<List<Integer>, List<Table.Cell>> arms = new LinkedHashMap<>();
    table
        .cells()
        .forEach(
            cell ->
                arms.computeIfAbsent(
                        fixed.stream().map(cell.values()::get).toList(), arm -> new ArrayList<>())
                    .add(cell));
    List<Table.Cell> cells = new ArrayList<>();
    for (List<Table.Cell> arm : arms.values()) {
      double weight = arm.stream().mapToDouble(Table.Cell::weight).sum();
      // Survey weights become counts of Kish's effective sample size.
      double left = Math.max(1, Math.rint(effectiveSize(table, arm)));
      for (int at = 0; at < arm.size() && left > 0; at++) {
        Table.Cell cell = arm.get(at);
        double count = at == arm.size() - 1 ? left : binomial(left, cell.weight() / weight, random);
        left -= count;
        weight -= cell.weight();
        if (count > 0) {
          cells.add(new Table.Cell(cell.values(), count, count, 0));
        }
      }
    }
    return new Table(
        table.columns(), table.randomised(), table.given(), cells, Table.Kind.COUNTS, table.line());
  }

  private static double binomial(double trials, double chance, RandomGenerator random) {
    if (chance >= 1 || chance < 0) {
      return trials;
    }
    if (trials < Integer.MAX_VALUE) {
      return new BinomialDistribution(random, (int) trials, chance).sample();
    }
    double draw =
        trials * chance + random.nextGaussian() * Math.sqrt(trials * chance * (1 - chance));
    return Math.max(0, Math.min(trials, Math.rint(draw)));
  }
}
