package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Family;

/** Formulas and their gradients as functions of the probability vectors of some families. */
public final class ParameterSpace {
  /** Coordinates in which a probability vector can move and still add up to one. */
  interface Tangents {
    /** The first coordinate of a vector; that of the one after the last is their number. */
    int first(int vector);

    /** Writes the slopes along a vector's coordinates, given those by each probability. */
    void convert(int vector, double[] byProbability, double[] slopes, int at);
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

  /** Where each probability vector starts, and last the number of probabilities. */
  final int[] vectors;

  private final List<Integer> blocks;
  private final List<Family> families;
  private final int[] firstParameter;
  private final int[] firstAtom;
  private final int[] vectorOf;
  private final Map<Atom, Integer> places = new HashMap<>();
  private final IdentityHashMap<Polynomial, Terms> compiled = new IdentityHashMap<>();
  private final ToDoubleFunction<Atom> frozen;
  private final double[] probabilities;
  private final double[] scratch;
  private final BitSet touched = new BitSet();
  private double[] point;

  /** The atoms of blocks without a family are frozen. */
  public ParameterSpace(Families all, ToDoubleFunction<Atom> frozen) {
    this.frozen = frozen;
    blocks = List.copyOf(all.byBlock.keySet());
    families = List.copyOf(all.byBlock.values());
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

  /** The share of each probability in the table that it belongs to. */
  double[] shares() {
    return families.stream().flatMapToDouble(family -> Arrays.stream(family.shares())).toArray();
  }

  /** Moves to a point, which must not change afterwards. Numbers past its vectors are ignored. */
  void moveTo(double[] next) {
    point = next;
    for (int family = 0; family < families.size(); family++) {
      double[] own = families.get(family).evaluate(parameters(family));
      System.arraycopy(own, 0, probabilities, firstAtom[family], own.length);
    }
  }

  private double[] parameters(int family) {
    return Arrays.copyOfRange(point, firstParameter[family], firstParameter[family + 1]);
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

  /** Drops what was kept of a formula that will not be used again. */
  void forget(Formula formula) {
    compiled.remove(formula.whole());
    formula.fractions().forEach(fraction -> compiled.remove(fraction.numerator()));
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

  /** A multiple of a formula's gradient. */
  Slopes slopes(Formula formula, double weight, Tangents tangents) {
    if (weight != 0) {
      addGradient(formula.whole(), weight);
      for (Fraction fraction : formula.fractions()) {
        double below = value(fraction.denominator());
        addGradient(fraction.numerator(), weight / below);
        addGradient(
            fraction.denominator(), -weight * value(fraction.numerator()) / (below * below));
      }
    }
    IntStream.Builder runs = IntStream.builder();
    int count = 0;
    for (int from = touched.nextSetBit(0), to; from >= 0; from = touched.nextSetBit(to)) {
      to = touched.nextClearBit(from);
      if (tangents.first(to) > tangents.first(from)) {
        runs.add(tangents.first(from)).add(tangents.first(to));
        count += tangents.first(to) - tangents.first(from);
      }
    }
    double[] values = new double[count];
    int next = 0;
    for (int from = touched.nextSetBit(0), to; from >= 0; from = touched.nextSetBit(to)) {
      to = touched.nextClearBit(from);
      for (int vector = from; vector < to; vector++) {
        tangents.convert(
            vector, scratch, values, next + tangents.first(vector) - tangents.first(from));
      }
      next += tangents.first(to) - tangents.first(from);
      Arrays.fill(scratch, vectors[from], vectors[to], 0);
    }
    touched.clear();
    return new Slopes(runs.build().toArray(), values);
  }

  /**
   * The weighted gradients of some formulas; empty at the deadline.
   *
   * @throws TooLarge if they hold too many numbers
   */
  Optional<Jacobian> jacobian(
      List<Formula> formulas, double[] weights, Tangents tangents, Deadline deadline) {
    Slopes[] slopes = new Slopes[formulas.size()];
    long count = 0;
    for (int row = 0; row < slopes.length; row++) {
      slopes[row] = slopes(formulas.get(row), weights[row], tangents);
      count += slopes[row].values.length;
      if (count > Jacobian.MOST_SLOPES) {
        throw new TooLarge(-1);
      }
      if (row % 64 == 63 && deadline.passed()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Jacobian(slopes, tangents.first(vectors.length - 1)));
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
                (first, stride, derivatives) -> add(offset + first, stride, derivatives));
      }
    }
  }

  private void add(int first, int stride, double[] derivatives) {
    for (int place = 0; place < derivatives.length; place++) {
      scratch[first + place * stride] += derivatives[place];
    }
    touched.set(vectorOf[first], vectorOf[first + (derivatives.length - 1) * stride] + 1);
  }
}
