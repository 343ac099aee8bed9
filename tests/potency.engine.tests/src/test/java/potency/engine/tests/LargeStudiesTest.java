package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Monitor;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Analysis;

/** Studies whose response types cannot be listed. */
class LargeStudiesTest {
  private static String each(int count, IntFunction<String> text, String separator) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
  }

  /** Each stratum is the same flat bow, whose bounds on PNS are 0 and a half. */
  @Test
  void covariatesFallApartIntoStrata() {
    String[] columns = (each(7, place -> "C" + place, ",") + ",X,Y").split(",", -1);
    Studies.assertBounds(
        0,
        0.5,
        "variable "
            + String.join(", ", columns)
            + " X -> Y  X <-> Y  "
            + each(7, place -> "C" + place + " -> X  C" + place + " -> Y", " ")
            + " query PNS(X, Y) "
            + Studies.uniform(columns));
  }

  /** One judge never treats and one always does, so the effect is known. */
  @Test
  void aManyValuedInstrumentFormsAStar() {
    Studies.assertBounds(
        0.5,
        0.5,
        "variable Z {"
            + each(30, String::valueOf, ",")
            + "} variable X, Y  Z -> X  X -> Y  X <-> Y  query ATE(X, Y)  data (Z, X, Y) {"
            + each(
                30,
                z ->
                    "%1$d,0,0: %2$d  %1$d,0,1: %3$d  %1$d,1,0: %4$d  %1$d,1,1: %5$d"
                        .formatted(z, 3 * (29 - z), 29 - z, z, 3 * z),
                " ")
            + "}");
  }

  @Test
  void aLongIdentifiedAncestryIsSummedOut() {
    int length = 300;
    Studies.assertBounds(
        0.5,
        0.5,
        "variable "
            + each(length + 1, place -> "V" + place, ", ")
            + " "
            + each(
                length,
                place ->
                    "V%1$d -> V%2$d  data (V%1$d, V%2$d) { 0,0: 40  0,1: 10  1,0: 10  1,1: 40 } do(V%1$d)"
                        .formatted(place, place + 1),
                "\n")
            + " data (V0) { 0: 5  1: 5 }  query P(V"
            + length
            + " = 1)");
  }

  @Test
  void aQueryTooLargeToExpandGetsItsWholeRangeAndNamesTheDistrict() {
    Analysis analysis =
        Studies.analyse(
            "variable Y, "
                + each(24, place -> "C" + place, ", ")
                + " "
                + each(24, place -> "C" + place + " -> Y", " ")
                + " query P(Y = 1)");
    assertEquals(new Bracket(0, 1), analysis.bounds(Studies.ample()).bounds().safe());
    Studies.assertSays("the district of", analysis);
  }

  /**
   * The run is cancelled as the screening starts, which stands for a time limit that ends there.
   */
  @Test
  void theBoundsComeBeforeALargePool() {
    String others = each(10, place -> "M" + place, ", ");
    AtomicBoolean stopped = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return stopped.get();
          }

          @Override
          public void progress(String text, double fraction) {
            stopped.compareAndSet(false, text.startsWith("Screening"));
          }
        };
    Answer answer =
        Studies.ENGINE.design(
            Studies.read(
                "variable X, Y, "
                    + others
                    + " X -> Y X <-> Y query ATE(X, Y) data (X, Y) { 0,0: 40 0,1: 10 1,0: 30 1,1: 20 } pool p: do(X) measure(Y, "
                    + others
                    + ")"),
            Studies.OPTIONS,
            monitor);
    assertTrue(stopped.get());
    assertEquals(-0.4, answer.bounds().orElseThrow().safe().min(), 1e-6);
    assertEquals(0.6, answer.bounds().orElseThrow().safe().max(), 1e-6);
  }

  @Test
  void sensitivityCountsThePairsThatCannotMatter() {
    int length = 3000;
    Sensitivity found =
        Studies.ENGINE
            .sensitivity(
                Studies.read(
                    "variable "
                        + each(length, place -> "V" + place, ", ")
                        + " "
                        + each(length - 1, place -> "V" + place + " -> V" + (place + 1), " ")
                        + " V0 <-> V1 data (V0, V1) { 0,0: 3 0,1: 2 1,0: 1 1,1: 4 } query ATE(V0, V1) experiment e: P(V1 | do(V0))"),
                Studies.OPTIONS,
                Monitor.NONE)
            .sensitivity()
            .orElseThrow();
    assertEquals(0, found.untried());
    assertTrue(found.skipped() > length * (length - 3));
  }
}
