package potency.benchmark.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import potency.benchmark.studies.ObservedStudy;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Options;
import potency.engine.Status;

/** Holds answers against the true models that their evidence was drawn from. */
final class TrueModels {
  private static final List<Integer> UNITS = List.of(20, 60, 200, 1000, 5000);

  /** Each arm breaks the instrumental inequality, by 0.2 together. */
  private static final String VIOLATION =
      """
    variable Z, X, Y  Z -> X  X -> Y  X <-> Y  query ATE(X, Y)
    data (Z, X, Y) {
      0,0,0: 600  0,0,1: 100  0,1,0: 150  0,1,1: 150
      1,0,0: 100  1,0,1: 600  1,1,0: 150  1,1,1: 150
    }
    """;

  private TrueModels() {}

  static void run(Inputs inputs) {
    Options options = inputs.options(1);
    Markdown.heading("Answers against true models");
    Markdown.header("Evidence", "Studies", "Refuted", "Exact", "Truth outside the bounds");
    int models = inputs.count(400);
    List<ObservedStudy> studies =
        LongStream.range(0, models)
            .mapToObj(number -> new ObservedStudy(inputs.seed * models + number))
            .toList();
    List<Answer> exact = answers(studies.stream().map(ObservedStudy::exact), options);
    long outside =
        IntStream.range(0, models)
            .filter(
                at ->
                    exact
                        .get(at)
                        .bounds()
                        .map(Bounds::safe)
                        .filter(safe -> misses(safe, studies.get(at).truth()))
                        .isPresent())
            .count();
    row("The model's own probabilities", exact, String.valueOf(outside));
    row(
        "The same to three digits",
        answers(studies.stream().map(ObservedStudy::rounded), options),
        "");
    List<Answer> all = new ArrayList<>();
    for (int units : UNITS) {
      List<Answer> sampled = answers(studies.stream().map(study -> study.sampled(units)), options);
      row("Samples of %,d".formatted(units), sampled, "");
      all.addAll(sampled);
    }
    row("All samples", all, "");
    row(
        "2,000 units that break the instrumental inequality",
        answers(Stream.of(VIOLATION), options),
        "");
    Markdown.endTable();
    List<Answer> disguised =
        answers(studies.stream().map(ObservedStudy::disguised), options.withSeed(7));
    Markdown.header("Check on the model's own probabilities", "Studies", "Failed");
    Markdown.row(
        "A trial's true outcome leaves no more than the promised width",
        models,
        studies.stream().filter(study -> breaksPromise(study, options)).count());
    Markdown.row(
        "Other names, order of lines and seed give the same ends",
        models,
        IntStream.range(0, models).filter(at -> differ(exact.get(at), disguised.get(at))).count());
    Markdown.endTable();
    Markdown.paragraph(
        "The limit was %s a study. The test of fit has the level 0.1%%."
            .formatted(Markdown.time(options.timeLimit())));
  }

  private static boolean breaksPromise(ObservedStudy study, Options options) {
    double promised =
        Runs.evaluate(Runs.parsed(study.planned()), options).sets().get(0).width().max();
    return Runs.bounds(Runs.parsed(study.revealed()), options).bounds().orElseThrow().width().min()
        > promised + Bracket.TOLERANCE;
  }

  private static boolean differ(Answer one, Answer other) {
    return one.bounds().isEmpty()
        || other.bounds().isEmpty()
        || !Runs.agree(one.bounds().get(), other.bounds().get(), Bracket.TOLERANCE);
  }

  private static boolean misses(Bracket safe, double truth) {
    return truth < safe.min() - Bracket.TOLERANCE || truth > safe.max() + Bracket.TOLERANCE;
  }

  private static List<Answer> answers(Stream<String> texts, Options options) {
    return texts.map(text -> Runs.boundsOrRefutation(Runs.parsed(text), options)).toList();
  }

  private static void row(String title, List<Answer> answers, String outside) {
    Markdown.row(
        title,
        "%,d".formatted(answers.size()),
        answers.stream().filter(answer -> answer.status() == Status.REFUTED).count(),
        "%,d".formatted(answers.stream().filter(Runs::isExact).count()),
        outside);
  }
}
