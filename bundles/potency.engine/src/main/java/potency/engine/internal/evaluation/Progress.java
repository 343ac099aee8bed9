package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Optional;
import potency.engine.Bounds;
import potency.engine.Evaluation;
import potency.engine.Monitor;
import potency.engine.internal.analysis.WorkLog;

/**
 * Tells a monitor what is going on. Each phase that a run expects has an equal share of the bar,
 * which it fills by its own count of work or else by the time that it may take.
 */
public final class Progress {
  private static final long PAUSE_NANOS = 100_000_000;

  private final Monitor monitor;
  private final double timeLimit;
  private final WorkLog log;
  private final long start = System.nanoTime();
  private List<String> phases = List.of();
  private int phase;
  private double phaseStart;
  private long shownAt = start - PAUSE_NANOS;
  private double fraction;
  private Optional<Bounds> shownBounds = Optional.empty();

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

  /** Names the phases that take most of a run, in their order. */
  public synchronized void expect(List<String> names) {
    phases = List.copyOf(names);
  }

  /** Starts or resumes a phase of the statistics, and shows it. */
  public synchronized void enter(String name, String text) {
    log.enter(name);
    if (phases.indexOf(name) > phase) {
      phase = phases.indexOf(name);
      phaseStart = seconds();
    }
    shownAt = System.nanoTime() - PAUSE_NANOS;
    show(text);
  }

  /** Shows work of unknown length, which the time limit ends at the latest. */
  public void show(String text) {
    show(text, 0);
  }

  /** Shows that this share of the phase is done, at most ten times a second. */
  public synchronized void show(String text, double done) {
    long now = System.nanoTime();
    if (now - shownAt >= PAUSE_NANOS) {
      shownAt = now;
      double spent = (seconds() - phaseStart) / Math.max(Double.MIN_NORMAL, timeLimit - phaseStart);
      double byPhase = (phase + Math.min(1, Math.max(done, spent))) / Math.max(1, phases.size());
      fraction = Math.min(1, Math.max(fraction, Math.max(byPhase, seconds() / timeLimit)));
      monitor.progress(text, fraction);
    }
  }

  /** Whether the bounds should be solved in slices, to be shown as they close. */
  public boolean followsBounds() {
    return monitor.followsBounds();
  }

  /** Shows the present bounds, if they have moved. */
  public synchronized void showBounds(Bounds bounds) {
    if (!shownBounds.equals(Optional.of(bounds))) {
      shownBounds = Optional.of(bounds);
      monitor.bounds(bounds);
    }
  }

  /** Shows the set that a design would choose if it were stopped. */
  public synchronized void showLeader(Evaluation best) {
    monitor.leader(best);
  }
}
