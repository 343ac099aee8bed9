package potency.study;

/**
 * How many units an experiment has in each arm, and what one costs.
 *
 * @param least the fewest that may be chosen
 * @param most the most that may be chosen; the size in force until one is
 * @param each the price of one unit
 */
public record Size(int least, int most, Cost each) {
  public Size {
    if (least < 1 || most < least) {
      throw new IllegalArgumentException("A size must be at least 1, and a range must rise.");
    }
  }

  /** Whether there is nothing to choose. */
  public boolean isFixed() {
    return least == most;
  }
}
