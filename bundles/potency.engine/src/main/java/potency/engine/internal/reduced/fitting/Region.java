package potency.engine.internal.reduced.fitting;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import potency.engine.Bracket;
import potency.graph.Variable;

/**
 * A confidence region for the shares of all samples at once. The risk is split evenly among the
 * tables' columns, and then among each column's shares, which get Clopper and Pearson's intervals.
 */
final class Region {
  private Region() {}

  /** The shares with each sampled one widened to its interval; the given ones stay inside. */
  static Map<Stratum, List<Bracket>> around(Map<Stratum, List<Bracket>> shares, double confidence) {
    IdentityHashMap<BitSet, Integer> intervalsOfColumn = new IdentityHashMap<>();
    shares.keySet().stream()
        .filter(Stratum::isSampled)
        .forEach(
            stratum ->
                intervalsOfColumn.merge(stratum.variables, intervals(stratum), Integer::sum));
    Map<List<Double>, Double> quantiles = new HashMap<>();
    Map<Stratum, List<Bracket>> region = new LinkedHashMap<>(shares);
    region.replaceAll(
        (stratum, own) ->
            !stratum.isSampled()
                ? own
                : IntStream.range(0, own.size())
                    .mapToObj(
                        outcome -> {
                          double tail =
                              (1 - confidence)
                                  / 2
                                  / intervalsOfColumn.size()
                                  / intervalsOfColumn.get(stratum.variables);
                          double hits = stratum.weights[outcome];
                          double misses = stratum.total() - hits;
                          double least =
                              quantiles.computeIfAbsent(
                                  List.of(hits, misses, tail), key -> lowest(hits, misses, tail));
                          double most =
                              1
                                  - quantiles.computeIfAbsent(
                                      List.of(misses, hits, tail),
                                      key -> lowest(misses, hits, tail));
                          return new Bracket(
                              Math.min(least, own.get(outcome).min()),
                              Math.max(most, own.get(outcome).max()));
                        })
                    .toList());
    return region;
  }

  /**
   * The two shares of a binary outcome have one interval; an arm's unseen cells may have any
   * number.
   */
  private static int intervals(Stratum stratum) {
    if (stratum.complete) {
      return stratum.weights.length == 2 ? 1 : stratum.weights.length;
    }
    double cells =
        stratum.table.columns().stream()
            .filter(
                column ->
                    !stratum.table.given().contains(column)
                        && !stratum.table.randomised().contains(column))
            .mapToDouble(Variable::size)
            .reduce(1, (a, b) -> a * b);
    return (int) Math.min(1e6, cells);
  }

  private static double lowest(double hits, double misses, double tail) {
    return hits <= 0
        ? 0
        : new BetaDistribution(null, hits, misses + 1, 1e-12).inverseCumulativeProbability(tail);
  }
}
