package potency.study.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;

/** Writes quantities in the study language. */
public final class Printer {
  private static final String LETTER = "_[\\p{L}&&[^\\u2C00-\\u3040\\uF900-\\x{10FFFF}]]";
  private static final Pattern PLAIN_NAME = Pattern.compile("[" + LETTER + "][0-9" + LETTER + "]*");
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,8}");

  private Printer() {}

  /** A name, in backticks where it needs them. */
  public static String name(String name) {
    return PLAIN_NAME.matcher(name).matches() ? name : "`" + name.replace("`", "``") + "`";
  }

  /** An integer, or else a name. */
  public static String value(String value) {
    return INTEGER.matcher(value).matches() ? value : name(value);
  }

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
            return Printer.sum(sum.terms());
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
    return name(outcome.variable().name()) + (own.isEmpty() ? "" : "[" + settings(own) + "]");
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String operand(Quantity quantity) {
    return quantity instanceof Quantity.Sum ? "(" + quantity(quantity) + ")" : quantity(quantity);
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
        : outcome + sign(event.test()) + value(variable.values().get(event.value()));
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
    String name = name(setting.variable().name());
    if (setting instanceof Setting.Fixed fixed) {
      return name + " = " + value(fixed.variable().values().get(fixed.value()));
    }
    return setting instanceof Setting.Nested nested ? outcome(nested.source()) : name;
  }
}
