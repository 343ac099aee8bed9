package potency.engine.internal.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Evaluation;
import potency.engine.internal.analysis.Intervals;
import potency.graph.Variable;
import potency.study.Message;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Table;

/**
 * Says how the samples of a study were treated, and warns where that may mislead. Solves nothing.
 */
public final class SamplingNotes {
  /** Standard errors in a 95% margin. */
  private static final double MARGIN = 1.96;

  /** A margin is large beside an answer beyond this share of its width or its larger end. */
  private static final double BESIDE_ANSWER = 0.25;

  /** Noise in the strata is large beside a potency beyond this share of it. */
  private static final double BESIDE_POTENCY = 0.5;

  /** Strata are thin if more than this share of the units is alone in its cell. */
  private static final double THIN = 0.1;

  /** An effective size below this is more likely a summary than a survey's own rows. */
  private static final double FEW_UNITS = 30;

  /** Each set takes a pass over the tables, after the time limit. */
  private static final int MOST_SETS = 20;

  private static final int MOST_TABLES = 5;
  private static final String CURE =
      " Add 'confidence 0.95 likelihood' to the study to allow for it.";

  /**
   * The margin of a sample on some of its columns.
   *
   * @param noise the expected total variation distance from the population, at least
   * @param alone the share of units that have a cell to themselves, which estimates that of the
   *     cells never seen (Good, 1953)
   */
  private record Margin(Table table, int cells, double noise, double alone) {
    static Margin of(Table table, Set<Variable> variables) {
      int[] kept =
          IntStream.range(0, table.columns().size())
              .filter(column -> variables.contains(table.columns().get(column)))
              .toArray();
      Map<List<Integer>, List<Table.Cell>> merged =
          table.cells().stream()
              .collect(
                  Collectors.groupingBy(
                      cell -> Arrays.stream(kept).mapToObj(cell.values()::get).toList()));
      double total = table.cells().stream().mapToDouble(Table.Cell::weight).sum();
      double units = table.effectiveSize();
      double noise = 0;
      double alone = 0;
      for (List<Table.Cell> cells : merged.values()) {
        double share = Math.min(1, cells.stream().mapToDouble(Table.Cell::weight).sum() / total);
        noise += Math.sqrt(share * (1 - share) / (2 * Math.PI * units));
        alone += Resampler.effectiveSize(table, cells) < 1.5 ? share : 0;
      }
      return new Margin(table, merged.size(), noise, alone);
    }

    String words() {
      return String.format(Locale.ROOT, "%,.0f units in %,d cells", table.effectiveSize(), cells);
    }
  }

  private SamplingNotes() {}

  /** The warning for an answer without a confidence level, if its sampling error is large. */
  public static Optional<Message> unallowedError(
      Study study, Bounds bounds, List<Evaluation> sets) {
    List<Table> samples =
        study.tables().stream().filter(table -> table.kind() != Table.Kind.SHARES).toList();
    if (samples.isEmpty()) {
      return Optional.empty();
    }
    return besideAnswer(study, bounds)
        .or(
            () ->
                sets.stream()
                    .filter(set -> set.potency().min() > Bracket.TOLERANCE)
                    .limit(MOST_SETS)
                    .flatMap(set -> besidePotency(study, samples, bounds, set).stream())
                    .findFirst())
        .or(() -> thinStrata(study, samples));
  }

  private static Optional<Message> besideAnswer(Study study, Bounds bounds) {
    Bracket safe = bounds.safe();
    double size =
        Math.max(Intervals.gap(safe), Math.max(Math.abs(safe.min()), Math.abs(safe.max())));
    double margin = MARGIN * StandardError.ofQuery(study);
    if (!(margin > BESIDE_ANSWER * size && Double.isFinite(margin))) {
      return Optional.empty();
    }
    String rounded = BigDecimal.valueOf(margin).round(new MathContext(1)).toPlainString();
    return Optional.of(
        Message.warning(
            "Sampling error is large beside this answer: another sample could move each end by roughly "
                + rounded
                + "."
                + CURE,
            study.queryLine()));
  }

  private static Optional<Message> besidePotency(
      Study study, List<Table> samples, Bounds bounds, Evaluation set) {
    double potency = set.potency().min();
    double width = bounds.width().max();
    if (Double.isInfinite(width)) {
      return Optional.empty();
    }
    Set<Variable> named = named(Reach.of(study.graph(), study.query()));
    set.candidates().forEach(member -> named.addAll(named(Reach.of(study.graph(), member))));
    return samples.stream()
        .map(table -> Margin.of(table, named))
        .filter(margin -> margin.noise() * width > BESIDE_POTENCY * potency)
        .findFirst()
        .map(
            margin ->
                Message.warning(
                    "Sampling error is large beside the potency of '"
                        + String.join("', '", set.names())
                        + "': it rests on "
                        + margin.words()
                        + ", so much of it may be noise."
                        + CURE,
                    margin.table().line()));
  }

  /** The strata that bounds usually rest on are those of the causes of what the query sets. */
  private static Optional<Message> thinStrata(Study study, List<Table> samples) {
    Reach query = Reach.of(study.graph(), study.query());
    Set<Variable> strata = named(query);
    query.set().forEach(variable -> strata.addAll(study.graph().parents(variable)));
    return samples.stream()
        .map(table -> Margin.of(table, strata))
        .filter(margin -> margin.alone() > THIN)
        .findFirst()
        .map(
            margin ->
                Message.warning(
                    "Sampling error may be large: the strata are thin, with "
                        + margin.words()
                        + "."
                        + CURE,
                    margin.table().line()));
  }

  private static Set<Variable> named(Reach reach) {
    Set<Variable> named = new HashSet<>(reach.set());
    named.addAll(reach.measured());
    return named;
  }

  /** The warning for a confidence level that has no sample to act on. */
  public static Optional<Message> nothingWidened(Study study) {
    if (Resampler.hasSamples(study) || (study.hasSizes() && study.tables().isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        Message.warning(
            "The confidence level widened nothing in the present bounds: no table holds counts or survey weights."
                + (study.tables().isEmpty()
                    ? ""
                    : " If the weights are those of a survey, write 'as survey'."),
            study.tables().isEmpty() ? 0 : study.tables().get(0).line()));
  }

  /**
   * For an answer that allows for sampling error, how each table that is not plain counts was
   * taken.
   */
  public static List<Message> kinds(Study study) {
    boolean mixed = Resampler.hasSamples(study);
    return study.tables().stream()
        .filter(
            table ->
                table.kind() == Table.Kind.WEIGHTS || (mixed && table.kind() == Table.Kind.SHARES))
        .limit(MOST_TABLES)
        .map(SamplingNotes::kind)
        .toList();
  }

  private static Message kind(Table table) {
    if (table.kind() == Table.Kind.SHARES) {
      String text = "This table holds shares, so it is taken as exact, with no sampling error.";
      return table.account().kindStated()
          ? Message.info(text, table.line())
          : Message.warning(
              text + " If its weights are those of a survey, write 'as survey'.", table.line());
    }
    String text =
        String.format(
            Locale.ROOT,
            "This table holds survey weights: its %,.0f rows have the effective size of %,.1f units.",
            table.units(),
            table.effectiveSize());
    return table.effectiveSize() < FEW_UNITS
        ? Message.warning(
            text + " If each row stands for many people, give the survey's own rows, or counts.",
            table.line())
        : Message.info(text, table.line());
  }
}
