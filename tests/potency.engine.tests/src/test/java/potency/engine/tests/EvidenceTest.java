package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import potency.engine.Bounds;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.reduced.Analyses;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Study;

/** Evidence of every kind, and samples that do not fit. */
class EvidenceTest {
  private static final String BOW = "variable X, Y  X -> Y  X <-> Y\n";
  private static final String INSTRUMENT =
      "variable Z, X, Y  Z -> X  X -> Y  X <-> Y  query ATE(X, Y)\n";

  private static String refutation(String study) {
    return assertThrows(Refuted.class, () -> Studies.analyse(study).bounds(Studies.ample()))
        .getMessage();
  }

  @Test
  void noEvidenceLeavesTheWholeRange() {
    Studies.assertBounds(-1, 1, BOW + "query ATE(X, Y)");
  }

  @Test
  void aTrialNarrowsTheProbabilityOfCausation() {
    Studies.assertBounds(
        0.002,
        0.016,
        BOW
            + """
        data (X, Y) { 0, 0: 972  0, 1: 28  1, 0: 998  1, 1: 2 }
        data (X, Y) { 0, 0: 986  0, 1: 14  1, 0: 984  1, 1: 16 } do(X)
        query PNS(X, Y)
        """);
  }

  @Test
  void aCaseControlTableFixesTheOddsRatio() {
    Studies.assertBounds(
        16,
        16,
        "variable X, Y  X -> Y\n"
            + """
        data (X, Y) { 1, 1: 80  0, 1: 20  1, 0: 20  0, 0: 80 } given Y
        known P(Y = 1) = 0.1
        query P(Y = 1 | X = 1) * P(Y = 0 | X = 0) / (P(Y = 0 | X = 1) * P(Y = 1 | X = 0))
        """);
  }

  @Test
  void anEmptyStratumStaysOpen() {
    Studies.assertBounds(
        0.3,
        0.8,
        "variable C, X, Y  C -> X  C -> Y  X -> Y\n"
            + """
        data (C, X, Y) { 0, 0, 0: 25  0, 0, 1: 25  1, 1, 1: 30  1, 1, 0: 20 }
        query P(Y = 1 | do(X = 1))
        """);
  }

  @Test
  void emptyCellsThatRuleOutWholeResponseTypesLeaveSharpBounds() {
    Studies.assertBounds(
        5.0 / 6,
        5.0 / 6,
        INSTRUMENT.replace("ATE(X, Y)", "P(Y = 1 | do(X = 0))")
            + "data (Z, X, Y) { 0,0,1: 4  1,1,0: 2  0,1,1: 6  1,0,0: 1  1,0,1: 3 }");
  }

  @Test
  void twoSamplesOfOneShareArePooled() {
    Studies.assertSays(
        "sampling error",
        Studies.assertBounds(
            0.45,
            0.45,
            "variable X  data (X) { 0: 60  1: 40 }  data (X) { 0: 50  1: 50 }  query P(X = 1)"));
  }

  @Test
  void twoSamplesFarApartRefute() {
    assertTrue(
        refutation(
                "variable X  data (X) { 0: 900  1: 100 }  data (X) { 0: 500  1: 500 }  query P(X = 1)")
            .contains("1 degree of freedom"));
  }

  @Test
  void aMissingEdgeIsNamed() {
    assertTrue(
        refutation(
                "variable A, B  data (A, B) { 0, 0: 90  0, 1: 10  1, 0: 10  1, 1: 90 }  query P(A = 1)")
            .contains("B should be independent of A"));
  }

  @Test
  void aSmallDependenceIsFitted() {
    Studies.assertSays(
        "sampling error",
        Studies.assertBounds(
            0.25,
            0.25,
            "variable A, B  data (A, B) { 0, 0: 27  0, 1: 23  1, 0: 23  1, 1: 27 }  query P(A = 1, B = 1)"));
  }

  /**
   * The instrumental inequality is broken by 0.04, and the fit moves both of its cells to a half.
   */
  @Test
  void aSmallBreachOfAnInequalityIsFittedAndALargeOneRefutes() {
    String table =
        "data (Z, X, Y) { 0,0,0: 52%1$s  0,1,0: 24%1$s  0,1,1: 24%1$s  1,0,1: 52%1$s  1,1,0: 24%1$s  1,1,1: 24%1$s }";
    Studies.assertSays(
        "sampling error",
        Studies.assertBounds(
            0.5,
            0.5,
            INSTRUMENT.replace("ATE(X, Y)", "P(X = 0 | do(Z = 0))") + table.formatted("")));
    assertTrue(refutation(INSTRUMENT + table.formatted("000")).contains("Z, X, Y"));
  }

  @Test
  void aSampleIsFittedToIndependentHiddenCauses() {
    Studies.assertSays(
        "1 degree of freedom",
        Studies.assertBounds(
            0.25,
            0.25,
            """
        variable A, B, C  A <-> B  B <-> C  query P(A = 1, C = 1)
        data (A, B, C) { 0,0,0: 30  0,1,0: 24  0,0,1: 20  0,1,1: 26  1,0,0: 22  1,1,0: 24  1,0,1: 20  1,1,1: 34 }
        """));
  }

  @Test
  void sharesMoveWithinTheirRoundingAndNoFurther() {
    String study =
        BOW
            + "data (X, Y) { 1, 1: 0.21  1, 0: 0.12  0, 1: 0.33  0, 0: 0.34 }  query P(X = 1, Y = 1)  known P(Y = 1 | do(X = 1)) = ";
    Studies.assertSays("rounding", Studies.assertBounds(0.208, 0.208, study + "0.208"));
    assertTrue(refutation(study + "0.19").contains("known statement"));
  }

  @Test
  void aConfidenceRegionHoldsTheSampleAndStaysExact() {
    Study study =
        Studies.read(
            """
        variable Z, X, Y  Z -> X  X -> Y  Z <-> X  X <-> Y  query ATE(X, Y)
        data (Z, X, Y) { 0,0,0: 54  0,0,1: 471  0,1,0: 24  0,1,1: 343  1,0,0: 537  1,0,1: 2041  1,1,0: 263  1,1,1: 2100 }
        """);
    Bounds bounds =
        Analyses.of(
                study,
                new Analysis.Settings(new EmbeddedSolver(), 1, 1, OptionalDouble.of(0.95)),
                Studies.ample())
            .bounds(Studies.ample())
            .bounds();
    assertTrue(
        bounds.isExact() && bounds.lower().max() < -0.45 && bounds.upper().min() > 0.42,
        bounds::toString);
  }
}
