package potency.benchmark.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import potency.benchmark.parts.Runs.Case;
import potency.benchmark.studies.Protocol;
import potency.benchmark.studies.Shapes;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Options;
import potency.engine.Strategy;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.Verdict;

/** The paper's runtime experiments: single candidates, the survivors, and a subset search. */
final class PotencyTimes {
  private static final int STUDIES = 26;
  private static final int SUBSET_CANDIDATES = 8;
  private static final int MAX_DRAWS = 1_000;
  private static final int RANDOM_DESIGNS = 20;

  private record Outcome(Verdict verdict, Bracket potency) {}

  private PotencyTimes() {}

  static void run(Inputs inputs) throws IOException {
    Options options = inputs.options(inputs.potency.isEmpty() ? 2 : 5);
    Runs.warmUp(inputs);
    List<Study> all =
        inputs.potency.isEmpty()
            ? generate(inputs, options)
            : Runs.read(inputs.potency).stream().map(Case::study).toList();
    List<Study> singles = all.stream().filter(study -> study.pricing().budget().isEmpty()).toList();
    Markdown.heading("Each candidate's potency, with and without pruning");
    Markdown.header(
        "Pruning",
        "Studies exact",
        "Their candidates",
        "Their time",
        "Total time",
        "Peak memory",
        "The paper");
    List<Answer> answers = time(singles, options, "17 minutes");
    time(singles, options.withPruning(false), "64 minutes");
    Markdown.endTable();
    Markdown.paragraph(
        """
        These are %d %s studies, with a limit of %s each; the paper has 26 with 152 candidates.
        It solves a grid of outcomes where we solve one coupled program. Pruning saves us little or nothing, since
        the engine reduces most useless candidates to constants by itself.
        """
            .formatted(
                singles.size(),
                inputs.potency.isEmpty() ? "generated" : "given",
                Markdown.time(options.timeLimit())));
    survivors(singles, answers);
    all.stream()
        .filter(study -> study.pricing().budget().isPresent())
        .findFirst()
        .ifPresent(study -> subset(study, options, inputs));
  }

  /** Like the paper, keeps the studies whose bounds can be solved. */
  private static List<Study> generate(Inputs inputs, Options options) {
    Random random = inputs.random();
    List<Study> studies = new ArrayList<>();
    for (int draw = 0; draw < MAX_DRAWS && studies.size() < inputs.count(STUDIES); draw++) {
      Study study = Protocol.withData(random, 5, draw % 2 == 0 ? 0.5 : 1);
      if (Runs.isExact(Runs.bounds(study, options))) {
        studies.add(study);
      }
    }
    IntStream.range(0, inputs.count(MAX_DRAWS))
        .mapToObj(draw -> Protocol.withData(random, 5, 0.5))
        .filter(study -> study.candidates().size() == SUBSET_CANDIDATES)
        .map(study -> Shapes.withBudget(study, 2))
        .filter(
            study ->
                Runs.design(study, options).design().orElseThrow().chosen().potency().min() > 0.01)
        .findFirst()
        .ifPresent(studies::add);
    return studies;
  }

  private static List<Answer> time(List<Study> studies, Options options, String paper) {
    List<Answer> answers = studies.stream().map(study -> Runs.evaluate(study, options)).toList();
    List<Answer> exact = answers.stream().filter(Runs::isExact).toList();
    Markdown.row(
        options.pruning() ? "on" : "off",
        Markdown.outOf(exact.size(), answers.size()),
        Markdown.outOf(candidates(exact), candidates(answers)),
        Markdown.time(exact.stream().mapToDouble(Answer::seconds).sum()),
        Markdown.time(answers.stream().mapToDouble(Answer::seconds).sum()),
        Machine.peakMemory(),
        paper);
    return answers;
  }

  private static int candidates(List<Answer> answers) {
    return answers.stream().mapToInt(answer -> answer.sets().size()).sum();
  }

