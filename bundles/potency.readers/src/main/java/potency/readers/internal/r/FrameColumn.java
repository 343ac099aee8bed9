package potency.readers.internal.r;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** A column of a data frame, with what its attributes say of its elements. */
final class FrameColumn {

  final Column column;
  final RObject vector;

  private final Elements elements;
  private final List<String> levels;

  private final boolean longIntegers;
  private final Set<String> missingCodes;
  private final double[] missingRange;

  FrameColumn(String name, RObject vector, Elements elements) throws IOException {
    this.vector = vector;
    this.elements = elements;
    List<String> classes = elements.texts(vector.attribute("class"));
    levels = classes.contains("factor") ? elements.texts(vector.attribute("levels")) : List.of();

    longIntegers = classes.contains("integer64") && vector.type() == RObject.REAL;
    missingCodes = Set.copyOf(elements.texts(vector.attribute("na_values")));
    missingRange =
        elements.texts(vector.attribute("na_range")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    String description = String.join(" ", elements.texts(vector.attribute("label")));
    column = new Column(name, description, labels(), false);
  }

  private Map<String, String> labels() throws IOException {
    Map<String, String> labels = new LinkedHashMap<>();
    if (vector.type() == RObject.LOGICAL) {
      labels.put("0", "FALSE");
      labels.put("1", "TRUE");
    }
    for (int i = 0; i < levels.size(); i++) {
      if (!levels.get(i).isEmpty()) {
        // R shows no codes, so a level is its own code.
        labels.put(levels.get(i), levels.get(i));
      }
    }
    List<String> codes = elements.texts(vector.attribute("labels"));
    List<String> names = elements.texts(vector.attribute("labels").attribute("names"));
    for (int i = 0; levels.isEmpty() && i < Math.min(codes.size(), names.size()); i++) {
      labels.put(codes.get(i), names.get(i));
    }
    return labels;
  }

  /** Sets a field to the next element, which has this index. */
  void next(BinaryInput in, long index, FieldCursor cursor, int field) throws IOException {
    if (longIntegers) {
      long value = in.i64();
      cursor.setInteger(field, value);
      if (value == Long.MIN_VALUE) {
        cursor.setMissing(field, "");
      }
      return;
    }
    elements.next(vector, in, index, cursor, field);
    if (cursor.content(field) == RowCursor.Content.NUMBER) {
      interpret(cursor.number(field), cursor, field);
    } else if (missingCodes.contains(cursor.text(field))) {
      cursor.setMissing(field, cursor.text(field));
    }
  }

  private void interpret(double value, FieldCursor cursor, int field) throws IOException {
    if (!levels.isEmpty()) {
      Faults.require(value >= 1 && value <= levels.size(), "a factor has a code without a level");
      String level = levels.get((int) value - 1);
      if (level.isEmpty()) {
        cursor.setMissing(field, "");
      } else {
        cursor.setText(field, level);
      }
    } else if ((missingRange.length == 2 && value >= missingRange[0] && value <= missingRange[1])
        || (!missingCodes.isEmpty() && missingCodes.contains(Column.code(value)))) {
      cursor.setMissing(field, Column.code(value));
    }
  }
}
