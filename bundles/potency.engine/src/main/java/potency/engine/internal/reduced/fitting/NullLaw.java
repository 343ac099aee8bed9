package potency.engine.internal.reduced.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * Draws of a test statistic where the graph is true: a seeded parametric bootstrap, for tables so
 * thin that the chi-squared law is no guide. They are made only when asked for.
 */
final class NullLaw {
  /** With a smaller expected count in some cell, a table is thin. */
  static final double FILLED = 5;

  private static final int DRAWS = 400;
  private static final int FEWEST_DRAWS = 25;

  /** A large table's statistic is nearly normal, so a few draws give its moments. */
  private static final double MOST_CELLS_DRAWN = 4e6;

  /** A tail beyond this in the first few draws is nowhere near any level, so no more are made. */
  private static final double PLAINLY_USUAL = 0.15;

  private final IntFunction<double[]> source;
  private final Map<Integer, double[]> draws = new HashMap<>();

  private NullLaw(IntFunction<double[]> source) {
    this.source = source;
  }

  /** The law of a statistic that is drawn from so many cells. */
  static NullLaw simulated(int cells, long seed, ToDoubleFunction<SplittableRandom> draw) {
    return new NullLaw(
        count -> {
          SplittableRandom random = new SplittableRandom(seed);
          double[] own =
              new double[(int) Math.max(FEWEST_DRAWS, Math.min(count, MOST_CELLS_DRAWN / cells))];
          Arrays.setAll(own, place -> draw.applyAsDouble(random));
          return IntStream.range(0, count).mapToDouble(place -> own[place % own.length]).toArray();
        });
  }

  /** The law of a sum of independent statistics and a chi-squared one. */
  static NullLaw sum(List<NullLaw> parts, int freedom) {
    return new NullLaw(
        count -> {
          SplittableRandom random = new SplittableRandom(freedom);
          return IntStream.range(0, count)
              .mapToDouble(
                  place ->
                      chiSquared(freedom, random)
                          + parts.stream().mapToDouble(part -> part.draws(count)[place]).sum())
              .toArray();
        });
  }

  private synchronized double[] draws(int count) {
    return draws.computeIfAbsent(count, source::apply);
  }

  /**
   * The share of draws that reach a value or, if greater, the tail of a gamma law with their
   * moments.
   */
  double tail(double statistic) {
    double rough = tail(statistic, draws(FEWEST_DRAWS));
    return rough > PLAINLY_USUAL ? rough : tail(statistic, draws(DRAWS));
  }

  private static double tail(double statistic, double[] all) {
    double mean = Arrays.stream(all).average().orElseThrow();
    double variance =
        Arrays.stream(all).map(draw -> (draw - mean) * (draw - mean)).sum() / all.length;
    double seen =
        Arrays.stream(all).filter(draw -> draw >= statistic * (1 - 1e-6)).count()
            / (double) all.length;
    return variance <= 1e-9 * mean * mean
        ? seen
        : Math.max(
            seen, Gamma.regularizedGammaQ(mean * mean / variance, statistic * mean / variance));
  }

  static double chiSquared(int freedom, SplittableRandom random) {
    if (freedom > 50) {
      // Wilson and Hilferty's cube.
      double spread = 2.0 / (9 * freedom);
      return freedom * Math.pow(1 - spread + random.nextGaussian() * Math.sqrt(spread), 3);
    }
    return IntStream.range(0, freedom)
        .mapToDouble(place -> Math.pow(random.nextGaussian(), 2))
        .sum();
  }

  /** The counts of about so many units, among outcomes with these weights. */
  static double[] multinomial(double units, double[] weights, SplittableRandom random) {
    double[] counts = new double[weights.length];
    double left = Math.max(1, Math.rint(units));
    double rest = Stratum.sum(weights);
    for (int outcome = 0; outcome < counts.length && left > 0; outcome++) {
      counts[outcome] =
          weights[outcome] >= rest * (1 - 1e-12)
              ? left
              : binomial(left, weights[outcome] / rest, random);
      left -= counts[outcome];
      rest -= weights[outcome];
    }
    return counts;
  }

  private static double binomial(double units, double chance, SplittableRandom random) {
    if (chance > 0.5) {
      return units - binomial(units, 1 - chance, random);
    }
    double mean = units * chance;
    if (mean > 30) {
      return Math.max(0, Math.rint(mean + random.nextGaussian() * Math.sqrt(mean * (1 - chance))));
    }
    double left = random.nextDouble();
    double mass = Math.exp(units * Math.log1p(-chance));
    int hits = 0;
    while (left > mass && hits < units && mass > 0) {
      left -= mass;
      mass *= (units - hits) / (hits + 1) * chance / (1 - chance);
      hits++;
    }
    return hits;
  }
}
