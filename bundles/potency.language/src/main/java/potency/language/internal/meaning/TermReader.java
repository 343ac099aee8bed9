package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.ASSIGNMENT__VALUE;
import static potency.model.CausalPackage.Literals.MENTION__VARIABLE;
import static potency.model.CausalPackage.Literals.PROPOSITION__VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.Assignment;
import potency.model.Comparison;
import potency.model.Condition;
import potency.model.Intervention;
import potency.model.MeanTerm;
import potency.model.Mention;
import potency.model.ProbabilityTerm;
import potency.model.Proposition;
import potency.model.Response;
import potency.model.Term;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;

/** Reads probabilities and means. */
final class TermReader {
  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final boolean inCandidate;
  private double spelledOut;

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
      return chance(cases(probability.getPropositions(), world), cases(conditions, world), term);
    }
    Response response = ((MeanTerm) term).getResponse();
    Outcome outcome = outcome(response, world);
    requireNumbers(outcome.variable(), () -> source.rangeOf(response));
    return mean(outcome, cases(conditions, world), term);
  }

  /** The probability of an event in a subgroup. */
  Quantity chance(Cases event, Cases given, EObject written) {
    count((double) event.size() * given.size(), written);
    return event.chanceGiven(given);
  }

  /** The mean in a subgroup of an outcome whose values are numbers. */
  Quantity mean(Outcome outcome, Cases given, EObject written) {
    count(given.size() == 1 ? 1 : (double) outcome.variable().size() * given.size(), written);
    return given.meanOf(outcome);
  }

  /** Refuses a study whose short forms would fill the memory when they are spelled out. */
  void count(double terms, EObject written) {
    spelledOut += terms > 1 ? terms : 0;
    if (spelledOut > Quantities.MAX_CELLS) {
      spelledOut -= terms;
      throw problems.error(
          Code.LIMIT,
          source.rangeOf(written),
          String.format(
              Locale.ROOT,
              "Comparisons and named assumptions may stand for %,d terms in all. Give their variables fewer values.",
              Quantities.MAX_CELLS));
    }
  }

  void requireNumbers(Variable variable, Supplier<Range> range) {
    for (String value : variable.values()) {
      if (Values.number(value).isEmpty()) {
        String text = "'%s' has no mean, since its value '%s' is not a number of up to 15 digits.";
        throw problems.error(Code.QUANTITY, range.get(), text.formatted(variable, value));
      }
    }
  }

  /** Warns where the order of a variable's values counts, and is not that of their numbers. */
  void checkOrder(Variable variable, Supplier<Range> range) {
    if (scope.isNumeric(variable)) {
      return;
    }
    List<Double> numbers =
        variable.values().stream().flatMap(value -> Values.number(value).stream()).toList();
    if (numbers.size() == variable.size() && !numbers.equals(numbers.stream().sorted().toList())) {
      problems.warning(
          Code.QUANTITY,
          range.get(),
          "This goes by the order in which the values of '%s' are listed, and their numbers do not rise. If that is not meant, sort them."
              .formatted(variable));
    }
  }

  /** The event that all the propositions hold. */
  Cases cases(List<Proposition> propositions, List<Setting> world) {
    List<Event> plain = new ArrayList<>();
    Cases comparisons = Cases.CERTAIN;
    for (Proposition proposition : propositions) {
      Outcome outcome = outcome(proposition.getResponse(), world);
      Event.Test test = testOf(proposition.getComparison());
      if (!Set.of(Event.Test.IS, Event.Test.IS_NOT, Event.Test.EACH).contains(test)) {
        checkOrder(outcome.variable(), () -> source.rangeOf(proposition));
      }
      Optional<Outcome> other = otherWorld(proposition, outcome.variable(), world);
      if (other.isPresent()) {
        Cases ways = new Cases(Quantities.cases(outcome, test, other.get()));
        count((double) comparisons.size() * ways.size(), proposition);
        comparisons = comparisons.and(ways);
      } else if (test == Event.Test.EACH) {
        requireCandidate(proposition, outcome.variable());
        plain.add(Event.each(outcome));
      } else {
        Supplier<Range> range = () -> source.rangeOf(proposition, PROPOSITION__VALUE, 0);
        plain.add(
            new Event(
                outcome, test, scope.value(outcome.variable(), proposition.getValue(), range)));
      }
    }
    return comparisons.and(Cases.of(plain));
  }

  /** What a variable is compared with, if that is itself: in brackets, or by its bare name. */
  private Optional<Outcome> otherWorld(Proposition comparison, Variable left, List<Setting> world) {
    if (comparison.getOther() == null) {
      return Optional.of(new Outcome(left, world))
          .filter(bare -> left.name().equals(comparison.getValue()))
          .filter(bare -> !left.values().contains(left.name()));
    }
    Outcome right = outcome(comparison.getOther(), world);
    if (!right.variable().equals(left)) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(comparison.getOther()),
          "'%s' can be compared with a value, or with itself in another world, but not with '%s'."
              .formatted(left, right.variable()));
    }
    return Optional.of(right);
  }

  static Event.Test testOf(Comparison comparison) {
    return switch (comparison) {
      case NONE -> Event.Test.EACH;
      case EQUAL -> Event.Test.IS;
      case NOT_EQUAL -> Event.Test.IS_NOT;
      case LESS -> Event.Test.LESS;
      case AT_MOST -> Event.Test.AT_MOST;
      case GREATER -> Event.Test.GREATER;
      case AT_LEAST -> Event.Test.AT_LEAST;
    };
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
