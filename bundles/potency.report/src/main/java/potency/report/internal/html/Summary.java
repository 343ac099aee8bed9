package potency.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Evaluation;
import potency.engine.Status;
import potency.report.Conditions;
import potency.report.Figures;
import potency.report.Grid;
import potency.report.Prose;
import potency.report.Wording;
import potency.study.Candidate;
import potency.study.Quantities;
import potency.study.Study;

/** The first page: the question, the plan, its guarantee and its conditions. */
final class Summary {
  private static final int MOST_MEMBERS = 8;
  private static final int LONGEST_QUANTITY = 300;

  private final Study study;
  private final Findings findings;
  private final Answer lead;
  private final Wording wording;
  private final Units units;

  Summary(Study study, Findings findings, Wording wording) {
    this.study = study;
    this.findings = findings;
    this.wording = wording;
    lead = findings.lead();
    units = Units.of(study.query(), wording);
  }

  Tag question() {
    Tag section = Html.section("question", "The question");
    Tag text =
        wording.topic().equals(wording.subject())
            ? Html.paragraph("What is the value of ")
                .add(Html.code(Prose.brief(Quantities.text(study.query()), LONGEST_QUANTITY)))
                .text("?")
            : Html.paragraph("What is " + wording.topic() + "?");
    if (lead.design().isPresent()) {
      text.text(" " + today(lead.bounds().orElseThrow()));
    }
    return section.add(text);
  }

  Tag verdict() {
    Tag box =
        new Tag(
                "section",
                lead.status() == Status.EXACT && lead.basis().caveats().isEmpty()
                    ? "verdict"
                    : "verdict doubtful")
            .set("id", "verdict");
    if (lead.bounds().isEmpty()) {
      return box.add(
          new Tag("h2")
              .text(
                  lead.status() == Status.REFUTED
                      ? "The evidence refutes the graph"
                      : "The study has no answer"),
          Html.paragraph(wording.summary()));
    }
    box.add(
        new Tag("h2").text(lead.design().isPresent() ? "Recommendation" : "Result"),
        new Tag("p", "lead").text(headline()));
    List<String> context = new ArrayList<>(wording.proof());
    findings
        .betterSet(study.pricing())
        .ifPresent(
            set ->
                context.add(
                    "The search for the budget frontier did better with "
                        + Wording.names(set.candidates())
                        + "."));
    if (lead.status() != Status.EXACT) {
      context.add("Some figures are not proved exact; each is given at its safe end.");
    }
    context.addAll(new Conditions(study, lead).caveats());
    return box.add(Html.paragraph(context));
  }

  /** The members of the chosen set, with their units and prices. */
  Tag plan(Evaluation chosen) {
    List<Grid.Row> rows = new ArrayList<>();
    chosen.candidates().stream()
        .limit(MOST_MEMBERS)
        .forEach(
            member ->
                rows.add(
                    Grid.Row.of(
                        false,
                        title(member),
                        extent(member),
                        Figures.cost(member.price(), study.pricing()))));
    int more = chosen.candidates().size() - rows.size();
    if (more > 0) {
      rows.add(
          Grid.Row.of(false, Prose.number(more) + " more, listed with the candidates", "", ""));
    }
    long people =
        chosen.candidates().stream()
            .mapToLong(
                member ->
                    member.units().isPresent()
                        ? Math.round(member.units().getAsInt() * (double) member.armCount())
                        : 0)
            .sum();
    if (rows.size() > 1) {
      rows.add(
          Grid.Row.of(
              true,
              "In all",
              people == 0 ? "" : Prose.count(people, "unit"),
              Figures.cost(chosen.cost(), study.pricing())));
    }
    return Html.section("plan", "The plan")
        .add(
            Html.table(
                new Grid(
                    List.of(
                        Grid.Column.text("What"),
                        Grid.Column.text("Size"),
                        Grid.Column.figures("Cost")),
                    rows,
                    "")));
  }

  Tag conditions(Optional<Evaluation> chosen) {
    Conditions conditions = new Conditions(study, lead);
    List<String> items = new ArrayList<>();
    items.add(
        "The causal graph must be right"
            + (study.known().isEmpty()
                ? "."
                : ", and so must "
                    + Prose.count(study.known().size(), "statement")
                    + " taken as known."));
    items.addAll(conditions.data());
    items.addAll(conditions.candidates());
    if (chosen.filter(set -> set.width().max() > Bracket.TOLERANCE).isPresent()) {
      Bracket now = lead.bounds().orElseThrow().safe();
      boolean signOpen = wording.isEffect() && now.min() < 0 && now.max() > 0;
      items.add(
          "The promise is of a width, not of where the interval will lie"
              + (signOpen ? ": it may still include zero." : "."));
    }
    return Html.section("conditions", "The conditions")
        .add(new Tag("ul").addAll(items.stream().map(item -> new Tag("li").text(item))));
  }

  private String headline() {
    if (lead.design().isEmpty()) {
      return today(lead.bounds().orElseThrow());
    }
    Evaluation chosen = lead.design().get().chosen();
    List<String> sentences = wording.recommendation();
    return chosen.candidates().isEmpty()
        ? String.join(" ", sentences)
        : sentences.get(0) + " " + wording.promise(chosen, units::width);
  }

  private String today(Bounds bounds) {
    double width = bounds.width().max();
    String place =
        "Today the evidence puts " + wording.subject() + " " + units.between(bounds.safe());
    if (Double.isInfinite(width)) {
      return place
          + (bounds.isExact() ? ", an unbounded interval." : "; the interval may be unbounded.");
    }
    return place
        + ", an interval "
        + (bounds.isExact() ? "" : "at most ")
        + units.width(width)
        + " wide.";
  }

  private String title(Candidate member) {
    return Optional.ofNullable(study.presentation().candidateTitles().get(member.name()))
        .map(title -> title + " ('" + member.name() + "')")
        .orElse(
            "'" + member.name() + "': " + Prose.brief(Quantities.text(member), LONGEST_QUANTITY));
  }

  private static String extent(Candidate member) {
    return Wording.units(member)
        .orElse(
            member.kind() == Candidate.Kind.ASSUMPTION
                ? "an assumption, no trial"
                : "taken as infinite");
  }
}
