package potency.engine.internal.projection;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;

/** Deadlines for steps that may never end. */
final class Slices {
  private Slices() {}

  /** After so many seconds or that share of what is left, whichever comes first. */
  static Deadline of(double seconds, double share, Deadline deadline) {
    Deadline shared = deadline.share(share);
    return shared.secondsLeft() <= seconds ? shared : Deadline.in(seconds, shared::passed);
  }

  /**
   * Makes an analysis within a slice. It keeps the deadline that it was made with for later
   * expansions, so that one lasts as long as the run. Empty if the slice was too short.
   */
  static Optional<Analysis> analyse(
      Function<Deadline, Analysis> analyse, Deadline slice, Deadline run) {
    AtomicBoolean making = new AtomicBoolean(true);
    Analysis analysis =
        analyse.apply(
            Deadline.in(run.secondsLeft(), () -> run.passed() || (making.get() && slice.passed())));
    making.set(false);
    return slice.passed() ? Optional.empty() : Optional.of(analysis);
  }
}
