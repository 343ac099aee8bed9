package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Evaluation;
import potency.engine.Monitor;

/** Likelihood intervals against the textbook, and promises against trials that are really run. */
class SizedTrialsTest {
  private static final String BOW =
      "variable X, Y  X -> Y  X <-> Y  query ATE(X, Y)  confidence 0.95 likelihood\n";

  @Test
  void aTwoArmedTrialGetsWaldsInterval() {
    Bracket interval =
        Studies.answer(BOW + "data (X, Y) { 0,0: 700  0,1: 300  1,0: 500  1,1: 500 } do(X)")
            .bounds()
            .orElseThrow()
            .safe();
    double spread = 1.96 * Math.sqrt((0.21 + 0.25) / 1000);
    assertEquals(0.2 - spread, interval.min(), 1e-3);
    assertEquals(0.2 + spread, interval.max(), 1e-3);
  }

  @Test
  void aTargetWidthGivesTheTextbooksSampleSize() {
    Answer answer =
        Studies.ENGINE.design(
            Studies.read(BOW + "experiment trial: P(Y | do(X)) size 10 to 9000 each 1"),
            Studies.OPTIONS.withTargetWidth(0.2),
            Monitor.NONE);
    assertEquals(
        2 * 1.96 * 1.96 / (0.2 * 0.2),
        answer.design().orElseThrow().chosen().sizes().get("trial"),
        4);
  }

  @Test
  void theRecommendedTrialsLeaveNoMoreThanWasPromised() {
    Random random = new Random(13);
    for (int model = 0; model < 4; model++) {
      double treated = 0.3 + 0.4 * random.nextDouble();
      // The risk under each treatment, among those who would take each by themselves.
      double[][] risks =
          Stream.generate(() -> random.doubles(2, 0.2, 0.8).toArray())
              .limit(2)
              .toArray(double[][]::new);
      int takers = hits(1000, treated, random);
      String present =
          BOW
              + "data (X, Y) {"
              + arm("0, ", 1000 - takers, risks[0][0], random)
              + arm("1, ", takers, risks[1][1], random)
              + "}\n";
      Evaluation plan =
          Studies.ENGINE
              .design(
                  Studies.read(
                      present
                          + "budget 500\nexperiment a0: P(Y | do(X = 0)) size 20 to 900 each 1\nexperiment a1: P(Y | do(X = 1)) size 20 to 900 each 1"),
                  Studies.OPTIONS,
                  Monitor.NONE)
              .design()
              .orElseThrow()
              .chosen();
      double widest = 0;
      for (int trial = 0; trial < 5; trial++) {
        StringBuilder after = new StringBuilder(present);
        plan.sizes()
            .forEach(
                (name, units) -> {
                  int dose = name.charAt(1) - '0';
                  after.append(
                      "data (Y) {"
                          + arm(
                              "",
                              units,
                              (1 - treated) * risks[dose][0] + treated * risks[dose][1],
                              random)
                          + "} do(X = "
                          + dose
                          + ")\n");
                });
        widest =
            Math.max(widest, Studies.answer(after.toString()).bounds().orElseThrow().width().max());
      }
      assertTrue(widest <= 1.02 * plan.width().max(), widest + " against " + plan);
      assertTrue(widest >= 0.8 * plan.width().max(), widest + " against " + plan);
    }
  }

  private static int hits(int units, double chance, Random random) {
    return (int) random.doubles(units).filter(draw -> draw < chance).count();
  }

  private static String arm(String prefix, int units, double risk, Random random) {
    int hits = hits(units, risk, random);
    return " " + prefix + "0: " + (units - hits) + "  " + prefix + "1: " + hits + " ";
  }

  /** The effect is 0.2 in both strata, so their sizes add no variance. */
  @Test
  void anAdjustedEffectGetsTheStratifiedWaldInterval() {
    Bracket interval =
        Studies.answer(
                """
  variable C, X, Y C -> X C -> Y X -> Y query ATE(X, Y) confidence 0.95 likelihood
  data (C, X, Y) { 0,0,0: 2100 0,0,1: 900 0,1,0: 500 0,1,1: 500 1,0,0: 500 1,0,1: 500 1,1,0: 900 1,1,1: 2100 }
  """)
            .bounds()
            .orElseThrow()
            .safe();
    double spread = 1.96 * Math.sqrt(2 * 0.25 * (0.21 / 3000 + 0.25 / 1000));
    assertEquals(0.2 - spread, interval.min(), 5e-4);
    assertEquals(0.2 + spread, interval.max(), 5e-4);
  }
}
