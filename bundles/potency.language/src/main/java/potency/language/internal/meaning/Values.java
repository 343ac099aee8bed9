package potency.language.internal.meaning;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import potency.language.Problem.Code;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.NumberRange;
import potency.model.ValueDecl;
import potency.model.VariableStatement;
import potency.study.text.Quoting;

/** Reads and checks the values that a {@code variable} statement gives its variables. */
final class Values {
  private static final double MAX_NUMBER = 1e15;
  private static final Pattern NUMBER =
      Pattern.compile("-?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?");

  private Values() {}

  /** The number that a value is, if it is one and not too large to be exact. */
  static Optional<Double> number(String value) {
    // Adding zero turns a negative zero into a plain one.
    return Optional.of(value)
        .filter(NUMBER.asMatchPredicate())
        .map(digits -> Double.parseDouble(digits) + 0.0)
        .filter(number -> Math.abs(number) <= MAX_NUMBER);
  }

  /** The listed values, or the ends of a range. */
  static List<String> of(VariableStatement statement, Problems problems) {
    if (statement.getRange() != null) {
      return ends(statement.getRange(), problems);
    }
    Source source = problems.source();
    Declarations.check(statement.getValues(), problems);
    List<ValueDecl> runs =
        statement.getValues().stream().filter(each -> each.getLast() != null).toList();
    if (!runs.stream().allMatch(run -> isSound(run, problems))) {
      return List.of("0", "1");
    }
    List<String> values = List.copyOf(Statements.valuesOf(statement.getVariables().get(0)));
    if (!runs.isEmpty() && !problems.hasErrors() && new HashSet<>(values).size() < values.size()) {
      problems.error(
          Code.DUPLICATE,
          source.rangeOf(runs.get(0)),
          "These values overlap. List each value once.");
    } else if (values.size() == 1) {
      problems.warning(
          Code.NO_EFFECT,
          source.rangeOf(statement.getValues().get(0)),
          "A variable with one value never varies. Part its values with commas.");
    }
    return values;
  }

  private static boolean isSound(ValueDecl run, Problems problems) {
    Range range = problems.source().rangeOf(run);
    long length = Statements.lengthOf(run);
    if (length == 0) {
      problems.error(
          Code.AMOUNT,
          range,
          "'to' goes from an integer up to a greater one, as in { 1 to 5 }. For any number between two ends, write [0, 1.5].");
    } else if (length > Statements.MAX_RUN) {
      problems.error(
          Code.LIMIT,
          range,
          String.format(
              Locale.ROOT,
              "'to' may stand for %,d integers. Declare a numeric variable instead: [%s, %s].",
              Statements.MAX_RUN,
              run.getName(),
              run.getLast()));
    }
    return length > 0 && length <= Statements.MAX_RUN;
  }

  private static List<String> ends(NumberRange range, Problems problems) {
    if (!(range.getLeast() < range.getMost())
        || Math.max(-range.getLeast(), range.getMost()) > MAX_NUMBER) {
      problems.error(
          Code.AMOUNT,
          problems.source().rangeOf(range),
          "A range goes from a number up to a greater one, as in [0, 99]. Neither may be further than 1e15 from zero.");
      return List.of("0", "1");
    }
    return List.of(Quoting.number(range.getLeast()), Quoting.number(range.getMost()));
  }
}
