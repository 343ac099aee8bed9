package potency.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.text.Quoting;

/** Says the usual queries in words, so that nobody mistakes which value is compared with which. */
public final class Paraphrase {
  private Paraphrase() {}

  /**
   * A noun phrase for a term about an intervention, or for the difference or ratio of two terms.
   */
  public static Optional<String> of(Quantity quantity) {
    if (Quantities.outcomes(quantity).stream().allMatch(outcome -> outcome.settings().isEmpty())) {
      return Optional.empty();
    }
    if (quantity instanceof Quantity.Sum sum
        && sum.terms().size() == 2
        && sum.terms().get(1) instanceof Quantity.Product negative
        && negative.left().equals(new Quantity.Constant(-1))) {
      return both(term(sum.terms().get(0)), ", minus ", term(negative.right()));
    }
    if (quantity instanceof Quantity.Ratio ratio) {
      return both(term(ratio.numerator()), ", divided by ", term(ratio.denominator()))
          .or(() -> oddsRatio(ratio));
    }
    return term(quantity);
  }

  private static Optional<String> oddsRatio(Quantity.Ratio ratio) {
    if (ratio.numerator() instanceof Quantity.Product above
        && ratio.denominator() instanceof Quantity.Product below) {
      return both(
          odds(above.left(), below.left()), ", divided by ", odds(below.right(), above.right()));
    }
    return Optional.empty();
  }

  private static Optional<String> odds(Quantity favourable, Quantity unfavourable) {
    if (favourable instanceof Quantity.Probability chance && chance.events().size() == 1) {
      Event event = chance.events().get(0);
      Event opposite = Event.is(event.outcome(), 1 - event.value());
      if (event.test() == Event.Test.IS
          && event.outcome().variable().size() == 2
          && unfavourable.equals(
              new Quantity.Probability(List.of(opposite), chance.conditions()))) {
        return Optional.of("the odds that " + event(event) + among(chance.conditions()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> both(
      Optional<String> first, String joint, Optional<String> second) {
    return first.flatMap(one -> second.map(other -> one + joint + other));
  }

  private static Optional<String> term(Quantity quantity) {
    if (quantity instanceof Quantity.Probability chance) {
      return Optional.of("the chance that " + events(chance.events()) + among(chance.conditions()));
    } else if (quantity instanceof Quantity.Mean mean) {
      return Optional.of(
          "the mean of "
              + name(mean.outcome().variable())
              + world(mean.outcome())
              + among(mean.conditions()));
    } else if (quantity instanceof Quantity.Sum sum) {
      return WorldComparison.spelledBy(sum).map(Paraphrase::comparison);
    }
    return Optional.empty();
  }

  private static String comparison(WorldComparison.Chance chance) {
    WorldComparison comparison = chance.comparison();
    String name = name(comparison.left().variable());
    return "the chance that "
        + name
        + world(comparison.left())
        + verb(comparison.test())
        + name
        + world(comparison.right())
        + (chance.others().isEmpty() ? "" : " and " + events(chance.others()))
        + among(chance.conditions());
  }

  private static String among(List<Event> conditions) {
    return conditions.isEmpty() ? "" : " (among units where " + events(conditions) + ")";
  }

  private static String events(List<Event> events) {
    return events.stream().map(Paraphrase::event).collect(Collectors.joining(" and "));
  }

  private static String event(Event event) {
    Variable variable = event.outcome().variable();
    return name(variable)
        + verb(event.test())
        + (event.test() == Event.Test.EACH ? "each value" : value(variable, event.value()))
        + world(event.outcome());
  }

  private static String verb(Event.Test test) {
    return switch (test) {
      case IS, EACH -> " is ";
      case IS_NOT -> " is not ";
      case LESS -> " is below ";
      case AT_MOST -> " is at most ";
      case GREATER -> " is above ";
      case AT_LEAST -> " is at least ";
    };
  }

  private static String world(Outcome outcome) {
    return outcome.settings().isEmpty()
        ? ""
        : outcome.settings().stream()
            .map(Paraphrase::setting)
            .collect(Collectors.joining(" and ", " when ", ""));
  }

  private static String setting(Setting setting) {
    String set = name(setting.variable()) + " is set to ";
    if (setting instanceof Setting.Fixed fixed) {
      return set + value(fixed.variable(), fixed.value());
    }
    return set
        + (setting instanceof Setting.Nested nested
            ? Printer.outcome(nested.source())
            : "each value");
  }

  private static String name(Variable variable) {
    return Quoting.name(variable.name());
  }

  private static String value(Variable variable, int place) {
    return "'" + variable.values().get(place) + "'";
  }
}
