package potency.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import potency.study.Candidate;

/**
 * The units in each arm of each candidate of a cost model: 0 if it is left out, 1 if it has no
 * size.
 */
final class Plan {
  /** Enough to scale any size by a single unit. */
  private static final int BISECTIONS = 60;

  private final CostModel costModel;
  private final int[] units;

  private Plan(CostModel costModel, int[] units) {
    this.costModel = costModel;
    this.units = units;
  }

  /** Some members, each with as many of the given units as its range allows. */
  static Plan of(CostModel costModel, BitSet members, IntToDoubleFunction wanted) {
    int[] units = new int[costModel.size()];
    members.stream()
        .forEach(
            member ->
                units[member] =
                    (int)
                        Math.max(
                            costModel.least(member),
                            Math.min(costModel.most(member), wanted.applyAsDouble(member))));
    return new Plan(costModel, units);
  }

  static Plan of(CostModel costModel, List<Candidate> set) {
    int[] units = new int[costModel.size()];
    set.forEach(member -> units[costModel.place(member)] = member.units().orElse(1));
    return new Plan(costModel, units);
  }

  /**
   * Some members with all of the budget, in the textbook's ratio of one over the root of a unit's
   * price.
   */
  static Plan spread(CostModel costModel, BitSet members) {
    return of(costModel, members, member -> 0)
        .grown(
            member -> 1 / Math.sqrt(Math.max(costModel.unitPrice(member, 0), costModel.grain(0))));
  }

  int units(int member) {
    return units[member];
  }

  BitSet members() {
    BitSet members = new BitSet();
    IntStream.range(0, units.length).filter(member -> units[member] > 0).forEach(members::set);
    return members;
  }

  List<Candidate> set() {
    return members().stream()
        .mapToObj(
            member -> {
              Candidate candidate = costModel.candidates().get(member);
              return candidate.size().isPresent() ? candidate.withUnits(units[member]) : candidate;
            })
        .toList();
  }

  double[] cost() {
    return costModel.cost(members(), member -> units[member]);
  }

  boolean isAffordable() {
    return costModel.covers(cost()) && costModel.permits(members());
  }

  /** Whether no member could have more units, even with the budget to itself. */
  boolean isFull() {
    return members().stream().allMatch(member -> units[member] >= costModel.mostAffordable(member));
  }

  /** This plan with one member at so many units, as far as its range allows. */
  Plan with(int member, double count) {
    return of(
        costModel,
        CostModel.with(members(), member),
        other -> other == member ? count : units[other]);
  }

  Plan without(int member) {
    int[] fewer = units.clone();
    fewer[member] = 0;
    return new Plan(costModel, fewer);
  }

  /** This plan with each size multiplied, rounded down and kept in its range. */
  Plan times(double factor) {
    return of(costModel, members(), member -> units[member] * factor);
  }

  /** This plan with all of the budget, in the same proportions. It shrinks if it costs too much. */
  Plan filled() {
    return (isAffordable() ? this : times(0)).grown(member -> units[member]);
  }

  /** The same, but one member keeps its size. */
  Plan filledAround(int fixed) {
    return times(0).with(fixed, units[fixed]).grown(member -> member == fixed ? 0 : units[member]);
  }

  /** Raises the sizes in given proportions. One that runs into a limit leaves the rest to go on. */
  private Plan grown(IntToDoubleFunction weight) {
    Plan plan = this;
    BitSet growing = new BitSet();
    members().stream().filter(member -> weight.applyAsDouble(member) > 0).forEach(growing::set);
    while (!growing.isEmpty() && plan.isAffordable()) {
      Plan from = plan;
      DoubleFunction<Plan> scaled =
          log ->
              of(
                  costModel,
                  members(),
                  member ->
                      Math.max(
                          from.units[member],
                          growing.get(member) ? weight.applyAsDouble(member) * Math.exp(log) : 0));
      double low = -BISECTIONS;
      double high = BISECTIONS;
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (low + high) / 2;
        if (scaled.apply(middle).isAffordable()) {
          low = middle;
        } else {
          high = middle;
        }
      }
      plan = scaled.apply(low);
      // Members of equal weight reach their next unit at once, where the budget may allow only one.
      Plan next = scaled.apply(high);
      boolean limited = false;
      for (int member : growing.stream().toArray()) {
        if (next.units[member] > plan.units[member]) {
          limited = true;
          Plan larger = plan.with(member, plan.units[member] + 1.0);
          growing.set(member, larger.isAffordable());
          plan = growing.get(member) ? larger : plan;
        }
      }
      if (!limited) {
        break;
      }
    }
    return plan;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Plan that && Arrays.equals(units, that.units);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(units);
  }
}
