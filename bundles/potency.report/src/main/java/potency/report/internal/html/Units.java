package potency.report.internal.html;

import potency.engine.Bracket;
import potency.report.Figures;
import potency.report.Wording;
import potency.study.Quantities;
import potency.study.Quantity;

/** The unit in which the first page speaks: percentage points for risks and their differences. */
enum Units {
  PLAIN,
  PERCENTAGE_POINTS;

  static Units of(Quantity query, Wording wording) {
    boolean risks =
        Quantities.terms(query).stream().allMatch(Quantity.Probability.class::isInstance);
    return risks && (wording.isEffect() || query instanceof Quantity.Probability)
        ? PERCENTAGE_POINTS
        : PLAIN;
  }

  /** A width, rounded up, with its unit. */
  String width(double width) {
    return this == PLAIN ? Figures.up(width) : Figures.points(width, true) + " percentage points";
  }

  /** {@code between −44.6 and 41.9 percentage points}, rounded outward. */
  String between(Bracket range) {
    return "between "
        + (this == PLAIN ? Figures.down(range.min()) : Figures.points(range.min(), false))
        + " and "
        + width(range.max());
  }

  double scale() {
    return this == PLAIN ? 1 : 100;
  }

  String axis(String title) {
    return this == PLAIN ? title : title + " (percentage points)";
  }
}
