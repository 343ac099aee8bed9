package potency.engine.internal.reduced.algebra;

import java.util.List;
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
}
