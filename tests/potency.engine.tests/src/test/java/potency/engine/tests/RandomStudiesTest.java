package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.CausalModel;
import potency.engine.internal.analysis.Analysis;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Pruner;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.Table;
import potency.study.Verdict;

/** Holds the engine against plain methods on seeded random studies. */
class RandomStudiesTest {
  private static final double TOLERANCE = 1e-6;

  /** The replay lists every joint state of the hidden causes. */
  private static final int MOST_STATES_REPLAYED = 5000;

  @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void agreesWithTheProgramOverAllResponseTypes(@ForAll long seed) {
    Study study = new RandomStudy(seed, RandomStudy.Shape.LINEAR).study;
    NaiveProgram naive = new NaiveProgram(study);
    Assume.that(naive.size() <= 1024);
    Analysis analysis = Studies.analyse(study, 1);
    Bounds bounds = analysis.bounds(Studies.ample()).bounds();
    Studies.assertExact(naive.bound(-1), bounds.lower());
    Studies.assertExact(naive.bound(1), bounds.upper());
    List<Candidate> set = study.candidates().subList(0, 1 + Math.floorMod(seed, 3));
    Studies.assertExact(naive.width(set), analysis.width(set, Studies.ample()).orElseThrow());
    for (Verdict verdict : Pruner.verdicts(study)) {
      if (verdict.useless()) {
        assertEquals(bounds.width().max(), naive.width(List.of(verdict.candidate())), TOLERANCE);
      }
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void bracketsHoldWithOneFullTable(@ForAll long seed) {
    check(new RandomStudy(seed, RandomStudy.Shape.FULL_TABLE));
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void bracketsHoldWithAnyEvidence(@ForAll long seed) {
    check(new RandomStudy(seed, RandomStudy.Shape.ANY));
  }

  @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aSampleOfATrueModelIsFittedAndNotRefuted(@ForAll long seed) {
    RandomStudy random = new RandomStudy(seed, RandomStudy.Shape.ANY);
    double truth = random.truth.value(random.study.query());
    if (Math.abs(truth) <= 2) {
      Bracket safe =
          Studies.analyse(random.sampled(20_000), 1).bounds(Studies.brief()).bounds().safe();
      assertTrue(
          safe.min() < truth + 0.15 && truth - 0.15 < safe.max(),
          () -> truth + " is far from " + safe + " in " + random);
    }
  }

  static void check(RandomStudy random) {
    Study study = random.study;
    double truth = random.truth.value(study.query());
    if (!Double.isFinite(truth)) {
      return;
    }
    Analysis analysis = Studies.analyse(study, 1);
    Analysis.Range range = analysis.bounds(Studies.brief());
    Bounds bounds = range.bounds();
    assertTrue(
        bounds.lower().min() <= truth + TOLERANCE && truth <= bounds.upper().max() + TOLERANCE,
        () -> truth + " is outside " + bounds + " in " + random);
    range.least().ifPresent(witness -> checkWitness(random, witness, bounds.lower().max()));
    range.greatest().ifPresent(witness -> checkWitness(random, witness, bounds.upper().min()));
    checkWidth(random, analysis, study.candidates().get(1));
    Pruner.verdicts(study).stream()
        .filter(verdict -> verdict.useless() && !study.tables().isEmpty())
        .forEach(
            verdict ->
                assertEquals(
                    0,
                    analysis
                        .potency(List.of(verdict.candidate()), Studies.brief())
                        .orElseThrow()
                        .min(),
                    TOLERANCE,
                    random::toString));
  }

  /** The witness has the graph's independences, gives the evidence, and reaches the inner end. */
  private static void checkWitness(RandomStudy random, Analysis.Witness witness, double end) {
    CausalModel model = witness.model().orElseThrow();
    if (model.causes().stream()
            .mapToDouble(cause -> cause.probabilities().size())
            .reduce(1, (a, b) -> a * b)
        > MOST_STATES_REPLAYED) {
      return;
    }
    Sceptic sceptic = new Sceptic(random.study.graph(), model);
    assertTrue(sceptic.respectsTheGraph(), random::toString);
    for (Table table : random.study.tables()) {
      table
          .cells()
          .forEach(
              cell ->
                  assertEquals(
                      cell.weight(),
                      sceptic.value(
                          Sceptic.cell(
                              table.columns(), table.randomised(), table.given(), cell.values())),
                      1e-5,
                      random::toString));
    }
    for (Constraint known : random.study.known()) {
      double excess = sceptic.value(known.left()) - sceptic.value(known.right());
      assertTrue(
          (excess <= 1e-5 || known.relation() == Constraint.Relation.AT_LEAST)
              && (excess >= -1e-5 || known.relation() == Constraint.Relation.AT_MOST),
          random::toString);
    }
    if (Math.abs(end) < 1000) {
      assertEquals(
          end, sceptic.value(random.study.query()), 1e-5 * (1 + Math.abs(end)), random::toString);
    }
  }

  /** The outcome that the true model would give leaves no more than the guaranteed width. */
  private static void checkWidth(RandomStudy random, Analysis analysis, Candidate candidate) {
    List<Constraint> outcome =
        Quantities.cells(candidate).stream()
            .filter(cell -> Double.isFinite(random.truth.value(cell)))
            .map(
                cell ->
                    new Constraint(
                        cell,
                        Constraint.Relation.EQUAL,
                        new Quantity.Constant(random.truth.value(cell)),
                        0))
            .toList();
    if (outcome.isEmpty()) {
      return;
    }
    Bracket after =
        analysis
            .range(random.study.query(), outcome, Studies.brief())
            .orElseThrow()
            .bounds()
            .width();
    Bracket guaranteed = analysis.width(List.of(candidate), Studies.brief()).orElseThrow();
    assertTrue(
        after.min() <= guaranteed.max() + TOLERANCE,
        () -> after + " exceeds " + guaranteed + " in " + random);
  }
}
