package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Message;
import potency.study.Study;

/**
 * The bounds from the query's own columns, taken before any fit of the whole study. Where a large
 * sample is too thin for that fit, a margin grown from them answers in its place.
 */
final class Floor extends Decorator {
  /** With fewer cells, the whole study is solved about as quickly as its floor. */
  private static final double LARGE_STUDY = 64;

  /** With fewer cells, a fit of the whole stands even where it leaves the query more room. */
  private static final double LARGE_SAMPLE = 1024;

  /** By so much of its width, a floor's ends may move with the fit of the whole. */
  private static final double SHIFT = 0.01;

  private static final double FLOOR_SECONDS = 2;

  /** A relaxation that can rival the floor is linear, or nearly, and so is quick. */
  private static final double RIVAL_SECONDS = 0.4;

  /** The floor's program is tiny beside the fit that follows. */
  private static final double FLOOR = 0.5;

  private final Bracket floor;
  private final Message message;
  private volatile boolean used;

  private Floor(Analysis whole, Bracket floor, Message message) {
    super(whole);
    this.floor = floor;
    this.message = message;
  }

  /** The analysis of a study, by the given way to narrow that of the whole. */
  static Analysis under(Request request, UnaryOperator<Analysis> narrowed) {
    Study study = request.study();
    Neighbourhood around = new Neighbourhood(study);
    BitSet own = around.floor(List.of());
    double cells = around.cells(around.recorded);
    if (cells < LARGE_STUDY || own.cardinality() == study.graph().variables().size()) {
      return narrowed.apply(request.analyse());
    }
    ThinSample thin = new ThinSample(request);
    Optional<Analysis> chosen = request.isSampled() ? thin.byGraph() : Optional.empty();
    if (chosen.isPresent()) {
      return chosen.get();
    }
    Bracket floor = thin.outerEnds(own, Slices.of(FLOOR_SECONDS, FLOOR, request.deadline()));
    Analysis whole = request.analyse();
    if (request.isSampled()
        && !request.hasIntervals()
        && cells >= LARGE_SAMPLE
        && isLooser(request, whole, own, floor)) {
      chosen = thin.grown();
    }
    return chosen.orElseGet(() -> new Floor(narrowed.apply(whole), floor, thin.message(own)));
  }

  /** Whether the whole's fit leaves the floor's own cells open, and the query more room for it. */
  private static boolean isLooser(Request request, Analysis whole, BitSet own, Bracket floor) {
    Deadline look = request.deadline().share(TimeShares.BOUNDS_FIRST_LOOK);
    if (new FittedTables(whole, new Margin(request.study(), own), look).tables().isPresent()) {
      return false;
    }
    Bracket ends = whole.boundsAtMost(Slices.of(RIVAL_SECONDS, 1, look));
    double shift = SHIFT * Intervals.gap(floor);
    return ends.min() < floor.min() - shift || ends.max() > floor.max() + shift;
  }

  /** Without a model of the whole, its fit is no better founded than the floor's. */
  @Override
  public Range bounds(Deadline deadline) {
    Range range = inner.bounds(deadline);
    used =
        range.least().isEmpty()
            && range.greatest().isEmpty()
            && Intervals.gap(floor) < Intervals.gap(range.bounds().safe()) - Bracket.TOLERANCE;
    return used ? OuterEnds.range(floor) : range;
  }

  @Override
  public List<Message> messages() {
    return Stream.concat(inner.messages().stream(), Stream.of(message).filter(unused -> used))
        .toList();
  }
}
