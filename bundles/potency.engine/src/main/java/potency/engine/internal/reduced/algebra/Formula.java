package potency.engine.internal.reduced.algebra;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;

/**
 * A quantity in terms of atoms.
 *
 * @param whole the part without a denominator
 * @param fractions what is added to it, each with a denominator of its own
 * @param guards it is defined in the models where none of these is zero
 */
public record Formula(Polynomial whole, List<Fraction> fractions, List<Polynomial> guards) {
  public static final Formula ZERO = of(Polynomial.ZERO);

  public static Formula of(Polynomial polynomial) {
    return new Formula(polynomial, List.of(), List.of());
  }

  /** A ratio, with common factors cancelled. */
  public static Formula ratio(Polynomial numerator, Polynomial denominator, Bracket range) {
    if (denominator.isConstant()) {
      return denominator.constant() == 0
          ? new Formula(Polynomial.ZERO, List.of(), List.of(Polynomial.ZERO))
          : of(numerator.times(1 / denominator.constant()));
    }
    Polynomial top = numerator;
    Polynomial bottom = denominator;
    List<Atom> first = denominator.terms().keySet().iterator().next();
    for (Atom atom : first) {
      if (top.isMultipleOf(atom) && bottom.isMultipleOf(atom)) {
        top = top.without(atom);
        bottom = bottom.without(atom);
      }
    }
    List<Polynomial> guards = List.of(denominator);
    if (bottom.isConstant()) {
      return new Formula(top.times(1 / bottom.constant()), List.of(), guards);
    }
    double multiple = numerator.terms().getOrDefault(first, 0.0) / denominator.terms().get(first);
    if (top.plus(-multiple, bottom).terms().isEmpty()) {
      return new Formula(Polynomial.of(multiple), List.of(), guards);
    }
    return new Formula(Polynomial.ZERO, List.of(new Fraction(top, bottom, range)), guards);
  }

  public static Formula sum(List<Formula> terms) {
    Polynomial.Builder whole = new Polynomial.Builder();
    Map<Polynomial, Fraction> fractions = new LinkedHashMap<>();
    Set<Polynomial> guards = new LinkedHashSet<>();
    for (Formula term : terms) {
      whole.add(term.whole, 1);
      guards.addAll(term.guards);
      for (Fraction fraction : term.fractions) {
        fractions.merge(
            fraction.denominator(),
            fraction,
            (a, b) ->
                new Fraction(
                    a.numerator().plus(1, b.numerator()),
                    a.denominator(),
                    Intervals.plus(a.range(), b.range())));
      }
    }
    fractions.values().removeIf(fraction -> fraction.numerator().terms().isEmpty());
    return new Formula(whole.build(), List.copyOf(fractions.values()), List.copyOf(guards));
  }

  public Formula minus(Formula other) {
    return sum(List.of(this, other.times(-1)));
  }

  public Formula times(double factor) {
    return new Formula(
        whole.times(factor),
        factor == 0
            ? List.of()
            : fractions.stream().map(fraction -> fraction.times(factor)).toList(),
        guards);
  }

  /** The product, which is known to lie in the range. */
  Formula times(Formula other, Bracket range) {
    if (isFixed()) {
      return other.times(whole.constant()).guardedBy(this);
    }
    if (other.isFixed()) {
      return times(other.whole.constant()).guardedBy(other);
    }
    Fraction a = asFraction();
    Fraction b = other.asFraction();
    return ratio(a.numerator().times(b.numerator()), a.denominator().times(b.denominator()), range)
        .guardedBy(this)
        .guardedBy(other);
  }

  /** The ratio, which is known to lie in the range. */
  Formula over(Formula other, Bracket range) {
    if (other.isFixed() && Math.abs(other.whole.constant()) > 0) {
      return times(1 / other.whole.constant()).guardedBy(other);
    }
    Fraction a = asFraction();
    Fraction b = other.asFraction();
    Formula ratio =
        a.denominator().equals(b.denominator())
            ? ratio(a.numerator(), b.numerator(), range)
            : ratio(
                a.numerator().times(b.denominator()), b.numerator().times(a.denominator()), range);
    return ratio.guardedBy(this).guardedBy(other);
  }

  private Formula guardedBy(Formula other) {
    return new Formula(
        whole,
        fractions,
        Stream.concat(guards.stream(), other.guards.stream()).distinct().toList());
  }

  /** This where a cancelled factor is taken to be positive. */
  public Formula withoutCancelledGuards() {
    return new Formula(
        whole,
        fractions,
        isUndefined() ? guards : fractions.stream().map(Fraction::denominator).toList());
  }

  private Fraction asFraction() {
    Polynomial top = whole;
    Polynomial bottom = Polynomial.ONE;
    for (Fraction fraction : fractions) {
      top = top.times(fraction.denominator()).plus(1, fraction.numerator().times(bottom));
      bottom = bottom.times(fraction.denominator());
    }
    return new Fraction(top, bottom, Intervals.ALL);
  }

  /** Whether it has the same value wherever it is defined. */
  public boolean isFixed() {
    return fractions.isEmpty() && whole.isConstant();
  }

  public boolean isLinear() {
    return fractions.isEmpty() && whole.isLinear();
  }

  /** Whether it is plain that no model defines it. */
  public boolean isUndefined() {
    return guards.contains(Polynomial.ZERO);
  }

  public Stream<Atom> atoms() {
    if (fractions.isEmpty() && guards.isEmpty()) {
      return whole.atoms();
    }
    Stream<Polynomial> parts =
        fractions.stream()
            .flatMap(fraction -> Stream.of(fraction.numerator(), fraction.denominator()));
    return Stream.concat(Stream.concat(Stream.of(whole), parts), guards.stream())
        .flatMap(Polynomial::atoms);
  }

  public BitSet districts() {
    BitSet districts = new BitSet();
    atoms().forEach(atom -> districts.set(atom.district()));
    return districts;
  }

  public Formula inCopy(int copy) {
    return copy == 0
        ? this
        : new Formula(
            whole.inCopy(copy),
            fractions.stream().map(f -> f.inCopy(copy)).toList(),
            guards.stream().map(g -> g.inCopy(copy)).toList());
  }

  /** The value, or NaN where it is undefined. */
  public double value(ToDoubleFunction<Atom> probability) {
    double value = whole.value(probability);
    for (Fraction fraction : fractions) {
      value += fraction.numerator().value(probability) / fraction.denominator().value(probability);
    }
    return leastGuard(probability) > Tolerances.VANISHING ? value : Double.NaN;
  }

  /** The size of the smallest denominator, up to 1. */
  public double leastGuard(ToDoubleFunction<Atom> probability) {
    double least = 1;
    for (Polynomial guard : guards) {
      least = Math.min(least, Math.abs(guard.value(probability)));
    }
    return least;
  }

  /** A range that holds for any probabilities. */
  public Bracket range() {
    return fractions.stream().map(Fraction::range).reduce(whole.range(), Intervals::plus);
  }
}
