package potency.engine.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.program.Solver;

/**
 * The master problem: an affordable set with a member in every cut, that contains no barred set.
 *
 * @param costModel the prices and the budget
 * @param cuts the sets that it must meet
 * @param barred the sets that it must not contain
 */
record HittingSetMaster(CostModel costModel, List<BitSet> cuts, List<BitSet> barred) {
  /** A bounded search settles most of these in less time than a solver needs to start. */
  private static final int STEPS_BEFORE_PROGRAM = 200_000;

  private static final int MOST_EXTRAS = 4;

  /**
   * What a method found.
   *
   * @param set a solution, if it found one
   * @param decided whether it found one, or proved that there is none
   */
  record Result(Optional<BitSet> set, boolean decided) {
    static final Result NONE = new Result(Optional.empty(), true);
    static final Result UNDECIDED = new Result(Optional.empty(), false);

    static Result of(BitSet set) {
      return new Result(Optional.of(set), true);
    }
  }

  Result solve(Solver solver, Deadline deadline) {
    if (cuts.stream().anyMatch(BitSet::isEmpty)) {
      return Result.NONE;
    }
    Result quick = new HittingSetSearch(this, STEPS_BEFORE_PROGRAM).solve();
    return quick.decided() ? quick : new HittingSetProgram(this).solve(solver, deadline);
  }

  /** Whether a set is affordable and not barred. */
  boolean allows(BitSet set) {
    return costModel.affords(set) && barred.stream().noneMatch(bar -> CostModel.contains(set, bar));
  }

  /** Adds a few members that the budget still allows: those in most cuts for their price. */
  BitSet fill(BitSet set) {
    double[] worth = new double[costModel.size()];
    cuts.forEach(cut -> cut.stream().forEach(member -> worth[member] += 1.0 / cut.cardinality()));
    List<Integer> order =
        IntStream.range(0, worth.length)
            .filter(member -> worth[member] > 0 && !set.get(member))
            .boxed()
            .sorted(
                Comparator.comparingDouble(member -> costModel.price(member, 0) / worth[member]))
            .toList();
    BitSet full = set;
    for (int member : order) {
      if (full.cardinality() < set.cardinality() + MOST_EXTRAS
          && allows(CostModel.with(full, member))) {
        full = CostModel.with(full, member);
      }
    }
    return full;
  }
}
