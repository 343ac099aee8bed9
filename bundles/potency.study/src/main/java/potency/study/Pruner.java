package potency.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.internal.Evidence;
import potency.study.internal.Footprint;
import potency.study.internal.Rules;
import potency.study.internal.Sentences;

/** Finds the candidates that cannot narrow the query, from the graph and the evidence's shape. */
public final class Pruner {
  private Pruner() {}

  /**
   * The verdicts on a study, and what the user should know about them.
   *
   * @param verdicts one for each candidate, in the study's order
   * @param messages what was assumed, and which verdicts the evidence made us withhold
   */
  public record Pruning(List<Verdict> verdicts, List<Message> messages) {
    public Pruning {
      verdicts = List.copyOf(verdicts);
      messages = List.copyOf(messages);
    }
  }

  /** The verdicts of {@link #prune}. */
  public static List<Verdict> verdicts(Study study) {
    return prune(study).verdicts();
  }

  /**
   * Prunes for the user to read. A study with no evidence is taken to have one full table with no
   * empty cell, and a message says so.
   */
  public static Pruning prune(Study study) {
    return prune(study, () -> false);
  }

  /**
   * The same, until {@code stop} is true. The remaining candidates are then kept, with a warning.
   */
  public static Pruning prune(Study study, BooleanSupplier stop) {
    return prune(study, study.tables().isEmpty() && study.known().isEmpty(), stop);
  }

  /** Prunes for a search to rely on: by the evidence at hand, even if there is none. */
  public static Pruning pruneByEvidence(Study study) {
    return pruneByEvidence(study, () -> false);
  }

  /**
   * The same, until {@code stop} is true. The remaining candidates are then kept, with a warning.
   */
  public static Pruning pruneByEvidence(Study study, BooleanSupplier stop) {
    return prune(study, false, stop);
  }

  private static Pruning prune(Study study, boolean supposed, BooleanSupplier stop) {
    Admg graph = study.graph();
    Rules ideal = new Rules(study, Evidence.fullTable(graph), supposed);
    Rules exact = supposed ? ideal : new Rules(study, Evidence.of(study, false), false);
    Rules sampled =
        study.hasSizes()
            ? new Rules(
                study, supposed ? Evidence.fullSample() : Evidence.of(study, true), supposed)
            : exact;
    List<Rules.Ruling> plain = new ArrayList<>();
    List<Rules.Ruling> noisy = new ArrayList<>();
    List<String> withheld = new ArrayList<>();
    for (Candidate candidate : study.candidates()) {
      if (stop.getAsBoolean()) {
        break;
      }
      Footprint footprint = Footprint.of(graph, candidate);
      Rules.Ruling ruling = exact.rule(footprint);
      plain.add(ruling);
      noisy.add(sampled == exact ? ruling : sampled.rule(footprint));
      if (ruling.findings().isEmpty() && candidate.size().isEmpty() && ideal.prunes(footprint)) {
        withheld.add("'" + candidate.name() + "'");
      }
    }
    List<Verdict> verdicts = exact.verdicts(study.candidates(), plain);
    return new Pruning(
        sampled == exact
            ? verdicts
            : withSizes(verdicts, sampled.verdicts(study.candidates(), noisy)),
        messages(study, supposed, withheld, study.candidates().size() - plain.size()));
  }

  /**
   * A sized experiment is judged with sampling error. So is the chain of an unsized one, which may
   * lead through a sized one.
   */
  private static List<Verdict> withSizes(List<Verdict> exact, List<Verdict> sampled) {
    List<Verdict> merged = new ArrayList<>();
    for (int place = 0; place < exact.size(); place++) {
      Verdict plain = exact.get(place);
      Verdict noisy = sampled.get(place);
      Candidate candidate = plain.candidate();
      merged.add(
          candidate.size().isPresent()
              ? new Verdict(
                  candidate,
                  noisy.findings(),
                  noisy.chained(),
                  plain.droppable() && !noisy.useless())
              : new Verdict(
                  candidate,
                  plain.findings(),
                  plain.useless() && !plain.inert() && !noisy.droppable()));
    }
    return merged;
  }

  private static List<Message> messages(
      Study study, boolean supposed, List<String> withheld, int unseen) {
    List<Message> messages = new ArrayList<>();
    if (supposed) {
      messages.add(
          Message.info(
              "The study has no evidence, so these verdicts assume one table over all its variables with no empty cell.",
              0));
    }
    if (!withheld.isEmpty()) {
      messages.add(
          Message.info(
              "The verdict on %s is withheld: %s useless beside one full table, but here %s."
                  .formatted(
                      Sentences.list(withheld, withheld.size()),
                      withheld.size() == 1 ? "it would be" : "they would be",
                      shortfall(study)),
              0));
    }
    if (unseen > 0) {
      messages.add(
          Message.warning(
              String.format(
                  Locale.ROOT,
                  "Pruning was stopped early, so %,d of the %,d candidates are kept unexamined.",
                  unseen,
                  study.candidates().size()),
              0));
    }
    return messages;
  }

  /** How the evidence differs from one full table. */
  private static String shortfall(Study study) {
    List<Variable> variables = study.graph().variables();
    List<Table> full =
        study.tables().stream()
            .filter(table -> table.randomised().isEmpty() && table.given().isEmpty())
            .filter(table -> table.columns().size() == variables.size())
            .toList();
    double cells = variables.stream().mapToDouble(Variable::size).reduce(1, (a, b) -> a * b);
    if (full.isEmpty()) {
      return "no table gives the observed joint distribution of all the variables";
    }
    if (full.stream()
        .allMatch(
            table ->
                table.cells().stream().anyMatch(cell -> cell.values().contains(Table.MISSING)))) {
      return "the table has missing values";
    }
    if (full.stream()
        .allMatch(
            table -> table.cells().stream().filter(cell -> cell.weight() > 0).count() < cells)) {
      return "the table has empty cells";
    }
    return "further evidence ties districts together";
  }
}
