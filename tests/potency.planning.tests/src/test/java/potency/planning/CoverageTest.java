package potency.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.internal.uncertainty.Resampler;
import potency.study.Study;

/** Draws samples from a known population, and counts how often the answers hold its truth. */
class CoverageTest {
  private static final int SAMPLES = 200;
  private static final double LEVEL = 0.9;

  private static final String INSTRUMENT =
      """
      variable Z, X, Y   Z -> X   X -> Y   X <-> Y
      data (Z, X, Y) {
        0, 0, 0: 160   0, 0, 1: 120   0, 1, 0: 40    0, 1, 1: 80
        1, 0, 0: 60    1, 0, 1: 40    1, 1, 0: 100   1, 1, 1: 200
      }
      query ATE(X, Y)
      experiment treat: P(Y = 1 | do(X = 1))
      """;

  /** The shares of the samples whose bounds hold the true ones, and whose guarantee is true. */
  private record Coverage(double bounds, double width) {}

  private static Answer evaluate(Study study, Options options) {
    return Studies.ENGINE.evaluate(
        study, List.of(Studies.set(study, "treat")), options, Monitor.NONE);
  }

  private static Coverage simulate(Study population, Options options) {
    Answer truth = evaluate(population, Studies.OPTIONS);
    Bracket bounds = truth.bounds().orElseThrow().safe();
    int covering = 0;
    int guaranteeing = 0;
    for (int seed = 0; seed < SAMPLES; seed++) {
      Answer answer = evaluate(Resampler.redraw(population, seed), options);
      Bracket safe = answer.bounds().orElseThrow().safe();
      covering += safe.min() <= bounds.min() + 1e-6 && safe.max() >= bounds.max() - 1e-6 ? 1 : 0;
      guaranteeing +=
          answer.sets().get(0).width().max() >= truth.sets().get(0).width().min() - 1e-6 ? 1 : 0;
    }
    return new Coverage(covering / (double) SAMPLES, guaranteeing / (double) SAMPLES);
  }

  @Test
  void theConfidenceRegionCoversWhereTheSampleAloneDoesNot() {
    for (String text : List.of(Studies.BOW, INSTRUMENT)) {
      Coverage bare = simulate(Studies.read(text), Studies.OPTIONS);
      Coverage widened = simulate(Studies.read(text), Studies.OPTIONS.withConfidence(LEVEL));
      assertTrue(bare.bounds() < 0.7 && bare.width() < 0.7, bare.toString());
      assertTrue(widened.bounds() >= LEVEL && widened.width() >= LEVEL, widened.toString());
    }
  }

  @Test
  void narrowingTheSamplingErrorIsNoPotency() {
    Study study = Studies.read(Studies.BOW + "experiment census: P(X, Y) cost 0");
    Options options = Studies.OPTIONS.withConfidence(LEVEL);
    Answer census =
        Studies.ENGINE.evaluate(
            study, List.of(Studies.set(study, "census")), options, Monitor.NONE);
    assertEquals(Bracket.of(0), census.sets().get(0).potency());
    assertEquals(
        List.of("treat", "control"),
        Studies.ENGINE
            .design(study, options, Monitor.NONE)
            .design()
            .orElseThrow()
            .chosen()
            .names());
  }
}
