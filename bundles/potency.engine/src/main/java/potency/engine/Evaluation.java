package potency.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import potency.study.Candidate;
import potency.study.Cost;

/**
 * What a set of candidates is worth under the criterion in force.
 *
 * @param candidates its members
 * @param cost its price in every resource of the study, units and discounts included
 * @param potency how much it narrows the bounds; {@code min()} is the safe end
 * @param width the width that it leaves; {@code max()} is the safe end
 * @param contradicted whether the evidence contradicts its assumptions; then its potency is zero
 */
public record Evaluation(
    List<Candidate> candidates, Cost cost, Bracket potency, Bracket width, boolean contradicted) {
  public Evaluation {
    candidates = List.copyOf(candidates);
  }

  /** The names of its members. */
  public List<String> names() {
    return candidates.stream().map(Candidate::name).toList();
  }

  /** The units in each arm of each member that has a size, by its name and in the set's order. */
  public Map<String, Integer> sizes() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    candidates.forEach(
        member -> member.units().ifPresent(units -> sizes.put(member.name(), units)));
    return Collections.unmodifiableMap(sizes);
  }
}
