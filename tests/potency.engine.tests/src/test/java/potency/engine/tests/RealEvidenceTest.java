package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Monitor;
import potency.engine.Status;
import potency.study.Study;

/** Samples, margins and selections, each against a value worked out by hand. */
class RealEvidenceTest {
  private static final String INSTRUMENT =
      "variable Z, X, Y  Z -> X  X -> Y  X <-> Y  query ATE(X, Y)\n";
  private static final String COVARIATES =
      """
      variable A, B, X, Y  A -> X  A -> Y  B -> X  B -> Y  X -> Y  query ATE(X, Y)
      data (A, B, X, Y) {
        0,0,0,0: 400  0,0,0,1: 100  0,0,1,0: 350  0,0,1,1: 150
        0,1,0,0: 40   0,1,0,1: 10   0,1,1,0: 35   0,1,1,1: 15
        1,0,0,0: 40   1,0,0,1: 10   1,0,1,0: 35   1,0,1,1: 15
        1,1,0,0: 400  1,1,0,1: 100  1,1,1,0: 350  1,1,1,1: 150 }
      """;
  private static final String CASE_CONTROL =
      "variable X, Y  X -> Y  data (X, Y) { 1,1: 90  0,1: 60  1,0: 50  0,0: 100 } given Y  query OR(X, Y)";

  @Test
  void anUnrecordedCauseOfATrialsOutcomeChangesNothing() {
    for (String keyword : List.of("variable", "hidden")) {
      Studies.assertAnswer(
          0.3,
          0.3,
          Studies.answer(
              "variable X, Y\n"
                  + keyword
                  + " U\nX -> Y  U -> Y  data (X, Y) { 0,0: 80  0,1: 20  1,0: 50  1,1: 50 }  query ATE(X, Y)"));
    }
  }

  @Test
  void aHiddenCommonCauseLeavesManskisBounds() {
    Studies.assertAnswer(
        -0.35,
        0.65,
        Studies.answer(
            "variable X, Y\nhidden U\nX -> Y  U -> X  U -> Y  data (X, Y) { 0,0: 80  0,1: 20  1,0: 50  1,1: 50 }  query ATE(X, Y)"));
  }

  @Test
  void theBoundsRangeOverAllBestFits() {
    // P(W = 1) is 6/30 in both arms, and nobody with X = 0 shows what Y that fifth has.
    Study study =
        Studies.read(
            "variable X, Y, W  X -> Y  Y <-> W  data (X, Y, W) { 0,1,0: 6  1,0,0: 12  1,1,0: 6  1,0,1: 3  1,1,1: 3 }  query P(Y = 1 | do(X = 0))");
    for (long seed = 0; seed < 3; seed++) {
      Studies.assertAnswer(
          0.8, 1, Studies.ENGINE.bounds(study, Studies.OPTIONS.withSeed(seed), Monitor.NONE));
    }
  }

  @Test
  void aSmallStratumThatMissesMonotonicityDoesNotSpoilALargeOne() {
    // The small stratum's best fit has no compliers, so Wald's ratio in the large one is the
    // answer.
    Studies.assertAnswer(
        0.25,
        0.25,
        Studies.answer(
            """
        variable S, Z, X, Y  S -> Z  S -> X  S -> Y  Z -> X  X -> Y  X <-> Y
        data (S, Z, X, Y) {
          0,0,0,0: 40000  0,0,0,1: 30000  0,0,1,0: 10000  0,0,1,1: 20000
          0,1,0,0: 15000  0,1,0,1: 15000  0,1,1,0: 25000  0,1,1,1: 45000
          1,0,0,0: 5  1,0,0,1: 5  1,0,1,0: 6  1,0,1,1: 6
          1,1,0,0: 6  1,1,0,1: 6  1,1,1,0: 5  1,1,1,1: 5 }
        known P(X[Z = 0] = 1, X[Z = 1] = 0) = 0
        query LATE(Z, X, Y)
        """));
  }

