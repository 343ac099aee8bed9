package potency.engine.internal.reduced.leastsquares;

/** A sparse gradient, as runs of neighbouring columns. */
final class Slopes {
  /** The first column of each run and the one after its last, in rising order. */
  final int[] runs;

  /** The values of all runs, one after another. */
  final double[] values;

  Slopes(int[] runs, double[] values) {
    this.runs = runs;
    this.values = values;
  }

  double dot(double[] dense) {
    double sum = 0;
    int next = 0;
    for (int run = 0; run < runs.length; run += 2) {
      for (int column = runs[run]; column < runs[run + 1]; column++) {
        sum += values[next++] * dense[column];
      }
    }
    return sum;
  }

  /** Adds a multiple of this to a dense vector. */
  void addTo(double[] dense, double factor) {
    int next = 0;
    for (int run = 0; run < runs.length; run += 2) {
      for (int column = runs[run]; column < runs[run + 1]; column++) {
        dense[column] += factor * values[next++];
      }
    }
  }
}
