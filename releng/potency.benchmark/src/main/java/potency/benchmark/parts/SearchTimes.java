package potency.benchmark.parts;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import potency.benchmark.parts.Runs.Case;
import potency.benchmark.studies.Shapes;
import potency.engine.Answer;
import potency.engine.Design;
import potency.engine.Options;
import potency.engine.Strategy;
import potency.study.Study;

/** The exact search beside its baselines, as the candidates multiply. */
final class SearchTimes {
  private SearchTimes() {}

  static void run(Inputs inputs) throws IOException {
    List<Case> given = Runs.read(inputs.search);
    Options exact = inputs.options(20);
    Options baseline = inputs.options(4);
    Runs.warmUp(inputs);
    Markdown.heading("Search among many candidates");
    Markdown.header(
        "Study",
        "Candidates",
        "Strategy",
        "Potency",
        "Ceiling",
        "Proved",
        "Sets solved",
        "Time",
        "Peak memory");
    for (Case next : given) {
      row(next.name(), next.study(), exact);
    }
    for (int size : inputs.quick ? List.of(20) : List.of(20, 200, 2000)) {
      Study study = Shapes.manyCandidates(inputs.random(), size);
      for (Strategy strategy : Strategy.values()) {
        row(
            "generated",
            study,
            strategy == Strategy.EXACT ? exact : baseline.withStrategy(strategy));
      }
    }
    Markdown.endTable();
    Markdown.paragraph(
        """
        The limit was %s for the exact search and %s for a baseline, which then gives its best set so
        far.
        """
            .formatted(Markdown.time(exact.timeLimit()), Markdown.time(baseline.timeLimit())));
  }

  private static void row(String name, Study study, Options options) {
    Answer answer = Runs.design(study, options);
    Design design = answer.design().orElseThrow();
    Markdown.row(
        name,
        study.candidates().size(),
        options.strategy().name().toLowerCase(Locale.ROOT),
        Markdown.bracket(design.chosen().potency()),
        "%.4f".formatted(design.ceiling()),
        design.proved() ? "yes" : "no",
        design.evaluated(),
        Markdown.time(answer.seconds()),
        Machine.peakMemory());
  }
}
