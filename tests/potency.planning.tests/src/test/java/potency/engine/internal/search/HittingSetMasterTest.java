package potency.engine.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import potency.engine.internal.analysis.Deadline;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pricing;

class HittingSetMasterTest {
  private static final int SIZE = 9;

  private static Cost cost(SplittableRandom random, double unit, int least, int most) {
    return new Cost(
        Map.of(
            "money",
            unit * random.nextInt(least, most),
            "weeks",
            (double) random.nextInt(least, most)));
  }

  private static BitSet some(SplittableRandom random, int draws) {
    BitSet set = new BitSet();
    random.ints(draws, 0, SIZE).forEach(set::set);
    return set;
  }

  private static List<String> names(BitSet set) {
    return set.stream().mapToObj(member -> "a" + member).toList();
  }

  @Property(tries = 150, seed = "1")
  void theSearchAndTheProgramAgreeWithTryingEverySet(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double unit = List.of(0.001, 0.1, 1.0, 1e6).get(random.nextInt(4));
    List<Candidate> candidates =
        IntStream.range(0, SIZE)
            .mapToObj(
                member ->
                    new Candidate(
                        "a" + member,
                        Candidate.Kind.EXPERIMENT,
                        List.of(),
                        List.of(),
                        cost(random, unit, 0, 7),
                        0))
            .toList();
    Pricing pricing =
        new Pricing(
            List.of(
                new Pricing.Resource("money", random.nextInt(5) == 0),
                new Pricing.Resource("weeks", random.nextBoolean())),
            Optional.of(cost(random, unit, 3, 12)),
            Stream.generate(
                    () -> new Pricing.Together(names(some(random, 2)), cost(random, unit, -3, 3)))
                .limit(random.nextInt(3))
                .toList(),
            List.of(names(some(random, 3))));
    CostModel costModel = new CostModel(candidates, pricing);
    HittingSetMaster master =
        new HittingSetMaster(
            costModel,
            Stream.generate(() -> some(random, 4)).limit(6).toList(),
            List.of(some(random, 2)));
    Predicate<BitSet> solves =
        set ->
            pricing.affords(costModel.members(set))
                && master.cuts().stream().allMatch(set::intersects)
                && !CostModel.contains(set, master.barred().get(0));
    boolean exists =
        LongStream.range(0, 1 << SIZE)
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
            .anyMatch(solves);

    HittingSetMaster.Result searched = new HittingSetSearch(master, 100_000).solve();
    HittingSetMaster.Result programmed =
        new HittingSetProgram(master).solve(new EmbeddedSolver(), Deadline.in(60, () -> false));
    assertTrue(programmed.decided() && (searched.decided() || costModel.hasDiscounts()));
    for (HittingSetMaster.Result result : List.of(searched, programmed)) {
      assertEquals(exists && result.decided(), result.set().isPresent());
      assertTrue(result.set().stream().allMatch(solves));
    }
  }
}
