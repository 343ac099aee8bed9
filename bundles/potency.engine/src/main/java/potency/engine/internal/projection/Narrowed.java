package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.analysis.WorkLog;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantity;

/** The analysis of a whole study, whose open brackets its margins narrow. */
final class Narrowed extends Decorator {
  /** Most studies close within so many seconds, and then need no margin. */
  private static final double FIRST_LOOK_SECONDS = 0.3;

  private static final double FIRST_LOOK = 0.3;

  /** A hard district with more cells, its parents included, does not close at a first look. */
  private static final double QUICK_CELLS = 256;

  /** Witnesses cost far more than the margins' relaxations. */
  private static final double MARGINS = 0.3;

  /** The search for witnesses loses a start whenever it is stopped, so its slices grow fast. */
  private static final double FIRST_SLICE_SECONDS = 1.5;

  private static final double GROWTH = 3;

  /** The floor's program is tiny, and is needed only if the whole study stays open. */
  private static final double BEFORE_FLOOR = 0.95;

  private final Margins margins;
  private final MarginLadder ladder;
  private final WorkLog log;
  private final boolean hard;
  private final boolean exact;
  private final boolean witnesses;

  /** Whether the study still has unrecorded variables, whose listed values may move its fit. */
  private final boolean unrecorded;

  private final ReentrantLock climbing = new ReentrantLock();
  private volatile Range latest = OuterEnds.range(Intervals.ALL);
  private volatile Optional<Range> projected = Optional.empty();
  private boolean looked;

  /** The margins' time beside the whole study's, which falls while they gain nothing. */
  private double share = MARGINS;

  private double slice = FIRST_SLICE_SECONDS;

  Narrowed(Request request, Analysis whole, boolean witnesses) {
    super(whole);
    this.witnesses = witnesses;
    margins = new Margins(request, whole);
    log = request.settings().log();
    exact = FittedTables.areExact(request.study());
    unrecorded = !margins.isWhole(margins.around.recorded);
    List<BitSet> districts = margins.around.hardDistricts();
    hard = unrecorded || !districts.isEmpty();
    ladder = new MarginLadder(margins, hard);
    looked =
        districts.stream()
            .map(margins.around::withParents)
            .anyMatch(district -> margins.around.cells(district) > QUICK_CELLS);
  }

  @Override
  public Range bounds(Deadline deadline) {
    if (!climbing.tryLock()) {
      return look(deadline);
    }
    try {
      if (unrecorded) {
        project(deadline.share(MARGINS));
      }
      if (projected.filter(this::isDone).isPresent()) {
        latest = projected.get();
        return latest;
      }
      return hard ? alternate(deadline) : withFloor(deadline);
    } finally {
      climbing.unlock();
    }
  }

  private boolean isDone(Range range) {
    return range.bounds().isExact() && (!witnesses || range.least().isPresent());
  }

  /** Bounds the query on the recorded variables alone. */
  private void project(Deadline deadline) {
    projected =
        margins
            .of(margins.around.recorded, deadline)
            .map(own -> own.bounds(deadline))
            .or(() -> projected);
  }

  private Range withFloor(Deadline deadline) {
    if (look(deadline.share(BEFORE_FLOOR)).bounds().isExact()) {
      return latest;
    }
    ladder.climb(deadline);
    return look(deadline);
  }

  private Range alternate(Deadline deadline) {
    if (!looked) {
      looked = true;
      if (isDone(look(Slices.of(FIRST_LOOK_SECONDS, FIRST_LOOK, deadline)))) {
        return latest;
      }
    }
    boolean first = true;
    while (true) {
      Deadline forMargins = Slices.of(slice * (first ? 2 : share), MARGINS, deadline);
      double before = Intervals.gap(ladder.outer());
      boolean more = true;
      while (more && !forMargins.passed() && !look(deadline.share(0)).bounds().isExact()) {
        more = ladder.climb(forMargins) || (!first && ladder.branch(forMargins));
      }
      share =
          first || Intervals.gap(ladder.outer()) < before - Bracket.TOLERANCE
              ? MARGINS
              : share / GROWTH;
      Deadline forWhole = more || first ? Slices.of(slice, 1, deadline) : deadline;
      if (isDone(look(forWhole)) || deadline.passed() || (!more && !first)) {
        return latest;
      }
      slice *= first ? 1 : GROWTH;
      first = false;
    }
  }

  /** Works on the whole study, which stops where it meets the margins' ends. */
  private Range look(Deadline deadline) {
    Range others =
        projected
            .map(own -> meet(own, OuterEnds.range(ladder.outer())))
            .orElse(OuterEnds.range(ladder.outer()));
    inner.limit(exact || !unrecorded ? others.bounds().safe() : ladder.outer());
    latest = meet(inner.bounds(deadline), others);
    return latest;
  }

