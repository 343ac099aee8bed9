package potency.engine.internal.reduced.algebra;

import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;

/** A ratio of polynomials, with a range that holds wherever it is defined. */
public record Fraction(Polynomial numerator, Polynomial denominator, Bracket range) {
  Fraction times(double factor) {
    return new Fraction(
        numerator.times(factor), denominator, Intervals.times(range, Bracket.of(factor)));
  }

  Fraction inCopy(int copy) {
    return new Fraction(numerator.inCopy(copy), denominator.inCopy(copy), range);
  }
}
