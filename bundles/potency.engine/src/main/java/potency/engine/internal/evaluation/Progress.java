package potency.engine.internal.evaluation;

import potency.engine.Monitor;
import potency.engine.internal.analysis.WorkLog;

/** Tells a monitor what is going on, at most ten times a second. */
public final class Progress {
  private static final long PAUSE_NANOS = 100_000_000;

  private final Monitor monitor;
  private final double timeLimit;
  private final WorkLog log;
  private final long start = System.nanoTime();
  private long shownAt = start - PAUSE_NANOS;
  private double fraction;

  public Progress(Monitor monitor, double timeLimit, WorkLog log) {
    this.log = log;
    this.monitor = monitor;
    this.timeLimit = timeLimit;
  }

  /** For the many small runs within a larger one. */
  public static Progress silent() {
    return new Progress(Monitor.NONE, Double.POSITIVE_INFINITY, new WorkLog());
  }

  /** The time since the run began. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Starts or resumes a phase of the statistics, and shows it. */
  public void enter(String phase, String text) {
    log.enter(phase);
    show(text);
  }

  /** Shows work of unknown length, which the time limit ends at the latest. */
  public void show(String text) {
    show(text, 0);
  }

  /** Shows work of which this share is done. */
  public synchronized void show(String text, double done) {
    long now = System.nanoTime();
    if (now - shownAt >= PAUSE_NANOS) {
      shownAt = now;
      fraction = Math.min(1, Math.max(fraction, Math.max(done, seconds() / timeLimit)));
      monitor.progress(text, fraction);
    }
  }
}
