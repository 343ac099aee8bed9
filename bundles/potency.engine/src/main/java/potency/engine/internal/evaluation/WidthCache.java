package potency.engine.internal.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.study.Candidate;

/** Keeps what is known of each part of a set, and adds the parts up. It solves nothing. */
public final class WidthCache {
  /** What is known of one part, and how long it has been tried; for ever, if that cannot help. */
  record Entry(Bracket width, Bracket potency, boolean sampled, double tried) {
    static final Entry UNTRIED = new Entry(Intervals.UNKNOWN, Intervals.UNKNOWN, false, 0);

    boolean isOpen() {
      return Double.isFinite(tried) && !width.isExact();
    }
  }

  private final Context context;
  private final Parts parts;
  private final Consistency consistency;
  private final PresentBounds bounds;
  private final Map<Set<Candidate>, Entry> entries = new ConcurrentHashMap<>();

  /** Outer ends for unions of parts. While the bounds are open, they beat the sum of potencies. */
  private final Map<Set<Candidate>, Double> unions = new ConcurrentHashMap<>();

  WidthCache(Context context, Parts parts, Consistency consistency, PresentBounds bounds) {
    this.context = context;
    this.parts = parts;
    this.consistency = consistency;
    this.bounds = bounds;
  }

  /** The number of sets that have been solved. */
  public int size() {
    return entries.size();
  }

  /** The sets that have been solved, in the order of their names. */
  public List<List<Candidate>> sets() {
    return entries.keySet().stream()
        .map(set -> set.stream().sorted(Comparator.comparing(Candidate::name)).toList())
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }

  /** Whether any set's brackets are only confidence intervals. */
  public boolean hasSampled() {
    return entries.values().stream().anyMatch(Entry::sampled);
  }

  /** What is known of a set. */
  public SetBounds get(List<Candidate> set) {
    Bracket present = bounds.width();
    Bracket anything = new Bracket(0, present.max());
    Consistency.State state = consistency.known(set);
    if (state == Consistency.State.CONTRADICTED) {
      return new SetBounds(set, present, Intervals.ZERO, true, false);
    }
    if (state == Consistency.State.UNDECIDED) {
      // Until some model is seen to satisfy the assumptions, they guarantee nothing.
      return new SetBounds(set, anything, anything, false, false);
    }
    List<List<Candidate>> split = split(set);
    if (split.size() == 1 && mayWiden(split.get(0), present)) {
      Bracket width = entry(split.get(0)).width();
      return new SetBounds(set, width, Intervals.less(present, width), false, false);
    }
    boolean sampled = split.stream().anyMatch(part -> entry(part).sampled());
    BinaryOperator<Bracket> meet = sampled ? Intervals::meet : context::meet;
    Bracket potency = Intervals.ZERO;
    Bracket width = split.isEmpty() ? present : anything;
    for (List<Candidate> part : split) {
      Entry entry = entry(part);
      potency =
          Intervals.plus(
              potency, meet.apply(entry.potency(), Intervals.less(present, entry.width())));
      width =
          meet.apply(
              width, split.size() == 1 ? entry.width() : new Bracket(0, entry.width().max()));
    }
    if (split.size() > 1 && !unions.isEmpty()) {
      width =
          meet.apply(
              width, new Bracket(0, unions.getOrDefault(Set.copyOf(parts.live(set)), width.max())));
    }
    if (Double.isFinite(present.max())) {
      potency = meet.apply(potency, Intervals.less(present, width));
      width = meet.apply(width, Intervals.less(present, potency));
    }
    return new SetBounds(set, width, potency, false, sampled);
  }

  /**
   * Whether the present width is no cap on a part's. A further sample takes a share of the risk,
   * and an assumption that the sample misses by chance moves the fit.
   */
  private boolean mayWiden(List<Candidate> part, Bracket present) {
    return Context.isSized(part)
        || (!Context.assumedBy(part).isEmpty() && entry(part).width().min() > present.max());
  }

  /** Whether any time has gone into a set, or it needs none. */
  public boolean hasTried(List<Candidate> set) {
    return consistency.isContradicted(set)
        || split(set).stream().allMatch(part -> entries.containsKey(Set.copyOf(part)));
  }

  /** Whether more time could narrow what is known of a set. */
  public boolean mayImprove(List<Candidate> set) {
    Consistency.State state = consistency.known(set);
    if (state != Consistency.State.WITNESSED) {
      return state == Consistency.State.UNDECIDED;
    }
    return split(set).stream().anyMatch(part -> entry(part).isOpen());
  }

  /** Records that a set leaves at least this width, as two real models that agree on it show. */
  public void atLeast(List<Candidate> set, double width) {
    List<List<Candidate>> split = split(set);
    if (split.size() == 1) {
      narrow(split.get(0), new Bracket(width, Double.POSITIVE_INFINITY));
    }
  }

  /** Records a proof that a set leaves at most this width. */
  void atMost(List<Candidate> set, double width) {
    List<List<Candidate>> split = split(set);
    if (split.size() == 1) {
      narrow(split.get(0), new Bracket(0, width));
    } else {
      unions.merge(Set.copyOf(parts.live(set)), width, Math::min);
    }
  }

  private void narrow(List<Candidate> part, Bracket width) {
    entries.merge(
        Set.copyOf(part),
        new Entry(width, Intervals.UNKNOWN, false, 0),
        (old, fresh) ->
            new Entry(context.meet(old.width(), width), old.potency(), false, old.tried()));
  }

  Entry entry(List<Candidate> part) {
    return entries.getOrDefault(Set.copyOf(part), Entry.UNTRIED);
  }

  /** Keeps the result of the longer try, should two threads have solved one part. */
  void put(List<Candidate> part, Entry entry) {
    entries.merge(
        Set.copyOf(part), entry, (one, other) -> one.tried() > other.tried() ? one : other);
  }

  /** The parts of a set that are solved apart. */
  List<List<Candidate>> split(List<Candidate> set) {
    List<List<Candidate>> split = parts.of(set);
    // An unbounded width is not the sum of its parts' potencies.
    return split.size() > 1 && Double.isInfinite(bounds.width().max())
        ? List.of(parts.live(set))
        : split;
  }
}
