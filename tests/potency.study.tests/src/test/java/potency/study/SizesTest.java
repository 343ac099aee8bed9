package potency.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import potency.study.dominance.BarrenVariables;
import potency.study.dominance.Substitutes;

class SizesTest {
  private final Fixture bows = new Fixture("XYAB", "XY AB", "XY AB");

  private static Candidate sized(String name, Quantity... reveals) {
    return new Candidate(
        name,
        Candidate.Kind.EXPERIMENT,
        List.of(reveals),
        List.of(),
        Fixture.cost(100),
        7,
        Optional.of(new Size(10, 50, Fixture.cost(2))));
  }

  private static List<Integer> cellCounts(Candidate candidate) {
    return candidate.arms().stream().map(arm -> arm.cells().size()).toList();
  }

  @Test
  void eachSettingIsAnArmAndEachUnitIsPaidFor() {
    Candidate trial = sized("trial", bows.p("YX?A?"));
    assertEquals(List.of(2, 2, 2, 2), cellCounts(trial));
    Pricing pricing = Fixture.pricing(List.of(), List.of());
    assertEquals(Fixture.cost(100 + 4 * 50 * 2), pricing.costOf(List.of(trial)));
    assertEquals(Fixture.cost(100 + 4 * 10 * 2), pricing.costOf(List.of(trial.withUnits(10))));
    assertEquals(2, sized("effect", bows.p("YX1=1").minus(bows.p("YX0=1"))).armCount());
    assertEquals(1, sized("survey", bows.p("X"), bows.p("Y")).armCount());
  }

  @Test
  void aUnitShowsWhichOfTheEventsItFallsIn() {
    assertEquals(
        List.of(bows.p("YX1=0"), bows.p("YX1=1")),
        sized("e", bows.p("YX1=1")).arms().get(0).cells());
    assertEquals(List.of(2), cellCounts(sized("e", bows.p("X=1 Y=1"))));
    assertEquals(List.of(3), cellCounts(sized("e", bows.p("X=1 Y"))));
    assertEquals(List.of(4), cellCounts(sized("e", bows.p("X"), bows.p("Y=1"))));
    assertEquals(List.of(3), cellCounts(sized("e", bows.p("X=1 Y=1"), bows.p("X=0"))));
  }

  @Test
  void whatNoUnitCanShowHasNoSize() {
    assertTrue(
        Arm.fault(sized("e", bows.p("YX1=1 YX0=0"))).orElseThrow().contains("across worlds"));
    assertTrue(Arm.fault(sized("e", bows.p("Y | X=1"))).orElseThrow().contains("condition"));
    assertEquals(
        7, assertThrows(StudyFault.class, sized("e", bows.p("YX1 X"))::arms).message().line());
  }

  @Test
  void aRepeatOnlyAddsPrecisionAndAnotherDistrictAddsNothing() {
    List<Candidate> all =
        List.of(
            sized("again", bows.p("X Y")),
            sized("trial", bows.p("YX1")),
            sized("other", bows.p("BA1")),
            Fixture.experiment("endless", 1, bows.p("X Y")));
    List<Verdict> verdicts = Pruner.verdicts(bows.table("XYAB").study(bows.p("YX1=1"), all));
    assertEquals(
        List.of(false, false, true, true), verdicts.stream().map(Verdict::droppable).toList());
    assertEquals(
        List.of(true, false, false, false), verdicts.stream().map(Verdict::onlyPrecision).toList());
    assertTrue(verdicts.get(0).explanation().contains("only adds precision"));
  }

  @Test
  void likeExperimentsAddUpAndSoAreNotMerged() {
    List<Candidate> all =
        List.of(
            sized("one", bows.p("YX1")),
            sized("two", bows.p("YX1")),
            Fixture.experiment("endless", 1, bows.p("YX1")));
    Study study = bows.study(bows.p("YX1=1"), all);
    assertEquals(Map.of(), Substitutes.of(study, all, () -> false));
    assertEquals(Map.of(), BarrenVariables.substitutes(study, () -> false));
  }

  @Test
  void aStoppedPruningKeepsWhatItHasNotSeenAndWhatThatMayChain() {
    Study study = bows.table("XYAB").study("YX1=1", "BA1", "X", "BA1X1 YA1X1");
    AtomicInteger polls = new AtomicInteger();
    Pruner.Pruning pruning = Pruner.prune(study, () -> polls.incrementAndGet() > 1);
    assertTrue(pruning.verdicts().get(0).useless());
    assertTrue(pruning.verdicts().stream().noneMatch(Verdict::droppable));
    assertTrue(pruning.messages().get(0).text().contains("2 of the 3"));
  }
}
