package potency.study.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.text.Quoting;

/** Writes quantities in the study language. */
public final class Printer {
  private Printer() {}

  /** A quantity, with only the brackets that it needs. */
  public static String quantity(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<String>() {
          @Override
          public String constant(Quantity.Constant constant) {
            return number(constant.value());
          }

          @Override
          public String probability(Quantity.Probability term) {
            List<Setting> shared = sharedSettings(Quantities.outcomes(term));
            String events =
                term.events().stream().map(event -> event(event, shared)).collect(joining(", "));
            return term("P", events, shared, term.conditions());
          }

          @Override
          public String mean(Quantity.Mean mean) {
            List<Setting> shared = sharedSettings(Quantities.outcomes(mean));
            return term("E", outcome(mean.outcome(), shared), shared, mean.conditions());
          }

          @Override
          public String sum(Quantity.Sum sum) {
            return WorldComparison.spelledBy(sum)
                .map(Printer::comparison)
                .orElseGet(() -> Printer.sum(sum.terms()));
          }

          @Override
          public String product(Quantity.Product product) {
            return operand(product.left()) + " * " + operand(product.right());
          }

          @Override
          public String ratio(Quantity.Ratio ratio) {
            Quantity below = ratio.denominator();
            boolean compound = below instanceof Quantity.Product || below instanceof Quantity.Ratio;
            return operand(ratio.numerator())
                + " / "
                + (compound ? "(" + quantity(below) + ")" : operand(below));
          }
        });
  }

  /** An outcome with its world in square brackets. */
  public static String outcome(Outcome outcome) {
    return outcome(outcome, List.of());
  }

  private static String outcome(Outcome outcome, List<Setting> shared) {
    List<Setting> own = outcome.settings().stream().filter(s -> !shared.contains(s)).toList();
    return Quoting.name(outcome.variable().name())
        + (own.isEmpty() ? "" : "[" + settings(own) + "]");
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Quoting.number(value) : Double.toString(value);
  }

  private static String operand(Quantity quantity) {
    boolean sum =
        quantity instanceof Quantity.Sum terms && WorldComparison.spelledBy(terms).isEmpty();
    return sum ? "(" + quantity(quantity) + ")" : quantity(quantity);
  }

  private static String comparison(WorldComparison.Chance chance) {
    WorldComparison comparison = chance.comparison();
    StringJoiner events = new StringJoiner(", ");
    events.add(outcome(comparison.left()) + sign(comparison.test()) + outcome(comparison.right()));
    chance.others().forEach(event -> events.add(event(event, List.of())));
    return term("P", events.toString(), List.of(), chance.conditions());
  }

  private static String sum(List<Quantity> terms) {
    if (terms.isEmpty()) {
      return "0";
    }
    StringBuilder text = new StringBuilder(quantity(terms.get(0)));
    for (Quantity term : terms.subList(1, terms.size())) {
      if (term instanceof Quantity.Product product
          && product.left().equals(new Quantity.Constant(-1))) {
        text.append(" - ").append(operand(product.right()));
      } else {
        text.append(" + ").append(quantity(term));
      }
    }
    return text.toString();
  }

  /** The settings that can be written as a {@code do} of the whole term. */
  private static List<Setting> sharedSettings(List<Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      return List.of();
    }
    List<Setting> shared = new ArrayList<>(outcomes.get(0).settings());
    shared.removeIf(setting -> !outcomes.stream().allMatch(outcome -> has(outcome, setting)));
    return shared;
  }

  private static boolean has(Outcome outcome, Setting setting) {
    return outcome.settings().contains(setting)
        && outcome.settings().stream()
            .allMatch(
                other ->
                    !(other instanceof Setting.Nested nested)
                        || (nested.source().settings().size() > 1
                            && has(nested.source(), setting)));
  }

  private static String term(String head, String body, List<Setting> shared, List<Event> given) {
    List<String> conditions = new ArrayList<>();
    if (!shared.isEmpty()) {
      conditions.add("do(" + settings(shared) + ")");
    }
    given.forEach(event -> conditions.add(event(event, shared)));
    String bar = conditions.isEmpty() ? "" : " | " + String.join(", ", conditions);
    return head + "(" + body + bar + ")";
  }

  private static String event(Event event, List<Setting> shared) {
    Variable variable = event.outcome().variable();
    String outcome = outcome(event.outcome(), shared);
    return event.test() == Event.Test.EACH
        ? outcome
        : outcome + sign(event.test()) + Quoting.value(variable.values().get(event.value()));
  }

  private static String sign(Event.Test test) {
    return switch (test) {
      case IS -> " = ";
      case IS_NOT -> " != ";
      case LESS -> " < ";
      case AT_MOST -> " <= ";
      case GREATER -> " > ";
      case AT_LEAST -> " >= ";
      case EACH -> "";
    };
  }

  private static String settings(List<Setting> settings) {
    return settings.stream().map(Printer::setting).collect(joining(", "));
  }

  private static String setting(Setting setting) {
    String name = Quoting.name(setting.variable().name());
    if (setting instanceof Setting.Fixed fixed) {
      return name + " = " + Quoting.value(fixed.variable().values().get(fixed.value()));
    }
    return setting instanceof Setting.Nested nested ? outcome(nested.source()) : name;
  }
}
