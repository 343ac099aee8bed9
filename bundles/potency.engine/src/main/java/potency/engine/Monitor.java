package potency.engine;

/** Follows a run and may stop it. Its methods are called often, and from any thread. */
@FunctionalInterface
public interface Monitor {
  /** Never cancels, and shows nothing. */
  Monitor NONE = () -> false;

  /** Whether the run should end now, with the brackets reached so far. */
  boolean isCancelled();

  /**
   * Tells what the engine is doing.
   *
   * @param text a short phrase, such as "Searching: 12 sets solved"
   * @param fraction an estimate of the share done, from 0 to 1; it never falls
   */
  default void progress(String text, double fraction) {}

  /** Gives the bounds on the evidence at hand, each time that their brackets have narrowed. */
  default void bounds(Bounds soFar) {}

  /** Gives the best affordable set that a design has solved so far, each time that it improves. */
  default void leader(Evaluation bestSoFar) {}

  /**
   * Whether a run for the bounds alone should pause to call {@link #bounds} while they close. That
   * costs a little time.
   */
  default boolean followsBounds() {
    return false;
  }
}