  @Test
  void aPlainViolationOfTheInstrumentalInequalityRefutes() {
    Answer answer =
        Studies.answer(
            INSTRUMENT
                + "data (Z, X, Y) { 0,0,0: 700  0,0,1: 100  0,1,0: 100  0,1,1: 100  1,0,0: 100  1,0,1: 700  1,1,0: 100  1,1,1: 100 }");
    assertEquals(Status.REFUTED, answer.status());
    Studies.assertSays("--loosen", answer);
  }

  @Test
  void theSameSharesInTwentyUnitsDoNot() {
    Answer answer =
        Studies.answer(
            INSTRUMENT
                + "data (Z, X, Y) { 0,0,0: 7  0,0,1: 1  0,1,0: 1  0,1,1: 1  1,0,0: 1  1,0,1: 7  1,1,0: 1  1,1,1: 1 }");
    assertEquals(Status.EXACT, answer.status());
    Studies.assertSays("sampling error can explain", answer);
  }

  @Test
  void anIndependenceWithinADistrictIsTested() {
    Answer answer =
        Studies.answer(
            "variable A, B, C  A <-> B  B <-> C  query P(B = 1)  data (A, B, C) { 0,0,0: 200  0,1,0: 200  1,0,1: 200  1,1,1: 200  0,0,1: 50  0,1,1: 50  1,0,0: 50  1,1,0: 50 }");
    assertEquals(Status.REFUTED, answer.status());
    Studies.assertSays("'A <-> C'", answer);
  }

  @Test
  void twoThinSurveysThatDisagreeByChanceAreNotRefuted() {
    IntFunction<String> survey =
        shift ->
            IntStream.range(0, 40)
                .mapToObj(site -> site + ", " + ((site >> shift) & 1) + ": 1")
                .collect(Collectors.joining("\n", "data (Site, Y) {", "}\n"));
    Studies.assertAnswer(
        0.5,
        0.5,
        Studies.answer(
            "variable Site { 0 to 39 }  variable Y  Site -> Y  query P(Y = 1)\n"
                + survey.apply(0)
                + survey.apply(1)));
  }

  @Test
  void aKnownLineMayBeAboutWhatNoUnitHad() {
    Studies.assertAnswer(
        0.1,
        0.1,
        Studies.answer(
            "variable S, T  S -> T  data (S, T) { 0,0: 90  0,1: 10 }  known P(T = 1 | S = 1) = 0.8  query P(T = 1)"));
    Bounds rare =
        Studies.answer(
                "variable X, Y  X -> Y  data (X, Y) { 0,0: 10  0,1: 30 }  known P(X = 1, Y = 1) = 0.0001  query P(Y = 1)")
            .bounds()
            .orElseThrow();
    assertEquals(0.750025, rare.safe().min(), 1e-5);
    assertEquals(0.750025, rare.safe().max(), 1e-5);
  }

  @Test
  void aShareOfZeroKeepsItsRounding() {
    assertEquals(
        Status.EXACT,
        Studies.answer(
                "variable A, B  data (A, B) { 0,0: 0.88  0,1: 0.06  1,0: 0.06  1,1: 0.00 }  query P(B = 1)")
            .status());
  }

  @Test
  void rareEventsKeepTheirBounds() {
    Answer answer =
        Studies.ENGINE.bounds(
            Studies.read(
                "variable X, Y  X -> Y  data (X, Y) { 0,0: 999999999  0,1: 1  1,0: 999999996  1,1: 4 }  query PN(X, Y)"),
            Studies.OPTIONS.withTimeLimit(5),
            Monitor.NONE);
    Studies.assertAnswer(0.75, 1, answer);
  }

