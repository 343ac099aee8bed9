package potency.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Status;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.evaluation.Context;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantity;
import potency.study.Study;

class CriteriaTest {
  private static final Analyst NOT_LINEAR =
      (study, settings, deadline) -> new BlurredAnalysis(study, settings, 0);

  private static Answer evaluate(
      Analyst analyst, Study study, Criterion criterion, List<Candidate> set) {
    return Studies.inquiry(analyst, study, Studies.OPTIONS.withCriterion(criterion))
        .evaluate(List.of(set), false);
  }

  private static void assertPotency(double potency, Criterion criterion, String... names) {
    Study study = Studies.read(Studies.BOW);
    Answer answer = evaluate(PlainAnalysis::new, study, criterion, Studies.set(study, names));
    assertEquals(Status.EXACT, answer.status());
    assertEquals(potency, answer.sets().get(0).potency().min(), 1e-6);
  }

  @Test
  void theExpectedPotenciesOfThePaperAreExact() {
    assertPotency(8.0 / 35, Criterion.EXPECTED, "treat");
    assertPotency(2.0 / 15, Criterion.EXPECTED, "control");
    assertPotency(38.0 / 105, Criterion.EXPECTED, "treat", "control");
  }

  @Test
  void theBestPotenciesOfThePaperAreExact() {
    assertPotency(0.4, Criterion.BEST, "treat");
    assertPotency(0.2, Criterion.BEST, "control");
    assertPotency(0.6, Criterion.BEST, "treat", "control");
  }

  @Test
  void withoutLinearityTheBestCaseStaysOpen() {
    Study study = Studies.read(Studies.BOW);
    Answer answer = evaluate(NOT_LINEAR, study, Criterion.BEST, Studies.set(study, "treat"));
    assertEquals(Status.OPEN, answer.status());
    assertEquals(0.4, answer.sets().get(0).potency().min(), 1e-6);
    assertEquals(0.6, answer.sets().get(0).potency().max(), 1e-6);
  }

  @Property(tries = 3, seed = "1")
  void theSampledMeanAgreesWithTheRatioOfVolumes(@ForAll @IntRange(min = 50, max = 900) int count) {
    Study study =
        Studies.read(
            Studies.BOW.replace("200", Integer.toString(count))
                + "assumption harm: P(Y[X = 0] = 1, Y[X = 1] = 0)");
    List<Candidate> set = Studies.set(study, "treat", "harm");
    Bracket exact =
        evaluate(PlainAnalysis::new, study, Criterion.EXPECTED, set).sets().get(0).potency();
    Answer sampled = evaluate(NOT_LINEAR, study, Criterion.EXPECTED, set);
    assertTrue(exact.isExact());
    assertEquals(Status.OPEN, sampled.status());
    assertTrue(Studies.says(sampled, "99.9%"));
    Studies.assertHolds(exact.min(), sampled.sets().get(0).potency());
    assertTrue(Intervals.gap(sampled.sets().get(0).potency()) < 0.03);
  }

  @Property(tries = 20, seed = "2")
  void noOutcomeOfARealModelBeatsTheBestCase(@ForAll long seed) {
    String text = RandomStudies.text(seed, 3);
    Study study = Studies.read(text);
    Evaluation best =
        evaluate(PlainAnalysis::new, study, Criterion.BEST, study.candidates()).sets().get(0);
    PlainAnalysis analysis = Studies.plain(study);
    List<Constraint> assumed = Context.assumedBy(study.candidates());
    assertEquals(
        analysis.width(study.candidates(), Studies.NEVER).isEmpty(), best.contradicted(), text);
    List<Quantity> cells =
        study.candidates().stream().flatMap(member -> member.reveals().stream()).toList();
    SplittableRandom random = new SplittableRandom(seed);
    double least = Double.POSITIVE_INFINITY;
    for (int left = best.contradicted() ? 0 : 60; left > 0; left--) {
      Quantity direction =
          new Quantity.Sum(cells.stream().map(cell -> cell.times(random.nextGaussian())).toList());
      Analysis.Witness corner =
          analysis.range(direction, assumed, Studies.NEVER).orElseThrow().least().orElseThrow();
      List<Constraint> outcome = new ArrayList<>(assumed);
      cells.forEach(
          cell ->
              outcome.add(
                  new Constraint(
                      cell,
                      Constraint.Relation.EQUAL,
                      new Quantity.Constant(corner.value(cell).orElseThrow()),
                      0)));
      least =
          Math.min(
              least,
              analysis
                  .range(study.query(), outcome, Studies.NEVER)
                  .orElseThrow()
                  .bounds()
                  .width()
                  .max());
    }
    assertTrue(
        best.contradicted()
            || (best.width().isExact() && Math.abs(best.width().max() - least) < 1e-6),
        least + " " + best + text);
  }

  @Test
  void aDesignAmongSampledRivalsIsNotCalledProved() {
    Study study =
        Studies.read(
            Studies.BOW.replace("experiment control", "//")
                + "assumption oracle: PNS(X, Y)\nbudget 1");
    Answer answer =
        Studies.inquiry(NOT_LINEAR, study, Studies.OPTIONS.withCriterion(Criterion.EXPECTED))
            .design(false);
    Design design = answer.design().orElseThrow();
    assertEquals(List.of("oracle"), design.chosen().names());
    assertTrue(design.chosen().potency().isExact() && !design.proved());
    assertTrue(Studies.says(answer, "99.9%"));
  }
}
