package potency.engine.internal.reduced.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Tolerances;

/** An immutable polynomial in the probabilities of atoms. A monomial is a sorted list of atoms. */
public final class Polynomial {
  public static final Polynomial ZERO = new Builder().build();
  public static final Polynomial ONE = of(1);

  private static final long MOST_TERMS = 1_000_000;

  private final Map<List<Atom>, Double> terms;

  private Polynomial(Map<List<Atom>, Double> terms) {
    this.terms = Collections.unmodifiableMap(terms);
  }

  public static Polynomial of(double constant) {
    return new Builder().add(List.of(), constant).build();
  }

  public static Polynomial of(Atom atom) {
    return new Polynomial(Map.of(List.of(atom), 1.0));
  }

  public Map<List<Atom>, Double> terms() {
    return terms;
  }

  public double constant() {
    return terms.getOrDefault(List.of(), 0.0);
  }

  public boolean isConstant() {
    return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(List.of()));
  }

  public boolean isLinear() {
    return terms.keySet().stream().allMatch(monomial -> monomial.size() <= 1);
  }

  public Stream<Atom> atoms() {
    return terms.keySet().stream().flatMap(List::stream);
  }

  /** This plus a multiple of another. */
  public Polynomial plus(double factor, Polynomial other) {
    return new Builder().add(this, 1).add(other, factor).build();
  }

  public Polynomial times(double factor) {
    return factor == 1 ? this : new Builder().add(this, factor).build();
  }

  public Polynomial times(Polynomial other) {
    if (other.isConstant()) {
      return times(other.constant());
    }
    if ((long) terms.size() * other.terms.size() > MOST_TERMS) {
      throw new TooLarge(other.atoms().findFirst().orElseThrow().district());
    }
    Builder product = new Builder();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) ->
                    product.add(
                        Stream.concat(left.stream(), right.stream()).sorted().toList(), a * b)));
    return product.build();
  }

  /** This divided by an atom that every term holds. */
  public Polynomial without(Atom atom) {
    Builder quotient = new Builder();
    terms.forEach((monomial, coefficient) -> quotient.add(without(monomial, atom), coefficient));
    return quotient.build();
  }

  /** A monomial divided by one of its atoms. */
  public static List<Atom> without(List<Atom> monomial, Atom atom) {
    List<Atom> rest = new ArrayList<>(monomial);
    rest.remove(atom);
    return rest;
  }

  public boolean isMultipleOf(Atom atom) {
    return terms.keySet().stream().allMatch(monomial -> monomial.contains(atom));
  }

  public Polynomial inCopy(int copy) {
    Builder moved = new Builder();
    terms.forEach(
        (monomial, coefficient) -> {
          Atom[] atoms = new Atom[monomial.size()];
          Arrays.setAll(atoms, place -> monomial.get(place).inCopy(copy));
          moved.add(List.of(atoms), coefficient);
        });
    return moved.build();
  }

  public double value(ToDoubleFunction<Atom> probability) {
    double sum = 0;
    for (Map.Entry<List<Atom>, Double> term : terms.entrySet()) {
      double product = term.getValue();
      for (Atom atom : term.getKey()) {
        product *= probability.applyAsDouble(atom);
      }
      sum += product;
    }
    return sum;
  }

  /** A range that holds for any probabilities. */
  public Bracket range() {
    double least = 0;
    double most = 0;
    for (Map.Entry<List<Atom>, Double> term : terms.entrySet()) {
      boolean fixed = term.getKey().isEmpty();
      least += fixed ? term.getValue() : Math.min(0, term.getValue());
      most += fixed ? term.getValue() : Math.max(0, term.getValue());
    }
    return new Bracket(least, most);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.toString();
  }

  /** Adds up terms; it is spent once it has built. */
  public static final class Builder {

    private final Map<List<Atom>, Double> terms = new LinkedHashMap<>();

    public Builder add(List<Atom> monomial, double coefficient) {
      if (coefficient != 0) {
        terms.merge(
            monomial,
            coefficient,
            (a, b) -> Math.abs(a + b) <= Tolerances.CANCELLATION * Math.abs(b) ? null : a + b);
      }
      return this;
    }

    public Builder add(Polynomial polynomial, double factor) {
      polynomial.terms.forEach((monomial, coefficient) -> add(monomial, coefficient * factor));
      return this;
    }

    public Polynomial build() {
      return new Polynomial(terms);
    }
  }
}