  @Test
  void aRefutationNamesItsCureAndLooseningAppliesIt() {
    Answer refuted = Studies.answer(COVARIATES);
    assertEquals(Status.REFUTED, refuted.status());
    Studies.assertSays("'A <-> B'", refuted);
    Answer loosened =
        Studies.ENGINE.bounds(
            Studies.read(COVARIATES), Studies.OPTIONS.withLoosening(true), Monitor.NONE);
    Studies.assertAnswer(0.1, 0.1, loosened);
    assertEquals(refuted.basis().loosening(), loosened.basis().loosening());
    assertEquals(1, loosened.basis().loosening().size());
  }

  @Test
  void aCaseControlStudyFixesTheOddsRatio() {
    Studies.assertAnswer(3, 3, Studies.answer(CASE_CONTROL));
  }

  @Test
  void itsLikelihoodIntervalIsNearWoolfs() {
    Bracket interval =
        Studies.ENGINE
            .bounds(
                Studies.read(CASE_CONTROL + " confidence 0.95 likelihood"),
                Studies.OPTIONS.withTimeLimit(10),
                Monitor.NONE)
            .bounds()
            .orElseThrow()
            .safe();
    double spread = 1.96 * Math.sqrt(1.0 / 90 + 1.0 / 60 + 1.0 / 50 + 1.0 / 100);
    assertEquals(Math.log(3) - spread, Math.log(interval.min()), 0.02);
    assertEquals(Math.log(3) + spread, Math.log(interval.max()), 0.02);
  }

  @Test
  void butNotTheRiskDifference() {
    Bracket safe =
        Studies.ENGINE
            .bounds(
                Studies.read(CASE_CONTROL.replace("OR(", "ATE(")),
                Studies.OPTIONS.withTimeLimit(1),
                Monitor.NONE)
            .bounds()
            .orElseThrow()
            .safe();
    assertTrue(safe.min() < 1e-3 && safe.max() > 0.26, safe::toString);
  }

  @Test
  void cohortsOfFixedSizeLeaveOnlyTheCovariatesShareOpen() {
    // The effect is 0.2 where Z = 0 and 0.4 where Z = 1, and P(Z = 1) lies between 0.5 and 0.75.
    Studies.assertAnswer(
        0.3,
        0.35,
        Studies.answer(
            """
        variable Z, X, Y  Z -> X  Z -> Y  X -> Y  query ATE(X, Y)
        data (Z, X, Y) { 0,0,0: 90  0,0,1: 10  1,0,0: 80  1,0,1: 20  0,1,0: 35  0,1,1: 15  1,1,0: 60  1,1,1: 90 } given X
        """));
  }

  @Test
  void anOutcomeInDollarsScalesTheAnswer() {
    String study =
        "variable X  variable Y { 0, %d }  X -> Y  X <-> Y  data (X, Y) { 0,0: 40  0,%1$d: 30  1,0: 10  1,%1$d: 20 }  query E(Y | do(X = 1)) - E(Y | do(X = 0))  experiment e: E(Y | do(X = 0))";
    Answer answer =
        Studies.ENGINE.evaluate(
            Studies.read(study.formatted(3_000_000)), List.of(), Studies.OPTIONS, Monitor.NONE);
    assertEquals(Status.EXACT, answer.status());
    assertEquals(0.3 * 3_000_000, answer.sets().get(0).potency().min(), 1e-3);
  }

  @Test
  void aWitnessIsAModelOfTheGraphWithItsUnrecordedVariables() {
    Study study =
        Studies.read(
            "variable U, X, Y, W U -> X X -> Y Y -> W X <-> Y query ATE(X, Y) data (X, Y) { 0,0: 40 0,1: 10 1,0: 30 1,1: 20 }");
    Answer answer = Studies.ENGINE.bounds(study, Studies.OPTIONS.withWitnesses(true), Monitor.NONE);
    Sceptic greatest = new Sceptic(study.graph(), answer.greatest().orElseThrow());
    assertTrue(greatest.respectsTheGraph());
    assertEquals(0.6, greatest.value(study.query()), 1e-6);
    assertEquals(
        0.3,
        greatest.value(
            Sceptic.cell(study.tables().get(0).columns(), List.of(), List.of(), List.of(1, 0))),
        1e-6);
  }

