package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Candidate;
import potency.study.Verdict;

/**
 * Solves sets and keeps what is known of each. A program that may never close gets a slice of time,
 * and a longer one in each later round, so that no set takes the time of all the others.
 */
public final class SetEvaluator {
  /** How much longer each round's slices are. */
  public static final double GROWTH = 4;

  private static final double SAMPLING_RISK = 1e-3;

  /** What is known of one part, and how long it has been tried; for ever, if that cannot help. */
  private record Entry(Bracket width, Bracket potency, boolean sampled, double tried) {
    static final Entry UNTRIED = new Entry(Intervals.UNKNOWN, Intervals.UNKNOWN, false, 0);

    boolean isOpen() {
      return Double.isFinite(tried) && !width.isExact();
    }
  }

  private final Context context;
  private final Optional<CriterionEvaluator> criterionEvaluator;
  private final Parts parts;
  private final Consistency consistency;
  private final Map<Set<Candidate>, Entry> entries = new ConcurrentHashMap<>();
  private final Map<Set<Candidate>, Boolean> linear = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> linearGroups = new ConcurrentHashMap<>();
  private final Set<Set<Candidate>> relaxed = ConcurrentHashMap.newKeySet();
  private final PresentBounds bounds;

  /**
   * Starts with a first look at the bounds.
   *
   * @param criterionEvaluator the criterion, unless it is the worst case
   * @param verdicts the graph's verdicts; none if pruning is off
   * @param candidates those that most sets will be made of
   */
  public SetEvaluator(
      Context context,
      Optional<CriterionEvaluator> criterionEvaluator,
      Map<Candidate, Verdict> verdicts,
      List<Candidate> candidates,
      Deadline deadline) {
    this.context = context;
    this.criterionEvaluator = criterionEvaluator;
    consistency = new Consistency(context.analysis());
    parts = new Parts(context, verdicts, candidates);
    bounds = new PresentBounds(context, isLinear(List.of()), deadline);
  }

  public Context context() {
    return context;
  }

  public Parts parts() {
    return parts;
  }

  public Consistency consistency() {
    return consistency;
  }

  public PresentBounds bounds() {
    return bounds;
  }

  /** The present width of the bounds. */
  public Bracket whole() {
    return bounds.range().bounds().width();
  }

  /** The number of sets that have been solved. */
  public int solved() {
    return entries.size();
  }

  /** Whether any set's brackets are only confidence intervals. */
  public boolean hasSampled() {
    return entries.values().stream().anyMatch(Entry::sampled);
  }

  /** What is known of a set, with no further work. */
  public SetBounds known(List<Candidate> set) {
    Bracket whole = whole();
    Consistency.State state = consistency.known(set);
    if (state == Consistency.State.CONTRADICTED) {
      return new SetBounds(set, whole, Intervals.ZERO, true, false);
    }
    if (state == Consistency.State.UNDECIDED) {
      // Until some model is seen to satisfy the assumptions, they guarantee nothing.
      return new SetBounds(
          set, new Bracket(0, whole.max()), new Bracket(0, whole.max()), false, false);
    }
    List<List<Candidate>> split = split(set);
    Bracket potency = Intervals.ZERO;
    Bracket width = whole;
    boolean sampled = false;
    for (List<Candidate> part : split) {
      Entry entry = entries.getOrDefault(Set.copyOf(part), Entry.UNTRIED);
      Bracket own = Intervals.meet(entry.potency(), Intervals.less(whole, entry.width()));
      potency = Intervals.plus(potency, own);
      width =
          new Bracket(
              split.size() == 1 ? entry.width().min() : 0,
              Math.min(width.max(), entry.width().max()));
      sampled |= entry.sampled();
    }
    if (Double.isFinite(whole.max())) {
      potency = Intervals.meet(potency, new Bracket(0, whole.max()));
      width = Intervals.meet(width, Intervals.less(whole, potency));
    }
    return new SetBounds(set, width, potency, false, sampled);
  }

  /** Solves a set, unless it is closed or has had a slice of so many seconds before. */
  public SetBounds solve(List<Candidate> set, double slice, Deadline deadline) {
    if (check(set, slice, deadline) == Consistency.State.WITNESSED) {
      split(set).forEach(part -> solvePart(part, slice, deadline));
    }
    return known(set);
  }

