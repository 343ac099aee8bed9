package potency.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.study.Verdict.Reason.DISJOINT;
import static potency.study.Verdict.Reason.IDENTIFIABLE;
import static potency.study.Verdict.Reason.INTERCEPTED;
import static potency.study.Verdict.Reason.PINNED;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PrunerTest {
  /** Two confounded pairs that share nothing. */
  private final Fixture bows = new Fixture("XYAB", "XY AB", "XY AB");

  private static Verdict first(Study study) {
    return Pruner.verdicts(study).get(0);
  }

  @Test
  void thePapersExampleGetsItsReasons() {
    Study study =
        Fixture.sevenVariables()
            .study("YM1=1", "CX1 DX1", "YA1B1 MA1B1 XA1B1", "YX1 MX1", "BA1", "DC0=1 DC1=0", "DB?");
    assertEquals(
        List.of(
            List.of(IDENTIFIABLE, INTERCEPTED, PINNED, DISJOINT),
            List.of(IDENTIFIABLE, PINNED, DISJOINT),
            List.of(),
            List.of(INTERCEPTED, DISJOINT),
            List.of(INTERCEPTED, DISJOINT),
            List.of(IDENTIFIABLE, PINNED, DISJOINT)),
        Pruner.verdicts(study).stream().map(Verdict::reasons).toList());
  }

  @Test
  void sentencesNameTheVariables() {
    List<Verdict> verdicts = Pruner.verdicts(Fixture.sevenVariables().study("YM1=1", "DC?", "BA1"));
    assertEquals(
        "A table of all the variables would give the effect of C on D.",
        verdicts.get(0).explanation());
    assertEquals(
        "The data already give the effect of C on D.",
        first(Fixture.sevenVariables().table("ABXCDMY").study("YM1=1", "DC?")).explanation());
    assertTrue(verdicts.get(1).explanation().startsWith("With A set, it depends only on B."));
  }

  @Test
  void aVariablesOwnNoiseCountsAcrossWorlds() {
    Fixture plain = new Fixture("XY", "XY", "");
    assertFalse(first(plain.study("YX1=1 YX0=0", "YX1=1 YX0=1")).useless());
  }

  @Test
  void copiesThatMustBeEqualMerge() {
    Fixture fork = new Fixture("XYZ", "XY XZ", "");
    assertEquals(List.of(PINNED, DISJOINT), first(fork.study("YX1=1 YX0=0", "YX1 ZX0")).reasons());
  }

  @Test
  void aCandidateThatIsUselessAloneIsKeptForSetsOnlyIfAnotherChainsIt() {
    assertTrue(first(bows.study("YX1=1", "BA1=1")).droppable());
    Verdict chained = first(bows.study("YX1=1", "BA1=1", "YX1=1 BA1=1"));
    assertTrue(chained.useless());
    assertFalse(chained.inert());
    assertFalse(chained.droppable());
  }

  @Test
  void onlyTheReadersPruningAssumesATable() {
    Study study = bows.study("YX1=1", "X Y");
    assertTrue(first(study).inert());
    assertTrue(Pruner.prune(study).messages().get(0).text().contains("assume one table"));
    assertFalse(Pruner.pruneByEvidence(study).verdicts().get(0).useless());
  }

  @Test
  void aMissingColumnWithholdsTheVerdict() {
    Pruner.Pruning pruning = Pruner.prune(bows.table("X").study("YX1=1", "X Y"));
    assertFalse(pruning.verdicts().get(0).useless());
    assertTrue(pruning.messages().get(0).text().contains("'X Y' is withheld"));
  }

  @Test
  void aValueThatWasNeverSeenLeavesItsEffectOpen() {
    Fixture untreated = new Fixture("XY", "XY", "").table("XY", "", "", cell -> cell.get(0) == 0);
    Pruner.Pruning pruning = Pruner.prune(untreated.study("YX1=1", "YX1=1"));
    assertFalse(pruning.verdicts().get(0).useless());
    assertTrue(pruning.messages().get(0).text().contains("empty cells"));
  }

  @Test
  void anOutcomeThatNeverOccursStillHasAKnownMechanism() {
    Fixture safe =
        new Fixture("XY", "XY", "").table("XY", "", "", cell -> !cell.equals(List.of(0, 1)));
    assertTrue(first(safe.study("YX1=1 YX0=0", "YX?")).inert());
  }

  @Test
  void aKnownStatementTiesDistricts() {
    bows.table("XYAB").known.add(Fixture.isZero(bows.p("YX1=1").minus(bows.p("BA1=1"))));
    Pruner.Pruning pruning = Pruner.prune(bows.study("YX1=1", "BA1=1"));
    assertFalse(pruning.verdicts().get(0).useless());
    assertTrue(pruning.messages().get(0).text().contains("ties districts"));
  }

  @Test
  void aTableThatSkipsAMediatorTiesDistricts() {
    Fixture chain = new Fixture("XMY", "XM MY", "").table("XY");
    assertFalse(first(chain.study("YM1=1", "MX?")).useless());
    assertTrue(first(chain.table("XMY").study("YM1=1", "MX?")).inert());
  }

  @Test
  void aFinishedTrialPinsItsRepeatButOneArmDoesNot() {
    bows.table("XYAB").table("XY", "X", "", cell -> cell.get(0) == 1);
    assertFalse(first(bows.study("YX1=1 YX0=0", "YX0")).useless());
    bows.table("XY", "X", "", cell -> true);
    assertEquals(List.of(PINNED, DISJOINT), first(bows.study("YX1=1 YX0=0", "YX0")).reasons());
  }

  @Test
  void anAssumptionWithAValueIsJudgedByBothItsSides() {
    Constraint same =
        new Constraint(bows.p("BA1=1"), Constraint.Relation.EQUAL, bows.p("YX1=1"), 0);
    Candidate assumption =
        new Candidate(
            "same", Candidate.Kind.ASSUMPTION, List.of(), List.of(same), Fixture.cost(1), 0);
    assertFalse(first(bows.study(bows.p("YX1=1"), List.of(assumption))).useless());
  }

  @Test
  void reachStopsAtWhatIsSet() {
    Fixture seven = Fixture.sevenVariables();
    Reach reach = Reach.of(seven.graph, seven.p("DB?"));
    assertEquals(seven.variables("B"), reach.set());
    assertEquals(seven.variables("D"), reach.measured());
    assertEquals(Set.copyOf(seven.variables("XCD")), Set.copyOf(reach.reached()));
    assertEquals(3, reach.districts().size());
  }
}
