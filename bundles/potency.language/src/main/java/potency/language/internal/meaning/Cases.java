package potency.language.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;

/**
 * An event that can happen in several ways, as a comparison between two worlds does.
 *
 * @param ways conjunctions of events that exclude each other
 */
record Cases(List<List<Event>> ways) {
  /** The event that always happens. */
  static final Cases CERTAIN = of(List.of());

  /** The event that all of these happen. */
  static Cases of(List<Event> events) {
    return new Cases(List.of(events));
  }

  int size() {
    return ways.size();
  }

  Cases and(Cases other) {
    List<List<Event>> both = new ArrayList<>();
    for (List<Event> way : ways) {
      other.ways.forEach(more -> both.add(Stream.concat(way.stream(), more.stream()).toList()));
    }
    return new Cases(both);
  }

  Quantity chance() {
    return chanceGiven(CERTAIN);
  }

  Quantity chanceGiven(Cases given) {
    if (given.size() != 1) {
      // The conditions come first, so that their wildcards go with those of the denominator.
      return new Quantity.Ratio(given.and(this).chance(), given.chance());
    }
    List<Quantity> terms =
        ways.stream()
            .<Quantity>map(way -> new Quantity.Probability(way, given.ways.get(0)))
            .toList();
    return terms.size() == 1 ? terms.get(0) : new Quantity.Sum(terms);
  }

  /** The mean of an outcome among the units in which this happens. */
  Quantity meanOf(Outcome outcome) {
    if (size() == 1) {
      return new Quantity.Mean(outcome, ways.get(0));
    }
    // A mean in each way would be undefined wherever one of them has no units.
    List<Quantity> terms = new ArrayList<>();
    for (String value : outcome.variable().values()) {
      Cases at = of(List.of(Event.is(outcome, terms.size())));
      terms.add(and(at).chance().times(Double.parseDouble(value)));
    }
    return new Quantity.Ratio(new Quantity.Sum(terms), chance());
  }
}
