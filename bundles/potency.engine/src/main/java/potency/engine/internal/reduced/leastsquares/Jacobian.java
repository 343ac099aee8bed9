package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * The slopes of all residuals. It solves damped least squares through the normal equations, on the
 * side of the residuals or of the parameters, whichever takes fewer operations.
 */
final class Jacobian {
  static final long MOST_SLOPES = 8_000_000;
  private static final long MOST_DENSE_SLOPES = 16_000_000;

  /** Independent residuals share a tile until it has so many. */
  private static final int NARROWEST_TILE = 24;

  private final Slopes[] slopes;
  private final int parameters;

  /** The residuals by their last parameter, which keeps independent ones in diagonal blocks. */
  private final int[] order;

  private final Slopes[] sorted;
  private final List<Panel> panels;
  private final List<Panel> joined;

  /** For each sorted row, the first that shares a parameter with it. */
  private final int[] firstPartner;

  Jacobian(Slopes[] slopes, int parameters) {
    this.slopes = slopes;
    this.parameters = parameters;
    order =
        IntStream.range(0, slopes.length)
            .boxed()
            .sorted(Comparator.comparingInt(row -> lastColumn(slopes[row])))
            .mapToInt(Integer::intValue)
            .toArray();
    sorted = Arrays.stream(order).mapToObj(row -> slopes[row]).toArray(Slopes[]::new);
    panels = Panel.of(sorted, parameters);
    joined = Panel.joined(panels);
    firstPartner = IntStream.range(0, order.length).toArray();
    for (Panel panel : joined) {
      for (int row : panel.rows) {
        firstPartner[row] = Math.min(firstPartner[row], panel.rows[0]);
      }
    }
  }

  private static int lastColumn(Slopes row) {
    return row.runs.length == 0 ? 0 : row.runs[row.runs.length - 1];
  }

  /** The transpose times a vector with one number for each residual. */
  double[] transposedTimes(double[] byResidual) {
    double[] product = new double[parameters];
    for (int row = 0; row < slopes.length; row++) {
      slopes[row].addTo(product, byResidual[row]);
    }
    return product;
  }

  /** The product with a vector of one number for each parameter. */
  double[] times(double[] byParameter) {
    double[] product = new double[slopes.length];
    Arrays.setAll(product, row -> slopes[row].dot(byParameter));
    return product;
  }

  /** About how many operations {@link #steps} takes. */
  double cost() {
    return Math.min(costByResiduals(), costByParameters());
  }

  private double costByResiduals() {
    return joined.stream().mapToDouble(Panel::cost).sum()
        + IntStream.range(0, order.length)
            .mapToDouble(row -> Math.pow(row - firstPartner[row], 2))
            .sum();
  }

  private double costByParameters() {
    return (long) parameters * slopes.length > MOST_DENSE_SLOPES
        ? Double.POSITIVE_INFINITY
        : (double) parameters * Arrays.stream(slopes).mapToLong(row -> row.values.length).sum()
            + Math.pow(parameters, 3) / 3;
  }

  /**
   * Gives, for any misses, the step that minimises |misses + J step|² + Σ damping · step². Empty at
   * the deadline.
   *
   * @throws TooLarge if the normal equations are
   */
  Optional<UnaryOperator<double[]>> steps(double[] damping, Deadline deadline) {
    double[] scales = Arrays.stream(damping).map(own -> 1 / Math.sqrt(own)).toArray();
    if (costByParameters() < costByResiduals()) {
      return columnProducts(scales, deadline)
          .filter(matrix -> matrix.factoriseWithIdentity(deadline))
          .map(
              factor ->
                  misses -> {
                    double[] side = transposedTimes(misses);
                    Arrays.setAll(side, column -> side[column] * scales[column]);
                    double[] step = factor.solve(side);
                    Arrays.setAll(step, column -> -step[column] * scales[column]);
                    return step;
                  });
    }
    return rowProducts(scales, deadline)
        .filter(matrix -> matrix.factoriseWithIdentity(deadline))
        .map(
            factor ->
                misses -> {
                  double[] solution =
                      factor.solve(Arrays.stream(order).mapToDouble(row -> misses[row]).toArray());
                  double[] step = new double[parameters];
                  for (int row = 0; row < sorted.length; row++) {
                    sorted[row].addTo(step, solution[row]);
                  }
                  Arrays.setAll(step, column -> -step[column] / damping[column]);
                  return step;
                });
  }

  /** Bands end where a row shares nothing with those before it. */
  private int[] bandsOfRows() {
    IntStream.Builder starts = IntStream.builder();
    int start = 0;
    for (int row = 1; row <= order.length; row++) {
      if (row == order.length || (firstPartner[row] == row && row - start >= NARROWEST_TILE)) {
        TiledMatrix.split(start, row).forEach(starts);
        start = row;
      }
    }
    return starts.add(order.length).build().toArray();
  }

