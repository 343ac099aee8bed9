package potency.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What sets of candidates cost, and what may be spent.
 *
 * @param resources at least one; a study that names none has {@link Resource#UNNAMED}
 * @param budget the limits, if the study has any
 * @param togethers the changes of cost
 * @param nevers the sets of names that cannot all be chosen
 */
public record Pricing(
    List<Resource> resources,
    Optional<Cost> budget,
    List<Together> togethers,
    List<List<String>> nevers) {
  /** Lets 0.1 + 0.2 fit a budget of 0.3. */
  private static final double RELATIVE_SLACK = 1e-12;

  public Pricing {
    resources = List.copyOf(resources);
    togethers = List.copyOf(togethers);
    nevers = nevers.stream().map(List::copyOf).toList();
  }

  /** These prices with another budget. */
  public Pricing withBudget(Optional<Cost> other) {
    return new Pricing(resources, other, togethers, nevers);
  }

  /**
   * What a set costs in every resource, with its units, after the changes of each {@code together}
   * within it.
   */
  public Cost costOf(Collection<Candidate> set) {
    Set<String> names = namesOf(set);
    List<Together> earned = togethers.stream().filter(t -> names.containsAll(t.names())).toList();
    List<Cost> prices = set.stream().map(Candidate::price).toList();
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (Resource resource : resources) {
      DoubleStream own = prices.stream().mapToDouble(price -> price.of(resource.name()));
      double amount = resource.parallel() ? own.max().orElse(0) : own.sum();
      double change = earned.stream().mapToDouble(t -> t.change().of(resource.name())).sum();
      amounts.put(resource.name(), amount + change);
    }
    return new Cost(amounts);
  }

  /** Whether a set could be chosen on some budget: no {@code never} or infinite cost bars it. */
  public boolean permits(Collection<Candidate> set) {
    return set.stream().noneMatch(member -> member.price().isInfinite())
        && nevers.stream().noneMatch(namesOf(set)::containsAll)
        && !costOf(set).isInfinite();
  }

  /** Whether a set is permitted and within the budget, if there is one. */
  public boolean affords(Collection<Candidate> set) {
    return permits(set) && isWithinBudget(costOf(set));
  }

  /** Whether a cost is within the budget, if there is one. */
  public boolean isWithinBudget(Cost cost) {
    return budget.stream()
        .flatMap(limits -> limits.amounts().entrySet().stream())
        .allMatch(
            limit ->
                cost.of(limit.getKey())
                    <= limit.getValue() + RELATIVE_SLACK * Math.max(1, limit.getValue()));
  }

  /** Whether a {@code together} or a {@code never} names a candidate. */
  public boolean names(Candidate candidate) {
    return togethers.stream().anyMatch(together -> together.names().contains(candidate.name()))
        || nevers.stream().anyMatch(never -> never.contains(candidate.name()));
  }

  private static Set<String> namesOf(Collection<Candidate> set) {
    return set.stream().map(Candidate::name).collect(Collectors.toSet());
  }

  /** A set uses the sum of its members' amounts or, of a parallel resource, their maximum. */
  public record Resource(String name, boolean parallel) {
    /** The one resource of a study that names none. */
    public static final Resource UNNAMED = new Resource("cost", false);
  }

  /** A change of cost when all the named candidates are chosen; a saving is negative. */
  public record Together(List<String> names, Cost change) {
    public Together {
      names = List.copyOf(names);
    }
  }
}
