package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.EFFECT__CAUSE;
import static potency.model.CausalPackage.Literals.EFFECT__INSTRUMENT;
import static potency.model.CausalPackage.Literals.EFFECT__OUTCOME;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import potency.graph.Variable;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.Effect;
import potency.model.EffectKind;
import potency.model.Expression;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Table;

/** Spells out the quantities and the assumptions that have names in the field. */
final class EffectReader {
  private static final Set<String> FALSE_WORDS = Set.of("0", "no", "false");
  private static final Set<EffectKind> ASSUMPTIONS =
      EnumSet.range(EffectKind.INCREASING, EffectKind.NEGATIVE_SELECTION);

  private final Scope scope;
  private final TermReader terms;
  private final List<Table> tables;
  private final Problems problems;
  private final Source source;

  EffectReader(Scope scope, TermReader terms, List<Table> tables, Problems problems) {
    this.scope = scope;
    this.terms = terms;
    this.tables = tables;
    this.problems = problems;
    this.source = problems.source();
  }

  /** Whether an expression is {@code increasing} or one of its kin. */
  static boolean isAssumption(Expression expression) {
    return expression instanceof Effect effect && ASSUMPTIONS.contains(effect.getKind());
  }

  Quantity quantity(Effect effect) {
    if (isAssumption(effect)) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(effect),
          "%s is an assumption, not a number. It stands by itself, after known or in an assumption."
              .formatted(effect.getKind()));
    }
    requireDistinct(effect);
    Variable cause = twoValued(effect, EFFECT__CAUSE);
    Cases given = terms.cases(effect.getConditions(), List.of());
    if (effect.getKind() == EffectKind.LATE) {
      Variable instrument = twoValued(effect, EFFECT__INSTRUMENT);
      given =
          all(Event.is(under(cause, instrument, 0), 0), Event.is(under(cause, instrument, 1), 1))
              .and(given);
    }
    boolean average = effect.getKind() == EffectKind.ATE || effect.getKind() == EffectKind.LATE;
    Variable outcome = average ? averaged(effect) : twoValued(effect, EFFECT__OUTCOME);
    Outcome untreated = under(outcome, cause, 0);
    Outcome treated = under(outcome, cause, 1);
    return switch (effect.getKind()) {
      case ATE, LATE -> level(treated, given, effect).minus(level(untreated, given, effect));
      case RR -> new Quantity.Ratio(level(treated, given, effect), level(untreated, given, effect));
      case OR ->
          new Quantity.Ratio(
              crossProduct(treated, untreated, given, effect, 1),
              crossProduct(treated, untreated, given, effect, 0));
      case PNS -> terms.chance(all(Event.is(treated, 1), Event.is(untreated, 0)), given, effect);
      case PN ->
          terms.chance(all(Event.is(untreated, 0)), both(cause, outcome, 1).and(given), effect);
      case PS ->
          terms.chance(all(Event.is(treated, 1)), both(cause, outcome, 0).and(given), effect);
      case INCREASING, DECREASING, POSITIVE_SELECTION, NEGATIVE_SELECTION ->
          throw new AssertionError(effect.getKind());
    };
  }

  /** The constraints of a named assumption. */
  List<Constraint> constraints(Effect effect, int line) {
    requireDistinct(effect);
    Variable cause = ordered(effect, EFFECT__CAUSE);
    Cases given = terms.cases(effect.getConditions(), List.of());
    return switch (effect.getKind()) {
      case INCREASING -> monotoneResponse(effect, cause, Event.Test.GREATER, given, line);
      case DECREASING -> monotoneResponse(effect, cause, Event.Test.LESS, given, line);
      case POSITIVE_SELECTION ->
          monotoneSelection(effect, cause, Constraint.Relation.AT_MOST, given, line);
      case NEGATIVE_SELECTION ->
          monotoneSelection(effect, cause, Constraint.Relation.AT_LEAST, given, line);
      case ATE, LATE, RR, OR, PNS, PN, PS -> throw new AssertionError(effect.getKind());
    };
  }

  /**
   * Manski (1997): no unit's outcome takes the wrong step from one value of the cause to the next.
   */
  private List<Constraint> monotoneResponse(
      Effect effect, Variable cause, Event.Test wrong, Cases given, int line) {
    Variable outcome = ordered(effect, EFFECT__OUTCOME);
    terms.count((cause.size() - 1.0) * (outcome.size() - 1) * given.size(), effect);
    List<Constraint> constraints = new ArrayList<>();
    for (int value = 1; value < cause.size(); value++) {
      Cases step =
          new Cases(
              Quantities.cases(
                  under(outcome, cause, value - 1), wrong, under(outcome, cause, value)));
      constraints.add(
          new Constraint(
              step.and(given).chance(), Constraint.Relation.EQUAL, new Quantity.Constant(0), line));
    }
    return constraints;
  }

  /**
   * Manski and Pepper (2000). Comparing neighbouring values of the cause is enough, except across a
   * value that no unit may have.
   */
  private List<Constraint> monotoneSelection(
      Effect effect, Variable cause, Constraint.Relation relation, Cases given, int line) {
    Variable outcome = averaged(effect);
    BitSet taken = given.equals(Cases.CERTAIN) ? seenValues(cause) : new BitSet();
    List<Constraint> constraints = new ArrayList<>();
    for (int lower = 0; lower < cause.size(); lower++) {
      int next = taken.nextSetBit(lower + 1);
      int last = next < 0 ? cause.size() - 1 : next;
      terms.count(2.0 * cause.size() * (last - lower), effect);
      for (int higher = lower + 1; higher <= last; higher++) {
        Cases below = all(Event.is(Outcome.observed(cause), lower)).and(given);
        Cases above = all(Event.is(Outcome.observed(cause), higher)).and(given);
        for (int setting = 0; setting < cause.size(); setting++) {
          Outcome response = under(outcome, cause, setting);
          constraints.add(
              new Constraint(
                  level(response, below, effect), relation, level(response, above, effect), line));
        }
      }
    }
    return constraints;
  }

  /** The values that some unit has by itself, according to the tables. */
  private BitSet seenValues(Variable variable) {
    BitSet seen = new BitSet();
    for (Table table : tables) {
      int column = table.columns().indexOf(variable);
      if (column >= 0 && table.randomised().isEmpty()) {
        table.cells().stream()
            .filter(cell -> cell.weight() > 0 && cell.values().get(column) != Table.MISSING)
            .forEach(cell -> seen.set(cell.values().get(column)));
      }
    }
    return seen;
  }

  /** The chance of the second of two values, or else the mean. */
  private Quantity level(Outcome outcome, Cases given, Effect effect) {
    return isTwoValued(outcome.variable())
        ? terms.chance(all(Event.is(outcome, 1)), given, effect)
        : terms.mean(outcome, given, effect);
  }

  private Quantity crossProduct(
      Outcome treated, Outcome untreated, Cases given, Effect effect, int value) {
    return new Quantity.Product(
        terms.chance(all(Event.is(treated, value)), given, effect),
        terms.chance(all(Event.is(untreated, 1 - value)), given, effect));
  }

  private static Outcome under(Variable outcome, Variable cause, int value) {
    return new Outcome(outcome, List.of(new Setting.Fixed(cause, value)));
  }

  private static Cases all(Event... events) {
    return Cases.of(List.of(events));
  }

  private static Cases both(Variable cause, Variable outcome, int value) {
    return all(
        Event.is(Outcome.observed(cause), value), Event.is(Outcome.observed(outcome), value));
  }

  private void requireDistinct(Effect effect) {
    List<EReference> roles =
        effect.getKind() == EffectKind.LATE
            ? List.of(EFFECT__INSTRUMENT, EFFECT__CAUSE, EFFECT__OUTCOME)
            : List.of(EFFECT__CAUSE, EFFECT__OUTCOME);
    if (roles.stream().map(role -> scope.variable(effect, role)).distinct().count()
        < roles.size()) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(effect),
          "%s needs %s different variables."
              .formatted(effect.getKind(), roles.size() == 2 ? "two" : "three"));
    }
  }

  private boolean isTwoValued(Variable variable) {
    return variable.size() == 2 && !scope.isNumeric(variable);
  }

  /** The outcome, which must have two values or a mean. */
  private Variable averaged(Effect effect) {
    Variable outcome = scope.variable(effect, EFFECT__OUTCOME);
    if (isTwoValued(outcome)) {
      return twoValued(effect, EFFECT__OUTCOME);
    }
    terms.requireNumbers(outcome, () -> source.rangeOf(effect, EFFECT__OUTCOME, 0));
    return outcome;
  }

  private Variable ordered(Effect effect, EReference role) {
    Variable variable = scope.variable(effect, role);
    if (!isTwoValued(variable) || !warnOfFalseSecond(effect, role, variable)) {
      terms.checkOrder(variable, () -> source.rangeOf(effect, role, 0));
    }
    return variable;
  }

  private Variable twoValued(Effect effect, EReference role) {
    Variable variable = scope.variable(effect, role);
    if (!isTwoValued(variable)) {
      throw problems.error(
          Code.QUANTITY,
          source.rangeOf(effect, role, 0),
          "%s needs a variable with two values here, and '%s' %s. Spell it out with P or E."
              .formatted(
                  effect.getKind(),
                  variable,
                  scope.isNumeric(variable) ? "is numeric" : "has " + variable.size()));
    }
    warnOfFalseSecond(effect, role, variable);
    return variable;
  }

  private boolean warnOfFalseSecond(Effect effect, EReference role, Variable variable) {
    String second = variable.values().get(1);
    boolean doubtful =
        FALSE_WORDS.contains(second.toLowerCase(Locale.ROOT))
            && !variable.values().get(0).equals("-1");
    if (doubtful) {
      problems.warning(
          Code.QUANTITY,
          source.rangeOf(effect, role, 0),
          "%s takes the second value of '%s', which is '%s', as true. If that is not meant, swap its values."
              .formatted(effect.getKind(), variable, second));
    }
    return doubtful;
  }
}
