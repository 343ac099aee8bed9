package potency.formats.internal.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.source.Column;
import potency.formats.source.RowCursor.Content;
import potency.study.StudyFault;

/** A column, and what it holds in the current row. */
public final class Field {
  /** The position of a joined field in a row that has no partner. */
  static final long NO_ROW = 0;

  private final Column column;
  private final Remarks file;
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final Map<Boolean, NumberField> numbers = new HashMap<>();
  private Content content = Content.MISSING;
  private double number;
  private String text = "";
  private long position;

  Field(Column column, Remarks file) {
    this.column = column;
    this.file = file;
    column.labels().forEach((code, label) -> labels.put(Spelling.trim(code), Spelling.trim(label)));
    labels.values().removeIf(String::isEmpty);
  }

  void set(double number, long position) {
    this.number = number;
    set(Double.isNaN(number) ? Content.MISSING : Content.NUMBER, "", position);
  }

  void set(Content content, String text, long position) {
    this.content = content;
    this.text = text;
    this.position = position;
  }

  public String name() {
    return Spelling.trim(column.name());
  }

  public Remarks file() {
    return file;
  }

  /** The value labels, by code. */
  public Map<String, String> labels() {
    return labels;
  }

  public Content content() {
    return content;
  }

  public double number() {
    return number;
  }

  /** The text, or the code of a missing value. */
  public String text() {
    return text;
  }

  public long position() {
    return position;
  }

  /** Whether it belongs to a joined file that has no row for the current one. */
  public boolean isUnmatched() {
    return position == NO_ROW;
  }

  /** A constant as this column would store it, so that 0.1 equals a float's 0.1. */
  public double stored(double constant) {
    return column.singlePrecision() ? (float) constant : constant;
  }

  /** A number of this column as it was typed: the float nearest 0.1 is 0.1. */
  public double typed(double stored) {
    return column.singlePrecision() && (float) stored == stored && stored != Math.rint(stored)
        ? Double.parseDouble(Float.toString((float) stored))
        : stored;
  }

  /** What it holds. */
  public Code code() {
    String code = content == Content.NUMBER ? Column.code(typed(number)) : Spelling.trim(text);
    return new Code(content, code, Optional.ofNullable(labels.get(code)));
  }

  /** The field as a number, or as a weight. It remembers what earlier passes have shown. */
  public NumberField asNumber(boolean weight) {
    return numbers.computeIfAbsent(weight, unseen -> new NumberField(this, weight));
  }

  /** The ways in which it was read as a number. */
  public List<NumberField> numberFields() {
    return new ArrayList<>(numbers.values());
  }

  /** A fault in the current row. */
  public StudyFault fault(String format, Object... parts) {
    return file.faultAt(position, format, parts);
  }

  /**
   * Tells the contents that a word of the study stands for: a label, or else a code.
   *
   * @throws StudyFault if it is the label of one code, and itself another
   */
  public Predicate<Code> matcher(String word) {
    String sought = Spelling.canonical(word);
    List<String> labelled =
        labels.keySet().stream()
            .filter(code -> Spelling.canonical(labels.get(code)).equals(sought))
            .map(Spelling::canonical)
            .toList();
    if (!labelled.isEmpty()
        && !labelled.contains(sought)
        && labels.keySet().stream().map(Spelling::canonical).anyMatch(sought::equals)) {
      throw file.fault(
          "has %s both as a code and as the label of another code, in its column %s. Remove those labels from the file.",
          Spelling.shown(word), Spelling.shown(name()));
    }
    if (!labelled.isEmpty()) {
      return code -> labelled.contains(Spelling.canonical(code.text()));
    }
    Optional<Boolean> truth = Spelling.truth(word);
    // TRUE stands for 1, but "yes" does not, since many surveys code it as 2.
    return code ->
        Spelling.canonical(code.text()).equals(sought)
            || (truth.isPresent()
                && code.text().matches("(?i)true|false")
                && Spelling.truth(code.text()).equals(truth));
  }
}
