package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Candidate;
import potency.study.Constraint;

/** Remembers which assumptions some model satisfies together with the evidence. */
public final class Consistency {
  /** What is known of some assumptions. */
  public enum State {
    WITNESSED,
    CONTRADICTED,
    UNDECIDED
  }

  private final Analysis analysis;
  private final Map<Set<Candidate>, State> decided = new ConcurrentHashMap<>();

  Consistency(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The state of the assumptions within a set. */
  public State of(List<Candidate> set, Deadline deadline) {
    State known = known(set);
    if (known != State.UNDECIDED || deadline.passed()) {
      return known;
    }
    List<Candidate> assuming = assuming(set);
    List<Constraint> assumed = Context.assumedBy(assuming);
    State state =
        analysis
            .range(assumed.get(0).left(), assumed, deadline)
            .map(
                range ->
                    range.least().isPresent() || range.greatest().isPresent()
                        ? State.WITNESSED
                        : State.UNDECIDED)
            .orElse(State.CONTRADICTED);
    decided.merge(
        Set.copyOf(assuming), state, (old, fresh) -> old == State.UNDECIDED ? fresh : old);
    return state;
  }

  /** The same, with no further work. */
  public State known(List<Candidate> set) {
    List<Candidate> assuming = assuming(set);
    return assuming.isEmpty()
        ? State.WITNESSED
        : decided.getOrDefault(Set.copyOf(assuming), State.UNDECIDED);
  }

  /** Whether the assumptions within a set have already been found contradicted. */
  public boolean isContradicted(List<Candidate> set) {
    return known(set) == State.CONTRADICTED;
  }

  /** Records that a set is a union of consistent sets from independent groups. */
  public void vouch(List<Candidate> set) {
    decided.put(Set.copyOf(assuming(set)), State.WITNESSED);
  }

  /** Records a contradiction that another program has proved. */
  void contradict(List<Candidate> set) {
    decided.put(Set.copyOf(assuming(set)), State.CONTRADICTED);
  }

  /** A contradicted part of a contradicted set, as small as can be proved in time. */
  public List<Candidate> core(List<Candidate> set, Deadline deadline) {
    List<Candidate> core = assuming(set);
    for (Candidate member : assuming(set)) {
      List<Candidate> rest = core.stream().filter(other -> !other.equals(member)).toList();
      if (of(rest, deadline.share(TimeShares.CONFLICT_SHRINKING)) == State.CONTRADICTED) {
        core = rest;
      }
    }
    return core;
  }

  private static List<Candidate> assuming(List<Candidate> set) {
    return set.stream().filter(member -> !member.assumes().isEmpty()).toList();
  }
}
