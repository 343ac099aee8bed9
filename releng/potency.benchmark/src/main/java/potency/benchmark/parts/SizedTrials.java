package potency.benchmark.parts;

import java.util.List;
import java.util.Random;
import potency.engine.Answer;
import potency.engine.Design;
import potency.engine.Options;
import potency.study.Confidence;
import potency.study.Study;

/** Likelihood intervals, and designs that choose the sizes of their trials. */
final class SizedTrials {
  private SizedTrials() {}

  static void run(Inputs inputs) {
    Runs.warmUp(inputs);
    Markdown.heading("Trials of finite size");
    Markdown.header("Task", "Time", "Width", "No plan is narrower than", "Peak memory");
    Options likelihood =
        inputs.options(10).withConfidence(0.95).withInference(Confidence.Inference.LIKELIHOOD);
    for (String name : List.of("nhanes-one-cause", "nhanes")) {
      Study study = Runs.example(name);
      Markdown.row(
          "The 95% likelihood interval of `" + name + "`, warm",
          Markdown.time(
              Machine.warmSeconds(inputs.count(10), () -> Runs.bounds(study, likelihood))),
          Markdown.bracket(Runs.bounds(study, likelihood).bounds().orElseThrow().width()),
          "",
          Machine.peakMemory());
    }
    for (int count : inputs.quick ? List.of(20) : List.of(20, 200)) {
      Answer answer =
          Runs.design(
              Runs.parsed(text(count, inputs.random())), inputs.options(count > 20 ? 60 : 10));
      Design design = answer.design().orElseThrow();
      Markdown.row(
          "A design among " + count + " sized candidates",
          Markdown.time(answer.seconds()),
          "%.4f".formatted(design.chosen().width().max()),
          "%.4f".formatted(design.floor()),
          Machine.peakMemory());
    }
    Markdown.endTable();
  }

  /** Three variables under one hidden cause, and arms and surveys offered at many prices. */
  private static String text(int count, Random random) {
    List<String> kinds =
        List.of(
            "P(Y | do(X = 0))",
            "P(Y | do(X = 1))",
            "P(X, Y | do(Z = 0))",
            "P(X, Y | do(Z = 1))",
            "P(Y | do(Z))",
            "P(X | do(Z))",
            "P(Z, Y | do(X = 0))",
            "P(Z, Y | do(X = 1))",
            "P(Y | do(X))",
            "P(Z, X, Y)");
    StringBuilder text =
        new StringBuilder(
            "variable Z, X, Y Z -> X X -> Y latent U -> Z, X, Y query ATE(X, Y) confidence 0.95 likelihood budget 100000\ndata (Z, X, Y) {\n");
    for (int cell = 0; cell < 8; cell++) {
      text.append(
          "%d, %d, %d: %d%n"
              .formatted(cell / 4, cell / 2 % 2, cell % 2, 100 + random.nextInt(900)));
    }
    text.append("}\n");
    for (int number = 0; number < count; number++) {
      text.append(
          "experiment e%d: %s cost %d size 20 to 5000 each %d%n"
              .formatted(
                  number,
                  kinds.get(number % kinds.size()),
                  1000 * (2 + random.nextInt(25)),
                  20 + random.nextInt(300)));
    }
    return text.toString();
  }
}
