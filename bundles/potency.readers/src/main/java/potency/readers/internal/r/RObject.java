package potency.readers.internal.r;

import java.util.List;
import java.util.Map;

/**
 * What is kept of an R object: its shape, and where its elements lie in the file.
 *
 * @param type R's number for its type
 * @param length the number of its elements
 * @param position where its elements start; -1 for a sequence, which stores none
 * @param first the first element of a sequence
 * @param step the step of a sequence
 * @param items the elements of a list
 * @param named its attributes; for a pair list, its elements by their tags
 * @param text the name of a symbol
 */
record RObject(
    int type,
    long length,
    long position,
    double first,
    double step,
    List<RObject> items,
    Map<String, RObject> named,
    String text) {
  static final int SYMBOL = 1;
  static final int PAIRS = 2;
  static final int CHARACTERS = 9;
  static final int LOGICAL = 10;
  static final int INTEGER = 13;
  static final int REAL = 14;
  static final int STRINGS = 16;
  static final int LIST = 19;

  /** NULL, and whatever cannot be part of a table. */
  static final RObject OTHER = new RObject(0, 0, 0, 0, 0, List.of(), Map.of(), "");

  static RObject symbol(String name) {
    return new RObject(SYMBOL, 0, 0, 0, 0, List.of(), Map.of(), name);
  }

  static RObject of(
      int type, long length, long position, List<RObject> items, Map<String, RObject> named) {
    return new RObject(type, length, position, 0, 0, items, named, "");
  }

  RObject with(Map<String, RObject> attributes) {
    return new RObject(type, length, position, first, step, items, attributes, text);
  }

  RObject attribute(String name) {
    return named.getOrDefault(name, OTHER);
  }

  boolean isAtomic() {
    return type == LOGICAL || type == INTEGER || type == REAL || type == STRINGS;
  }
}
