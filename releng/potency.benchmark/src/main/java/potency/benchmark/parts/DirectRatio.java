package potency.benchmark.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import potency.benchmark.parts.Runs.Case;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Engine;
import potency.engine.Formulation;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.solver.couenne.CouenneSolver;
import potency.study.StudyFault;

/** The paper's direct formulation on Couenne, beside our engine in the same run. */
final class DirectRatio {
  private static final int RANDOM_STUDIES = 20;

  /** Couenne proves its bounds only to about this. */
  private static final double AGREEMENT = 1e-3;

  private DirectRatio() {}

  static void run(Inputs inputs) throws IOException {
    Markdown.heading("The direct formulation on Couenne");
    CouenneSolver couenne =
        inputs.couenne == null ? new CouenneSolver() : new CouenneSolver(inputs.couenne);
    if (couenne.executable().isEmpty()) {
      Markdown.paragraph(
          "Not measured: Couenne is not on the PATH, and `--couenne` does not name it.");
      return;
    }
    Options options = inputs.options(60).withThreads(1);
    Runs.warmUp(inputs);
    Markdown.header("Bounds of", "Direct", "Its outcome", "Ours", "Ours exact", "Ratio");
    double direct = 0;
    double ours = 0;
    for (Case next : cases(inputs)) {
      Answer slow =
          new Engine(couenne)
              .bounds(next.study(), options.withFormulation(Formulation.DIRECT), Monitor.NONE);
      if (slow.bounds().isEmpty()) {
        String why = slow.messages().get(0).text();
        boolean tooLarge = why.contains("response types");
        if (!tooLarge && !why.startsWith("No model fits")) {
          throw new StudyFault(next.name() + ": " + why, 0);
        }
        Markdown.row(
            next.name(),
            tooLarge ? "" : Markdown.time(slow.seconds()),
            tooLarge ? "too many response types to try" : "found no model, though there is one",
            "",
            "",
            "");
        continue;
      }
      Answer fast = Runs.bounds(next.study(), options);
      double seconds =
          fast.seconds() > 1
              ? fast.seconds()
              : Machine.warmSeconds(3, () -> Runs.bounds(next.study(), options));

      requireAgreement(next.name(), slow.bounds().get(), fast.bounds().orElseThrow());
      Bracket width = slow.bounds().get().width();
      boolean finished = width.max() - width.min() <= AGREEMENT;
      Markdown.row(
          next.name(),
          Markdown.time(slow.seconds()),
          finished ? "solved" : "width " + Markdown.bracket(width),
          Markdown.time(seconds),
          Runs.isExact(fast) ? "yes" : "no",
          "%s%,.0f".formatted(finished ? "" : "over ", slow.seconds() / seconds));
      direct += slow.seconds();
      ours += seconds;
    }
    Markdown.row(
        "all",
        Markdown.time(direct),
        "",
        Markdown.time(ours),
        "",
        "%,.0f".formatted(direct / ours));
    Markdown.endTable();
    Markdown.paragraph(
        """
        Both run on one thread, ours warm. Couenne had %s for the two bounds of each study: half for the \
        first, and the rest for the second. Where it did not finish, the true ratio is larger.
        """
            .formatted(Markdown.time(options.timeLimit())));
  }

  /** Two examples, and studies at even steps through those of the part for bounds. */
  private static List<Case> cases(Inputs inputs) throws IOException {
    List<Case> cases = new ArrayList<>();
    List.of("bow", "nhanes").forEach(name -> cases.add(new Case("", name, Runs.example(name))));
    List<Case> random = BoundsTimes.randomCases(inputs);
    int count = Math.min(inputs.count(RANDOM_STUDIES), random.size());
    for (int step = 0; step < count; step++) {
      cases.add(random.get(step * random.size() / count));
    }
    return cases;
  }

  private static void requireAgreement(String name, Bounds direct, Bounds ours) {
    if (!Runs.agree(direct, ours, AGREEMENT)) {
      throw new StudyFault(
          "The formulations disagree on %s: %s and %s.".formatted(name, direct, ours), 0);
    }
  }
}
