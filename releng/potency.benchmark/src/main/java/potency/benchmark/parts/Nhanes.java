package potency.benchmark.parts;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import potency.engine.Answer;
import potency.engine.Bootstrap;
import potency.engine.Criterion;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/** The paper's figures for NHANES, beside ours. */
final class Nhanes {
  private static final List<List<String>> SETS =
      List.of(
          List.of("insure"),
          List.of("harm"),
          List.of("rest"),
          List.of("exercise"),
          List.of("harm", "exercise"),
          List.of("harm", "rest"));

  /** The paper's potency of each set, in the order of {@link #SETS}. */
  private static final Map<Criterion, List<Double>> PAPER =
      Map.of(
          Criterion.WORST, List.of(0.10, 0.48, 0.47, 0.53, 0.53, 0.85),
          Criterion.EXPECTED, List.of(0.38, 0.48, 0.47, 0.53, 0.55, 0.86),
          Criterion.BEST, List.of(0.70, 0.48, 0.47, 0.53, 0.58, 0.90));

  private Nhanes() {}

  static void criteria(Inputs inputs) {
    Runs.warmUp(inputs);
    Markdown.heading("NHANES under the three criteria");
    Markdown.header(
        "Set", "Criterion", "The paper", "One hidden cause", "Two hidden causes, as drawn");
    Study one = Runs.example("nhanes-one-cause");
    Study two = Runs.example("nhanes");
    for (Criterion criterion : Criterion.values()) {
      Options options = inputs.options(20).withCriterion(criterion);
      List<Evaluation> merged = Runs.evaluate(one, SETS, options).sets();
      List<Evaluation> drawn = Runs.evaluate(two, SETS, options).sets();
      for (int set = 0; set < SETS.size(); set++) {
        Markdown.row(
            Markdown.names(SETS.get(set)),
            criterion.name().toLowerCase(Locale.ROOT),
            "%.2f".formatted(PAPER.get(criterion).get(set)),
            Markdown.bracket(merged.get(set).potency()),
            Markdown.bracket(drawn.get(set).potency()));
      }
    }
    Markdown.endTable();
    Markdown.paragraph(
        """
        The paper draws two hidden causes, but its tool merges them, so its figures belong beside the
        column for one. With two, the data say more to begin with, and most potencies are smaller.
        The paper takes each criterion over a grid of outcomes, which is coarse for `insure`. A grid
        misses the worst outcome, so its 0.10 is really 0; it also misses the best, and weighs the
        outcomes unevenly. Our expected values are sampled where the outcome has several dimensions,
        and are then 99.9% intervals.
        """);
  }

  static void bootstrap(Inputs inputs) {
    Study study = Runs.example("nhanes-one-cause");
    Options options = inputs.options(60).withBootstrap(inputs.count(1000));
    Answer answer = Runs.design(study, options);
    Bootstrap bootstrap =
        answer
            .bootstrap()
            .orElseThrow(() -> new StudyFault("The time ran out before the second replicate.", 0));
    Markdown.heading("Bootstrap of NHANES with one hidden cause");
    Markdown.header("Figure", "Ours", "The paper");
    Markdown.row("Replicates", bootstrap.replicates(), 50);
    Markdown.row("Time, cold", Markdown.time(answer.seconds()), "");
    Markdown.row("Peak memory", Machine.peakMemory(), "");
    Markdown.row(
        "The same choice wins",
        Markdown.outOf(bootstrap.sameChoice(), bootstrap.replicates()),
        "50 of 50");
    for (Bootstrap.Potency potency : bootstrap.potencies()) {
      Markdown.row(
          "Potency of " + Markdown.names(potency.set().stream().map(Candidate::name).toList()),
          "%.4f ± %.4f".formatted(potency.spread().mean(), potency.spread().deviation()),
          "deviation under 0.007");
    }
    Markdown.endTable();
  }
}
