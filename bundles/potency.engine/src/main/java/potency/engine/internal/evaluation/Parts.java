package potency.engine.internal.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.internal.analysis.Deadline;
import potency.study.Candidate;
import potency.study.Verdict;

/** Splits a set into parts whose potencies add up, and leaves out members that have none. */
public final class Parts {
  private static final int NO_GROUP = -1;

  /** Expanding the candidates must leave time to solve some of them. */
  private static final double EXPANSION = 0.4;

  private final List<List<Candidate>> groups;
  private final Map<String, Integer> groupOf = new HashMap<>();
  private final Map<String, Verdict> verdicts;

  /**
   * Groups the candidates that sets will be made of, at any size.
   *
   * @param verdicts the graph's verdicts by name; none if pruning is off
   */
  public Parts(Context context, Map<String, Verdict> verdicts, List<Candidate> candidates) {
    this.verdicts = verdicts;
    List<Candidate> live = candidates.stream().filter(member -> !isInert(member)).toList();
    if (!context.options().pruning() || live.isEmpty()) {
      groups = List.of(live);
    } else if (Context.isSized(live)) {
      // All samples share one cut-off, so the potencies of sized experiments never add up.
      groups =
          List.of(
              live.stream()
                  .filter(member -> member.size().isPresent() || !context.analysis().pins(member))
                  .toList());
    } else {
      groups = context.analysis().independentGroups(live);
    }
    candidates.forEach(candidate -> groupOf.put(candidate.name(), NO_GROUP));
    for (int group = 0; group < groups.size(); group++) {
      for (Candidate member : groups.get(group)) {
        groupOf.put(member.name(), group);
      }
    }
  }

  /** The first of some candidates: as many as the analysis can expand in a share of the time. */
  public static List<Candidate> examined(
      Context context, List<Candidate> candidates, Deadline deadline) {
    Deadline allowed = deadline.share(EXPANSION);
    int count = 0;
    while (count < candidates.size() && !allowed.passed()) {
      context.analysis().pins(candidates.get(count++));
    }
    return candidates.subList(0, count);
  }

  /** The independent groups. A candidate that is in none adds nothing to any set. */
  public List<List<Candidate>> groups() {
    return groups;
  }

  /** Whether the graph or the evidence shows that a candidate adds nothing to any set. */
  public boolean isIdle(Candidate candidate) {
    return isInert(candidate) || groupOf.getOrDefault(candidate.name(), 0) == NO_GROUP;
  }

  /** The parts that may have potency. */
  List<List<Candidate>> of(List<Candidate> set) {
    boolean grouped = isGrouped(set);
    Map<Integer, List<Candidate>> parts = new LinkedHashMap<>();
    for (Candidate member : set) {
      if (!isIdle(member)) {
        parts
            .computeIfAbsent(grouped ? groupOf.get(member.name()) : 0, group -> new ArrayList<>())
            .add(member);
      }
    }
    // A chain to the query needs one member that is not useless alone. With sizes and without,
    // verdicts rest on different evidence, so they say nothing of a mixture.
    return parts.values().stream()
        .filter(
            part ->
                !part.stream().allMatch(this::isUselessAlone)
                    || (part.size() > 1 && Context.isSized(part)))
        .toList();
  }

  /** The members of those parts. */
  public List<Candidate> live(List<Candidate> set) {
    return of(set).stream().flatMap(List::stream).toList();
  }

  /** The place of the group that holds a part, unless the part has members from outside. */
  Optional<Integer> groupAround(List<Candidate> part) {
    return isGrouped(part) ? Optional.of(groupOf.get(part.get(0).name())) : Optional.empty();
  }

  private boolean isGrouped(List<Candidate> set) {
    return set.stream().allMatch(member -> groupOf.containsKey(member.name()));
  }

  private boolean isInert(Candidate candidate) {
    Verdict verdict = verdicts.get(candidate.name());
    return verdict != null && verdict.inert();
  }

  private boolean isUselessAlone(Candidate candidate) {
    Verdict verdict = verdicts.get(candidate.name());
    return verdict != null && verdict.useless();
  }
}
