package potency.formats.internal.clauses;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import potency.formats.Finding;
import potency.formats.internal.Declarations;
import potency.formats.internal.NumberIndex;
import potency.formats.internal.Spelling;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.NumberField;
import potency.graph.Variable;
import potency.study.StudyFault;
import potency.study.Table;
import potency.study.text.Quoting;

/**
 * Reads a numeric variable. Its values are numbered as they are met, and put in order at the end.
 */
final class NumericColumn implements ValueReader {
  private final Field field;
  private final Variable variable;
  private final NumberField numbers;
  private final double least;
  private final double most;
  private final NumberIndex found = new NumberIndex();
  private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
  private Optional<StudyFault> outside = Optional.empty();

  NumericColumn(Field field, Variable variable) {
    this.field = field;
    this.variable = variable;
    numbers = field.asNumber(false);
    variable.values().forEach(value -> found.add(Double.parseDouble(value)));
    least = found.get(0);
    most = found.get(found.size() - 1);
  }

  @Override
  public int read() {
    double number = field.typed(numbers.read());
    if (Double.isNaN(number)) {
      return Table.MISSING;
    }
    all.accept(number);
    if (number >= least && number <= most) {
      return found.add(number);
    }
    if (outside.isEmpty()) {
      outside =
          Optional.of(
              field.fault("%s is outside the range of '%s'.", Spelling.shown(number), variable));
    }
    return Table.MISSING;
  }

  /** The number at a place. */
  double number(int place) {
    return found.get(place);
  }

  @Override
  public String source() {
    return field.name();
  }

  @Override
  public boolean isUnmatched() {
    return field.isUnmatched();
  }

  @Override
  public void finish() {
    String range =
        outside.isEmpty() || !Double.isFinite(all.getMax() - all.getMin())
            ? ""
            : Declarations.range(Math.min(least, all.getMin()), Math.max(most, all.getMax()));
    outside.ifPresent(
        fault ->
            field
                .file()
                .record(
                    new StudyFault(
                        fault.getMessage()
                            + " If it is a code for a missing value, leave such rows out with 'where'."
                            + (range.isEmpty()
                                ? ""
                                : " Else declare: variable "
                                    + Quoting.name(variable.name())
                                    + " "
                                    + range),
                        field.file().line()),
                    Optional.of(range)
                        .filter(text -> !text.isEmpty())
                        .map(text -> new Finding.Values(variable.name(), text))));
  }
}
