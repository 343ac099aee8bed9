package potency.engine.internal.evaluation;

import java.util.List;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;

/** The bounds of the query on the evidence at hand, which get more time while they are open. */
public final class PresentBounds {
  private static final double LONGEST_FIRST_LOOK = 4;
  private static final double ROUGHLY = 0.01;

  private final Analysis analysis;
  private volatile Analysis.Range range;
  private boolean finished;

  /**
   * Takes a first look. Every potency is measured from the bounds, so they must be roughly known.
   */
  public PresentBounds(Context context, Deadline deadline) {
    analysis = context.analysis();
    context.progress().enter("bounds", "Bounding the query");
    boolean linear = analysis.isLinear(List.of());
    Deadline look = deadline.share(TimeShares.BOUNDS_FIRST_LOOK);
    double slice = context.firstSlice();
    Bracket width;
    do {
      range = analysis.bounds(linear ? deadline : Context.within(slice, look));
      width = range.bounds().width();
      slice *= 2;
    } while (!linear
        && !look.passed()
        && slice < LONGEST_FIRST_LOOK
        && Intervals.gap(width) > ROUGHLY * width.min());
  }

  /** The bounds, as far as they have been closed. */
  public Analysis.Range range() {
    return range;
  }

  /** Their width. */
  public Bracket width() {
    return range.bounds().width();
  }

  /** Gives open bounds another slice, and tells whether there was anything to do. */
  public boolean tighten(double slice, Deadline deadline) {
    if (range.bounds().isExact() || finished) {
      return false;
    }
    // Even with no time left, this takes in what the work on sets has found meanwhile.
    Deadline allowed = Context.within(slice, deadline);
    double seconds = allowed.secondsLeft();
    range = analysis.bounds(allowed);
    finished = Context.gaveUp(seconds, allowed);
    return seconds > 0;
  }
}
