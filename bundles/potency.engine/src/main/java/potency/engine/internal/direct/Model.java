package potency.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import potency.engine.Bracket;
import potency.program.Expression;
import potency.program.Sum;
import potency.study.Event;
import potency.study.Quantity;

/** A distribution of each disturbance, known or not, in which quantities are polynomials. */
abstract class Model {

  final Expander expander;

  Model(Expander expander) {
    this.expander = expander;
  }

  abstract Expression mass(Factor factor);

  abstract Expression product(Expression left, Expression right);

  /** A ratio that is known to lie in a range wherever it is defined. */
  abstract Expression ratio(Expression numerator, Expression denominator, Bracket range);

  Expression expression(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<Expression>() {
          @Override
          public Expression constant(Quantity.Constant constant) {
            return Expression.of(constant.value());
          }

          @Override
          public Expression probability(Quantity.Probability term) {
            return given(
                Model.this.probability(term.events(), term.conditions()),
                term.conditions(),
                PlainRange.of(term));
          }

          @Override
          public Expression mean(Quantity.Mean mean) {
            return Model.this.mean(mean);
          }

          @Override
          public Expression sum(Quantity.Sum sum) {
            return Expression.sum(sum.terms().stream().map(term -> expression(term)).toList());
          }

          @Override
          public Expression product(Quantity.Product product) {
            return Model.this.product(expression(product.left()), expression(product.right()));
          }

          @Override
          public Expression ratio(Quantity.Ratio ratio) {
            return Model.this.ratio(
                expression(ratio.numerator()),
                expression(ratio.denominator()),
                PlainRange.of(ratio));
          }
        });
  }

  /** The probability of all the events of both lists. */
  Expression probability(List<Event> events, List<Event> more) {
    List<Event> all = new ArrayList<>(events);
    all.addAll(more);
    Sum sum = Expression.sum();
    for (List<Factor> factors : expander.expand(all)) {
      sum.add(1, factors.stream().map(this::mass).reduce(Expression.of(1), Expression::times));
    }
    return sum.build();
  }

  private Expression mean(Quantity.Mean mean) {
    List<String> values = mean.outcome().variable().values();
    Sum total = Expression.sum();

    for (int value = 0; value < values.size(); value++) {
      double number = Double.parseDouble(values.get(value));
      total.add(number, probability(List.of(Event.is(mean.outcome(), value)), mean.conditions()));
    }
    return given(total.build(), mean.conditions(), PlainRange.of(mean));
  }

  private Expression given(Expression joint, List<Event> conditions, Bracket range) {
    return conditions.isEmpty() ? joint : ratio(joint, probability(conditions, List.of()), range);
  }
}
