package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.study.Candidate;

/** Solves one set at a time, and writes what it finds to the cache. */
public final class SetEvaluator {
  private final Context context;
  private final CriterionEvaluator criterion;
  private final PresentBounds bounds;
  private final Parts parts;
  private final Consistency consistency;
  private final Linearity linearity;
  private final WidthCache cache;
  private final Set<Set<Candidate>> relaxed = ConcurrentHashMap.newKeySet();
  private volatile Consumer<SetBounds> watcher = result -> {};

  public SetEvaluator(
      Context context, CriterionEvaluator criterion, PresentBounds bounds, Parts parts) {
    this.context = context;
    this.criterion = criterion;
    this.bounds = bounds;
    this.parts = parts;
    consistency = new Consistency(context.analysis());
    linearity = new Linearity(context.analysis(), parts);
    cache = new WidthCache(context, parts, consistency, bounds);
  }

  public Context context() {
    return context;
  }

  CriterionEvaluator criterion() {
    return criterion;
  }

  public PresentBounds bounds() {
    return bounds;
  }

  public Parts parts() {
    return parts;
  }

  public Consistency consistency() {
    return consistency;
  }

  public Linearity linearity() {
    return linearity;
  }

  public WidthCache cache() {
    return cache;
  }

  /** Names who is told of each set after work on it, from any thread. */
  public void watch(Consumer<SetBounds> other) {
    watcher = other;
  }

  private SetBounds told(List<Candidate> set) {
    SetBounds result = cache.get(set);
    watcher.accept(result);
    return result;
  }

  /** Solves a set, unless it is closed or has had a slice of so many seconds before. */
  public SetBounds solve(List<Candidate> set, double slice, Deadline deadline) {
    if (check(set, slice, deadline) == Consistency.State.WITNESSED) {
      cache.split(set).forEach(part -> solvePart(part, slice, deadline));
      // A guarantee needs no witness, neither for the set nor for the present bounds.
      if (criterion.resumes() && !bounds.width().isExact() && !cache.get(set).width().isExact()) {
        relaxedWidth(set, slice, deadline);
      }
    }
    return told(set);
  }

  /** Solves a set if that is quick, and otherwise only its relaxation. */
  public SetBounds glance(List<Candidate> set, double slice, Deadline deadline) {
    if (!criterion.resumes() || deadline.passed() || linearity.holds(set)) {
      return solve(set, slice, deadline);
    }
    check(set, slice, deadline);
    relaxedWidth(set, slice, deadline);
    return cache.get(set);
  }

  /** A width that a set is sure not to exceed, by a quick relaxation with no search for models. */
  public double relaxedWidth(List<Candidate> set, double slice, Deadline deadline) {
    if (!deadline.passed() && !isRelaxed(set)) {
      List<Candidate> live = parts.live(set);
      Deadline allowed = Context.within(Rounds.GROWTH * slice, deadline);
      cache.atMost(live, context.analysis().widthAtMost(live, allowed));
      if (!allowed.passed()) {
        relaxed.add(Set.copyOf(set));
      }
    }
    return told(set).width().max();
  }

  /** Whether a set's relaxation has been solved to the end. */
  public boolean isRelaxed(List<Candidate> set) {
    return parts.of(set).isEmpty() || relaxed.contains(Set.copyOf(set));
  }

  /** Whether some model satisfies the assumptions within a set, as far as a slice can tell. */
  public Consistency.State check(List<Candidate> set, double slice, Deadline deadline) {
    return Context.assumedBy(set).isEmpty()
        ? Consistency.State.WITNESSED
        : consistency.of(set, linearity.allowance(set, slice, deadline));
  }

  private void solvePart(List<Candidate> part, double slice, Deadline deadline) {
    WidthCache.Entry old = cache.entry(part);
    if (old.tried() >= slice || !old.isOpen() || deadline.passed()) {
      return;
    }
    context.progress().show("Solving sets: " + cache.size() + " so far");
    boolean linear = linearity.holds(part);
    Deadline allowed = linear && criterion.resumes() ? deadline : Context.within(slice, deadline);
    double seconds = allowed.secondsLeft();
    Optional<CriterionEvaluator.Measure> found =
        criterion.measure(
            new CriterionEvaluator.Task(part, linear, bounds.width(), parts.groups().size()),
            allowed);
    if (found.isEmpty()) {
      consistency.contradict(part);
      return;
    }
    // A confidence interval is never intersected with another, nor lost to a try cut short.
    CriterionEvaluator.Measure fresh =
        old.sampled() && Intervals.gap(found.get().width()) > Intervals.gap(old.width())
            ? new CriterionEvaluator.Measure(old.width(), true)
            : found.get();
    boolean replaces = fresh.sampled() || old.sampled();
    Bracket width = replaces ? fresh.width() : context.meet(old.width(), fresh.width());
    Bracket potency = context.meet(old.potency(), fresh.potency());
    boolean finished =
        potency.isExact()
            || Context.gaveUp(seconds, allowed)
            || (fresh.sampled() && !allowed.passed());
    double tried = finished ? Double.POSITIVE_INFINITY : Math.min(slice, seconds * 2);
    cache.put(part, new WidthCache.Entry(width, potency, fresh.sampled(), tried));
  }
}
