package potency.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import potency.engine.Answer;
import potency.engine.Criterion;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.engine.Strategy;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.run.EngineRun;
import potency.study.Candidate;
import potency.study.Study;

/** Holds the searches against trying every subset. */
class SearchPropertiesTest {
  private static final double CLOSE = 1e-6;

  private static double cost(Study study, List<Candidate> set) {
    return study.pricing().costOf(set).of(study.pricing().resources().get(0).name());
  }

  private static double cheapest(Study study, Map<List<Candidate>, Double> widths, double width) {
    return widths.keySet().stream()
        .filter(set -> widths.get(set) <= width + 1e-7)
        .mapToDouble(set -> cost(study, set))
        .min()
        .orElseThrow();
  }

  private static void assertBest(
      Study study, Map<List<Candidate>, Double> widths, Answer answer, String text) {
    Design design = answer.design().orElseThrow();
    List<Candidate> chosen = design.chosen().candidates();
    double least = Collections.min(widths.values());
    assertEquals(Status.EXACT, answer.status(), text);
    assertEquals(least, widths.get(chosen), CLOSE, text);
    assertEquals(widths.get(List.of()) - least, design.chosen().potency().min(), CLOSE, text);
    assertEquals(widths.get(List.of()) - least, design.ceiling(), 2 * CLOSE, text);
    assertEquals(cheapest(study, widths, least), cost(study, chosen), 1e-9, text);
    for (Candidate member : chosen) {
      List<Candidate> rest = chosen.stream().filter(other -> !other.equals(member)).toList();
      boolean discounted =
          study.pricing().resources().stream()
              .anyMatch(
                  resource ->
                      study.pricing().costOf(rest).of(resource.name())
                          > design.chosen().cost().of(resource.name()));
      assertTrue(discounted || widths.get(rest) > least + 1e-7, member + " is idle in\n" + text);
    }
  }

  @Property(tries = 40, seed = "1")
  void exactAndEnumerateFindTheCheapestBestSet(@ForAll long seed) {
    String text = RandomStudies.text(seed, 7);
    Study study = Studies.read(text);
    Map<List<Candidate>, Double> widths = Studies.widths(study);
    assertBest(study, widths, Studies.ENGINE.design(study, Studies.OPTIONS, Monitor.NONE), text);
    assertBest(study, widths, Studies.design(study, Studies.OPTIONS), text);
    assertBest(study, widths, Studies.design(study, Studies.OPTIONS.withPruning(false)), text);
    assertBest(
        study,
        widths,
        Studies.design(study, Studies.OPTIONS.withStrategy(Strategy.ENUMERATE)),
        text);
  }

  @Property(tries = 40, seed = "2")
  void aTargetIsMetAtTheLeastCost(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int tenths) {
    String text = RandomStudies.text(seed, 7);
    Study study = Studies.read(text);
    Map<List<Candidate>, Double> widths = Studies.widths(study);
    double target = widths.get(List.of()) * tenths / 10.001;
    Answer answer = Studies.design(study, Studies.OPTIONS.withTargetWidth(target));
    Design design = answer.design().orElseThrow();
    assertEquals(Status.EXACT, answer.status(), text);
    if (Collections.min(widths.values()) > target) {
      assertEquals(Design.Target.UNREACHABLE, design.target(), text);
    } else {
      assertEquals(Design.Target.MET, design.target(), text);
      assertTrue(widths.get(design.chosen().candidates()) <= target, text);
      assertEquals(
          cheapest(study, widths, target), cost(study, design.chosen().candidates()), 1e-9, text);
    }
  }

  @Property(tries = 40, seed = "3")
  void theFrontierHasTheBestSetAtEveryCost(@ForAll long seed) {
    String text = RandomStudies.text(seed, 7);
    Study study = Studies.read(text);
    Map<List<Candidate>, Double> widths = Studies.widths(study);
    Answer answer = Studies.design(study, Studies.OPTIONS.withFrontier(true));
    List<List<Candidate>> steps =
        answer.design().orElseThrow().frontier().stream().map(Evaluation::candidates).toList();
    assertEquals(Status.EXACT, answer.status(), text);
    widths.forEach(
        (set, width) ->
            assertTrue(
                steps.stream()
                    .anyMatch(
                        step ->
                            cost(study, step) <= Math.max(0, cost(study, set)) + 1e-9
                                && widths.get(step) <= width + CLOSE),
                set + " in\n" + text));
    steps.forEach(
        step ->
            assertEquals(cheapest(study, widths, widths.get(step)), cost(study, step), 1e-9, text));
  }

