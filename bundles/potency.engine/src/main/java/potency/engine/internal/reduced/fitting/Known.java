package potency.engine.internal.reduced.fitting;

import java.util.BitSet;
import java.util.function.Predicate;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.Twins;
import potency.study.Constraint;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;

/** A {@code known} statement with the variables that it names and the districts that it reaches. */
record Known(Constraint constraint, BitSet variables, BitSet districts, Predicate<Atom> seen) {
  static Known of(Constraint constraint, IndexedAdmg admg, Predicate<Atom> seen) {
    Known known = new Known(constraint, new BitSet(), new BitSet(), seen);
    known.add(constraint.left(), admg);
    known.add(constraint.right(), admg);
    return known;
  }

  /** The districts that a quantity reaches. */
  static BitSet reach(Quantity quantity, IndexedAdmg admg) {
    return of(
            new Constraint(quantity, Constraint.Relation.EQUAL, new Quantity.Constant(0), 0),
            admg,
            atom -> false)
        .districts;
  }

  Rule rule(Expander expander, Deadline deadline) {
    return expander.rule(constraint, deadline).cancelling(seen);
  }

  private void add(Quantity quantity, IndexedAdmg admg) {
    Quantities.outcomes(quantity).forEach(outcome -> add(outcome, admg));
  }

  private void add(Outcome outcome, IndexedAdmg admg) {
    variables.set(admg.rank(outcome.variable()));
    outcome.settings().forEach(setting -> variables.set(admg.rank(setting.variable())));
    Twins reached = new Twins(admg);
    reached.add(outcome);
    reached.variables().stream().forEach(variable -> districts.set(admg.district(variable)));
  }
}