  /** The first alone, if the two were fitted apart and do not overlap. */
  private Range meet(Range first, Range second) {
    Bounds one = first.bounds();
    Bounds other = second.bounds();
    if (apart(one.lower(), other.lower()) || apart(one.upper(), other.upper())) {
      return first;
    }
    return new Range(
        new Bounds(
            Intervals.meet(one.lower(), other.lower()), Intervals.meet(one.upper(), other.upper())),
        one.lower().max() <= other.lower().max()
            ? first.least().or(second::least)
            : second.least().or(first::least),
        one.upper().min() >= other.upper().min()
            ? first.greatest().or(second::greatest)
            : second.greatest().or(first::greatest));
  }

  private boolean apart(Bracket one, Bracket other) {
    double least = Math.max(one.min(), other.min());
    double most = Math.min(one.max(), other.max());
    if (exact) {
      Intervals.checkOrder(least, most, log);
    }
    return least - most > Tolerances.CROSSING * Math.max(1, Math.abs(most));
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    BitSet named = Named.union(margins.around.recorded, Named.in(quantity));
    given.forEach(constraint -> named.or(Named.in(constraint)));
    Optional<Analysis> margin = margins.of(named, deadline.share(MARGINS));
    if (margin.isEmpty()) {
      return inner.range(quantity, given, deadline);
    }
    // A set's assumptions count only once a model is seen to keep them.
    return margin
        .get()
        .range(quantity, given, deadline.share(MARGINS))
        .flatMap(
            outer ->
                outer.bounds().isExact() && (given.isEmpty() || outer.least().isPresent())
                    ? Optional.of(outer)
                    : inner.range(quantity, given, deadline).map(own -> meet(own, outer)));
  }

  /** The margins that may bound the width after a set, the one with all the evidence first. */
  private List<BitSet> marginsFor(List<Candidate> set) {
    Neighbourhood around = margins.around;
    BitSet floor = around.floor(set);
    List<BitSet> all = new ArrayList<>(List.of(Named.union(around.recorded, floor), floor));
    if (hard) {
      BitSet ancestors = around.ancestors(set);
      all.add(ancestors);
      ladder.best().forEach(best -> all.add(Named.union(best, floor)));
    }
    return all.stream().distinct().filter(kept -> !margins.isWhole(kept)).toList();
  }

  /** What the margins show of a width; empty if one of them contradicts the set's assumptions. */
  private Optional<Bracket> marginWidth(List<Candidate> set, boolean relaxed, Deadline deadline) {
    Bracket width = new Bracket(0, latest.bounds().width().max());
    for (BitSet kept : marginsFor(set)) {
      if (width.isExact() || deadline.passed()) {
        break;
      }
      Optional<Analysis> margin = margins.of(kept, deadline);
      boolean complete = Named.contains(kept, margins.around.recorded);
      if (margin.isPresent() && complete && !relaxed) {
        Optional<Bracket> own = margin.get().width(set, deadline);
        if (own.isEmpty()) {
          return own;
        }
        width = meet(own.get(), width);
      } else if (margin.isPresent() && (exact || complete || isUnassuming(set))) {
        width = meet(width, new Bracket(0, margin.get().widthAtMost(set, deadline)));
      }
    }
    return Optional.of(width);
  }

  /**
   * An assumption may be fitted together with a sample, which a margin's fixed tables cannot be.
   */
  private static boolean isUnassuming(List<Candidate> set) {
    return set.stream().allMatch(member -> member.assumes().isEmpty());
  }

  private Bracket meet(Bracket first, Bracket second) {
    return apart(first, second) ? first : Intervals.meet(first, second);
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    if (!unrecorded) {
      Optional<Bracket> own =
          inner.width(set, hard ? Slices.of(FIRST_LOOK_SECONDS, FIRST_LOOK, deadline) : deadline);
      if (own.isEmpty() || own.get().isExact()) {
        return own;
      }
    }
    Optional<Bracket> outer = marginWidth(set, false, deadline.share(MARGINS));
    if (outer.isEmpty() || (outer.get().isExact() && isUnassuming(set))) {
      return outer;
    }
    if ((exact || !unrecorded) && isUnassuming(set)) {
      inner.limitWidth(set, outer.get().max());
    }
    return inner.width(set, deadline).map(own -> meet(own, outer.get()));
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    if (!unrecorded) {
      Optional<Bracket> own = inner.potency(set, hard ? deadline.share(FIRST_LOOK) : deadline);
      if (own.isEmpty() || own.get().isExact()) {
        return own;
      }
    }
    Optional<Bracket> left =
        width(set, deadline).map(width -> Intervals.less(latest.bounds().width(), width));
    return left.isEmpty() || left.get().isExact()
        ? left
        : inner.potency(set, deadline).map(own -> meet(own, left.get()));
  }

  @Override
  public double widthAtMost(List<Candidate> set, Deadline deadline) {
    double most =
        hard
            ? marginWidth(set, true, deadline.share(1 - MARGINS)).orElseThrow().max()
            : Double.POSITIVE_INFINITY;
    return most <= Bracket.TOLERANCE ? most : Math.min(most, inner.widthAtMost(set, deadline));
  }
}