  @Property(tries = 30, seed = "4")
  void openBracketsKeepAnHonestAndTightCeiling(@ForAll long seed) {
    String text = RandomStudies.text(seed, 6);
    Study study = Studies.read(text);
    Map<List<Candidate>, Double> widths = Studies.widths(study);
    Analyst blurred = (given, settings, deadline) -> new BlurredAnalysis(given, settings, 0.001);
    Design design =
        Studies.inquiry(blurred, study, Studies.OPTIONS).design(false).design().orElseThrow();
    double most = widths.get(List.of()) - Collections.min(widths.values());
    Studies.assertHolds(
        widths.get(List.of()) - widths.get(design.chosen().candidates()),
        design.chosen().potency());
    assertTrue(design.ceiling() >= most - CLOSE, text);
    assertTrue(design.ceiling() <= design.chosen().potency().min() + 0.01, design + text);
  }

  @Property(tries = 60, seed = "5")
  void aCancelledSearchIsStillRight(
      @ForAll long seed, @ForAll @IntRange(max = 600) int polls, @ForAll Strategy strategy) {
    String text = RandomStudies.text(seed, 6);
    Study study = Studies.read(text);
    Map<List<Candidate>, Double> widths = Studies.widths(study);
    AtomicInteger left = new AtomicInteger(polls);
    Answer answer =
        new EngineRun(
                Studies.SOLVER,
                PlainAnalysis::new,
                study,
                Studies.OPTIONS.withStrategy(strategy),
                () -> left.decrementAndGet() < 0)
            .design(false);
    Design design = answer.design().orElseThrow();
    Studies.assertHolds(widths.get(design.chosen().candidates()), design.chosen().width());
    assertTrue(
        design.ceiling() >= widths.get(List.of()) - Collections.min(widths.values()) - CLOSE, text);
    if (answer.status() == Status.EXACT) {
      assertBest(study, widths, answer, text);
    }
  }

  @Property(tries = 15, seed = "6")
  void threadsDoNotChangeTheChoice(@ForAll long seed, @ForAll Strategy strategy) {
    Study study = Studies.read(RandomStudies.text(seed, 7));
    Options options = Studies.OPTIONS.withStrategy(strategy);
    assertEquals(
        Studies.design(study, options).design(),
        Studies.design(study, options.withThreads(3)).design());
  }

  @Property(tries = 15, seed = "7")
  void theOtherCriteriaChooseAsEnumerationDoes(@ForAll long seed, @ForAll boolean best) {
    String text = RandomStudies.text(seed, 4);
    Study study = Studies.read(text);
    Options options = Studies.OPTIONS.withCriterion(best ? Criterion.BEST : Criterion.EXPECTED);
    Evaluation exact = Studies.design(study, options).design().orElseThrow().chosen();
    Evaluation plain =
        Studies.design(study, options.withStrategy(Strategy.ENUMERATE).withPruning(false))
            .design()
            .orElseThrow()
            .chosen();
    assertTrue(exact.potency().isExact(), text);
    Studies.assertHolds(exact.potency().min(), plain.potency());
  }

  @Property(tries = 30, seed = "8")
  void cutsFindWhatEnumerationDoesAmongMoreSets(@ForAll long seed) {
    String text = RandomStudies.text(seed, 10);
    Study study = Studies.read(text);
    Design exact =
        Studies.ENGINE.design(study, Studies.OPTIONS, Monitor.NONE).design().orElseThrow();
    Design all =
        Studies.ENGINE
            .design(study, Studies.OPTIONS.withStrategy(Strategy.ENUMERATE), Monitor.NONE)
            .design()
            .orElseThrow();
    assertTrue(exact.proved() && all.proved(), text);
    assertEquals(all.chosen().potency().min(), exact.chosen().potency().min(), CLOSE, text);
    assertEquals(
        cost(study, all.chosen().candidates()),
        cost(study, exact.chosen().candidates()),
        1e-9,
        text);
    // Few sets are simply enumerated, so make sure that the cuts were at work.
    Statistics.collect(exact.evaluated() < all.evaluated());
    Statistics.coverage(saved -> saved.check(true).count(count -> count >= 5));
  }
}
