package potency.formats.source;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The limits of reading a table, and the way to stop it. */
public final class Reading {
  /** The most bytes that a file may have, or unpack to. */
  public static final long MAX_BYTES = 4L << 30;

  /** Kept by thread, since reading passes through libraries that can hand nothing on. */
  private static final ThreadLocal<BooleanSupplier> STOP = new ThreadLocal<>();

  private Reading() {}

  /** Does some work, in which this thread's reading of tables ends once a stop is requested. */
  public static <T> T until(BooleanSupplier stop, Supplier<T> work) {
    BooleanSupplier outer = STOP.get();
    STOP.set(outer == null ? stop : () -> outer.getAsBoolean() || stop.getAsBoolean());
    try {
      return work.get();
    } finally {
      STOP.set(outer);
    }
  }

  /**
   * Ends the reading if that was requested, or the thread is interrupted.
   *
   * @throws CancellationException if so
   */
  public static void check() {
    BooleanSupplier stop = STOP.get();
    if (Thread.currentThread().isInterrupted() || (stop != null && stop.getAsBoolean())) {
      throw new CancellationException("The reading of a table was stopped.");
    }
  }
}
