package potency.engine.internal.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.program.Solver;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

class DirectAnalysisTest {
  private static final StudyReader READER = new StudyReader();
  private static final Analysis.Settings SETTINGS =
      new Analysis.Settings(new EmbeddedSolver(), 0, 1, OptionalDouble.empty());
  private static final String BOW =
      """
      variable X, Y   X -> Y   X <-> Y
      data (X, Y) { 1, 1: 20   1, 0: 10   0, 1: 30   0, 0: 40 }
      """;

  private final Deadline deadline = Deadline.in(100, () -> false);

  private static Study study(String text) {
    Reading reading = READER.read(text, Path.of("../../examples"));
    return reading.study().orElseThrow(() -> new AssertionError(reading.messages()));
  }

  private Analysis analyse(Study study) {
    return DirectAnalysis.of(study, SETTINGS, deadline);
  }

  private void assertBounds(double lower, double upper, String text) {
    Study study = study(text);
    Analysis.Range range = analyse(study).bounds(deadline);
    assertExact(lower, range.bounds().lower());
    assertExact(upper, range.bounds().upper());
    assertEquals(lower, range.least().orElseThrow().value(study.query()).orElseThrow(), 1e-6);
    assertEquals(upper, range.greatest().orElseThrow().value(study.query()).orElseThrow(), 1e-6);
  }

  private static void assertExact(double expected, Bracket bracket) {
    assertEquals(expected, bracket.min(), 1e-6);
    assertEquals(expected, bracket.max(), 1e-6);
  }

  @Test
  void givesManskisBounds() {
    assertBounds(-0.4, 0.6, BOW + "query ATE(X, Y)");
  }

  @Test
  void givesTianAndPearlsBoundsOnNecessity() {
    String setBounds = "data (X, Y) { 0, 1: 35   0, 0: 65 } do(X)\n";
    assertBounds(0.75, 1, BOW + setBounds + "query PN(X, Y)");
  }

  @Test
  void usesConditionalTablesMeansAndWhatIsKnown() {
    assertBounds(
        5,
        7.5,
        """
        variable X   variable Y { 0, 10 }   X -> Y   X <-> Y
        data (X, Y) { 1, 10: 30   1, 0: 10 } given X
        known P(X = 1) = 0.6666666666666667
        known P(Y[X = 1] = 10 | X = 0) <= 0.75
        query E(Y | do(X = 1))
        """);
  }

  @Test
  void followsNestedSettings() {
    assertBounds(
        0.5,
        0.5,
        """
        variable X, M, Y   X -> M   M -> Y   X -> Y
        known P(M = 1 | do(X = 0)) = 0.25
        known P(Y = 1 | do(X = 1, M = 1)) = 0.8
        known P(Y = 1 | do(X = 1, M = 0)) = 0.4
        query P(Y[X = 1, M[X = 0]] = 1)
        """);
  }

  @Test
  void keepsTwoHiddenCausesIndependent() {
    String evidence = "known P(A = 1) = 0.5   known P(B = 1) = 0.4   query P(A = 1, B = 1)";
    assertBounds(0.2, 0.2, "variable A, K, B   A <-> K   K <-> B " + evidence);
    assertBounds(0, 0.4, "variable A, K, B   latent U -> A, K, B " + evidence);
  }

  @Test
  void reproducesTheNhanesStudy() {
    Study study = READER.read(Path.of("../../examples/nhanes.causal")).study().orElseThrow();
    Analysis analysis = analyse(study);
    assertExact(-0.4450639, analysis.bounds(deadline).bounds().lower());
    assertExact(0.4187450, analysis.bounds(deadline).bounds().upper());
    List<Candidate> set =
        study.candidates().stream()
            .filter(each -> List.of("harm", "rest").contains(each.name()))
            .toList();
    assertExact(0.7763649, analysis.potency(set, deadline).orElseThrow());
  }

