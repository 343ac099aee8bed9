package potency.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Criterion;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.WhatIf;
import potency.report.Figures;
import potency.report.Grid;
import potency.report.Grids;
import potency.report.OutcomeWording;
import potency.report.Prose;
import potency.report.Run;
import potency.report.Version;
import potency.report.Wording;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Study;

/** Puts the sections of a report together. */
public final class Page {
  private static final int FIRST_OTHERS = 6;
  private static final int FIRST_CURVES = 2;
  private static final int LONGEST_QUANTITY = 300;
  private static final int MOST_OTHERS = 300;
  private static final String MISSING = "The run ended before this was found.";

  private final Run run;
  private final Findings findings;
  private final Study study;
  private final Answer lead;
  private final Wording wording;
  private final Grids grids;
  private final Optional<Evaluation> chosen;

  public Page(Run run, Findings findings) {
    this.run = run;
    this.findings = findings;
    lead = findings.lead();
    study = run.study();
    wording = new Wording(study, run.options(), lead);
    grids = new Grids(study, run.options(), lead);
    chosen = lead.design().map(Design::chosen).filter(set -> !set.candidates().isEmpty());
  }

  /** The whole page. */
  public String html() {
    String name = String.valueOf(run.file().getFileName()).replaceFirst("\\.causal$", "");
    String title =
        study
            .presentation()
            .title()
            .orElse((lead.design().isPresent() ? "Experiment plan: " : "Causal bounds: ") + name);
    Tag main = new Tag("main").add(firstPage(title));
    lead.bounds()
        .ifPresent(
            bounds -> main.add(interval(bounds), Methods.of(study, run.options(), lead, wording)));
    main.add(Html.section("graph", "The causal graph").add(GraphFigure.of(study, lead)));
    lead.design()
        .filter(design -> !design.candidates().isEmpty())
        .ifPresent(design -> main.add(candidates(design), frontier(design)));
    if (chosen.isPresent() || findings.whatIf().isPresent()) {
      main.add(outcomes());
    }
    main.addAll(extras().stream());
    List<Message> messages =
        Stream.of(run.messages(), run.answer().messages(), lead.messages())
            .flatMap(List::stream)
            .distinct()
            .toList();
    main.add(
        Premises.assumptions(study, lead, chosen.map(Evaluation::candidates).orElse(List.of())),
        Premises.data(study, lead, messages),
        Recipe.of(run));
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n"
        + new Tag("meta").set("charset", "utf-8")
        + new Tag("meta")
            .set("name", "viewport")
            .set("content", "width=device-width, initial-scale=1")
        + new Tag("title").text(title)
        + "\n<style>\n"
        + styles()
        + "</style>\n</head>\n"
        + new Tag("body").add(main)
        + "</html>\n";
  }

  private Tag firstPage(String title) {
    Summary summary = new Summary(study, findings, wording);
    Tag page =
        new Tag("div", chosen.isPresent() ? "first" : "")
            .add(
                new Tag("h1").text(title),
                new Tag("p", "byline")
                    .text(
                        "Made by Potency %s on %s"
                            .formatted(Version.number(), LocalDate.now(ZoneId.systemDefault()))),
                summary.question(),
                summary.verdict());
    chosen.ifPresent(set -> page.add(summary.plan(set)));
    if (lead.bounds().isPresent()) {
      page.add(summary.conditions(chosen));
    }
    findings
        .frontier()
        .filter(frontier -> frontier.frontier().size() > 1)
        .ifPresent(
            frontier ->
                page.add(
                    Html.section("budget", "What each budget buys")
                        .add(
                            FrontierFigure.of(
                                frontier,
                                lead.design().orElseThrow(),
                                study.pricing(),
                                grids.widthTitle(),
                                Units.of(study.query(), wording)))));
    return page;
  }

  private Tag interval(Bounds bounds) {
    return Html.section(
            "interval", chosen.isPresent() ? "The interval before and after" : "The interval")
        .add(
            Html.paragraph("The quantity of interest is ")
                .add(Html.code(Prose.brief(Quantities.text(study.query()), LONGEST_QUANTITY)))
                .text(". " + String.join(" ", wording.now())),
            IntervalFigure.of(bounds, chosen, run.options().criterion(), wording.subject()));
  }

  private Tag candidates(Design design) {
    Tag section =
        Html.section("candidates", "The candidates").add(candidateTable(design, FIRST_OTHERS));
    return isLong(design)
        ? section.add(Html.folded("More of the candidates", candidateTable(design, MOST_OTHERS)))
        : section;
  }

  private static boolean isLong(Design design) {
    return design.candidates().size() > design.chosen().candidates().size() + FIRST_OTHERS;
  }