  /** What is known of some sets after {@link #work} on them. */
  public List<SetBounds> settle(List<List<Candidate>> sets, Deadline deadline) {
    work(sets, deadline);
    bounds.tighten(0, deadline);
    return sets.stream().map(this::known).toList();
  }

  /** Solves sets in rounds, until all are closed, no more can be done, or the time is up. */
  public void work(List<List<Candidate>> sets, Deadline deadline) {
    int threads = context.options().threads();
    List<List<Candidate>> open = sets;
    double slice =
        criterionEvaluator.isEmpty() ? context.firstSlice() : deadline.secondsLeft() / GROWTH;
    for (double before = 0; !deadline.passed(); slice *= GROWTH) {
      boolean first = before == 0;
      boolean boundsWereOpen =
          !first && bounds.tighten(slice, deadline.share(TimeShares.BOUNDS_BETWEEN_ROUNDS));
      if (open.isEmpty() && !first && !boundsWereOpen) {
        break;
      }
      double fair = deadline.secondsLeft() * threads / Math.max(threads, open.size());
      double seconds = Math.min(slice, Math.max(context.firstSlice(), fair));
      // A slice no longer than the last would only repeat its work.
      List<List<Candidate>> round = seconds > before ? open : List.of();
      Workers.run(round.size(), threads, deadline, at -> solve(round.get(at), seconds, deadline));
      open = deadline.passed() ? List.of() : round.stream().filter(this::mayImprove).toList();
      before = seconds;
    }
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
    return split(set).stream()
        .anyMatch(part -> entries.getOrDefault(Set.copyOf(part), Entry.UNTRIED).isOpen());
  }

  /** The time for a program about a set. A linear one closes, so it is never cut short. */
  public Deadline allowance(List<Candidate> set, double slice, Deadline deadline) {
    return deadline.passed() || isLinear(set) ? deadline : Context.within(slice, deadline);
  }

  /** Whether the query, and each part of a set, is linear. */
  public boolean isLinear(List<Candidate> set) {
    return isLinearAlone(List.of())
        && parts.of(set).stream()
            .allMatch(
                part ->
                    parts.groupAround(part).filter(this::isLinearGroup).isPresent()
                        || isLinearAlone(part));
  }

  /** One look at a whole group usually spares a look at each of its many parts. */
  private boolean isLinearGroup(int group) {
    return linearGroups.computeIfAbsent(
        group, key -> context.analysis().isLinear(parts.groups().get(group)));
  }

  private boolean isLinearAlone(List<Candidate> part) {
    return linear.computeIfAbsent(Set.copyOf(part), key -> context.analysis().isLinear(part));
  }

  /** Records that two real models which agree on a set are so far apart. */
  public void witness(List<Candidate> set, double apart) {
    record(set, new Bracket(apart, Double.POSITIVE_INFINITY));
  }

  /** A width that a set is sure not to exceed, by a quick relaxation with no search for models. */
  public double relaxedWidth(List<Candidate> set, double slice, Deadline deadline) {
    if (!deadline.passed() && !isRelaxed(set)) {
      List<Candidate> live = parts.of(set).stream().flatMap(List::stream).toList();
      Deadline allowed = Context.within(GROWTH * slice, deadline);
      record(live, new Bracket(0, context.analysis().widthAtMost(live, allowed)));
      if (!allowed.passed()) {
        relaxed.add(Set.copyOf(set));
      }
    }
    return known(set).width().max();
  }

  /** Whether a set's relaxation has been solved to the end. */
  public boolean isRelaxed(List<Candidate> set) {
    return parts.of(set).isEmpty() || relaxed.contains(Set.copyOf(set));
  }

  /** Solves a set if that is quick, and otherwise only its relaxation. */
  public SetBounds glance(List<Candidate> set, double slice, Deadline deadline) {
    if (criterionEvaluator.isPresent() || deadline.passed() || isLinear(set)) {
      return solve(set, slice, deadline);
    }
    check(set, slice, deadline);
    relaxedWidth(set, slice, deadline);
    return known(set);
  }

