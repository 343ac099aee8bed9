package potency.formats.internal.fields;

import java.util.Collection;
import potency.formats.internal.NumberIndex;
import potency.formats.internal.Numeral;
import potency.formats.internal.Spelling;
import potency.formats.source.RowCursor.Content;

/** Reads a field as a number. Where every label is a number, as in R's factors, labels count. */
public final class NumberField {
  /** A stored weight that needs more decimals than this was not typed, but computed. */
  private static final int MAX_TYPED_DECIMALS = 9;

  /** No share, even as a percentage, is greater; so no greater weight's rounding matters. */
  private static final double MAX_SHARE = 100;

  private final Field field;
  private final boolean weight;
  private final String noun;
  private final DecimalMarks marks;
  private final NumberIndex labelled = new NumberIndex();
  private final double[] labels;
  private double rounding;

  NumberField(Field field, boolean weight) {
    this.field = field;
    this.weight = weight;
    noun = weight ? "the weight" : "in the column " + Spelling.shown(field.name()) + ",";
    marks = new DecimalMarks(field.file(), noun, weight);
    Collection<String> words = field.labels().values();
    labels = new double[words.size()];
    if (hasMisleadingLabel() && words.stream().allMatch(Spelling::isNumber)) {
      field
          .labels()
          .forEach(
              (code, label) -> {
                if (Spelling.isNumber(code)) {
                  labels[labelled.add(Spelling.number(code))] = Spelling.number(label);
                }
              });
    }
  }

  /** Whether some label is a number other than its code. */
  public boolean hasMisleadingLabel() {
    return field.labels().entrySet().stream()
        .filter(entry -> Spelling.isNumber(entry.getKey()) && Spelling.isNumber(entry.getValue()))
        .anyMatch(entry -> Spelling.number(entry.getKey()) != Spelling.number(entry.getValue()));
  }

  /** Whether the numbers are those of the labels, and not the codes. */
  public boolean readsLabels() {
    return labelled.size() > 0;
  }

  /** The number in the current row, or NaN if it is missing. */
  public double read() {
    try {
      double number = field.content() == Content.TEXT ? fromText() : stored();
      if (weight) {
        Numeral.requireWeight(number);
      }
      return number;
    } catch (NumberFormatException fault) {
      throw field.fault(
          "%s %s %s. Correct it, or leave the field empty if it is missing.",
          noun, Spelling.shown(field.code().text()), fault.getMessage());
    }
  }

  private double fromText() {
    Numeral numeral = marks.read(field.text(), field.position());
    rounding = numeral == null ? 0 : numeral.rounding();
    return numeral == null ? Double.NaN : numeral.value();
  }

  private double stored() {
    if (field.content() == Content.MISSING) {
      return Double.NaN;
    }
    int label = readsLabels() ? labelled.find(field.number()) : -1;
    double number = label < 0 ? field.number() : labels[label];
    rounding = weight && number < MAX_SHARE ? roundingOf(number) : 0;
    return number;
  }

  /** Half a unit of the last decimal that the number would be printed with. */
  private double roundingOf(double number) {
    double scale = 1;
    for (int decimals = 0; decimals <= MAX_TYPED_DECIMALS; decimals++) {
      if (field.stored(Math.rint(number * scale) / scale) == number) {
        // A float may be further from what was typed than its last decimal tells.
        return decimals == 0 ? 0 : Math.max(0.5 / scale, storageError(number));
      }
      scale *= 10;
    }
    return storageError(number);
  }

  private double storageError(double number) {
    return field.stored(0.1) == 0.1 ? 0 : Math.ulp((float) number);
  }

  /** How far the weight just read may be from the true one. */
  public double rounding() {
    return rounding;
  }

  /** Whether the pass read its numbers rightly; if not, the next one will. */
  public boolean settle() {
    return marks.settle();
  }

  /** Tells of doubtful readings, after the last pass. */
  public void finish() {
    marks.warn();
    if (readsLabels()) {
      field
          .file()
          .warn(
              "has numbers as the labels of %s, which differ from its codes. The labels were used.",
              Spelling.shown(field.name()));
    }
  }
}
