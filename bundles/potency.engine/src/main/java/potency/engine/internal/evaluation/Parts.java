package potency.engine.internal.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.study.Candidate;
import potency.study.Verdict;

/** Splits a set into parts whose potencies add up, and leaves out members that have none. */
public final class Parts {
  private static final int NO_GROUP = -1;

  private final List<List<Candidate>> groups;
  private final Map<Candidate, Integer> groupOf = new HashMap<>();
  private final Map<Candidate, Verdict> verdicts;

  /** Groups the candidates that sets will be made of. */
  Parts(Context context, Map<Candidate, Verdict> verdicts, List<Candidate> candidates) {
    this.verdicts = verdicts;
    List<Candidate> live = candidates.stream().filter(member -> !isInert(member)).toList();
    groups =
        context.options().pruning() && !live.isEmpty()
            ? context.analysis().independentGroups(live)
            : List.of(live);
    candidates.forEach(candidate -> groupOf.put(candidate, NO_GROUP));
    for (int group = 0; group < groups.size(); group++) {
      for (Candidate member : groups.get(group)) {
        groupOf.put(member, group);
      }
    }
  }

  /** The independent groups. A candidate that is in none adds nothing to any set. */
  public List<List<Candidate>> groups() {
    return groups;
  }

  /** Whether the graph or the evidence shows that a candidate adds nothing to any set. */
  public boolean isIdle(Candidate candidate) {
    return isInert(candidate) || groupOf.getOrDefault(candidate, 0) == NO_GROUP;
  }

  /** The parts that may have potency. */
  List<List<Candidate>> of(List<Candidate> set) {
    boolean grouped = groupOf.keySet().containsAll(set);
    Map<Integer, List<Candidate>> parts = new LinkedHashMap<>();
    for (Candidate member : set) {
      if (!isIdle(member)) {
        parts
            .computeIfAbsent(grouped ? groupOf.get(member) : 0, group -> new ArrayList<>())
            .add(member);
      }
    }
    // A chain to the query needs one member that is not useless alone.
    return parts.values().stream()
        .filter(part -> !part.stream().allMatch(this::isUselessAlone))
        .toList();
  }

  /** The place of the group that holds a part, unless the part has members from outside. */
  Optional<Integer> groupAround(List<Candidate> part) {
    return groupOf.keySet().containsAll(part)
        ? Optional.of(groupOf.get(part.get(0)))
        : Optional.empty();
  }

  private boolean isInert(Candidate candidate) {
    return verdicts.containsKey(candidate) && verdicts.get(candidate).inert();
  }

  private boolean isUselessAlone(Candidate candidate) {
    return verdicts.containsKey(candidate) && verdicts.get(candidate).useless();
  }
}
