package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.study.Study;
import potency.study.StudyFault;

/** Queries of every kind, with values worked out by hand. */
class QuantitiesTest {
  private static final String BOW = "variable X, Y  X -> Y  X <-> Y\n";
  private static final String TABLE = "data (X, Y) { 1, 1: 20  1, 0: 10  0, 1: 30  0, 0: 40 }\n";
  private static final String NHANES =
      """
      variable Z, X, Y  Z -> X  X -> Y  Z <-> X  X <-> Y
      data (Z, X, Y) {
        0,0,0: 54  0,0,1: 471  0,1,0: 24  0,1,1: 343  1,0,0: 537  1,0,1: 2041  1,1,0: 263  1,1,1: 2100
      }
      query ATE(X, Y)
      experiment insure: P(X, Y | do(Z))
      assumption harm: P(Y[X = 0] = 1, Y[X = 1] = 0)
      experiment rest: P(Y | do(X = 0))
      """;

  @Test
  void independenceOfHiddenCausesNarrowsTheEffect() {
    Study study = Studies.read(NHANES);
    Analysis analysis = Studies.assertBounds(-0.4450639, 0.4187450, NHANES);
    Studies.assertExact(
        0, analysis.potency(study.candidates().subList(0, 1), Studies.ample()).orElseThrow());
    Studies.assertExact(
        0.7763649,
        analysis.potency(study.candidates().subList(1, 3), Studies.ample()).orElseThrow());
  }

  @Test
  void aRatioIsBoundedAtItsCorners() {
    Studies.assertBounds(
        0.2 / 0.6, 0.9 / 0.3, BOW + TABLE + "query P(Y = 1 | do(X = 1)) / P(Y = 1 | do(X = 0))");
  }

  /** With the treated risk revealed as t, the width is t / 0.3 - t / 0.6, and t is at most 0.9. */
  @Test
  void theWidthOfARatioGivesEachCopyItsOwnDenominator() {
    Study study =
        Studies.read(
            BOW
                + TABLE
                + "query P(Y = 1 | do(X = 1)) / P(Y = 1 | do(X = 0))  experiment treat: P(Y = 1 | do(X = 1))");
    Studies.assertExact(
        1.5, Studies.analyse(study, 1).width(study.candidates(), Studies.ample()).orElseThrow());
  }

  @Test
  void aProductWithinOneBlockMayPeakInside() {
    Studies.assertBounds(
        0.9 * 0.1, 0.25, BOW + TABLE + "query P(Y = 1 | do(X = 1)) * P(Y = 0 | do(X = 1))");
  }

  @Test
  void anUnboundedRatioSaysSo() {
    Analysis analysis =
        Studies.analyse(
            BOW
                + "data (X, Y) { 1, 1: 20  1, 0: 10  0, 0: 70 } query P(Y = 1 | do(X = 1)) / P(Y = 1 | do(X = 0))");
    Bounds bounds = analysis.bounds(Studies.ample()).bounds();
    Studies.assertExact(0.2 / 0.3, bounds.lower());
    assertEquals(Bracket.of(Double.POSITIVE_INFINITY), bounds.upper());
    Studies.assertSays("is unbounded", analysis);
  }

  @Test
  void aDenominatorOfEitherSignLeavesNoBound() {
    Bounds bounds =
        Studies.analyse(BOW + TABLE + "query 1 / ATE(X, Y)").bounds(Studies.ample()).bounds();
    assertEquals(
        new Bounds(Bracket.of(Double.NEGATIVE_INFINITY), Bracket.of(Double.POSITIVE_INFINITY)),
        bounds);
  }

  @Test
  void aConditionThatMayBeImpossibleSaysSo() {
    Studies.assertSays("undefined", Studies.assertBounds(0, 1, BOW + "query PN(X, Y)"));
  }

  @Test
  void aConditionThatMustBeImpossibleIsAFault() {
    for (String evidence :
        List.of("data (X, Y) { 0, 0: 5  0, 1: 5  1, 0: 5 }", "known P(Y = 1 | do(X = 1)) <= 0")) {
      assertThrows(
          StudyFault.class,
          () -> Studies.analyse(BOW + evidence + " query PN(X, Y)").bounds(Studies.ample()));
    }
  }

  /**
   * Setting K leaves A and B independent, which a linear relaxation does not know. Each pair of
   * their values has at least 1/8, so (1 - a)(1 - b) is at least that, and a b peaks where a = b.
   */
  @Test
  void independentLeavesMultiply() {
    Studies.assertBounds(
        1.0 / 8,
        Math.pow(1 - Math.sqrt(1.0 / 8), 2),
        "variable K, A, B  K -> A  K -> B  K <-> A  K <-> B  query P(A = 1, B = 1 | do(K = 1))"
            + Studies.uniform("K", "A", "B"));
  }

  /** Each link of the chain flips its child in at most half of the units, and either way round. */
  @Test
  void severalFreeDistrictsMultiply() {
    Studies.assertBounds(
        0,
        0.5,
        "variable X, M, Y  X -> M  M -> Y  query PNS(X, Y)" + Studies.uniform("X", "M", "Y"));
  }

  @Test
  void theNumberOfThreadsDoesNotChangeTheAnswer() {
    Study study =
        Studies.read(
            "variable A, B, C, D  A -> D  B -> D  A <-> B  B <-> C  C <-> D  query PNS(A, D)"
                + Studies.uniform("A", "B", "C", "D"));
    Bounds alone = Studies.analyse(study, 1).bounds(Studies.ample()).bounds();
    assertTrue(alone.isExact());
    assertEquals(alone, Studies.analyse(study, 2).bounds(Studies.ample()).bounds());
  }

  @Test
  void aCancelledRunStillHoldsTheTruth() {
    Bracket safe = Studies.analyse(NHANES).bounds(Deadline.in(60, () -> true)).bounds().safe();
    assertTrue(safe.min() <= -0.4450639 && safe.max() >= 0.4187450);
  }
}
