package potency.engine.internal.reduced.leastsquares;

/**
 * Coordinates along simplices in which a diagonal curvature becomes the identity. They are
 * Helmert's contrasts with weights: each moves one probability against all before it.
 */
final class ScaledTangents implements ParameterSpace.Tangents {
  private final int[] vectors;

  /** The length of each contrast. */
  private final double[] lengths;

  /** How much of what a probability and those before it give up comes from that one. */
  private final double[] parts;

  /** The mobility of a probability is the inverse of the curvature along it. */
  ScaledTangents(int[] vectors, double[] mobility) {
    this.vectors = vectors;
    lengths = new double[mobility.length];
    parts = new double[mobility.length];
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double before = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        parts[place] = mobility[place] / (before + mobility[place]);
        lengths[place] = Math.sqrt(before * parts[place]);
        before += mobility[place];
      }
    }
  }

  @Override
  public int first(int vector) {
    return vectors[vector] - vector;
  }

  @Override
  public void convert(int vector, double[] byProbability, double[] slopes, int at) {
    int start = vectors[vector];
    double mean = byProbability[start];
    for (int place = start + 1; place < vectors[vector + 1]; place++) {
      double contrast = byProbability[place] - mean;
      slopes[at + place - start - 1] = lengths[place] * contrast;
      mean += parts[place] * contrast;
    }
  }

  /** The change in each probability that a step along the coordinates makes. */
  double[] change(double[] step) {
    double[] change = new double[lengths.length];
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double owed = 0;
      for (int place = vectors[vector + 1] - 1; place > vectors[vector]; place--) {
        change[place] = lengths[place] * step[place - vector - 1] - parts[place] * owed;
        owed += change[place];
      }
      change[vectors[vector]] = -owed;
    }
    return change;
  }
}
