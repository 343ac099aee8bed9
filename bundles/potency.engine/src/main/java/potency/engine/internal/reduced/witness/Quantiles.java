package potency.engine.internal.reduced.witness;

import java.util.Collection;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One noise variable from which a draw of each of several distributions can be read. */
final class Quantiles {
  private final double[] cuts;

  Quantiles(Collection<double[]> distributions) {
    SortedSet<Double> ends = new TreeSet<>(Set.of(0.0, 1.0));
    for (double[] distribution : distributions) {
      double sum = 0;
      for (double chance : distribution) {
        sum += chance;
        ends.add(Math.min(1, Math.rint(sum * 1e13) / 1e13));
      }
    }
    cuts = ends.stream().mapToDouble(Double::doubleValue).toArray();
  }

  int states() {
    return cuts.length - 1;
  }

  double[] probabilities() {
    return IntStream.range(0, states())
        .mapToDouble(state -> cuts[state + 1] - cuts[state])
        .toArray();
  }

  /** The outcome of a distribution in a state of the noise. */
  int outcome(double[] distribution, int state) {
    double left = (cuts[state] + cuts[state + 1]) / 2;
    int outcome = 0;
    while (outcome < distribution.length - 1 && (left -= distribution[outcome]) > 0) {
      outcome++;
    }
    return outcome;
  }
}
