package potency.benchmark.parts;

import java.util.List;
import java.util.Random;
import potency.engine.Options;
import potency.study.Study;

/** An identified effect with five recorded columns, in ever larger graphs. */
final class Unrecorded {
  private static final int CONFOUNDERS = 3;

  private Unrecorded() {}

  static void run(Inputs inputs) {
    Options options = inputs.options(10);
    Runs.warmUp(inputs);
    Markdown.heading("An identified effect among unrecorded variables");
    Markdown.header("Variables", "Recorded", "Bounds, warm", "Width", "Peak memory");
    for (int size : List.of(75, 750)) {
      Study study = Runs.parsed(text(size, inputs.random()));
      Markdown.row(
          size,
          CONFOUNDERS + 2,
          Markdown.time(Machine.warmSeconds(inputs.count(20), () -> Runs.bounds(study, options))),
          Markdown.bracket(Runs.bounds(study, options).bounds().orElseThrow().width()),
          Machine.peakMemory());
    }
    Markdown.endTable();
  }

  /** The exposure's parents are recorded. The others cause them and the outcome, or lie between. */
  private static String text(int size, Random random) {
    StringBuilder text =
        new StringBuilder("variable C0, C1, C2, X, Y query ATE(X, Y) C0 -> X C1 -> X C2 -> X\n");
    int others = size - CONFOUNDERS - 2;
    for (int number = 0; number < others; number++) {
      String name = "V" + number;
      text.append("variable " + name + " " + name + " -> Y\n");
      if (number > 0) {
        text.append("V" + random.nextInt(number) + " -> " + name + "\n");
      }
      text.append(
          number < others / 2
              ? name + " -> C" + number % CONFOUNDERS + "\n"
              : "X -> " + name + "\n");
    }
    text.append("data (C0, C1, C2, X, Y) {\n");
    for (int cell = 0; cell < 32; cell++) {
      text.append(
          "%d, %d, %d, %d, %d: %d%n"
              .formatted(
                  cell / 16,
                  cell / 8 % 2,
                  cell / 4 % 2,
                  cell / 2 % 2,
                  cell % 2,
                  50 + random.nextInt(400)));
    }
    return text + "}";
  }
}
