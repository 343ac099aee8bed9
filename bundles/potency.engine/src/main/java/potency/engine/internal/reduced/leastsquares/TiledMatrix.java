package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * The upper half of a symmetric matrix in dense tiles, of which those that are zero take no room or
 * time. It can be replaced by the Cholesky factor of itself plus the identity.
 */
final class TiledMatrix {
  /** Three such tiles fit in the second cache. */
  static final int WIDEST_TILE = 192;

  private static final long MOST_NUMBERS = 16_000_000;
  private static final int PIVOTS_AT_ONCE = 12;

  /** Where each band of rows or columns starts, and last their number. */
  private final int[] starts;

  private final int[] bandOf;
  private final Band[] bands;
  private long numbers;

  /** The tiles of some rows, by their band of columns. */
  private static final class Band {
    final NavigableMap<Integer, double[][]> tiles = new TreeMap<>();
  }

  TiledMatrix(int[] starts) {
    this.starts = starts;
    bandOf = new int[starts[starts.length - 1]];
    bands = new Band[starts.length - 1];
    for (int band = 0; band < bands.length; band++) {
      Arrays.fill(bandOf, starts[band], starts[band + 1], band);
      bands[band] = new Band();
    }
  }

  /** The starts of equal bands, none too wide, that cover a range; its end is left out. */
  static IntStream split(int from, int to) {
    int count = (to - from + WIDEST_TILE - 1) / WIDEST_TILE;
    return IntStream.range(0, count).map(band -> from + (int) ((long) (to - from) * band / count));
  }

  private int width(int band) {
    return starts[band + 1] - starts[band];
  }

  /**
   * @throws TooLarge if there are too many tiles
   */
  double[][] tile(int rows, int columns) {
    return bands[rows].tiles.computeIfAbsent(
        columns,
        absent -> {
          numbers += (long) width(rows) * width(columns);
          if (numbers > MOST_NUMBERS) {
            throw new TooLarge(-1);
          }
          return new double[width(rows)][width(columns)];
        });
  }

  /** Adds a block whose rows and columns have the given rising places, and clears it. */
  void scatter(double[][] block, int[] rows, int[] columns) {
    for (int top = 0, bottom; top < rows.length; top = bottom) {
      bottom = endOfBand(rows, top);
      for (int left = 0, right; left < columns.length; left = right) {
        right = endOfBand(columns, left);
        int rowBand = bandOf[rows[top]];
        int columnBand = bandOf[columns[left]];
        if (rowBand <= columnBand) {
          double[][] tile = tile(rowBand, columnBand);
          int offset = starts[columnBand];
          for (int row = top; row < bottom; row++) {
            double[] target = tile[rows[row] - starts[rowBand]];
            double[] source = block[row];
            for (int at = rows == columns ? Math.max(left, row) : left; at < right; at++) {
              target[columns[at] - offset] += source[at];
            }
          }
        }
      }
    }
    for (int row = 0; row < rows.length; row++) {
      Arrays.fill(block[row], 0, columns.length, 0);
    }
  }

  private int endOfBand(int[] places, int from) {
    int found = Arrays.binarySearch(places, starts[bandOf[places[from]] + 1]);
    return found >= 0 ? found : -found - 1;
  }

  double get(int row, int column) {
    int upper = Math.min(row, column);
    int right = Math.max(row, column);
    double[][] tile = bands[bandOf[upper]].tiles.get(bandOf[right]);
    return tile == null ? 0 : tile[upper - starts[bandOf[upper]]][right - starts[bandOf[right]]];
  }

  /** Becomes U, where UᵀU is the identity plus this; false if the deadline came first. */
  boolean factoriseWithIdentity(Deadline deadline) {
    double[] diagonal = IntStream.range(0, bandOf.length).mapToDouble(at -> get(at, at)).toArray();
    for (int band = 0; band < bands.length; band++) {
      tile(band, band);
      eliminate(band, diagonal);
      NavigableMap<Integer, double[][]> later = bands[band].tiles.tailMap(band, false);
      for (int rows : later.keySet()) {
        if (deadline.passed()) {
          return false;
        }
        for (int columns : later.tailMap(rows, true).keySet()) {
          Dense.addProduct(
              tile(rows, columns),
              new Dense.Window(0, width(rows), width(columns), rows == columns),
              -1,
              later.get(rows),
              later.get(columns),
              0,
              width(band));
        }
      }
    }
    return true;
  }

  /** Finishes the rows of one band, a few pivots at a time. */
  private void eliminate(int band, double[] diagonal) {
    double[][] own = tile(band, band);
    double[][][] tiles = bands[band].tiles.values().toArray(double[][][]::new);
    for (int first = 0; first < own.length; first += PIVOTS_AT_ONCE) {
      int last = Math.min(own.length, first + PIVOTS_AT_ONCE);
      for (int row = first; row < last; row++) {
        // Below this floor a pivot is only rounding, and must not lengthen the step.
        double pivot = Math.sqrt(1 + Math.max(1e-14 * diagonal[starts[band] + row], own[row][row]));
        for (double[][] tile : tiles) {
          int from = tile == own ? row + 1 : 0;
          double[] line = tile[row];
          double inverse = 1 / pivot;
          for (int at = from; at < line.length; at++) {
            line[at] *= inverse;
          }
          for (int next = row + 1; next < last; next++) {
            Dense.add(tile[next], -own[row][next], line, from, line.length);
          }
        }
        own[row][row] = pivot;
      }
      for (double[][] tile : tiles) {
        Dense.addProduct(
            tile,
            new Dense.Window(last, own.length, tile[0].length, tile == own),
            -1,
            own,
            tile,
            first,
            last);
      }
    }
  }

  /** With the factor: the x for which UᵀU x is the given side. */
  double[] solve(double[] side) {
    double[][] parts = new double[bands.length][];
    Arrays.setAll(parts, band -> Arrays.copyOfRange(side, starts[band], starts[band + 1]));
    for (int band = 0; band < bands.length; band++) {
      double[] part = parts[band];
      double[][] own = tile(band, band);
      for (int row = 0; row < part.length; row++) {
        part[row] /= own[row][row];
        Dense.add(part, -part[row], own[row], row + 1, part.length);
      }
      bands[band]
          .tiles
          .tailMap(band, false)
          .forEach(
              (other, tile) -> {
                for (int row = 0; row < part.length; row++) {
                  Dense.add(parts[other], -part[row], tile[row], 0, tile[row].length);
                }
              });
    }
    double[] solution = new double[side.length];
    for (int band = bands.length - 1; band >= 0; band--) {
      double[] part = parts[band];
      bands[band]
          .tiles
          .tailMap(band, false)
          .forEach(
              (other, tile) -> {
                for (int row = 0; row < part.length; row++) {
                  part[row] -= Dense.dot(tile[row], parts[other], 0, tile[row].length);
                }
              });
      double[][] own = tile(band, band);
      for (int row = part.length - 1; row >= 0; row--) {
        part[row] = (part[row] - Dense.dot(own[row], part, row + 1, part.length)) / own[row][row];
      }
      System.arraycopy(part, 0, solution, starts[band], part.length);
    }
    return solution;
  }
}
