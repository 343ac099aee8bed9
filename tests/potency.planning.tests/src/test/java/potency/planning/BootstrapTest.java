package potency.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import potency.engine.Answer;
import potency.engine.Bootstrap;
import potency.engine.Options;
import potency.engine.internal.uncertainty.Resampler;
import potency.study.Study;
import potency.study.Table;

class BootstrapTest {
  private static Answer design(String text, Options options) {
    return Studies.design(Studies.read(text), options);
  }

  @Test
  void theSpreadIsThatOfAProportion() {
    Bootstrap bootstrap =
        design(Studies.BOW + "budget 1", Studies.OPTIONS.withBootstrap(300))
            .bootstrap()
            .orElseThrow();
    // The upper bound is the share of two cells, 0.6 of 1,000 units.
    assertEquals(300, bootstrap.replicates());
    assertEquals(0.6, bootstrap.upper().mean(), 0.003);
    assertEquals(Math.sqrt(0.6 * 0.4 / 1000), bootstrap.upper().deviation(), 0.002);
    assertEquals(300, bootstrap.wins().stream().mapToInt(Bootstrap.Win::count).sum());
    // The two experiments tie on the sample, so each wins about half of the time.
    assertEquals(150, bootstrap.sameChoice(), 40);
  }

  @Test
  void theSeedAloneDecidesTheReplicates() {
    Options options = Studies.OPTIONS.withBootstrap(20);
    Optional<Bootstrap> first = design(Studies.BOW, options).bootstrap();
    assertEquals(first, design(Studies.BOW, options.withThreads(3)).bootstrap());
    assertNotEquals(first, design(Studies.BOW, options.withSeed(1)).bootstrap());
  }

  @Test
  void sharesHaveNothingToRedraw() {
    Answer answer =
        design(Studies.BOW.replaceAll("(\\d)00", "0.$1"), Studies.OPTIONS.withBootstrap(20));
    assertTrue(answer.bootstrap().isEmpty());
    assertTrue(Studies.says(answer, "nothing to bootstrap"));
  }

  @Test
  void eachArmKeepsItsSizeAndWeightsTheirEffectiveSize() {
    Study study =
        Studies.read(
            Studies.BOW
                + """
        data (X, Y) { 0, 0: 10   0, 1: 20   1, 0: 300   1, 1: 400 } do(X)
        data (Y) { 0: 1.5   1: 1.5 }
        """);
    List<Table> tables = Resampler.redraw(study, 7).tables();
    assertNotEquals(study.tables().get(1).cells(), tables.get(1).cells());
    assertEquals(
        Map.of(0, 30.0, 1, 700.0),
        tables.get(1).cells().stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.values().get(0), Collectors.summingDouble(Table.Cell::weight))));
    assertEquals(2, tables.get(2).cells().stream().mapToDouble(Table.Cell::weight).sum());
  }
}
