package potency.engine.internal.reduced.algebra;

/** Tells the caller that a step outgrew its limit, so that it can settle for a wider bracket. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int district;

  public TooLarge(int district) {
    super(null, null, false, false);
    this.district = district;
  }

  /** The district that is the cause, or -1 if there is no single one. */
  public int district() {
    return district;
  }
}
