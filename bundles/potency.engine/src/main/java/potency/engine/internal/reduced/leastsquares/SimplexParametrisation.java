package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Family;

/**
 * Formulas as functions of the families' parameters. Each probability vector is written as the
 * square of a point on a sphere, which frees the search of bounds.
 */
public final class SimplexParametrisation {
  /** A sparse gradient. */
  static final class Slopes {
    final int[] places;
    final double[] values;

    Slopes(int[] places, double[] values) {
      this.places = places;
      this.values = values;
    }
  }

  /** A polynomial over the places of atoms. */
  private static final class Terms {
    final double[] coefficients;
    final int[][] atoms;

    Terms(double[] coefficients, int[][] atoms) {
      this.coefficients = coefficients;
      this.atoms = atoms;
    }
  }

  private final List<Integer> blocks;
  private final List<Family> families;
  private final int[] firstParameter;
  private final int[] firstAtom;
  private final int[] vectors;
  private final int[] vectorOf;
  private final Map<Atom, Integer> places = new HashMap<>();
  private final IdentityHashMap<Polynomial, Terms> compiled = new IdentityHashMap<>();
  private final ToDoubleFunction<Atom> frozen;
  private final double[] probabilities;
  private final double[] scratch;
  private final BitSet touched = new BitSet();
  private double[] roots;

  /** A landscape over one family for each of some blocks; other blocks' atoms are frozen. */
  public SimplexParametrisation(SortedMap<Integer, Family> byBlock, ToDoubleFunction<Atom> frozen) {
    this.frozen = frozen;
    blocks = List.copyOf(byBlock.keySet());
    families = List.copyOf(byBlock.values());
    firstParameter = new int[families.size() + 1];
    firstAtom = new int[families.size() + 1];
    IntStream.Builder starts = IntStream.builder();
    for (int family = 0; family < families.size(); family++) {
      int[] own = families.get(family).vectors();
      for (int vector = 0; vector + 1 < own.length; vector++) {
        starts.add(firstParameter[family] + own[vector]);
      }
      firstParameter[family + 1] = firstParameter[family] + own[own.length - 1];
      for (Atom atom : families.get(family).atoms()) {
        places.put(atom.inCopy(Atom.copyOf(blocks.get(family))), places.size());
      }
      firstAtom[family + 1] = places.size();
    }
    vectors = starts.add(firstParameter[families.size()]).build().toArray();
    vectorOf = new int[firstParameter[families.size()]];
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      Arrays.fill(vectorOf, vectors[vector], vectors[vector + 1], vector);
    }
    probabilities = new double[places.size()];
    scratch = new double[vectorOf.length];
  }

  /** Moves to the given parameters of each block. */
  public void start(Map<Integer, double[]> parameters) {
    moveTo(
        blocks.stream()
            .flatMapToDouble(block -> Arrays.stream(parameters.get(block)))
            .map(Math::sqrt)
            .toArray());
  }

  /** The present point. */
  public double[] roots() {
    return roots;
  }

  /** Moves to a point, after scaling it onto the spheres. */
  public void moveTo(double[] point) {
    roots = point;
    for (int vector = 0; vector + 1 < vectors.length; vector++) {
      double squares = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        squares += point[place] * point[place];
      }
      double scale = 1 / Math.sqrt(squares);
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        point[place] = Math.max(1e-12, Math.abs(point[place]) * scale);
      }
    }
    for (int family = 0; family < families.size(); family++) {
      double[] own = families.get(family).evaluate(parameters(family));
      System.arraycopy(own, 0, probabilities, firstAtom[family], own.length);
    }
  }

  private double[] parameters(int family) {
    double[] parameters = new double[firstParameter[family + 1] - firstParameter[family]];
    for (int place = 0; place < parameters.length; place++) {
      parameters[place] =
          roots[firstParameter[family] + place] * roots[firstParameter[family] + place];
    }
    return parameters;
  }

  /** The model of each block at the present point. */
  public Map<Integer, BlockModel> models() {
    Map<Integer, BlockModel> models = new HashMap<>();
    for (int family = 0; family < families.size(); family++) {
      models.put(blocks.get(family), families.get(family).model(parameters(family)));
    }
    return models;
  }

  public double probability(Atom atom) {
    Integer place = places.get(atom);
    return place == null ? frozen.applyAsDouble(atom) : probabilities[place];
  }

  private Terms terms(Polynomial polynomial) {
    return compiled.computeIfAbsent(
        polynomial,
        key -> {
          double[] coefficients =
              key.terms().entrySet().stream()
                  .mapToDouble(
                      term ->
                          term.getKey().stream()
                              .filter(atom -> !places.containsKey(atom))
                              .mapToDouble(frozen)
                              .reduce(term.getValue(), (a, b) -> a * b))
                  .toArray();
          return new Terms(
              coefficients,
              key.terms().keySet().stream()
                  .map(
                      monomial ->
                          monomial.stream()
                              .filter(places::containsKey)
                              .mapToInt(places::get)
                              .toArray())
                  .toArray(int[][]::new));
        });
  }

  private double productBut(Terms terms, int term, int skipped) {
    double product = terms.coefficients[term];
    for (int place = 0; place < terms.atoms[term].length; place++) {
      product *= place == skipped ? 1 : probabilities[terms.atoms[term][place]];
    }
    return product;
  }

  private double value(Polynomial polynomial) {
    Terms terms = terms(polynomial);
    double sum = 0;
    for (int term = 0; term < terms.coefficients.length; term++) {
      sum += productBut(terms, term, -1);
    }
    return sum;
  }

  public double value(Formula formula) {
    double value = value(formula.whole());
    for (Fraction fraction : formula.fractions()) {
      value += value(fraction.numerator()) / value(fraction.denominator());
    }
    return value;
  }

  /** A multiple of a formula's gradient along the spheres. */
  Slopes slopes(Formula formula, double weight) {
    if (weight != 0) {
      addGradient(formula.whole(), weight);
      for (Fraction fraction : formula.fractions()) {
        double below = value(fraction.denominator());
        addGradient(fraction.numerator(), weight / below);
        addGradient(
            fraction.denominator(), -weight * value(fraction.numerator()) / (below * below));
      }
    }
    int count = 0;
    for (int vector = touched.nextSetBit(0); vector >= 0; vector = touched.nextSetBit(vector + 1)) {
      count += vectors[vector + 1] - vectors[vector];
    }
    Slopes slopes = new Slopes(new int[count], new double[count]);
    int next = 0;
    for (int vector = touched.nextSetBit(0); vector >= 0; vector = touched.nextSetBit(vector + 1)) {
      double mean = 0;
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        mean += roots[place] * roots[place] * scratch[place];
      }
      for (int place = vectors[vector]; place < vectors[vector + 1]; place++) {
        slopes.places[next] = place;
        slopes.values[next++] = 2 * roots[place] * (scratch[place] - mean);
        scratch[place] = 0;
      }
    }
    touched.clear();
    return slopes;
  }

  private void addGradient(Polynomial polynomial, double weight) {
    Terms terms = terms(polynomial);
    for (int term = 0; term < terms.coefficients.length; term++) {
      for (int place = 0; place < terms.atoms[term].length; place++) {
        int atom = terms.atoms[term][place];
        int family = 0;
        while (firstAtom[family + 1] <= atom) {
          family++;
        }
        int offset = firstParameter[family];
        families
            .get(family)
            .addGradient(
                atom - firstAtom[family],
                weight * productBut(terms, term, place),
                (parameter, derivative) -> {
                  scratch[offset + parameter] += derivative;
                  touched.set(vectorOf[offset + parameter]);
                });
      }
    }
  }
}