  private static void survivors(List<Study> studies, List<Answer> answers) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int place = 0; place < studies.size(); place++) {
      List<Verdict> verdicts = Pruner.verdicts(studies.get(place));
      for (int candidate = 0; candidate < verdicts.size(); candidate++) {
        outcomes.add(
            new Outcome(
                verdicts.get(candidate), answers.get(place).sets().get(candidate).potency()));
      }
    }
    Markdown.heading("Survivors that are useless all the same");
    Markdown.header(
        "Rules", "Survivors", "Potency zero", "Potency positive", "Undecided", "The paper");
    survivors(
        "`identifiable` and `intercepted`", outcomes, PotencyTimes::byPaper, "33 of 48 are zero");
    survivors("All four", outcomes, Verdict::useless, "");
    Markdown.endTable();
    Markdown.paragraph(
        """
        The rules see only the graph, and ask that no outcome can move the bounds. Potency is also zero
        when just the worst outcome leaves them where they are, which depends on the data. Our counts
        differ from the paper's since the studies are not all the same, and since our interception
        counts each variable's own noise and so spares more candidates.
        """);
  }

  private static void survivors(
      String rules, List<Outcome> outcomes, Predicate<Verdict> pruned, String paper) {
    List<Bracket> left =
        outcomes.stream()
            .filter(outcome -> !pruned.test(outcome.verdict()))
            .map(Outcome::potency)
            .toList();
    long zero = left.stream().filter(potency -> potency.max() <= Bracket.TOLERANCE).count();
    long positive = left.stream().filter(potency -> potency.min() > Bracket.TOLERANCE).count();
    Markdown.row(
        rules,
        Markdown.outOf(left.size(), outcomes.size()),
        zero,
        positive,
        left.size() - zero - positive,
        paper);
  }

  private static boolean byPaper(Verdict verdict) {
    return verdict.reasons().contains(Verdict.Reason.IDENTIFIABLE)
        || verdict.reasons().contains(Verdict.Reason.INTERCEPTED);
  }

  private static void subset(Study study, Options options, Inputs inputs) {
    Markdown.heading("Subset search and baselines on one small study");
    Markdown.header(
        "Strategy", "Chosen", "Potency", "Of the best", "Sets solved", "Time", "The paper");
    Answer exact = Runs.design(study, options);
    double best = potency(exact);
    subsetRow("exact", exact, best, "");
    Options enumerate = options.withStrategy(Strategy.ENUMERATE);
    subsetRow("enumerate", Runs.design(study, enumerate), best, "12.4 minutes");
    subsetRow(
        "enumerate, no pruning",
        Runs.design(study, enumerate.withPruning(false)),
        best,
        "18.5 minutes");
    subsetRow("greedy", Runs.design(study, options.withStrategy(Strategy.GREEDY)), best, "100%");
    subsetRow("single", Runs.design(study, options.withStrategy(Strategy.SINGLE)), best, "92%");
    Options random =
        options
            .withStrategy(Strategy.RANDOM)
            .withPruning(false)
            .withTimeLimit(options.timeLimit() / 4);
    int draws = inputs.count(RANDOM_DESIGNS);
    double mean =
        IntStream.range(0, draws)
            .mapToDouble(seed -> potency(Runs.design(study, random.withSeed(seed))))
            .average()
            .orElseThrow();
    Markdown.row(
        "random, mean of " + draws, "", "%.4f".formatted(mean), share(mean, best), "", "", "23%");
    Markdown.endTable();
    Markdown.paragraph(
        """
        The study has %d candidates. No affordable set has a potency above %.4f. The baselines' shares
        belong to one study, so they match the paper's only on the study that it used.
        """
            .formatted(study.candidates().size(), exact.design().orElseThrow().ceiling()));
  }

  private static void subsetRow(String strategy, Answer answer, double best, String paper) {
    Markdown.row(
        strategy,
        Markdown.names(answer.design().orElseThrow().chosen().names()),
        Markdown.bracket(answer.design().orElseThrow().chosen().potency()),
        share(potency(answer), best),
        answer.design().orElseThrow().evaluated(),
        Markdown.time(answer.seconds()),
        paper);
  }

  private static double potency(Answer answer) {
    return answer.design().orElseThrow().chosen().potency().min();
  }

  private static String share(double potency, double best) {
    return best > 0 ? "%.0f%%".formatted(100 * potency / best) : "";
  }
}
