package potency.readers.internal.excel;

import java.util.List;
import java.util.Objects;
import potency.formats.source.Column;

/**
 * A row of a worksheet that is not blank.
 *
 * @param number its number in the workbook, from 1
 * @param cells each a {@link Double}, a {@link String}, or null if it is empty or an error
 */
record Line(int number, List<Object> cells) {
  Object cell(int column) {
    return column < cells.size() ? cells.get(column) : null;
  }

  boolean isBlank() {
    return cells.stream()
        .allMatch(cell -> cell == null || (cell instanceof String s && s.isBlank()));
  }

  List<String> texts() {
    return cells.stream()
        .map(cell -> cell instanceof Double d ? Column.code(d) : Objects.toString(cell, "").strip())
        .toList();
  }
}
