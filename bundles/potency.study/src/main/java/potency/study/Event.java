package potency.study;

/**
 * A statement about an outcome: {@code Y[X = 1] = 1}, {@code M != low} or {@code Y >= 2}.
 *
 * @param outcome the variable and its world
 * @param test how it is compared
 * @param value the place of the value among the variable's; 0 for {@link Test#EACH}
 */
public record Event(Outcome outcome, Test test, int value) {
  /** How an outcome is compared with the value. */
  public enum Test {
    IS,
    IS_NOT,
    /** Stands for each value in turn; only in a candidate. */
    EACH,
    /** This and the next three go by the order of the variable's values. */
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST
  }

  /** The event that the outcome has this value. */
  public static Event is(Outcome outcome, int value) {
    return new Event(outcome, Test.IS, value);
  }

  /** The events that the outcome has each of its values. */
  public static Event each(Outcome outcome) {
    return new Event(outcome, Test.EACH, 0);
  }

  /**
   * Whether the event happens when its outcome takes the value at this place.
   *
   * @throws IllegalArgumentException if it stands for each value
   */
  public boolean holds(int place) {
    return switch (test) {
      case IS -> place == value;
      case IS_NOT -> place != value;
      case LESS -> place < value;
      case AT_MOST -> place <= value;
      case GREATER -> place > value;
      case AT_LEAST -> place >= value;
      case EACH ->
          throw new IllegalArgumentException("No value is given for " + outcome.variable() + ".");
    };
  }
}