  private void record(List<Candidate> set, Bracket width) {
    List<List<Candidate>> split = split(set);
    if (split.size() == 1) {
      entries.merge(
          Set.copyOf(split.get(0)),
          new Entry(width, Intervals.UNKNOWN, false, 0),
          (old, fresh) ->
              new Entry(Intervals.meet(old.width(), width), old.potency(), false, old.tried()));
    }
  }

  /** Whether some model satisfies the assumptions within a set, as far as a slice can tell. */
  public Consistency.State check(List<Candidate> set, double slice, Deadline deadline) {
    return Context.assumedBy(set).isEmpty()
        ? Consistency.State.WITNESSED
        : consistency.of(set, allowance(set, slice, deadline));
  }

  private List<List<Candidate>> split(List<Candidate> set) {
    List<List<Candidate>> split = parts.of(set);
    // An unbounded width is not the sum of its parts' potencies.
    return split.size() > 1 && Double.isInfinite(whole().max())
        ? List.of(split.stream().flatMap(List::stream).toList())
        : split;
  }

  private void solvePart(List<Candidate> part, double slice, Deadline deadline) {
    Set<Candidate> key = Set.copyOf(part);
    Entry old = entries.getOrDefault(key, Entry.UNTRIED);
    if (old.tried() >= slice || !old.isOpen() || deadline.passed()) {
      return;
    }
    context.progress().show("Solving sets: " + solved() + " so far");
    Deadline allowed =
        criterionEvaluator.isEmpty()
            ? allowance(part, slice, deadline)
            : Context.within(slice, deadline);
    double seconds = allowed.secondsLeft();
    Optional<Entry> found =
        criterionEvaluator.isEmpty() ? worstCase(part, allowed) : weighed(part, allowed);
    if (found.isEmpty()) {
      consistency.contradict(part);
      return;
    }
    // A confidence interval is never intersected with another, nor lost to a try that was cut
    // short.
    Entry fresh =
        old.sampled() && Intervals.gap(found.get().width()) > Intervals.gap(old.width())
            ? old
            : found.get();
    boolean replaces = fresh.sampled() || old.sampled();
    Bracket width = replaces ? fresh.width() : Intervals.meet(old.width(), fresh.width());
    Bracket potency = Intervals.meet(old.potency(), fresh.potency());
    boolean finished =
        potency.isExact()
            || Context.gaveUp(seconds, allowed)
            || (fresh.sampled() && !allowed.passed());
    double tried = finished ? Double.POSITIVE_INFINITY : Math.min(slice, seconds * 2);
    entries.merge(
        key,
        new Entry(width, potency, fresh.sampled(), tried),
        (one, other) -> one.tried() > other.tried() ? one : other);
  }

  private Optional<Entry> worstCase(List<Candidate> part, Deadline deadline) {
    Analysis analysis = context.analysis();
    Bracket whole = whole();
    boolean finite = Double.isFinite(whole.max());
    if (finite && (whole.isExact() || parts.groups().size() > 1)) {
      return analysis
          .potency(part, deadline)
          .map(potency -> new Entry(Intervals.UNKNOWN, potency, false, 0));
    }
    // A potency taken from open bounds would carry their gap into the width.
    return analysis
        .width(part, deadline.share(TimeShares.WIDTH_BEFORE_POTENCY))
        .map(
            width -> {
              boolean mayBeZero = finite && width.max() >= whole.max() - Bracket.TOLERANCE;
              Bracket potency =
                  mayBeZero
                      ? analysis.potency(part, deadline).orElse(Intervals.UNKNOWN)
                      : Intervals.UNKNOWN;
              return new Entry(width, potency, false, 0);
            });
  }

  private Optional<Entry> weighed(List<Candidate> part, Deadline deadline) {
    double risk = SAMPLING_RISK / Math.max(1, parts.groups().size());
    return context
        .analysis()
        .width(part, allowance(part, deadline.secondsLeft() / GROWTH, deadline))
        .map(worst -> criterionEvaluator.orElseThrow().measure(part, worst, risk, deadline))
        .map(measure -> new Entry(measure.width(), Intervals.UNKNOWN, measure.sampled(), 0));
  }
}
