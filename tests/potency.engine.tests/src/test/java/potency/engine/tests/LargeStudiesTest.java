package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import potency.engine.Bracket;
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
}
