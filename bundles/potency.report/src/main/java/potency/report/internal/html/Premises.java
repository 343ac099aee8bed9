package potency.report.internal.html;

import static potency.report.Grid.Column.figures;
import static potency.report.Grid.Column.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import potency.engine.Answer;
import potency.engine.Status;
import potency.graph.Variable;
import potency.report.Conditions;
import potency.report.Grid;
import potency.report.Prose;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Study;
import potency.study.Table;

/** The sections on what an answer rests on: its assumptions, and its data. */
final class Premises {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_TEXT = 500;

  private Premises() {}

  static Tag assumptions(Study study, Answer answer, List<Candidate> chosen) {
    Tag list =
        new Tag("ul")
            .add(
                item(
                    "The graph is right: there is no direct effect and no hidden common cause beyond those drawn, and separate hidden causes are independent. Nothing is assumed about the form of any effect."));
    study.known().stream()
        .limit(MOST_LISTED)
        .forEach(
            known ->
                list.add(
                    item("It is taken as known that ")
                        .add(Html.code(Prose.brief(Quantities.text(known), LONGEST_TEXT)))
                        .text(".")));
    if (study.known().size() > MOST_LISTED) {
      list.add(
          item(
              "The study's text below has "
                  + Prose.count(study.known().size() - MOST_LISTED, "more such statement")
                  + "."));
    }
    for (Candidate candidate : chosen) {
      if (candidate.kind() == Candidate.Kind.ASSUMPTION) {
        String verb = candidate.assumes().isEmpty() ? "commits to a value for " : "holds that ";
        list.add(
            item("'" + candidate.name() + "' is an assumption, not a measurement. It " + verb)
                .add(Html.code(Prose.brief(Quantities.text(candidate), LONGEST_TEXT)))
                .text(", and the result is only as good as that."));
      }
    }
    if (chosen.stream().anyMatch(candidate -> candidate.kind() != Candidate.Kind.ASSUMPTION)) {
      list.add(
          item(
              "Each experiment is run on the same population as the data, on units drawn at random, and each unit gets its arm's setting and is measured. Allow for drop-out on top of any size given here."));
    }
    if (new Conditions(study, answer).isSampled()) {
      list.add(
          item(
              "The units of each sample are independent draws from the population, or from the stratum or arm that its table names."));
    }
    return Html.section("assumptions", "The assumptions made").add(list);
  }

  static Tag data(Study study, Answer answer, List<Message> messages) {
    Tag section = Html.section("data", "The data and their fit");
    if (study.tables().isEmpty()) {
      section.add(Html.paragraph("The study has no table of data."));
    } else {
      section.add(
          Html.table(
              new Grid(
                  List.of(
                      text("Variables"), text("Design"), figures("Size"), figures("Cells in use")),
                  study.tables().stream().map(Premises::row).toList(),
                  "")));
      study.tables().stream()
          .flatMap(table -> Conditions.rows(table).stream())
          .limit(MOST_LISTED)
          .forEach(rows -> section.add(Html.paragraph(rows)));
      if (answer.status() == Status.EXACT
          && answer.messages().stream()
              .allMatch(message -> message.severity() == Message.Severity.INFO)) {
        section.add(
            Html.paragraph(
                "No misfit between the data and the graph was found. That does not prove the graph, since other graphs may fit as well."));
      }
    }
    if (!messages.isEmpty()) {
      section.add(
          new Tag("ul").addAll(messages.stream().limit(MOST_LISTED).map(Premises::message)));
    }
    if (messages.size() > MOST_LISTED) {
      section.add(
          Html.paragraph(
              "Not listed: " + Prose.count(messages.size() - MOST_LISTED, "more message") + "."));
    }
    return section;
  }

  private static Tag item(String text) {
    return new Tag("li").text(text);
  }

  private static Tag message(Message message) {
    String kind =
        message.severity() == Message.Severity.INFO
            ? "Note"
            : Prose.capitalised(Prose.word(message.severity()));
    String place = message.line() > 0 ? " (line " + message.line() + ")" : "";
    return new Tag("li")
        .add(new Tag("strong").text(kind + place + ":"))
        .text(" " + Prose.brief(message.text(), LONGEST_TEXT));
  }

  private static Grid.Row row(Table table) {
    String size =
        switch (table.kind()) {
          case COUNTS -> Prose.count(Math.round(table.units()), "unit");
          case SHARES -> "exact shares";
          case WEIGHTS ->
              "weighted, effectively " + Prose.count(Math.round(table.effectiveSize()), "unit");
        };
    String design =
        (table.randomised().isEmpty() ? "observed" : names(table.randomised()) + " randomised")
            + (table.given().isEmpty() ? "" : ", given " + names(table.given()));
    double cells = table.columns().stream().mapToDouble(Variable::size).reduce(1, (a, b) -> a * b);
    return Grid.Row.of(
        false,
        names(table.columns()),
        design,
        size,
        String.format(Locale.ROOT, "%,d of %,.0f", table.cells().size(), cells));
  }

  private static String names(List<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.joining(", "));
  }
}