  private Tag candidateTable(Design design, int mostOthers) {
    Map<String, Candidate> byName = new HashMap<>();
    design.candidates().forEach(one -> byName.put(Wording.name(one.candidate()), one.candidate()));
    return Html.table(
        grids.candidates(design, mostOthers), row -> declaration(byName.get(row.cells().get(0))));
  }

  private String declaration(Candidate candidate) {
    boolean assumed = candidate.kind() == Candidate.Kind.ASSUMPTION;
    return study
            .presentation()
            .candidateTitles()
            .getOrDefault(candidate.name(), assumed ? "assumption" : "experiment")
        + ": "
        + Prose.brief(Quantities.text(candidate), LONGEST_QUANTITY);
  }

  private Tag frontier(Design made) {
    Tag section = Html.section("frontier", "The best set at each cost");
    if (findings.frontier().isEmpty()) {
      return section.add(Html.paragraph(MISSING));
    }
    Design frontier = findings.frontier().get();

    section.add(
        Html.table(grids.frontier(frontier, made.chosen().candidates(), frontier.proved())));
    frontier
        .budget()
        .filter(budget -> !budget.amounts().isEmpty())
        .ifPresent(
            budget ->
                section.add(
                    new Tag("p", "note")
                        .text(
                            "Budgets up to "
                                + Figures.cost(budget, study.pricing())
                                + " were searched.")));
    return section;
  }

  private Tag outcomes() {
    Tag section = Html.section("outcomes", "What each outcome would leave");
    if (findings.whatIf().isEmpty()) {
      return section.add(Html.paragraph(MISSING));
    }
    WhatIf whatIf = findings.whatIf().get();
    List<String> notes = new ArrayList<>(OutcomeWording.notes(whatIf));
    if (!whatIf.curves().isEmpty()) {
      notes.add(
          0,
          "These are the possible outcomes of %s. The dots were solved; the lines only join them."
              .formatted(Prose.quoted(whatIf.set())));
    }
    List<Tag> figures =
        whatIf.curves().stream()
            .filter(curve -> !curve.points().isEmpty())
            .map(curve -> OutcomeFigure.of(curve, wording.subject(), jointWidth(whatIf)))
            .toList();
    section.add(Html.paragraph(notes)).addAll(figures.stream().limit(FIRST_CURVES));
    return figures.size() <= FIRST_CURVES
        ? section
        : section.add(
            Html.folded(
                Prose.count(figures.size() - FIRST_CURVES, "more outcome"),
                new Tag("div").addAll(figures.stream().skip(FIRST_CURVES))));
  }

  /** The width that a set guarantees as a whole, if no single curve shows it. */
  private OptionalDouble jointWidth(WhatIf whatIf) {
    if (whatIf.curves().size() < 2 || run.options().criterion() != Criterion.WORST) {
      return OptionalDouble.empty();
    }
    return Stream.concat(chosen.stream(), run.answer().sets().stream())
        .filter(set -> set.candidates().equals(whatIf.set()))
        .mapToDouble(set -> set.width().max())
        .filter(Double::isFinite)
        .findFirst();
  }

  /** The sections that only the run's own command and options ask for. */
  private List<Tag> extras() {
    Answer answer = run.answer();
    Wording own = new Wording(study, run.options(), answer);
    List<Tag> sections = new ArrayList<>();
    if (!answer.sets().isEmpty()) {
      sections.add(
          Html.section("sets", "The sets asked about").add(Html.table(grids.sets(answer.sets()))));
    }
    answer
        .decision()
        .ifPresent(
            decision ->
                sections.add(
                    extra("decision", "The decision", own.decision(), grids.settling(decision))));
    answer
        .bootstrap()
        .ifPresent(
            bootstrap -> {
              List<String> sentences = new ArrayList<>(own.bootstrap());
              sentences.add(
                  0,
                  "The samples were redrawn " + Prose.number(bootstrap.replicates()) + " times.");
              Tag section =
                  extra("bootstrap", "Sampling error", sentences, Grids.spreads(bootstrap));
              sections.add(
                  bootstrap.wins().size() > 1
                      ? section.add(Html.table(Grids.wins(bootstrap)))
                      : section);
            });
    answer
        .sensitivity()
        .ifPresent(
            doubt ->
                sections.add(
                    extra(
                        "sensitivity",
                        "Doubt about the graph",
                        own.sensitivity(),
                        grids.additions(doubt))));
    return sections;
  }

  private static Tag extra(String id, String heading, List<String> sentences, Grid grid) {
    Tag section = Html.section(id, heading).add(Html.paragraph(sentences));
    return grid.rows().isEmpty() ? section : section.add(Html.table(grid));
  }

  private static String styles() {
    try (InputStream sheet = Page.class.getResourceAsStream("report.css")) {
      return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
