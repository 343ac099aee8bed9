package potency.engine.internal.reduced.algebra;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;

/** The demand that a formula lie between two numbers. */
public record Rule(Formula formula, double least, double most) {

  public static Rule equal(Formula formula, double value) {
    return new Rule(formula, value, value);
  }

  public static Rule equal(Atom atom, double value) {
    return equal(Formula.of(Polynomial.of(atom)), value);
  }

  public Rule inCopy(int copy) {
    return copy == 0 ? this : new Rule(formula.inCopy(copy), least, most);
  }

  /** By how much a model misses the rule; infinite where the formula is undefined. */
  public double miss(ToDoubleFunction<Atom> probability) {
    double value = formula.value(probability);
    return Double.isNaN(value)
        ? Double.POSITIVE_INFINITY
        : Math.max(0, Math.max(least - value, value - most));
  }

  /** The atoms that this rule gives probability zero. */
  public List<Atom> impossible() {
    Polynomial sum = formula.whole();
    if (!formula.fractions().isEmpty()) {
      boolean zero =
          formula.fractions().size() == 1
              && formula.fractions().get(0).range().equals(Intervals.UNIT)
              && sum.terms().isEmpty()
              && most == 0;
      return zero
          ? equal(Formula.of(formula.fractions().get(0).numerator()), 0).impossible()
          : List.of();
    }
    if (sum.constant() != most && sum.constant() != least) {
      return List.of();
    }
    Bracket range = sum.range();
    boolean forced =
        (range.min() == most && sum.constant() == most)
            || (range.max() == least && sum.constant() == least);
    return forced
        ? sum.terms().keySet().stream()
            .filter(monomial -> monomial.size() == 1)
            .map(monomial -> monomial.get(0))
            .toList()
        : List.of();
  }

  /**
   * The same rule without the factors that are known to be positive, if it gives a sum of products
   * no chance. "No defiers" then rules types out in each stratum, and is linear.
   */
  public Rule cancelling(Predicate<Atom> positive) {
    Polynomial sum = formula.whole();
    Bracket range = sum.range();
    if (!formula.fractions().isEmpty()
        || sum.isLinear()
        || sum.constant() != 0
        || !((range.min() == 0 && most == 0 && least <= 0)
            || (range.max() == 0 && least == 0 && most >= 0))) {
      return this;
    }
    Polynomial.Builder rest = new Polynomial.Builder();
    sum.terms()
        .keySet()
        .forEach(monomial -> rest.add(monomial.stream().filter(positive.negate()).toList(), 1));
    Polynomial cancelled = rest.build();
    // A term that is positive as a whole is left as it is, to be weighed against the samples.
    return cancelled.constant() > 0
        ? this
        : equal(new Formula(cancelled, List.of(), formula.guards()), 0);
  }
}
