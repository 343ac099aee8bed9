package potency.formats.internal.text;

import java.util.List;

/**
 * One record of a table file.
 *
 * @param line the line on which it starts, from 1
 * @param fields its fields, not yet decoded or trimmed
 * @param startsQuoted whether its first field was in quotes
 */
record Row(long line, List<String> fields, boolean startsQuoted) {
  /** Whether no field from this place on holds anything. */
  boolean isBlankFrom(int place) {
    for (int field = place; field < fields.size(); field++) {
      if (!fields.get(field).isBlank()) {
        return false;
      }
    }
    return true;
  }
}
