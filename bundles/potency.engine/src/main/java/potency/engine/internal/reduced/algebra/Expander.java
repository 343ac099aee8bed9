package potency.engine.internal.reduced.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Outcome;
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
            return conditional(
                term.conditions(), given -> chance(both(term.events(), given)), Intervals.UNIT);
          }

          @Override
          public Formula mean(Quantity.Mean mean) {
            return conditional(
                mean.conditions(), given -> total(mean.outcome(), given), Intervals.natural(mean));
          }

          private Polynomial total(Outcome outcome, List<Event> given) {
            double[] numbers = Intervals.numbers(outcome.variable());
            Polynomial.Builder total = new Polynomial.Builder();
            for (int value = 0; value < numbers.length; value++) {
              total.add(chance(both(List.of(Event.is(outcome, value)), given)), numbers[value]);
            }
            return total.build();
          }

          /** Within each case of a selected sample, the unknown share of the selected cancels. */
          private Formula conditional(
              List<Event> conditions, Function<List<Event>, Polynomial> total, Bracket range) {
            Map<List<Event>, Double> cases = constants.cases(conditions);
            if (cases.isEmpty()) {
              return Formula.ratio(total.apply(conditions), chance(conditions), range);
            }
            List<Formula> terms = new ArrayList<>();
            cases.forEach(
                (events, share) -> {
                  List<Event> given = both(events, conditions);
                  terms.add(Formula.ratio(total.apply(given), chance(given), range).times(share));
                });
            return Formula.sum(terms);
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
