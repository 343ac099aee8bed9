package potency.engine.internal.projection;

import potency.study.Constraint;
import potency.study.Quantity;
/** Rewrites the probabilities and means of a quantity, and keeps its arithmetic. */
abstract class Substitution implements Quantity.Visitor<Quantity> {
  @Override
  public final Quantity constant(Quantity.Constant constant) {
    return constant;
  }

  @Override
  public final Quantity sum(Quantity.Sum sum) {
    return new Quantity.Sum(sum.terms().stream().map(term -> term.accept(this)).toList());
  }

  @Override
  public final Quantity product(Quantity.Product product) {
    return new Quantity.Product(product.left().accept(this), product.right().accept(this));
  }

  @Override
  public final Quantity ratio(Quantity.Ratio ratio) {
    return new Quantity.Ratio(ratio.numerator().accept(this), ratio.denominator().accept(this));
  }

  final Constraint constraint(Constraint constraint) {
    return new Constraint(
        constraint.left().accept(this),
        constraint.relation(),
        constraint.right().accept(this),
        constraint.line());
  }
}
