package potency.engine.internal.analysis;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** When work must stop: at a moment or after an amount of work, or as soon as the user cancels. */
public final class Deadline {
  private static final double LONGEST_SECONDS = 1e9;

  /** The count that stands in for the clock, if any. */
  private final Optional<LongSupplier> work;

  private final long end;
  private final BooleanSupplier cancelled;

  private Deadline(Optional<LongSupplier> work, long end, BooleanSupplier cancelled) {
    this.work = work;
    this.end = end;
    this.cancelled = cancelled;
  }

  /** A deadline so many seconds from now. */
  public static Deadline in(double seconds, BooleanSupplier cancelled) {
    return new Deadline(
        Optional.empty(),
        System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9),
        cancelled);
  }

  /**
   * A deadline that passes when a count, such as {@link WorkLog#work}, has grown by so much.
   * Neither it nor its shares read the clock, so one thread stops at the same place on any machine.
   */
  public static Deadline afterWork(long amount, LongSupplier count) {
    return new Deadline(Optional.of(count), count.getAsLong() + amount, () -> false);
  }

  /** The moment, on the scale of {@link System#nanoTime}. */
  public long nanoTime() {
    return work.isEmpty() ? end : System.nanoTime() + (long) (secondsLeft() * 1e9);
  }

  public BooleanSupplier cancelled() {
    return cancelled;
  }

  /** A limit of work leaves any time until it is reached. */
  public double secondsLeft() {
    long left = left(now());
    return work.isPresent() && left > 0 ? LONGEST_SECONDS : left / 1e9;
  }

  public boolean passed() {
    return left(now()) == 0;
  }

  /** An earlier deadline, after this share of the time or work that is left. */
  public Deadline share(double share) {
    long now = now();
    return new Deadline(
        work,
        now + (long) Math.min(LONGEST_SECONDS * 1e9, Math.ceil(left(now) * share)),
        cancelled);
  }

  private long now() {
    return work.isPresent() ? work.get().getAsLong() : System.nanoTime();
  }

  private long left(long now) {
    return cancelled.getAsBoolean() ? 0 : Math.max(0, end - now);
  }
}
