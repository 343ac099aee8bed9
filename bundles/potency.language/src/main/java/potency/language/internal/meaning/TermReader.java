package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.ASSIGNMENT__VALUE;
import static potency.model.CausalPackage.Literals.EFFECT__CAUSE;
import static potency.model.CausalPackage.Literals.EFFECT__OUTCOME;
import static potency.model.CausalPackage.Literals.MENTION__VARIABLE;
import static potency.model.CausalPackage.Literals.PROPOSITION__VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.Assignment;
import potency.model.Comparison;
import potency.model.Condition;
import potency.model.Effect;
import potency.model.EffectKind;
import potency.model.Intervention;
import potency.model.MeanTerm;
import potency.model.Mention;
import potency.model.ProbabilityTerm;
import potency.model.Proposition;
import potency.model.Response;
import potency.model.Term;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;

/** Reads probabilities, means and the named effects. */
final class TermReader {
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,9}");
  private static final Set<String> FALSE_WORDS = Set.of("0", "no", "false");

  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final boolean inCandidate;

  /** Only in a candidate may a variable go without a value. */
  TermReader(Scope scope, Problems problems, boolean inCandidate) {
    this.scope = scope;
    this.problems = problems;
    this.source = problems.source();
    this.inCandidate = inCandidate;
  }

  Quantity read(Term term) {
    List<Assignment> assignments = new ArrayList<>();
    List<Proposition> conditions = new ArrayList<>();
    for (Condition condition : term.getConditions()) {
      if (condition instanceof Intervention intervention) {
        assignments.addAll(intervention.getAssignments());
      } else {
        conditions.add((Proposition) condition);
      }
    }
    List<Setting> world = settings(assignments, List.of());
    if (term instanceof ProbabilityTerm probability) {
      return new Quantity.Probability(
          events(probability.getPropositions(), world), events(conditions, world));
    }
    Response response = ((MeanTerm) term).getResponse();
    Outcome outcome = outcome(response, world);
    for (String value : outcome.variable().values()) {
      if (!INTEGER.matcher(value).matches()) {
        String text = "'%s' has no mean, since its value '%s' is not an integer of up to 9 digits.";
        throw problems.error(
            Code.QUANTITY, source.rangeOf(response), text.formatted(outcome.variable(), value));
      }
    }
    return new Quantity.Mean(outcome, events(conditions, world));
  }

  Quantity read(Effect effect) {
    if (effect.getKind().getValue() > EffectKind.PS_VALUE || !effect.getConditions().isEmpty()) {
      throw problems.error(Code.QUANTITY, source.rangeOf(effect), "This quantity is not read yet.");
    }
    Variable cause = twoValued(effect, EFFECT__CAUSE);
    Variable outcome = twoValued(effect, EFFECT__OUTCOME);
    if (cause.equals(outcome)) {
      String text = "%s needs two different variables.".formatted(effect.getKind());
      throw problems.error(Code.QUANTITY, source.rangeOf(effect), text);
    }
    Outcome untreated = new Outcome(outcome, List.of(new Setting.Fixed(cause, 0)));
    Outcome treated = new Outcome(outcome, List.of(new Setting.Fixed(cause, 1)));
    return switch (effect.getKind()) {
      case ATE -> chance(Event.is(treated, 1)).minus(chance(Event.is(untreated, 1)));
      case PNS -> chance(Event.is(treated, 1), Event.is(untreated, 0));
      case PN -> new Quantity.Probability(List.of(Event.is(untreated, 0)), both(cause, outcome, 1));
      default -> new Quantity.Probability(List.of(Event.is(treated, 1)), both(cause, outcome, 0));
    };
  }

  private static Quantity chance(Event... events) {
    return new Quantity.Probability(List.of(events), List.of());
  }

  private static List<Event> both(Variable cause, Variable outcome, int value) {
    return List.of(
        Event.is(Outcome.observed(cause), value), Event.is(Outcome.observed(outcome), value));
  }

  private Variable twoValued(Effect effect, EReference feature) {
    Variable variable = scope.variable(effect, feature);
    if (variable.size() != 2) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(effect, feature, 0),
          "%s needs variables with two values, and '%s' has %d. Spell it out with P or E."
              .formatted(effect.getKind(), variable, variable.size()));
    }
    String second = variable.values().get(1);
    if (FALSE_WORDS.contains(second.toLowerCase(Locale.ROOT))
        && !variable.values().get(0).equals("-1")) {
      problems.warning(
          Code.QUANTITY,
          source.rangeOf(effect, feature, 0),
          "%s takes the second value of '%s', which is '%s', as true. If that is not meant, swap its values."
              .formatted(effect.getKind(), variable, second));
    }
    return variable;
  }

  private List<Event> events(List<Proposition> propositions, List<Setting> world) {
    List<Event> events = new ArrayList<>();
    for (Proposition proposition : propositions) {
      Outcome outcome = outcome(proposition.getResponse(), world);
      if (proposition.getOther() != null
          || proposition.getComparison().getValue() > Comparison.NOT_EQUAL_VALUE) {
        throw problems.error(
            Code.QUANTITY, source.rangeOf(proposition), "This comparison is not read yet.");
      } else if (proposition.getValue() == null) {
        requireCandidate(proposition, outcome.variable());
        events.add(Event.each(outcome));
      } else {
        int value =
            scope.value(
                outcome.variable(),
                proposition.getValue(),
                () -> source.rangeOf(proposition, PROPOSITION__VALUE, 0));
        events.add(
            new Event(
                outcome,
                proposition.getComparison() == Comparison.NOT_EQUAL
                    ? Event.Test.IS_NOT
                    : Event.Test.IS,
                value));
      }
    }
    return events;
  }

  private Outcome outcome(Mention mention, List<Setting> world) {
    Variable variable = scope.variable(mention, MENTION__VARIABLE);
    return new Outcome(variable, settings(mention.getAssignments(), world));
  }

  /** The settings of some assignments, together with those of the whole term's {@code do}. */
  private List<Setting> settings(List<Assignment> assignments, List<Setting> world) {
    if (assignments.isEmpty()) {
      return world;
    }
    Map<Variable, Setting> settings = new LinkedHashMap<>();
    world.forEach(setting -> settings.put(setting.variable(), setting));
    for (Assignment assignment : assignments) {
      Setting setting = setting(assignment, world);
      Setting earlier = settings.putIfAbsent(setting.variable(), setting);
      if (earlier != null && !earlier.equals(setting)) {
        String cure =
            world.contains(earlier)
                ? "A do applies to every variable in its term; to mix worlds, use only [ ]."
                : "Keep one of them.";
        throw problems.error(
            Code.CONTRADICTORY_INTERVENTION,
            source.rangeOf(assignment),
            "'%s' is set in two different ways at once. %s".formatted(setting.variable(), cure));
      }
    }
    return List.copyOf(settings.values());
  }

  private Setting setting(Assignment assignment, List<Setting> world) {
    if (!assignment.getAssignments().isEmpty()) {
      return new Setting.Nested(outcome(assignment, world));
    }
    Variable variable = scope.variable(assignment, MENTION__VARIABLE);
    if (assignment.getValue() == null) {
      requireCandidate(assignment, variable);
      return new Setting.Each(variable);
    }
    Supplier<Range> range = () -> source.rangeOf(assignment, ASSIGNMENT__VALUE, 0);
    return new Setting.Fixed(variable, scope.value(variable, assignment.getValue(), range));
  }

  private void requireCandidate(EObject element, Variable variable) {
    if (!inCandidate) {
      String example = Names.value(variable.values().get(variable.size() - 1));
      throw problems.error(
          Code.MISSING_VALUE,
          source.rangeOf(element),
          "'%s' needs a value here, as in %s = %s. Only in a candidate does it stand for each."
              .formatted(variable, Names.quote(variable.name()), example));
    }
  }
}
