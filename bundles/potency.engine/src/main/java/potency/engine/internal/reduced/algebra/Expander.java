package potency.engine.internal.reduced.algebra;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Quantity;

/** Turns quantities into formulas. Every method may throw {@link TooLarge}. */
public final class Expander {
  private static final int MOST_REMEMBERED = 50_000;

  private final IndexedAdmg admg;
  private final Constants constants;
  private final Map<List<Event>, Polynomial> remembered = new ConcurrentHashMap<>();

  public Expander(IndexedAdmg admg, Constants constants) {
    this.admg = admg;
    this.constants = constants;
  }

  public Formula formula(Quantity quantity, Deadline deadline) {
    return quantity.accept(
        new Quantity.Visitor<Formula>() {
          @Override
          public Formula constant(Quantity.Constant constant) {
            return Formula.of(Polynomial.of(constant.value()));
          }

          @Override
          public Formula probability(Quantity.Probability term) {
            return Formula.ratio(
                chance(both(term.events(), term.conditions())),
                chance(term.conditions()),
                Intervals.UNIT);
          }

          @Override
          public Formula mean(Quantity.Mean mean) {
            double[] numbers = Intervals.numbers(mean.outcome().variable());
            Polynomial.Builder total = new Polynomial.Builder();
            for (int value = 0; value < numbers.length; value++) {
              total.add(
                  chance(both(List.of(Event.is(mean.outcome(), value)), mean.conditions())),
                  numbers[value]);
            }
            return Formula.ratio(total.build(), chance(mean.conditions()), Intervals.natural(mean));
          }

          @Override
          public Formula sum(Quantity.Sum sum) {
            return Formula.sum(sum.terms().stream().map(term -> formula(term, deadline)).toList());
          }

          @Override
          public Formula product(Quantity.Product product) {
            return formula(product.left(), deadline)
                .times(formula(product.right(), deadline), Intervals.natural(product));
          }

          @Override
          public Formula ratio(Quantity.Ratio ratio) {
            return formula(ratio.numerator(), deadline)
                .over(formula(ratio.denominator(), deadline), Intervals.natural(ratio));
          }

          private Polynomial chance(List<Event> events) {
            return Expander.this.probability(events, deadline);
          }
        });
  }

  public Rule rule(Constraint constraint, Deadline deadline) {
    Formula left = formula(constraint.left(), deadline);
    Formula right = formula(constraint.right(), deadline);
    double level = right.whole().constant();
    Formula difference = left.minus(right.minus(Formula.of(Polynomial.of(level))));
    return switch (constraint.relation()) {
      case EQUAL -> Rule.equal(difference, level);
      case AT_MOST -> new Rule(difference, Double.NEGATIVE_INFINITY, level);
      case AT_LEAST -> new Rule(difference, level, Double.POSITIVE_INFINITY);
    };
  }

  public Polynomial probability(List<Event> events, Deadline deadline) {
    if (events.isEmpty()) {
      return Polynomial.ONE;
    }
    Polynomial polynomial = remembered.get(events);
    if (polynomial == null) {
      polynomial = new VariableElimination(admg, constants, events, deadline).polynomial();
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(events, polynomial);
      }
    }
    return polynomial;
  }

  public static List<Event> both(List<Event> first, List<Event> second) {
    return second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }
}
