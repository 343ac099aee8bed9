package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.reduced.Analyses;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Confidence;
import potency.study.Study;

/** Holds whole answers, projections and all, against the models that their evidence came from. */
class TrueModelsTest {
  private static final Options BRIEF = Studies.OPTIONS.withTimeLimit(0.4);

  private static final long WORK = 400;

  private static Stream<RandomStudy> studies(int first, int count, RandomStudy.Shape shape) {
    return IntStream.range(first, first + count)
        .mapToObj(seed -> new RandomStudy(seed, shape))
        .filter(random -> Math.abs(random.truth.value(random.study.query())) < 100);
  }

  @Test
  void theTruthLiesInTheBracketAndNoSeedMovesAnExactAnswer() {
    studies(100, 40, RandomStudy.Shape.ANY)
        .forEach(
            random -> {
              double truth = random.truth.value(random.study.query());
              Answer answer = Studies.ENGINE.bounds(random.study, BRIEF, Monitor.NONE);
              Bracket safe =
                  answer
                      .bounds()
                      .orElseThrow(() -> new AssertionError(answer.messages() + " " + random))
                      .safe();
              assertTrue(
                  safe.min() - 1e-6 <= truth && truth <= safe.max() + 1e-6,
                  () -> truth + " is outside " + safe + " in " + random);
              if (answer.status() == Status.EXACT && Intervals.isFinite(safe)) {
                Study reversed =
                    random.study.withTables(
                        Stream.iterate(
                                random.study.tables().size() - 1,
                                place -> place >= 0,
                                place -> place - 1)
                            .map(random.study.tables()::get)
                            .toList());
                Bounds other =
                    Studies.ENGINE
                        .bounds(reversed, BRIEF.withSeed(7), Monitor.NONE)
                        .bounds()
                        .orElseThrow();
                assertTrue(
                    other.lower().min() <= safe.min() + 1e-5
                        && safe.min() <= other.lower().max() + 1e-5,
                    random::toString);
                assertTrue(
                    other.upper().min() <= safe.max() + 1e-5
                        && safe.max() <= other.upper().max() + 1e-5,
                    random::toString);
              }
            });
  }

  @Test
  void aSampleOfItsOwnGraphIsSeldomRefuted() {
    List<String> refuted = new ArrayList<>();
    studies(500, 40, RandomStudy.Shape.ANY)
        .forEach(
            random -> {
              for (int units : List.of(20, 150, 5000)) {
                Answer answer =
                    Studies.ENGINE.bounds(
                        random.sampled(units), BRIEF.withTimeLimit(0.2), Monitor.NONE);
                if (answer.status() == Status.REFUTED) {
                  refuted.add(answer.messages() + " " + random);
                }
              }
            });
    assertTrue(refuted.size() <= 1, refuted::toString);
  }

  /** The limit is one of work, so the shares are the same on any machine. */
  @Test
  void mostNonLinearStudiesAreSolvedExactlyWithAWitness() {
    List<Analysis.Range> ranges =
        studies(0, 40, RandomStudy.Shape.FULL_TABLE)
            .filter(random -> random.study.graph().hiddenCauses().size() > 1)
            .map(
                random -> {
                  WorkLog log = new WorkLog();
                  Analysis.Settings settings =
                      new Analysis.Settings(
                          new EmbeddedSolver(),
                          1,
                          1,
                          OptionalDouble.empty(),
                          Confidence.Inference.CONSERVATIVE,
                          log);
                  return Analyses.of(random.study, settings, Studies.ample())
                      .bounds(Deadline.afterWork(WORK, log::work));
                })
            .toList();
    long exact = ranges.stream().filter(range -> range.bounds().isExact()).count();
    long witnessed = ranges.stream().filter(range -> range.least().isPresent()).count();
    String tally = exact + " exact and " + witnessed + " with a witness, of " + ranges.size();
    assertTrue(
        ranges.size() >= 10 && exact >= 0.7 * ranges.size() && witnessed >= 0.9 * ranges.size(),
        tally);
  }
}
