package potency.engine.internal.reduced.fitting;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The test that a column is independent of the groups within each of its contexts. */
final class Contingency {
  /** From a larger context, drawing with replacement is as good. */
  private static final double SMALL_URN = 100;

  private final double[][] counts;
  private final int[] contextOf;
  private final double[][] pooled;

  /**
   * @param counts the counts of the column's values in each group
   * @param contextOf the context of each group
   */
  Contingency(double[][] counts, int[] contextOf) {
    this.counts = counts;
    this.contextOf = contextOf;
    pooled = new double[Rows.count(contextOf)][counts[0].length];
    for (int group = 0; group < counts.length; group++) {
      for (int value = 0; value < counts[group].length; value++) {
        pooled[contextOf[group]][value] += counts[group][value];
      }
    }
  }

  /** The likelihood-ratio statistic. */
  double statistic() {
    double sum = 0;
    for (int group = 0; group < counts.length; group++) {
      double[] context = pooled[contextOf[group]];
      double scale = Stratum.sum(counts[group]) / Stratum.sum(context);
      for (int value = 0; value < context.length; value++) {
        double count = counts[group][value];
        sum += count > 0 ? count * Math.log(count / (context[value] * scale)) : 0;
      }
    }
    return Math.max(0, 2 * sum);
  }

  int freedom() {
    boolean[] seen = new boolean[pooled.length];
    int freedom = 0;
    for (int context : contextOf) {
      freedom +=
          seen[context]
              ? (int) Arrays.stream(pooled[context]).filter(count -> count > 0).count() - 1
              : 0;
      seen[context] = true;
    }
    return freedom;
  }

  /** The statistic's law, if some cell is thin. */
  Optional<NullLaw> thinLaw(long seed) {
    return IntStream.range(0, counts.length).anyMatch(this::isThin)
        ? Optional.of(NullLaw.simulated(counts.length * counts[0].length, seed, this::draw))
        : Optional.empty();
  }

  private boolean isThin(int group) {
    double[] context = pooled[contextOf[group]];
    double scale = Stratum.sum(counts[group]) / Stratum.sum(context);
    return Arrays.stream(context).anyMatch(count -> count > 0 && count * scale < NullLaw.FILLED);
  }

  /** Deals each context's units out among its groups again, which is a permutation test. */
  private double draw(SplittableRandom random) {
    double[][] left = Arrays.stream(pooled).map(double[]::clone).toArray(double[][]::new);
    double[][] drawn = new double[counts.length][];
    for (int group = 0; group < counts.length; group++) {
      double units = Stratum.sum(counts[group]);
      double[] urn = left[contextOf[group]];
      if (Stratum.sum(pooled[contextOf[group]]) > SMALL_URN || units != Math.rint(units)) {
        drawn[group] = NullLaw.multinomial(units, pooled[contextOf[group]], random);
        continue;
      }
      drawn[group] = new double[urn.length];
      for (int unit = 0; unit < units; unit++) {
        double[] one =
            NullLaw.multinomial(1, Stratum.sum(urn) > 0 ? urn : pooled[contextOf[group]], random);
        for (int value = 0; value < urn.length; value++) {
          drawn[group][value] += one[value];
          urn[value] = Math.max(0, urn[value] - one[value]);
        }
      }
    }
    return new Contingency(drawn, contextOf).statistic();
  }
}
