package potency.benchmark.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import potency.benchmark.studies.HardStudies;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Options;

/** The share of studies with many hidden causes whose bounds are exact, against time. */
final class HardDistricts {
  private static final List<Integer> SIZES = List.of(6, 8, 10, 12, 15, 20, 30);
  private static final List<Double> SHARES_OF_LIMIT = List.of(0.03, 0.1, 0.3, 1.0);
  private static final int STUDIES = 8;
  private static final double NEAR = 0.01;

  private HardDistricts() {}

  static void run(Inputs inputs) {
    Options options = inputs.options(10).withThreads(1);
    Runs.warmUp(inputs);
    Markdown.heading("Districts with many hidden causes");
    List<String> titles = new ArrayList<>(List.of("Variables"));
    SHARES_OF_LIMIT.forEach(
        share -> titles.add("Exact in " + Markdown.time(share * options.timeLimit())));
    titles.addAll(List.of("Both gaps under " + NEAR, "With a witness"));
    Markdown.header(titles.toArray(String[]::new));
    List<Answer> all = new ArrayList<>();
    for (int size : SIZES) {
      List<Answer> answers = new ArrayList<>();
      for (int number = 0; number < inputs.count(STUDIES); number++) {
        String text = HardStudies.text(inputs.seed * STUDIES + number, size, true);
        answers.add(Runs.bounds(Runs.parsed(text), options));
      }
      row(String.valueOf(size), answers, options.timeLimit());
      all.addAll(answers);
    }
    row("all", all, options.timeLimit());
    Markdown.endTable();
    Markdown.paragraph(
        """
        Each study had one thread, and the peak memory was %s. Up to 12 variables the data are the
        exact table of a random model, and beyond that a sample of it. A gap is the distance between
        the outer and the inner value of one end.
        """
            .formatted(Machine.peakMemory()));
  }

  private static void row(String name, List<Answer> answers, double limit) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (double share : SHARES_OF_LIMIT) {
      cells.add(
          count(
              answers,
              answer -> Runs.isExact(answer) && (share == 1 || answer.seconds() <= share * limit)));
    }
    cells.add(count(answers, answer -> gap(answer.bounds().orElseThrow()) < NEAR));
    cells.add(count(answers, HardDistricts::hasWitness));
    Markdown.row(cells.toArray());
  }

  private static String count(List<Answer> answers, Predicate<Answer> test) {
    return Markdown.outOf(answers.stream().filter(test).count(), answers.size());
  }

  private static double gap(Bounds bounds) {
    return Math.max(
        bounds.lower().max() - bounds.lower().min(), bounds.upper().max() - bounds.upper().min());
  }

  /** Without a model, each end's bracket is the whole interval. */
  private static boolean hasWitness(Answer answer) {
    Bounds bounds = answer.bounds().orElseThrow();
    return Runs.isExact(answer) || !bounds.lower().equals(bounds.upper());
  }
}
