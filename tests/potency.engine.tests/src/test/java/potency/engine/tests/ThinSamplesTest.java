package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Status;

/** Samples with many more strata than their units can fill. */
class ThinSamplesTest {
  private static final int COVARIATES = 11;
  private static final int UNITS = 300;
  private static final String BOW = "X -> Y X <-> Y query ATE(X, Y)\n";

  /** Each unit is its covariates, then X, then Y. */
  private final List<List<Integer>> units = draw();

  private static List<List<Integer>> draw() {
    Random random = new Random(5);
    return Stream.generate(() -> random.ints(COVARIATES + 2, 0, 2).boxed().toList())
        .limit(UNITS)
        .toList();
  }

  private static String covariates(String pattern) {
    return IntStream.range(0, COVARIATES)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining());
  }

  /** The table of the columns from one on. */
  private String rows(int first) {
    return units.stream()
        .collect(
            Collectors.groupingBy(unit -> unit.subList(first, unit.size()), Collectors.counting()))
        .entrySet()
        .stream()
        .map(cell -> cell.getKey().toString().replaceAll("[\\[\\]]", "") + ": " + cell.getValue())
        .collect(Collectors.joining("\n", "{", "}\n"));
  }

  private String whole(String amongCovariates) {
    return "variable "
        + covariates("C%d, ")
        + "X, Y\n"
        + covariates("C%d -> Y\n")
        + amongCovariates
        + BOW
        + "data ("
        + covariates("C%d, ")
        + "X, Y) "
        + rows(0);
  }

  @Test
  void aConfoundedEffectAmongScatteredStrataGetsManskisBounds() {
    double agreeing =
        units.stream().filter(unit -> unit.get(COVARIATES).equals(unit.get(COVARIATES + 1))).count()
            / (double) UNITS;
    Answer answer = Studies.answer(whole(covariates("C%d -> C0\n").replace("C0 -> C0", "")));
    Studies.assertSays("rest on X, Y alone", answer);
    assertEquals(agreeing - 1, answer.bounds().orElseThrow().safe().min(), 1e-6);
    assertEquals(agreeing, answer.bounds().orElseThrow().safe().max(), 1e-6);
  }

  @Test
  void columnsThatCannotNarrowTheBoundsDoNotWidenTheInterval() {
    String confidence = "confidence 0.95 likelihood";
    Answer answer = Studies.answer(whole("") + confidence);
    Bracket plain =
        Studies.answer("variable X, Y " + BOW + "data (X, Y) " + rows(COVARIATES) + confidence)
            .bounds()
            .orElseThrow()
            .safe();
    Studies.assertSays("rests on the columns X, Y alone", answer);
    assertEquals(plain.min(), answer.bounds().orElseThrow().safe().min(), 1e-4);
    assertEquals(plain.max(), answer.bounds().orElseThrow().safe().max(), 1e-4);
  }

  /**
   * The graph allows any distribution of the covariates and X, so its only strata are those that
   * were seen.
   */
  @Test
  void scatteredStrataAreKeptWhereTheQueryIsLinear() {
    Answer answer =
        Studies.answer(
            whole(
                covariates("C%d -> X\n")
                    + "latent U -> "
                    + covariates("C%d, ").replaceAll(", $", "\n")));
    assertEquals(Status.EXACT, answer.status(), answer.messages()::toString);
  }
}
