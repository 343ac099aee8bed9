package potency.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class RealisabilityTest {
  private final Fixture mediation = new Fixture("XMY", "XM MY XY", "XY");

  private static boolean isRealisable(Fixture fixture, Quantity quantity) {
    return Realisability.warning(fixture.graph, Fixture.experiment("e", 1, quantity)).isEmpty();
  }

  @Test
  void oneUnitCannotShowTwoOutcomesOfOneMechanism() {
    Message warning = Realisability.warnings(mediation.study("Y=1", "MX1=1 MX0=0")).get(0);
    assertEquals(7, warning.line());
    assertTrue(
        warning.text().contains("needs M under two") && warning.text().contains("'assumption'"));
    assertFalse(isRealisable(mediation, mediation.p("YX0=0 | X=1 Y=1")));
    assertFalse(isRealisable(mediation, mediation.p("YX1 MX0")), "Y needs M under the other value");
  }

  @Test
  void eachChildCanBeFedItsOwnValue() {
    Fixture fork = new Fixture("XYZ", "XY XZ", "YZ");
    assertTrue(isRealisable(fork, fork.p("YX1 ZX0 X")));
    assertTrue(isRealisable(mediation, mediation.p("YX1=1 | X=0")), "the effect on the untreated");
    Setting treated = mediation.outcome("YX1").settings().get(0);
    Setting mediator = new Setting.Nested(mediation.outcome("MX0"));
    Outcome direct = new Outcome(mediation.outcome("Y").variable(), List.of(treated, mediator));
    assertTrue(isRealisable(mediation, new Quantity.Mean(direct, List.of())));
  }

  @Test
  void separateTermsAreSampledOnSeparateUnits() {
    assertTrue(isRealisable(mediation, mediation.p("YX1=1").minus(mediation.p("YX0=1"))));
  }

  @Test
  void anAssumptionNeedNotBeRealisable() {
    List<Quantity> harm = List.of(mediation.p("YX0=1 YX1=0"));
    Candidate assumed =
        new Candidate("a", Candidate.Kind.ASSUMPTION, harm, List.of(), Fixture.cost(1), 0);
    assertTrue(Realisability.warning(mediation.graph, assumed).isEmpty());
  }

  @Test
  void byConsistencyASeenValueActsAsASetOne() {
    assertTrue(isRealisable(mediation, mediation.p("YX1=1 Y=1 X=1")));
    assertTrue(isRealisable(mediation, mediation.p("YX1M0=1 Y=1 | M=0 X=1")));
    assertTrue(isRealisable(mediation, mediation.p("YX1M0=1 YX1=1 MX1=0")));
    assertFalse(isRealisable(mediation, mediation.p("YX1=1 Y=1 X=0")));
    assertFalse(isRealisable(mediation, mediation.p("YX1=1 Y=1 X")));
  }
}