  /** J Jᵀ with scaled columns; empty at the deadline. */
  private Optional<TiledMatrix> rowProducts(double[] scales, Deadline deadline) {
    TiledMatrix products = new TiledMatrix(bandsOfRows());
    int widest = Math.min(order.length, TiledMatrix.WIDEST_TILE);
    double[][] block = new double[widest][widest];
    int[] nextRun = new int[order.length];
    int[] nextValue = new int[order.length];
    for (Panel panel : joined) {
      int[] cuts = cuts(panel.rows.length);
      int[][] rows = new int[cuts.length - 1][];
      double[][][] pieces = new double[rows.length][][];
      for (int piece = 0; piece < rows.length; piece++) {
        rows[piece] = Arrays.copyOfRange(panel.rows, cuts[piece], cuts[piece + 1]);
        pieces[piece] = transposed(panel, rows[piece], scales, nextRun, nextValue);
        if (deadline.passed()) {
          return Optional.empty();
        }
        for (int earlier = 0; earlier <= piece; earlier++) {
          Dense.addProduct(
              block,
              new Dense.Window(0, rows[earlier].length, rows[piece].length, earlier == piece),
              1,
              pieces[earlier],
              pieces[piece],
              0,
              panel.to - panel.from);
          products.scatter(block, rows[earlier], rows[piece]);
        }
      }
    }
    return Optional.of(products);
  }

  private static int[] cuts(int size) {
    return IntStream.concat(TiledMatrix.split(0, size), IntStream.of(size)).toArray();
  }

  /** Some rows of a panel, by column. Each row's cursor moves on to its first unfinished run. */
  private double[][] transposed(
      Panel panel, int[] rows, double[] scales, int[] nextRun, int[] nextValue) {
    double[][] columns = new double[panel.to - panel.from][rows.length];
    for (int place = 0; place < rows.length; place++) {
      int row = rows[place];
      int[] runs = sorted[row].runs;
      double[] values = sorted[row].values;
      for (int run = nextRun[row]; run < runs.length && runs[run] < panel.to; run += 2) {
        int offset = nextValue[row] - runs[run];
        int end = Math.min(panel.to, runs[run + 1]);
        for (int column = Math.max(panel.from, runs[run]); column < end; column++) {
          columns[column - panel.from][place] = values[offset + column] * scales[column];
        }
        if (end == runs[run + 1]) {
          nextRun[row] = run + 2;
          nextValue[row] = offset + end;
        }
      }
    }
    return columns;
  }

  /** Jᵀ J with scaled columns; empty at the deadline. */
  private Optional<TiledMatrix> columnProducts(double[] scales, Deadline deadline) {
    int[] starts = cuts(parameters);
    TiledMatrix products = new TiledMatrix(starts);
    double[][][] dense = new double[starts.length - 1][sorted.length][];
    double[] whole = new double[parameters];
    for (int row = 0; row < sorted.length; row++) {
      Arrays.fill(whole, 0);
      sorted[row].addTo(whole, 1);
      for (int column = 0; column < parameters; column++) {
        whole[column] *= scales[column];
      }
      for (int band = 0; band < dense.length; band++) {
        dense[band][row] = Arrays.copyOfRange(whole, starts[band], starts[band + 1]);
      }
    }
    for (Panel panel : panels) {
      double[][][] own = new double[dense.length][panel.rows.length][];
      for (int band = dense.length - 1; band >= 0 && starts[band + 1] > panel.from; band--) {
        double[][] all = dense[band];
        Arrays.setAll(own[band], place -> all[panel.rows[place]]);
        int from = Math.max(panel.from, starts[band]) - starts[band];
        int to = Math.min(panel.to, starts[band + 1]) - starts[band];
        for (int other = band; from < to && other < dense.length; other++) {
          if (deadline.passed()) {
            return Optional.empty();
          }
          Dense.addProduct(
              products.tile(band, other),
              new Dense.Window(from, to, starts[other + 1] - starts[other], other == band),
              1,
              own[band],
              own[other],
              0,
              panel.rows.length);
        }
      }
    }
    return Optional.of(products);
  }

  /** The number of independent rows, leaving out directions that hardly move. */
  int rank(Deadline deadline) {
    if (order.length == 0) {
      return 0;
    }
    double[] ones = new double[parameters];
    Arrays.fill(ones, 1);
    TiledMatrix products = rowProducts(ones, deadline).orElseThrow(() -> new TooLarge(-1));
    double[][] whole = new double[order.length][order.length];
    for (int row = 0; row < whole.length; row++) {
      for (int other = 0; other < whole.length; other++) {
        whole[row][other] = products.get(row, other);
      }
    }
    double[] sizes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(whole, false)).getSingularValues();
    return (int) Arrays.stream(sizes).filter(size -> size > 1e-7 * sizes[0]).count();
  }
}
