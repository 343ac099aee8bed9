package potency.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;

/** The wildcards of one quantity, and the cells that they stand for. */
public final class Wildcards {
  private static final int SETTING = -1;

  /** The wildcards that vary as one: a variable's settings, or its k-th event in each term. */
  private record Slot(Variable variable, int occurrence) {}

  private final Quantity quantity;
  private final Map<Slot, Integer> values = new LinkedHashMap<>();

  /** Finds the wildcards of a quantity. */
  public Wildcards(Quantity quantity) {
    this.quantity = quantity;
    fill(quantity);
  }

  /** The number of cells. */
  public double count() {
    return values.keySet().stream()
        .mapToDouble(slot -> slot.variable().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** The cells; the last wildcard varies fastest. */
  public List<Quantity> cells() {
    List<Slot> slots = List.copyOf(values.keySet());
    List<Quantity> cells = new ArrayList<>();
    do {
      cells.add(fill(quantity));
    } while (advance(slots));
    return List.copyOf(cells);
  }

  private boolean advance(List<Slot> slots) {
    for (int place = slots.size() - 1; place >= 0; place--) {
      Slot slot = slots.get(place);
      int next = (values.get(slot) + 1) % slot.variable().size();
      values.put(slot, next);
      if (next > 0) {
        return true;
      }
    }
    return false;
  }

  private int valueOf(Variable variable, int occurrence) {
    return values.computeIfAbsent(new Slot(variable, occurrence), slot -> 0);
  }

  private Quantity fill(Quantity quantity) {
    Map<Variable, Integer> seen = new HashMap<>();
    return quantity.accept(
        new Quantity.Visitor<Quantity>() {
          @Override
          public Quantity constant(Quantity.Constant constant) {
            return constant;
          }

          @Override
          public Quantity probability(Quantity.Probability term) {
            return new Quantity.Probability(
                fill(term.events(), seen), fill(term.conditions(), seen));
          }

          @Override
          public Quantity mean(Quantity.Mean mean) {
            return new Quantity.Mean(fill(mean.outcome()), fill(mean.conditions(), seen));
          }

          @Override
          public Quantity sum(Quantity.Sum sum) {
            return new Quantity.Sum(sum.terms().stream().map(term -> fill(term)).toList());
          }

          @Override
          public Quantity product(Quantity.Product product) {
            return new Quantity.Product(fill(product.left()), fill(product.right()));
          }

          @Override
          public Quantity ratio(Quantity.Ratio ratio) {
            return new Quantity.Ratio(fill(ratio.numerator()), fill(ratio.denominator()));
          }
        });
  }

  private List<Event> fill(List<Event> events, Map<Variable, Integer> seen) {
    List<Event> filled = new ArrayList<>();
    for (Event event : events) {
      Outcome outcome = fill(event.outcome());
      if (event.test() == Event.Test.EACH) {
        int occurrence = seen.merge(outcome.variable(), 1, Integer::sum);
        filled.add(Event.is(outcome, valueOf(outcome.variable(), occurrence)));
      } else {
        filled.add(new Event(outcome, event.test(), event.value()));
      }
    }
    return filled;
  }

  private Outcome fill(Outcome outcome) {
    if (outcome.settings().stream().allMatch(Setting.Fixed.class::isInstance)) {
      return outcome;
    }
    return new Outcome(outcome.variable(), outcome.settings().stream().map(this::fill).toList());
  }

  private Setting fill(Setting setting) {
    if (setting instanceof Setting.Nested nested) {
      return new Setting.Nested(fill(nested.source()));
    } else if (setting instanceof Setting.Each each) {
      return new Setting.Fixed(each.variable(), valueOf(each.variable(), SETTING));
    }
    return setting;
  }
}
