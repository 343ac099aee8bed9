package potency.formats.internal.clauses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import potency.formats.RowFilter;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Code;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.Memo;
import potency.formats.internal.fields.NumberField;
import potency.study.Event;

/**
 * Turns filters into tests of the current row, in Kleene's logic: "and" is the least, "or" the
 * greatest.
 */
final class Conditions {
  static final int FALSE = 0;
  static final int UNKNOWN = 1;
  static final int TRUE = 2;

  private final JoinedTables files;

  /** The comparisons with a code that no row has had so far. */
  private final Map<RowFilter.Compare, Field> unmet = new LinkedHashMap<>();

  Conditions(JoinedTables files) {
    this.files = files;
  }

  IntSupplier of(RowFilter filter) {
    if (filter instanceof RowFilter.All all) {
      return fold(all.operands(), Math::min, TRUE);
    } else if (filter instanceof RowFilter.Any any) {
      return fold(any.operands(), Math::max, FALSE);
    } else if (filter instanceof RowFilter.Not not) {
      IntSupplier operand = of(not.operand());
      return () -> TRUE - operand.getAsInt();
    } else if (filter instanceof RowFilter.IsMissing missing) {
      return new Memo(files.field(missing.column()), code -> truth(code.isMissing()))::get;
    }
    RowFilter.Compare compare = (RowFilter.Compare) filter;
    Field field = files.field(compare.column());
    return compare.test() == Event.Test.IS || compare.test() == Event.Test.IS_NOT
        ? equality(compare, field)
        : order(compare, field);
  }

  private IntSupplier fold(List<RowFilter> operands, IntBinaryOperator operator, int start) {
    IntSupplier[] tests = operands.stream().map(this::of).toArray(IntSupplier[]::new);
    return () -> {
      int result = start;
      for (IntSupplier test : tests) {
        result = operator.applyAsInt(result, test.getAsInt());
      }
      return result;
    };
  }

  private static int truth(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  private IntSupplier equality(RowFilter.Compare compare, Field field) {
    unmet.put(compare, field);
    Predicate<Code> matches = field.matcher(compare.value());
    return new Memo(
            field,
            code -> {
              boolean same = matches.test(code);
              if (same) {
                unmet.remove(compare);
              }
              return !same && code.isMissing()
                  ? UNKNOWN
                  : truth(same == (compare.test() == Event.Test.IS));
            })
        ::get;
  }

  private static IntSupplier order(RowFilter.Compare compare, Field field) {
    if (Spelling.isNumber(compare.value())) {
      NumberField numbers = field.asNumber(false);
      double constant = Spelling.number(compare.value());
      double stored = numbers.readsLabels() ? constant : field.stored(constant);
      return () -> {
        double number = numbers.read();
        return Double.isNaN(number)
            ? UNKNOWN
            : truth(holds(compare.test(), Double.compare(number + 0.0, stored + 0.0)));
      };
    }
    List<String> labels = field.labels().values().stream().map(Spelling::canonical).toList();
    int place = labels.indexOf(Spelling.canonical(compare.value()));
    if (place < 0) {
      throw field
          .file()
          .fault(
              "has no order in which %s could stand for its column %s. Compare with a number, or use = and 'or'.",
              Spelling.shown(compare.value()), Spelling.shown(field.name()));
    }
    return new Memo(
            field,
            code -> {
              if (code.isMissing()) {
                return UNKNOWN;
              }
              String label =
                  code.label()
                      .orElseThrow(
                          () ->
                              field.fault(
                                  "%s in the column %s has no label. Compare with a code.",
                                  code.shown(), Spelling.shown(field.name())));
              return truth(
                  holds(compare.test(), labels.indexOf(Spelling.canonical(label)) - place));
            })
        ::get;
  }

  private static boolean holds(Event.Test test, int sign) {
    return sign == 0
        ? test == Event.Test.AT_MOST || test == Event.Test.AT_LEAST
        : (sign < 0) == (test == Event.Test.LESS || test == Event.Test.AT_MOST);
  }

  /** A code that no row has is most often a slip. */
  void warnOfUnmet() {
    unmet.forEach(
        (compare, field) ->
            field
                .file()
                .warn(
                    "has no row in which %s is %s.%s",
                    Spelling.shown(field.name()),
                    Spelling.shown(compare.value()),
                    field.labels().isEmpty()
                        ? ""
                        : " Its labels are " + Spelling.listed(field.labels().values()) + "."));
  }
}
