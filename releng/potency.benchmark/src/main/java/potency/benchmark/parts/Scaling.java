package potency.benchmark.parts;

import java.nio.file.Path;
import java.util.List;
import potency.engine.Answer;
import potency.engine.Options;
import potency.formats.TextFile;
import potency.language.StudyReader;
import potency.study.Study;

/** The NHANES design inside ever larger graphs. */
final class Scaling {
  private static final int CORE = 3;

  private Scaling() {}

  static void run(Inputs inputs) {
    Path file = Inputs.example("nhanes");
    String core = TextFile.read(file).text();
    Options options = inputs.options(10);
    Runs.warmUp(inputs);
    Markdown.heading("A local query in a growing graph");
    Markdown.header(
        "The rest of the graph", "Variables", "Reading", "Design", "Potency", "Peak memory");
    for (boolean measured : List.of(false, true)) {
      for (int size : List.of(10, 100, 1000)) {
        String text = core + rest(size - CORE, measured);
        int runs = inputs.count(10);
        double reading =
            Machine.warmSeconds(runs, () -> new StudyReader().read(text, file.getParent()));
        Study study = Runs.study(new StudyReader().read(text, file.getParent()), "scaling");
        Answer answer = Runs.design(study, options);
        double design =
            answer.seconds() > 1
                ? answer.seconds()
                : Machine.warmSeconds(runs, () -> Runs.design(study, options));
        Markdown.row(
            measured
                ? "Confounded pairs, each with a table"
                : "A confounded chain below the outcome",
            study.graph().variables().size(),
            Markdown.time(reading),
            Markdown.time(design),
            Markdown.bracket(answer.design().orElseThrow().chosen().potency()),
            Machine.peakMemory());
      }
    }
    Markdown.endTable();
  }

  private static String rest(int size, boolean measured) {
    StringBuilder text = new StringBuilder();
    for (int number = 0; number < size; number++) {
      String name = "V" + number;
      String before = number == 0 ? "Healthy" : "V" + (number - 1);
      boolean second = number % 2 == 1;
      text.append("variable %s%n".formatted(name));
      if (second || !measured) {
        text.append("%s -> %s%n".formatted(before, name));
      }
      if (second) {
        text.append("%s <-> %s%n".formatted(before, name));
      }
      if (second && measured) {
        text.append(
            "data (%s, %s) { 0, 0: %d  0, 1: 20  1, 0: 30  1, 1: 40 }%n"
                .formatted(before, name, number));
      }
    }
    return text.toString();
  }
}
