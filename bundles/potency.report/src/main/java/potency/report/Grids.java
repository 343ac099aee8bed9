package potency.report;

import static potency.report.Grid.Column.figures;
import static potency.report.Grid.Column.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Appraisal;
import potency.engine.Bootstrap;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Decision;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.Sensitivity;
import potency.engine.Statistics;
import potency.engine.Status;
import potency.engine.WhatIf;
import potency.report.Grid.Row;
import potency.study.Candidate;
import potency.study.Pricing;
import potency.study.Quantities;
import potency.study.Study;
import potency.study.Verdict;

/** The tables of an answer. */
public final class Grids {
  private static final String OPEN =
      " Where a range is given, the value lies in it but was not found exactly.";

  private final Pricing pricing;
  private final Options options;
  private final Wording wording;
  private final Status status;

  public Grids(Study study, Options options, Answer answer) {
    this.pricing = study.pricing();
    this.options = options;
    this.status = answer.status();
    this.wording = new Wording(study, options, answer);
  }

  /** The verdicts of the graph. */
  public static Grid verdicts(List<Verdict> verdicts) {
    List<Row> rows = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      String reasons =
          verdict.reasons().stream().map(Verdict.Reason::label).collect(Collectors.joining(", "));
      String why =
          verdict.useless()
              ? verdict.explanation() + " (" + reasons + ")"
              : verdict.onlyPrecision() ? verdict.explanation() : "";
      rows.add(
          Row.of(!verdict.useless(), verdict.candidate().name(), Wording.verdict(verdict), why));
    }
    return new Grid(List.of(text("Candidate"), text("Verdict"), text("Why")), rows, "");
  }

  /** The chosen candidates, and then so many of the others, the most potent first. */
  public Grid candidates(Design design, int mostOthers) {
    List<Appraisal> all =
        design.candidates().stream()
            .sorted(
                Comparator.comparing((Appraisal one) -> !isChosen(one))
                    .thenComparing(one -> one.standing() == Appraisal.Standing.USELESS)
                    .thenComparingLong(one -> isChosen(one) ? 0 : -rank(one)))
            .toList();
    int shown = (int) Math.min(all.size(), (long) design.chosen().candidates().size() + mostOthers);
    List<Row> rows = new ArrayList<>();
    for (Appraisal one : all.subList(0, shown)) {
      rows.add(
          Row.of(
              isChosen(one),
              Wording.name(one.candidate()),
              Figures.cost(one.candidate().price(), pricing),
              one.alone().map(Figures::potency).orElse("–"),
              Wording.standing(one),
              one.explanation()));
    }
    List<Optional<Bracket>> alone = all.subList(0, shown).stream().map(Appraisal::alone).toList();
    String note =
        wording.potencyMeaning()
            + openNote(alone.stream().flatMap(Optional::stream))
            + (alone.stream().anyMatch(Optional::isEmpty)
                ? " A dash means that it was not computed."
                : "")
            + omitted(all.subList(shown, all.size()));
    return new Grid(
        List.of(
            text("Candidate"),
            figures("Cost"),
            figures("Potency alone"),
            text("Verdict"),
            text("Why")),
        rows,
        note);
  }

  /** Sets with their potencies. */
  public Grid sets(List<Evaluation> sets) {
    List<Row> rows = new ArrayList<>();
    for (Evaluation set : sets) {
      rows.add(
          Row.of(
              false,
              Wording.names(set.candidates()),
              Figures.cost(set.cost(), pricing),
              set.contradicted() ? "contradicted" : Figures.potency(set.potency()),
              set.contradicted() ? "–" : Figures.width(set.width())));
    }
    return new Grid(
        List.of(text("Set"), figures("Cost"), figures("Potency"), figures(widthTitle())),
        rows,
        wording.potencyMeaning()
            + openNote(sets.stream().flatMap(set -> Stream.of(set.potency(), set.width()))));
  }

  /** The best set at each cost, with the chosen one stressed. */
  public Grid frontier(Design design, List<Candidate> chosen) {
    // A design's own proof is of its chosen set; only the status speaks for the other steps.
    return frontier(design, chosen, status == Status.EXACT);
  }

  /** The same, for the frontier of another answer. */
  public Grid frontier(Design design, List<Candidate> chosen, boolean proved) {
    List<Row> rows = new ArrayList<>();
    for (Evaluation step : design.frontier()) {
      rows.add(
          Row.of(
              step.candidates().equals(chosen),
              Figures.cost(step.cost(), pricing),
              Figures.potency(step.potency()),
              Figures.width(step.width()),
              Wording.names(step.candidates())));
    }
    String note =
        (proved ? "" : "These sets are the best that were found; they are not proved best.")
            + openNote(design.frontier().stream().map(Evaluation::width));
    return new Grid(
        List.of(figures("Cost"), figures("Potency"), figures(widthTitle()), text("Take")),
        rows,
        note.strip());
  }

  /** The interval that each value of one revealed quantity would leave. */
  public static Grid outcomes(WhatIf.Curve curve) {
    List<Row> rows = new ArrayList<>();
    for (WhatIf.Point point : OutcomeWording.points(curve)) {
      rows.add(
          Row.of(
              point.worst(),
              Figures.nearest(point.value()),
              Figures.interval(point.bounds()),
              Figures.width(point.bounds().width()),
              point.worst() ? "worst" : ""));
    }
    return new Grid(
        List.of(figures("Outcome"), figures("Interval"), figures("Width"), text("")),
        rows,
        openNote(curve.points().stream().map(point -> point.bounds().width())).strip());
  }

  /** The outcomes that would settle a decision. */
  public Grid settling(Decision decision) {
    List<Row> rows = new ArrayList<>();
    for (Decision.Stretch stretch : decision.settling()) {
      String side = stretch.above() ? "at or above " : "at or below ";
      rows.add(
          Row.of(
              false,
              stretch.candidate().name(),
              Figures.inward(stretch.from(), stretch.to()),
              side + Figures.amount(decision.threshold()),
              Quantities.text(stretch.quantity())));
    }
    return new Grid(
        List.of(
            text("If"), figures("shows"), text(wording.subject() + " is"), text("Quantity shown")),
        rows,
        "");
  }

  /** The spread of the bounds and the potencies under resampling. */
  public static Grid spreads(Bootstrap bootstrap) {
    List<Row> rows = new ArrayList<>();
    rows.add(spread("lower bound", bootstrap.lower()));
    rows.add(spread("upper bound", bootstrap.upper()));
    bootstrap
        .potencies()
        .forEach(of -> rows.add(spread("potency of " + Wording.names(of.set()), of.spread())));
    return new Grid(
        List.of(text("Figure"), figures("Mean"), figures("Std. deviation"), figures("Middle 95%")),
        rows,
        "");
  }

  /** How often each set won under resampling. */
  public static Grid wins(Bootstrap bootstrap) {
    return new Grid(
        List.of(figures("Wins"), text("Set")),
        bootstrap.wins().stream()
            .map(win -> Row.of(false, Prose.number(win.count()), Wording.names(win.set())))
            .toList(),
        "");
  }

  /** The additions to the graph that change the answer, or may. */
  public Grid additions(Sensitivity sensitivity) {
    List<Row> rows = new ArrayList<>();
    for (Sensitivity.Change change : sensitivity.changes()) {
      rows.add(
          Row.of(
              change.onChoice() == Sensitivity.Effect.CHANGED,
              change.addition().toString(),
              change.bounds().map(Grids::bounds).orElse("–"),
              change.chosen().map(set -> Figures.width(set.width())).orElse("–"),
              change.chosen().map(set -> Wording.names(set.candidates())).orElse("–"),
              "bounds "
                  + effect(change.onBounds(), "move", "stand", "undecided")
                  + (change.chosen().isEmpty()
                      ? ""
                      : ", choice "
                          + effect(change.onChoice(), "changes", "stands", "undecided"))));
    }
    return new Grid(
        List.of(
            text("Added"),
            figures("Interval"),
            figures(widthTitle()),
            text("Best set"),
            text("Effect")),
        rows,
        "");
  }

  /** The heading of the width that a set leaves. */
  public String widthTitle() {
    return switch (options.criterion()) {
      case WORST -> "Width left";
      case EXPECTED -> "Mean width left";
      case BEST -> "Least width left";
    };
  }

  private static String bounds(Bounds bounds) {
    return (bounds.isExact() ? "" : "within ") + Figures.interval(bounds);
  }

  private static String effect(
      Sensitivity.Effect effect, String changed, String same, String open) {
    return switch (effect) {
      case CHANGED -> changed;
      case SAME -> same;
      case UNDECIDED -> open;
    };
  }

  private static Row spread(String what, Bootstrap.Spread spread) {
    return Row.of(
        false,
        what,
        Figures.nearest(spread.mean()),
        Figures.nearest(spread.deviation()),
        Figures.interval(new Bracket(spread.low(), spread.high())));
  }

  private static boolean isChosen(Appraisal appraisal) {
    return appraisal.standing() == Appraisal.Standing.CHOSEN;
  }

  /** Potency in steps that solver noise does not reorder. */
  private static long rank(Appraisal appraisal) {
    return appraisal.alone().map(alone -> Math.round(alone.min() / Bracket.TOLERANCE)).orElse(0L);
  }

  private static String openNote(Stream<Bracket> brackets) {
    return brackets.allMatch(Bracket::isExact) ? "" : OPEN;
  }

  private static String omitted(List<Appraisal> rest) {
    Map<String, Long> counts =
        rest.stream()
            .collect(
                Collectors.groupingBy(
                    Wording::standing, LinkedHashMap::new, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    counts.forEach((standing, count) -> parts.add(Prose.number(count) + " " + standing));
    return rest.isEmpty()
        ? ""
        : " Not listed: %s (%s)."
            .formatted(Prose.count(rest.size(), "more candidate"), String.join(", ", parts));
  }

  /** Where the time went: the phases, the districts, and the counts of work. */
  public static List<Grid> statistics(Statistics statistics) {
    return List.of(
        new Grid(
            List.of(text("Phase"), figures("Seconds")),
            statistics.phases().stream()
                .map(
                    phase ->
                        Row.of(
                            false,
                            phase.name(),
                            String.format(Locale.ROOT, "%.3f", phase.seconds())))
                .toList(),
            ""),
        new Grid(
            List.of(
                text("District"),
                figures("Variables"),
                figures("Hidden causes"),
                figures("Columns"),
                text("Treatment")),
            statistics.districts().stream()
                .map(
                    district ->
                        Row.of(
                            false,
                            Prose.list(district.variables(), Prose.MOST_NAMES),
                            Prose.number(district.variables().size()),
                            Prose.number(district.hiddenCauses()),
                            Prose.number(district.columns()),
                            district.treatment()))
                .toList(),
            ""),
        new Grid(
            List.of(figures("Programs"), figures("Nodes"), figures("Starts")),
            List.of(
                Row.of(
                    false,
                    Prose.number(statistics.programs()),
                    Prose.number(statistics.nodes()),
                    Prose.number(statistics.starts()))),
            ""));
  }
}
