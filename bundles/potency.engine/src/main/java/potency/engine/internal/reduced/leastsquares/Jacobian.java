package potency.engine.internal.reduced.leastsquares;

import java.util.ArrayList;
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
 * The slopes of all residuals, as dense panels of neighbouring parameters that the same ones read.
 */
final class Jacobian {
  private static final long LARGEST_ENVELOPE = 12_000_000;

  /** Columns from a first one on, each with a value for the same rows. */
  private static final class Panel {
    final int first;
    final int[] rows;
    final List<double[]> columns = new ArrayList<>();

    Panel(int first, int[] rows) {
      this.first = first;
      this.rows = rows;
    }
  }

  /** The residuals by their last parameter, which keeps independent ones in diagonal blocks. */
  private final int[] order;

  private final int parameters;
  private final List<Panel> panels = new ArrayList<>();

  /** For each row, the first that shares a parameter with it. */
  private final int[] firstPartner;

  /**
   * @throws TooLarge if the normal equations would be
   */
  Jacobian(SimplexParametrisation.Slopes[] slopes, int parameters) {
    this.parameters = parameters;
    order =
        IntStream.range(0, slopes.length)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    row ->
                        slopes[row].places.length == 0
                            ? 0
                            : slopes[row].places[slopes[row].places.length - 1]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] counts = new int[parameters];
    for (SimplexParametrisation.Slopes row : slopes) {
      for (int place : row.places) {
        counts[place]++;
      }
    }
    int[][] rows = new int[parameters][];
    double[][] values = new double[parameters][];
    for (int column = 0; column < parameters; column++) {
      rows[column] = new int[counts[column]];
      values[column] = new double[counts[column]];
    }
    firstPartner = new int[slopes.length];
    int[] filled = new int[parameters];
    long envelope = 0;
    for (int row = 0; row < order.length; row++) {
      SimplexParametrisation.Slopes own = slopes[order[row]];
      firstPartner[row] = row;
      for (int place = 0; place < own.places.length; place++) {
        int column = own.places[place];
        rows[column][filled[column]] = row;
        values[column][filled[column]++] = own.values[place];
        firstPartner[row] = Math.min(firstPartner[row], rows[column][0]);
      }
      envelope += row - firstPartner[row];
    }
    if (envelope > LARGEST_ENVELOPE) {
      throw new TooLarge(-1);
    }
    for (int column = 0; column < parameters; column++) {
      if (column == 0 || !Arrays.equals(rows[column], rows[column - 1])) {
        panels.add(new Panel(column, rows[column]));
      }
      panels.get(panels.size() - 1).columns.add(values[column]);
    }
  }

  /** The transpose times a vector with one number for each residual. */
  double[] transposedTimes(double[] byResidual) {
    double[] product = new double[parameters];
    double[] gathered = new double[order.length];
    for (Panel panel : panels) {
      for (int row = 0; row < panel.rows.length; row++) {
        gathered[row] = byResidual[order[panel.rows[row]]];
      }
      for (int column = 0; column < panel.columns.size(); column++) {
        product[panel.first + column] =
            Cholesky.dot(panel.columns.get(column), 0, gathered, 0, panel.rows.length);
      }
    }
    return product;
  }

  /** The product with a vector of one number for each parameter. */
  double[] times(double[] byParameter) {
    double[] product = new double[order.length];
    double[] sum = new double[order.length];
    for (Panel panel : panels) {
      combine(
          panel.columns,
          Arrays.copyOfRange(byParameter, panel.first, panel.first + panel.columns.size()),
          sum,
          panel.rows.length);
      for (int row = 0; row < panel.rows.length; row++) {
        product[order[panel.rows[row]]] += sum[row];
      }
    }
    return product;
  }

  /**
   * The start of a weighted sum of columns, four at a time in loops that the compiler vectorises.
   */
  private static void combine(List<double[]> columns, double[] weights, double[] sum, int length) {
    Arrays.fill(sum, 0, length, 0);
    int column = 0;
    for (; column + 3 < columns.size(); column += 4) {
      double[] a = columns.get(column);
      double[] b = columns.get(column + 1);
      double[] c = columns.get(column + 2);
      double[] d = columns.get(column + 3);
      double ofA = weights[column];
      double ofB = weights[column + 1];
      double ofC = weights[column + 2];
      double ofD = weights[column + 3];
      for (int row = 0; row < length; row++) {
        sum[row] += ofA * a[row] + ofB * b[row] + (ofC * c[row] + ofD * d[row]);
      }
    }
    for (; column < columns.size(); column++) {
      double[] a = columns.get(column);
      double ofA = weights[column];
      for (int row = 0; row < length; row++) {
        sum[row] += ofA * a[row];
      }
    }
  }

  /**
   * The lower triangle of J diag(1 / damping) J', each row from its first partner on; empty at the
   * deadline.
   */
  private Optional<double[][]> gram(double[] damping, Deadline deadline) {
    double[][] gram = new double[order.length][];
    Arrays.setAll(gram, row -> new double[row - firstPartner[row] + 1]);
    double[] sum = new double[order.length];
    for (Panel panel : panels) {
      double[] weights = new double[panel.columns.size()];
      for (int place = 0; place < panel.rows.length; place++) {
        if (place % 128 == 127 && deadline.passed()) {
          return Optional.empty();
        }
        for (int column = 0; column < weights.length; column++) {
          weights[column] = panel.columns.get(column)[place] / damping[panel.first + column];
        }
        combine(panel.columns, weights, sum, place + 1);
        double[] row = gram[panel.rows[place]];
        int first = firstPartner[panel.rows[place]];
        for (int other = 0; other <= place; other++) {
          row[panel.rows[other] - first] += sum[other];
        }
      }
    }
    return Optional.of(gram);
  }

  /**
   * Gives, for any misses, the step that minimises |misses + J step|² + Σ damping · step². It is
   * found on the residuals' side, which is the smaller. Empty at the deadline.
   */
  Optional<UnaryOperator<double[]>> steps(double[] damping, Deadline deadline) {
    return gram(damping, deadline)
        .flatMap(gram -> Cholesky.ofIdentityPlus(gram, firstPartner, deadline))
        .map(
            factor ->
                misses -> {
                  double[] solution = new double[order.length];
                  Arrays.setAll(solution, row -> misses[order[row]]);
                  factor.solve(solution);
                  double[] multipliers = new double[order.length];
                  for (int row = 0; row < order.length; row++) {
                    multipliers[order[row]] = solution[row];
                  }
                  double[] step = transposedTimes(multipliers);
                  Arrays.setAll(step, column -> -step[column] / damping[column]);
                  return step;
                });
  }

  /** The number of independent rows, leaving out directions that hardly move. */
  int rank(Deadline deadline) {
    if (order.length == 0) {
      return 0;
    }
    double[] ones = new double[parameters];
    Arrays.fill(ones, 1);
    double[][] gram = gram(ones, deadline).orElseThrow(() -> new TooLarge(-1));
    double[][] whole = new double[gram.length][gram.length];
    for (int row = 0; row < gram.length; row++) {
      for (int other = firstPartner[row]; other <= row; other++) {
        whole[row][other] = gram[row][other - firstPartner[row]];
        whole[other][row] = whole[row][other];
      }
    }
    double[] sizes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(whole, false)).getSingularValues();
    return (int) Arrays.stream(sizes).filter(size -> size > 1e-7 * sizes[0]).count();
  }
}
