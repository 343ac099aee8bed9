package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.study.Candidate;

/** Remembers which sets are linear. Their programs close, and so are never cut short. */
public final class Linearity {
  private final Analysis analysis;
  private final Parts parts;
  private final Map<Set<Candidate>, Boolean> sets = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> groups = new ConcurrentHashMap<>();

  Linearity(Analysis analysis, Parts parts) {
    this.analysis = analysis;
    this.parts = parts;
  }

  /** Whether the query, and each part of a set, is linear. */
  public boolean holds(List<Candidate> set) {
    return holdsAlone(List.of())
        && parts.of(set).stream()
            .allMatch(
                part ->
                    parts.groupAround(part).filter(this::holdsInGroup).isPresent()
                        || holdsAlone(part));
  }

  /** The time for a program about a set. */
  public Deadline allowance(List<Candidate> set, double slice, Deadline deadline) {
    return deadline.passed() || holds(set) ? deadline : Context.within(slice, deadline);
  }

  /** One look at a whole group usually spares a look at each of its many parts. */
  private boolean holdsInGroup(int group) {
    return groups.computeIfAbsent(group, key -> analysis.isLinear(parts.groups().get(group)));
  }

  private boolean holdsAlone(List<Candidate> part) {
    return sets.computeIfAbsent(Set.copyOf(part), key -> analysis.isLinear(part));
  }
}
