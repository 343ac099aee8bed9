package potency.editing;

/** An edit that was not made. The message tells the user why, in whole sentences. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String why) {
    super(why);
  }
}
