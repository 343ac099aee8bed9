package potency.formats.internal.clauses;

/** Reads one variable from the current row. */
interface ValueReader {
  /** The place of its value, or {@link Table#MISSING}. */
  int read();

  /** The column that it comes from, or else the variable's name. */
  String source();

  /** Whether it is missing because a joined file has no row for this one. */
  boolean isUnmatched();

  /** Records the faults that it has collected, after the last row. */
  default void finish() {}
}