  @Test
  void aPairIsToldApartOnlyByWhatItDoesNotShare() {
    Study study =
        study(
            BOW
                + """
                query ATE(X, Y)
                experiment treat: P(Y | do(X = 1))
                experiment withhold: P(Y | do(X = 0))
                assumption impossible: P(Y = 1 | do(X = 1)) = 0
                """);
    Analysis analysis = analyse(study);
    List<Candidate> all = study.candidates();
    assertExact(0.3, analysis.width(all.subList(0, 1), deadline).orElseThrow());
    assertEquals(
        all.subList(1, 2),
        analysis
            .pair(all.subList(0, 1), 0.29, all.subList(0, 2), deadline)
            .orElseThrow()
            .separators());
    assertTrue(analysis.potency(all.subList(2, 3), deadline).isEmpty());
  }

  @Test
  void provesOnlyOuterEndsWhereHiddenCausesFormACycle() {
    Analysis analysis =
        analyse(
            study(
                "variable A, B, C   A <-> B   B <-> C   A <-> C   known P(A = 1) = 0.5   query P(A = 1, B = 1, C = 1)"));
    Bounds bounds = analysis.bounds(deadline).bounds();
    assertFalse(bounds.isExact());
    assertEquals(0.5, bounds.upper().max(), 1e-6);
    assertEquals(0, bounds.upper().min(), 1e-6);
    assertTrue(analysis.messages().get(0).text().contains("cycle"));
  }

  @Test
  void aZeroDenominatorGivesNoInnerEnd() {
    Bounds bounds =
        analyse(
                study(
                    "variable X, Y   X -> Y   known P(Y = 1 | do(X = 1)) = 0.5   query P(Y = 1 | X = 1)"))
            .bounds(deadline)
            .bounds();
    assertTrue(bounds.lower().min() <= 0.5 && bounds.lower().max() >= 0.5 - 1e-6, bounds::toString);
    assertTrue(bounds.upper().min() <= 0.5 + 1e-6 && bounds.upper().max() >= 0.5, bounds::toString);
  }

  @Test
  void refutesContradictoryStatements() {
    Study study =
        study("variable X   known P(X = 1) >= 0.6   known P(X = 0) >= 0.6   query P(X = 1)");
    assertThrows(Refuted.class, () -> analyse(study).bounds(deadline));
  }

  @Test
  void refutesAnInstrumentOnlyWhereSamplingCannotExplainTheMisfit() {
    String study =
        "variable Z, X, Y   Z -> X   X -> Y   X <-> Y   query ATE(X, Y)   data (Z, X, Y) { 0, 0, 0: %s   0, 1, 0: %s   1, 0, 1: %1$s   1, 1, 1: %2$s } given Z";
    assertThrows(
        Refuted.class, () -> analyse(study(String.format(study, "0.9", "0.1"))).bounds(deadline));
    assertThrows(
        StudyFault.class, () -> analyse(study(String.format(study, "9", "1"))).bounds(deadline));
  }

  @Test
  void withNoTimeTheBoundsAreThoseOfArithmetic() {
    Deadline passed = Deadline.in(0, () -> false);
    Analysis analysis = DirectAnalysis.of(study(BOW + "query ATE(X, Y)"), SETTINGS, passed);
    assertEquals(new Bracket(-1, 1), analysis.bounds(passed).bounds().lower());
  }

  @Test
  void theBoundsGetTheWholeTimeLimit() {
    List<Double> granted = new ArrayList<>();
    Solver recording =
        (program, limits) -> {
          granted.add(limits.seconds());
          return SETTINGS.solver().solve(program, limits);
        };
    Deadline far = Deadline.in(1e6, () -> false);
    DirectAnalysis.of(
            study(BOW + "query ATE(X, Y)"),
            new Analysis.Settings(recording, 0, 1, OptionalDouble.empty()),
            far)
        .bounds(far);
    assertEquals(5e5, granted.get(0), 1e3);
    assertEquals(1e6, granted.get(1), 1e3);
  }

  @Test
  void refusesTooManyResponseTypes() {
    Study study =
        study(
            "variable A, B, C, D, E, Y   A -> Y   B -> Y   C -> Y   D -> Y   E -> Y   query ATE(A, Y)");
    assertTrue(
        assertThrows(StudyFault.class, () -> analyse(study)).getMessage().contains("those of Y"));
  }
}
