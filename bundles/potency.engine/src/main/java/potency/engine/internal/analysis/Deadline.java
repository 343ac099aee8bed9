package potency.engine.internal.analysis;

import java.util.function.BooleanSupplier;

/** When work must stop: at a moment, or as soon as the user cancels. */
public record Deadline(long nanoTime, BooleanSupplier cancelled) {
  private static final double LONGEST_SECONDS = 1e9;

  /** A deadline so many seconds from now. */
  public static Deadline in(double seconds, BooleanSupplier cancelled) {
    return new Deadline(
        System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9), cancelled);
  }

  public double secondsLeft() {
    return cancelled.getAsBoolean() ? 0 : Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
  }

  public boolean passed() {
    return secondsLeft() == 0;
  }

  /** An earlier deadline, after this share of the time that is left. */
  public Deadline share(double share) {
    return in(secondsLeft() * share, cancelled);
  }
}
