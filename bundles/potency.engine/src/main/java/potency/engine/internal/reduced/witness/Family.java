package potency.engine.internal.reduced.witness;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import potency.engine.internal.reduced.algebra.Atom;

/** Models of one district, with probability vectors as parameters. One thread uses it at a time. */
public interface Family {
  /** Takes derivatives by parameters that lie a stride apart. */
  interface Gradient {
    void add(int first, int stride, double... derivatives);
  }

  /** The atoms that it evaluates. */
  List<Atom> atoms();

  /** Where each probability vector starts among the parameters, and last their number. */
  int[] vectors();

  /** For each parameter, one over the size of the table that it belongs to. */
  double[] shares();

  /** The probability of each atom; later gradients are taken at these parameters. */
  double[] evaluate(double[] parameters);

  /** Adds a multiple of the gradient of one atom's probability, up to a constant in each vector. */
  void addGradient(int atom, double weight, Gradient gradient);

  BlockModel model(double[] parameters);

  /** Parameters drawn at random; the greater the sharpness, the closer to certainty. */
  default double[] random(Random random, double sharpness) {
    int[] vectors = vectors();
    double[] parameters = new double[vectors[vectors.length - 1]];
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double total = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        parameters[place] = Math.exp(sharpness * random.nextGaussian());
        total += parameters[place];
      }
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        parameters[place] /= total;
      }
    }
    return parameters;
  }

  /** Parameters moved by a share towards random ones, so that none is zero. */
  default double[] shake(double[] parameters, double share, Random random) {
    double[] shaken = random(random, 2);
    Arrays.setAll(shaken, place -> share * shaken[place] + (1 - share) * parameters[place]);
    return shaken;
  }
}