  @Test
  void neitherNamesNorTheOrderOfLinesMoveAnAnswer() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "variable A",
                "variable B",
                "variable C",
                "A -> B",
                "B -> C",
                "A <-> B",
                "B <-> C",
                "query ATE(B, C)",
                "data (A, B, C) { 0,0,0: 31 0,0,1: 9 0,1,0: 12 0,1,1: 8 1,0,0: 5 1,0,1: 7 1,1,0: 14 1,1,1: 34 }"));
    Bracket first = Studies.answer(String.join("\n", lines)).bounds().orElseThrow().safe();
    for (int seed = 0; seed < 4; seed++) {
      Collections.shuffle(lines, new Random(seed));
      Studies.assertAnswer(
          first.min(),
          first.max(),
          Studies.answer(
              String.join("\n", lines).replaceAll("\\bA\\b", "Z").replaceAll("\\bC\\b", "A")));
    }
  }

  /**
   * These are a true model's shares to three digits. Only branching shows that they need a move.
   */
  @Test
  void roundedSharesThatMissAHiddenConstraintAreNotRefuted() {
    Answer answer =
        Studies.answer(
            """
            variable V0 variable V1 { 0, 1, 2 } variable V2, V3, V4
            V0 -> V2 V1 -> V2 V1 -> V3 V0 -> V4 V1 -> V4 V0 <-> V3 V1 <-> V3 V2 <-> V4
            query P(V4 = 1 | do(V0 = 1))
            data (V0, V1, V2, V3, V4) {
            0,0,0,0,0: 0.00747 0,0,0,0,1: 0.0324 0,0,0,1,0: 0.0137 0,0,0,1,1: 0.0593 0,0,1,0,0: 0.00868
            0,0,1,0,1: 0.0194 0,0,1,1,0: 0.0159 0,0,1,1,1: 0.0355 0,1,0,0,0: 0.0506 0,1,0,0,1: 0.0401
            0,1,0,1,0: 0.0502 0,1,0,1,1: 0.0398 0,1,1,0,0: 0.0648 0,1,1,0,1: 0.057 0,1,1,1,0: 0.0643
            0,1,1,1,1: 0.0565 0,2,0,0,0: 0.0127 0,2,0,0,1: 0.00537 0,2,0,1,0: 0.0247 0,2,0,1,1: 0.0105
            0,2,1,0,0: 0.00578 0,2,1,0,1: 0.00297 0,2,1,1,0: 0.0113 0,2,1,1,1: 0.00578
            1,0,0,0,0: 0.0151 1,0,0,0,1: 0.00534 1,0,0,1,0: 0.0313 1,0,0,1,1: 0.011 1,0,1,0,0: 0.0057
            1,0,1,0,1: 0.00137 1,0,1,1,0: 0.0118 1,0,1,1,1: 0.00284 1,1,0,0,0: 0.0243 1,1,0,0,1: 0.0131
            1,1,0,1,0: 0.0227 1,1,0,1,1: 0.0122 1,1,1,0,0: 0.0429 1,1,1,0,1: 0.0159 1,1,1,1,0: 0.0401
            1,1,1,1,1: 0.0149 1,2,0,0,0: 0.00167 1,2,0,0,1: 0.00211 1,2,0,1,0: 0.00385
            1,2,0,1,1: 0.00486 1,2,1,0,0: 0.00281 1,2,1,0,1: 0.00392 1,2,1,1,0: 0.00647
            1,2,1,1,1: 0.00901
            } given V3
            """);
    Studies.assertSays("within their rounding", answer);
    assertEquals(0.31625, answer.bounds().orElseThrow().safe().min(), 5e-4);
    assertEquals(0.31625, answer.bounds().orElseThrow().safe().max(), 5e-4);
  }
}
