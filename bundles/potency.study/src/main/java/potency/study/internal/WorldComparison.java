package potency.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;

/** A comparison of one variable between two worlds, such as {@code Y[X = 1] > Y[X = 0]}. */
public record WorldComparison(Outcome left, Event.Test test, Outcome right) {
  /** The probability of a comparison together with other events. */
  record Chance(WorldComparison comparison, List<Event> others, List<Event> conditions) {
    Quantity.Sum spelledOut() {
      List<Quantity> terms = new ArrayList<>();
      for (List<Event> way : comparison.cases()) {
        terms.add(
            new Quantity.Probability(
                Stream.concat(way.stream(), others.stream()).toList(), conditions));
      }
      return new Quantity.Sum(terms);
    }
  }

  /** The ways in which it can hold, which exclude each other: one for each value on the left. */
  public List<List<Event>> cases() {
    int size = left.variable().size();
    List<List<Event>> cases = new ArrayList<>();
    for (int value = 0; value < size; value++) {
      Event other = new Event(right, mirrored(), value);
      int[] fitting = IntStream.range(0, size).filter(other::holds).limit(2).toArray();
      if (fitting.length > 0) {
        cases.add(
            List.of(
                Event.is(left, value), fitting.length == 1 ? Event.is(right, fitting[0]) : other));
      }
    }
    return cases;
  }

  private Event.Test mirrored() {
    return switch (test) {
      case LESS -> Event.Test.GREATER;
      case AT_MOST -> Event.Test.AT_LEAST;
      case GREATER -> Event.Test.LESS;
      case AT_LEAST -> Event.Test.AT_MOST;
      case IS, IS_NOT, EACH -> test;
    };
  }

  /** The probability of a comparison that a sum spells out case by case, if it does. */
  static Optional<Chance> spelledBy(Quantity.Sum sum) {
    if (sum.terms().size() < 2
        || !(sum.terms().get(0) instanceof Quantity.Probability first)
        || first.events().size() < 2) {
      return Optional.empty();
    }
    Outcome left = first.events().get(0).outcome();
    Outcome right = first.events().get(1).outcome();
    // A bare name on the right would be read as the value of that name.
    if (!left.variable().equals(right.variable())
        || (right.settings().isEmpty()
            && right.variable().values().contains(right.variable().name()))) {
      return Optional.empty();
    }
    List<Event> others = first.events().subList(2, first.events().size());
    return Arrays.stream(Event.Test.values())
        .filter(test -> test != Event.Test.EACH)
        .map(test -> new Chance(new WorldComparison(left, test, right), others, first.conditions()))
        .filter(chance -> chance.spelledOut().equals(sum))
        .findFirst();
  }
}
