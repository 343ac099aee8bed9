package potency.engine.internal.reduced.leastsquares;

import java.util.Optional;
import potency.engine.internal.analysis.Deadline;

/** The factor of a positive definite matrix whose rows are stored from their first entry on. */
final class Cholesky {
  private final double[][] lower;
  private final int[] first;

  private Cholesky(double[][] lower, int[] first) {
    this.lower = lower;
    this.first = first;
  }

  /** Factorises the identity plus a Gram matrix, in place; empty at the deadline. */
  static Optional<Cholesky> ofIdentityPlus(double[][] gram, int[] first, Deadline deadline) {
    Cholesky factor = new Cholesky(gram, first);
    for (int row = 0; row < gram.length; row++) {
      if (row % 32 == 31 && deadline.passed()) {
        return Optional.empty();
      }
      double[] own = gram[row];
      int start = first[row];
      for (int other = start; other < row; other++) {
        int from = Math.max(start, first[other]);
        own[other - start] =
            (own[other - start]
                    - dot(own, from - start, gram[other], from - first[other], other - from))
                / factor.diagonal(other);
      }
      double square = own[row - start];
      own[row - start] =
          Math.sqrt(Math.max(1 + 1e-14 * square, 1 + square - dot(own, 0, own, 0, row - start)));
    }
    return Optional.of(factor);
  }

  private double diagonal(int row) {
    return lower[row][lower[row].length - 1];
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] side) {
    for (int row = 0; row < lower.length; row++) {
      side[row] =
          (side[row] - dot(lower[row], 0, side, first[row], row - first[row])) / diagonal(row);
    }
    for (int row = lower.length - 1; row >= 0; row--) {
      side[row] /= diagonal(row);
      for (int other = first[row]; other < row; other++) {
        side[other] -= lower[row][other - first[row]] * side[row];
      }
    }
  }

  /** Four sums at once, since one would wait for each addition. */
  static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int place = 0;
    for (; place + 3 < length; place += 4) {
      first += a[fromA + place] * b[fromB + place];
      second += a[fromA + place + 1] * b[fromB + place + 1];
      third += a[fromA + place + 2] * b[fromB + place + 2];
      fourth += a[fromA + place + 3] * b[fromB + place + 3];
    }
    for (; place < length; place++) {
      first += a[fromA + place] * b[fromB + place];
    }
    return first + second + third + fourth;
  }
}
