package potency.benchmark.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import potency.benchmark.studies.Protocol;
import potency.formats.ImportedGraph;
import potency.graph.Admg;
import potency.study.Pruner;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Verdict;
import potency.study.Verdict.Reason;

/** The share of candidates that each rule prunes, by the paper's protocol. */
final class PruningRates {
  private static final int SIMULATIONS = 100;
  private static final int HULL_BINS = 5;

  /** The paper's percentages: interception, ID among the rest, both, and ID alone. */
  private static final String PAPER_TABLE =
      """
      c=0.5 70.9 17.2 88.1 67.3
      c=1.0 47.5 30.4 78.0 63.7
      c=1.5 30.0 38.9 68.9 59.5
      c=2.0 16.5 45.6 62.1 55.2
      random 41.3 33.0 74.3 61.4
      asia 17.0 33.2 50.2 46.6
      sachs 22.6 31.6 54.3 47.9
      child 22.1 42.8 64.9 61.2
      insurance 7.3 51.9 59.2 58.2
      water 13.8 49.0 62.8 60.0
      mildew 2.3 57.4 59.7 61.1
      alarm 17.3 51.0 68.2 63.4
      barley 12.2 51.7 63.9 61.8
      hailfinder 24.3 47.5 71.8 66.0
      hepar2 10.4 57.9 68.2 66.4
      win95pts 29.2 44.6 73.8 66.9
      networks 16.2 47.1 63.4 60.0
      """;

  /** What one simulation knows of a candidate. */
  private record Judged(Verdict verdict, boolean interceptedWithoutNoise) {
    boolean has(Reason reason) {
      return verdict.reasons().contains(reason);
    }
  }

  private record Column(String title, Predicate<Judged> prunes) {}

  /** The first four are the paper's, in the order of its table. */
  private static final List<Column> COLUMNS =
      List.of(
          new Column("Interception without own noise", Judged::interceptedWithoutNoise),
          new Column(
              "Then ID", one -> one.has(Reason.IDENTIFIABLE) && !one.interceptedWithoutNoise()),
          new Column("Both", one -> one.has(Reason.IDENTIFIABLE) || one.interceptedWithoutNoise()),
          new Column("`identifiable`", one -> one.has(Reason.IDENTIFIABLE)),
          new Column("`intercepted`", one -> one.has(Reason.INTERCEPTED)),
          new Column("`pinned`", one -> one.has(Reason.PINNED)),
          new Column("All four rules", one -> one.verdict().useless()));

  /** One simulation: the share of the variables in the query's districts, and each column's. */
  private record Rates(double hull, List<Double> percentages) {
    static Rates of(Study study) {
      Admg graph = study.graph();
      List<Integer> hull = Reach.of(graph, study.query()).districts();
      List<Judged> judged =
          Pruner.verdicts(study).stream()
              .map(verdict -> new Judged(verdict, sharesNoHiddenCause(graph, hull, verdict)))
              .toList();
      double size = hull.stream().mapToInt(d -> graph.districts().get(d).size()).sum();
      return new Rates(
          size / graph.variables().size(),
          COLUMNS.stream()
              .map(
                  column -> 100.0 * judged.stream().filter(column.prunes()).count() / judged.size())
              .toList());
    }

    private static boolean sharesNoHiddenCause(Admg graph, List<Integer> hull, Verdict verdict) {
      return Reach.of(graph, verdict.candidate()).districts().stream()
          .noneMatch(
              district -> hull.contains(district) && graph.districts().get(district).size() > 1);
    }
  }

  private PruningRates() {}

  static void run(Inputs inputs) throws IOException {
    Random random = inputs.random();
    int simulations = inputs.count(SIMULATIONS);
    Markdown.heading("Pruning rates");
    Markdown.paragraph("Mean percentages of 200 candidates, with the paper's in brackets.");
    header("Graphs");
    List<Rates> onRandom = new ArrayList<>();
    for (double confounding : List.of(0.5, 1.0, 1.5, 2.0)) {
      List<Rates> rates = new ArrayList<>();
      for (int size : List.of(10, 15, 20, 30)) {
        for (int run = 0; run < simulations; run++) {
          rates.add(Rates.of(Protocol.onRandomGraph(random, size, confounding)));
        }
      }
      row("random, c = " + confounding, "c=" + confounding, rates);
      onRandom.addAll(rates);
    }
    row("**all random**", "random", onRandom);
    List<Rates> onNetworks = new ArrayList<>();
    for (Path file : Inputs.files(inputs.networks)) {
      Admg network =
          file.toString().endsWith(".causal")
              ? Runs.read(List.of(file)).get(0).study().graph()
              : ImportedGraph.read(file).graph();
      List<Rates> rates = new ArrayList<>();
      for (int run = 0; run < simulations; run++) {
        rates.add(Rates.of(Protocol.onNetwork(random, network)));
      }
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT).replaceAll("[-.].*", "");
      row("%s, %d variables".formatted(name, network.variables().size()), name, rates);
      onNetworks.addAll(rates);
    }
    row("**all networks**", "networks", onNetworks);
    Markdown.endTable();
    Markdown.paragraph(
        """
        The first three rates count only hidden causes as reached. That is unsound across worlds, so
        Potency's `intercepted` also counts each variable's own noise and prunes less; `pinned` and
        `disjoint` more than make up for it. Own noise explains about half of the distance between
        `intercepted` and the paper's interception. The rest is unexplained. It may lie in how the
        queries are drawn, since the rate of `identifiable`, which ignores the query, does match.
        """);
    header("Variables in the query's districts");
    byHull("random", onRandom);
    byHull("networks", onNetworks);
    Markdown.endTable();
    Markdown.paragraph(
        "The paper shows this as a plot only, in which interception falls likewise.");
  }

  private static void byHull(String graphs, List<Rates> rates) {
    for (int bin = 0; bin < HULL_BINS; bin++) {
      int top = bin + 1;
      row(
          "%s, %d%% to %d%%".formatted(graphs, 100 * bin / HULL_BINS, 100 * top / HULL_BINS),
          "",
          rates.stream()
              .filter(one -> (int) Math.ceil(one.hull() * HULL_BINS - 1e-9) == top)
              .toList());
    }
  }

  private static void header(String first) {
    Markdown.header(
        Stream.concat(Stream.of(first, "Studies"), COLUMNS.stream().map(Column::title))
            .toArray(String[]::new));
  }

  private static void row(String title, String key, List<Rates> rates) {
    if (rates.isEmpty()) {
      return;
    }
    List<String> paper =
        PAPER_TABLE
            .lines()
            .filter(line -> line.startsWith(key + " "))
            .flatMap(line -> Stream.of(line.split(" ", -1)).skip(1))
            .toList();
    List<Object> cells = new ArrayList<>(List.of(title, rates.size()));
    for (int column = 0; column < COLUMNS.size(); column++) {
      double sum = 0;
      for (Rates one : rates) {
        sum += one.percentages().get(column);
      }
      String theirs = column < paper.size() ? " (" + paper.get(column) + ")" : "";
      cells.add("%.1f%s".formatted(sum / rates.size(), theirs));
    }
    Markdown.row(cells.toArray());
  }
}
