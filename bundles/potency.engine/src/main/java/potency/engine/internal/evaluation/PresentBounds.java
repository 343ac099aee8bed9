package potency.engine.internal.evaluation;

import java.util.List;
import potency.engine.Bracket;
import potency.engine.Formulation;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;

/** The bounds of the query on the evidence at hand, which get more time while they are open. */
public final class PresentBounds {
  private static final double LONGEST_FIRST_LOOK = 4;
  private static final double ROUGHLY = 0.01;

  private final Analysis analysis;
  private final Progress progress;
  private volatile Analysis.Range range;
  private boolean finished;

  /**
   * Takes a first look. Every potency is measured from the bounds, so they must be roughly known.
   */
  public PresentBounds(Context context, Deadline deadline) {
    analysis = context.analysis();
    progress = context.progress();
    context.progress().enter("bounds", "Bounding the query");
    boolean linear = analysis.isLinear(List.of());
    Deadline look = deadline.share(TimeShares.BOUNDS_FIRST_LOOK);
    double slice = context.firstSlice();
    Bracket width;
    do {
      range = analysis.bounds(linear ? deadline : Context.within(slice, look));
      progress.showBounds(range.bounds());
      width = range.bounds().width();
      slice *= 2;
    } while (!linear
        && !look.passed()
        && slice < LONGEST_FIRST_LOOK
        && Intervals.gap(width) > ROUGHLY * width.min());
  }

  /** The bounds with all the time up to a deadline, for a run that asks for nothing else. */
  public static Analysis.Range solved(Context context, Deadline deadline) {
    if (!context.progress().followsBounds()
        || context.options().formulation() == Formulation.DIRECT) {
      context.progress().enter("bounds", "Bounding the query");
      Analysis.Range range = context.analysis().bounds(deadline);
      context.progress().showBounds(range.bounds());
      return range;
    }
    PresentBounds bounds = new PresentBounds(context, deadline);
    for (double slice = 1; bounds.tighten(slice, deadline); slice *= 2) {
      context.progress().show("Bounding the query", bounds.digitsSettled());
    }
    return bounds.range();
  }

  /** The share of the digits of an exact width that are settled. */
  private double digitsSettled() {
    double doubt = Intervals.gap(width()) / width().max();
    return doubt < 1 ? Math.log(doubt) / Math.log(Bracket.TOLERANCE) : 0;
  }

  /** The bounds, as far as they have been closed. */
  public Analysis.Range range() {
    return range;
  }

  /** Takes bounds that another analysis of the same evidence found, if they are narrower. */
  public void keep(Analysis.Range other) {
    if (Intervals.gap(other.bounds().width()) < Intervals.gap(width())) {
      range = other;
      finished = true;
      progress.showBounds(range.bounds());
    }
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
    progress.showBounds(range.bounds());
    finished = Context.gaveUp(seconds, allowed);
    return seconds > 0;
  }
}
