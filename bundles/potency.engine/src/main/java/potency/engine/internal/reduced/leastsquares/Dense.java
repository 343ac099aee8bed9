package potency.engine.internal.reduced.leastsquares;

/**
 * The loops in which nearly all arithmetic is done. Java 17 vectorises a loop only if it is short
 * and reads every array at the same index, which decides their shape. So written, they were several
 * times as fast as the products and Cholesky factors of EJML 0.43 and ojAlgo 55.
 */
final class Dense {
  /** So many rows of a tile stay in the fastest cache. */
  private static final int DEPTH = 16;

  private Dense() {}

  /** A part of a matrix: the rows and the columns from one index up to another. */
  record Window(int fromRow, int toRow, int toColumn, boolean triangular) {}

  /**
   * Adds {@code factor · leftᵀ · right} to a window of the target, over some rows of the two sides.
   * A triangular window may leave out what lies below the diagonal.
   */
  static void addProduct(
      double[][] target,
      Window window,
      double factor,
      double[][] left,
      double[][] right,
      int from,
      int to) {
    for (int first = from; first < to; first += DEPTH) {
      int last = Math.min(to, first + DEPTH);
      int grouped = last - (last - first) % 4;
      for (int row = window.fromRow(); row < window.toRow(); row++) {
        int start = window.triangular() ? row & -4 : 0;
        for (int at = first; at < grouped; at += 4) {
          addFour(target[row], row, factor, left, right, at, start, window.toColumn());
        }
        for (int at = grouped; at < last; at++) {
          add(target[row], factor * left[at][row], right[at], start, window.toColumn());
        }
      }
    }
  }

  /** A loop that writes a second array, or reads a fifth, is no longer vectorised. */
  private static void addFour(
      double[] target,
      int row,
      double factor,
      double[][] left,
      double[][] right,
      int at,
      int from,
      int to) {
    double ofA = factor * left[at][row];
    double ofB = factor * left[at + 1][row];
    double ofC = factor * left[at + 2][row];
    double ofD = factor * left[at + 3][row];
    if (ofA == 0 && ofB == 0 && ofC == 0 && ofD == 0) {
      return;
    }
    double[] a = right[at];
    double[] b = right[at + 1];
    double[] c = right[at + 2];
    double[] d = right[at + 3];
    for (int place = from; place < to; place++) {
      target[place] += ofA * a[place] + ofB * b[place] + ofC * c[place] + ofD * d[place];
    }
  }

  /** Adds a multiple of a range of one vector to the same range of another. */
  static void add(double[] target, double factor, double[] source, int from, int to) {
    if (factor != 0) {
      for (int place = from; place < to; place++) {
        target[place] += factor * source[place];
      }
    }
  }

  /** Four sums at once, since one would wait for each addition. */
  static double dot(double[] a, double[] b, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int place = from;
    for (; place + 3 < to; place += 4) {
      first += a[place] * b[place];
      second += a[place + 1] * b[place + 1];
      third += a[place + 2] * b[place + 2];
      fourth += a[place + 3] * b[place + 3];
    }
    for (; place < to; place++) {
      first += a[place] * b[place];
    }
    return first + second + third + fourth;
  }
}
