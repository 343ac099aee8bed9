package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.witness.BlockModel;

/**
 * Formulas as functions of the families' parameters. Each probability vector is written as the
 * square of a point on a sphere, which frees the search of bounds.
 */
public final class SimplexParametrisation {
  private final ParameterSpace space;
  private final int[] vectors;
  private double[] roots;

  /** Starts where the families do; other blocks' atoms are zero. */
  public SimplexParametrisation(Families families) {
    space = new ParameterSpace(families, atom -> 0);
    vectors = space.vectors;
    moveTo(Arrays.stream(families.start()).map(Math::sqrt).toArray());
  }

  /** The present point. */
  public double[] roots() {
    return roots;
  }

  /** Moves to a point, after scaling it onto the spheres. */
  public void moveTo(double[] point) {
    roots = point;
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double scale = 1 / Math.sqrt(Dense.dot(point, point, vectors[vector], vectors[vector + 1]));
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        point[place] = Math.max(1e-12, Math.abs(point[place]) * scale);
      }
    }
    space.moveTo(Arrays.stream(roots).map(root -> root * root).toArray());
  }

  /** The model of each block at the present point. */
  public Map<Integer, BlockModel> models() {
    return space.models();
  }

  public double probability(Atom atom) {
    return space.probability(atom);
  }

  public double value(Formula formula) {
    return space.value(formula);
  }

  /**
   * The weighted gradients of some formulas along the spheres.
   *
   * @throws TooLarge if they hold too many numbers, or at the deadline
   */
  Jacobian jacobian(List<Formula> formulas, double[] weights, Deadline deadline) {
    return space
        .jacobian(formulas, weights, new Spheres(), deadline)
        .orElseThrow(() -> new TooLarge(-1));
  }

  private final class Spheres implements ParameterSpace.Tangents {
    @Override
    public int first(int vector) {
      return vectors[vector];
    }

    @Override
    public void convert(int vector, double[] byProbability, double[] slopes, int at) {
      double mean = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        mean += roots[place] * roots[place] * byProbability[place];
      }
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        slopes[at + place - vectors[vector]] = 2 * roots[place] * (byProbability[place] - mean);
      }
    }
  }
}
