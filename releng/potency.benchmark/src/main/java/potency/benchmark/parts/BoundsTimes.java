package potency.benchmark.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import potency.benchmark.parts.Runs.Case;
import potency.benchmark.studies.Protocol;
import potency.benchmark.studies.Shapes;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Options;

/** The time to the bounds: of small random studies, and of everyday ones with huge districts. */
final class BoundsTimes {
  private record Timed(String name, Answer answer) {}

  private BoundsTimes() {}

  /** The given studies, or else 25 generated ones each of 5, 6 and 7 variables. */
  static List<Case> randomCases(Inputs inputs) throws IOException {
    List<Case> cases = new ArrayList<>(Runs.read(inputs.bounds));
    Random random = inputs.random();
    for (int size = 5; size <= 7 && inputs.bounds.isEmpty(); size++) {
      for (int number = 1; number <= inputs.count(25); number++) {
        cases.add(new Case("generated", size + "-" + number, Protocol.withData(random, size, 0.5)));
      }
    }
    return cases;
  }

  static void random(Inputs inputs) throws IOException {
    Options options = inputs.options(inputs.bounds.isEmpty() ? 3 : 10);
    List<Case> cases = randomCases(inputs);
    Runs.warmUp(inputs);
    Map<String, List<Timed>> groups = new LinkedHashMap<>();
    for (Case next : cases) {
      String group = next.group() + ", " + next.study().graph().variables().size() + " variables";
      groups
          .computeIfAbsent(group, unseen -> new ArrayList<>())
          .add(new Timed(next.name(), Runs.bounds(next.study(), options)));
    }
    Markdown.heading("Bounds of random studies");
    Markdown.header(
        "Studies",
        "Exact",
        "Time of the exact",
        "Median",
        "Slowest exact",
        "Widest gap left",
        "Total time");
    groups.forEach(BoundsTimes::summary);
    summary("all", groups.values().stream().flatMap(List::stream).toList());
    Markdown.endTable();
    Markdown.paragraph(
        """
        The limit was %s a study, and the peak memory %s. With Couenne and 60 s a program, the paper
        solves 12 of 25 studies at five variables, 3 of 25 at six and 0 of 12 at seven. Its authors'
        records show 1 of 25 at seven, and 7,145 s for all 75. Their programs are over whole response
        types; ours are mostly small linear programs over what the data leave free.
        """
            .formatted(Markdown.time(options.timeLimit()), Machine.peakMemory()));
  }

  private static void summary(String group, List<Timed> all) {
    List<Timed> exact = all.stream().filter(timed -> Runs.isExact(timed.answer())).toList();
    double[] seconds = all.stream().mapToDouble(timed -> timed.answer().seconds()).toArray();
    Markdown.row(
        group,
        Markdown.outOf(exact.size(), all.size()),
        Markdown.time(total(exact)),
        Markdown.time(Machine.median(seconds)),
        exact.stream()
            .max(Comparator.comparingDouble(timed -> timed.answer().seconds()))
            .map(
                timed -> "%s (%s)".formatted(Markdown.time(timed.answer().seconds()), timed.name()))
            .orElse(""),
        all.stream()
            .filter(timed -> !Runs.isExact(timed.answer()))
            .max(Comparator.comparingDouble(timed -> gap(timed.answer())))
            .map(timed -> "%.6f (%s)".formatted(gap(timed.answer()), timed.name()))
            .orElse("none"),
        Markdown.time(total(all)));
  }

  private static double total(List<Timed> runs) {
    return runs.stream().mapToDouble(timed -> timed.answer().seconds()).sum();
  }

  private static double gap(Answer answer) {
    Bounds bounds = answer.bounds().orElseThrow();
    return Math.max(
        bounds.lower().max() - bounds.lower().min(), bounds.upper().max() - bounds.upper().min());
  }

  static void wide(Inputs inputs) throws IOException {
    List<Case> cases = new ArrayList<>(Runs.read(inputs.wide));
    if (cases.isEmpty()) {
      Shapes.wide(inputs.random()).forEach((name, study) -> cases.add(new Case("", name, study)));
    }
    Runs.warmUp(inputs);
    Markdown.heading("Everyday studies with huge districts");
    Markdown.header("Study", "Bounds", "Each candidate's potency", "Exact", "Peak memory");
    for (Case next : cases) {
      Answer bounds = Runs.bounds(next.study(), inputs.options(10));
      Answer potencies = Runs.evaluate(next.study(), inputs.options(10));
      Markdown.row(
          next.name(),
          Markdown.time(bounds.seconds()),
          "%s for %d".formatted(Markdown.time(potencies.seconds()), potencies.sets().size()),
          Runs.isExact(bounds) && Runs.isExact(potencies) ? "yes" : "no",
          Machine.peakMemory());
    }
    Markdown.endTable();
  }
}
