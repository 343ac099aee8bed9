package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.BetaDistribution;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Tolerances;

/**
 * A confidence region for the shares of all samples at once. The risk is split evenly among the
 * tables' columns, and then among each column's shares, which get Clopper and Pearson's intervals.
 */
public final class Region {
  private Region() {}

  /** The number of sampled columns. */
  static int columns(Collection<Stratum> strata) {
    return intervalsOfColumn(strata).size();
  }

  private static IdentityHashMap<BitSet, Integer> intervalsOfColumn(Collection<Stratum> strata) {
    IdentityHashMap<BitSet, Integer> intervals = new IdentityHashMap<>();
    strata.stream()
        .filter(Stratum::isSampled)
        .forEach(
            stratum ->
                intervals.merge(
                    stratum.variables, intervals(stratum.possibleOutcomes()), Integer::sum));
    return intervals;
  }

  /**
   * The shares of some samples, each widened to its interval; the given ones stay inside.
   *
   * @param risk the chance that some interval of one column misses
   */
  static Map<Stratum, List<Bracket>> around(Map<Stratum, double[]> shares, double risk) {
    IdentityHashMap<BitSet, Integer> intervalsOfColumn = intervalsOfColumn(shares.keySet());
    Map<List<Double>, Bracket> remembered = new HashMap<>();
    Map<Stratum, List<Bracket>> region = new LinkedHashMap<>();
    shares.forEach(
        (stratum, own) -> {
          double units = stratum.effectiveSize();
          double scale = units / stratum.total();
          double each = risk / intervalsOfColumn.get(stratum.variables);
          List<Bracket> intervals = new ArrayList<>();
          for (int outcome = 0; outcome < own.length; outcome++) {
            double hits = scale * stratum.weights[outcome];
            Bracket interval =
                remembered.computeIfAbsent(
                    List.of(hits, units, each), key -> interval(hits, units, each));
            intervals.add(
                new Bracket(
                    Math.min(interval.min(), own[outcome]),
                    Math.max(interval.max(), own[outcome])));
          }
          region.put(stratum, intervals);
        });
    return region;
  }

  /** The two shares of a binary outcome have one interval. */
  public static int intervals(int outcomes) {
    return outcomes == 2 ? 1 : outcomes;
  }

  /** Clopper and Pearson's interval, which misses a share with at most the given risk. */
  public static Bracket interval(double hits, double units, double risk) {
    double misses = Math.max(0, units - hits);
    return new Bracket(lowest(hits, misses, risk / 2), 1 - lowest(misses, hits, risk / 2));
  }

  private static double lowest(double hits, double misses, double tail) {
    return hits <= Tolerances.FEASIBILITY
        ? 0
        : new BetaDistribution(null, hits, misses + 1, 1e-12).inverseCumulativeProbability(tail);
  }
}
