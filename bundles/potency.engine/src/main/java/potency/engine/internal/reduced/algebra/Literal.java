package potency.engine.internal.reduced.algebra;

/**
 * One entry of a response function with a value, packed in a long: the variable's rank, the setting
 * of its parents, and the value. Literals therefore sort causes first.
 */
public final class Literal {
  public static final int MOST_VARIABLES = 1 << 16;
  public static final int MOST_VALUES = 1 << 12;
  public static final long MOST_SETTINGS = 1L << 35;

  private Literal() {}

  public static long of(int variable, long setting, int value) {
    return (long) variable << 47 | setting << 12 | value;
  }

  public static int variable(long literal) {
    return (int) (literal >>> 47);
  }

  public static long setting(long literal) {
    return (literal >>> 12) & (MOST_SETTINGS - 1);
  }

  public static int value(long literal) {
    return (int) (literal & (MOST_VALUES - 1));
  }

  /** The entry alone, written as its literal with the first value. */
  public static long entry(long literal) {
    return literal & -MOST_VALUES;
  }
}
