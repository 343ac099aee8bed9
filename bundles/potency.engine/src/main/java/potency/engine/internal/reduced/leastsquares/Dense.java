package potency.engine.internal.reduced.leastsquares;

/**
 * The loops in which nearly all arithmetic is done. Java 17 vectorises a loop only if it is short
 * and reads every array at the same index, which decides their shape. So written, they were several
 * times as fast as the products and Cholesky factors of EJML 0.43 and ojAlgo 55.
 */
final class Dense {
  /** So many rows of a tile stay in the fastest cache. */
  private static final int DEPTH = 15;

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
      for (int row = window.fromRow(); row < window.toRow(); row += 2) {
        int start = window.triangular() ? row & -8 : 0;
        int paired = row + 1 < window.toRow() ? last - (last - first) % 3 : first;
        for (int at = first; at < paired; at += 3) {
          addThree(target, row, factor, left, right, at, start, window.toColumn());
        }
        for (int at = paired; at < last; at++) {
          for (int own = row; own < Math.min(row + 2, window.toRow()); own++) {
            add(target[own], factor * left[at][own], right[at], start, window.toColumn());
          }
        }
      }
    }
  }

  /** Two rows at once read each source once; a larger body is no longer vectorised. */
  private static void addThree(
      double[][] target,
      int row,
      double factor,
      double[][] left,
      double[][] right,
      int at,
      int from,
      int to) {
    double[] upper = target[row];
    double[] lower = target[row + 1];
    double[] a = right[at];
    double[] b = right[at + 1];
    double[] c = right[at + 2];
    double upperA = factor * left[at][row];
    double upperB = factor * left[at + 1][row];
    double upperC = factor * left[at + 2][row];
    double lowerA = factor * left[at][row + 1];
    double lowerB = factor * left[at + 1][row + 1];
    double lowerC = factor * left[at + 2][row + 1];
    if (upperA == 0 && upperB == 0 && upperC == 0 && lowerA == 0 && lowerB == 0 && lowerC == 0) {
      return;
    }
    for (int place = from; place < to; place++) {
      double ofA = a[place];
      double ofB = b[place];
      double ofC = c[place];
      upper[place] += upperA * ofA + upperB * ofB + upperC * ofC;
      lower[place] += lowerA * ofA + lowerB * ofB + lowerC * ofC;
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
