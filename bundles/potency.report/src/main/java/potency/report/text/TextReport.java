package potency.report.text;

import java.util.List;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bootstrap;
import potency.engine.Design;
import potency.engine.Options;
import potency.engine.Statistics;
import potency.engine.WhatIf;
import potency.report.Conditions;
import potency.report.Grids;
import potency.report.OutcomeWording;
import potency.report.Prose;
import potency.report.Wording;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Study;
import potency.study.Verdict;

/** Answers as a terminal shows them. */
public final class TextReport {
  private static final int MOST_OTHERS = 20;

  private final int columns;
  private final boolean all;

  /** A report so many columns wide, which lists all of a design's candidates or only the first. */
  public TextReport(int columns, boolean all) {
    this.columns = columns;
    this.all = all;
  }

  /** A message in the form that editors jump to: {@code file:line:column: text}. */
  public static String message(String file, Message message) {
    String place =
        message.line() > 0 ? ":" + message.line() + ":" + Math.max(1, message.column()) : "";
    String kind =
        switch (message.severity()) {
          case ERROR -> "";
          case WARNING -> "warning: ";
          case INFO -> "note: ";
        };
    return TextPage.printable(file + place + ": " + kind + message.text().replace('\n', ' '));
  }

  /** The size of a study that is well formed. */
  public static String census(String file, Study study) {
    return TextPage.printable(
            "%s: well formed, with %s."
                .formatted(
                    file,
                    Prose.list(
                        List.of(
                            Prose.count(study.graph().variables().size(), "variable"),
                            Prose.count(study.tables().size(), "table"),
                            Prose.count(study.candidates().size(), "candidate")))))
        + "\n";
  }

  /** The verdicts of the graph. */
  public String verdicts(Study study, List<Verdict> verdicts) {
    TextPage page = start(study);
    long useless = verdicts.stream().filter(Verdict::useless).count();
    page.paragraph(
        verdicts.isEmpty()
            ? "The study names no experiment or assumption to judge."
            : "The graph shows %s of %s to be useless."
                .formatted(
                    useless == 0 ? "none" : Prose.number(useless),
                    Prose.count(verdicts.size(), "candidate")));
    page.table(Grids.verdicts(verdicts));
    return page.toString();
  }

  /** Every part of an answer that has bounds. */
  public String answer(Study study, Options options, Answer answer) {
    Wording wording = new Wording(study, options, answer);
    Grids grids = new Grids(study, options, answer);
    TextPage page = start(study);
    page.paragraph(
        Stream.of(wording.now(), wording.recommendation(), wording.proof())
            .flatMap(List::stream)
            .toList());
    page.paragraph(wording.conditions());
    page.paragraph(
        study.tables().stream().flatMap(table -> Conditions.rows(table).stream()).toList());
    if (answer.design().isPresent() && answer.sensitivity().isEmpty()) {
      Design design = answer.design().get();
      page.table(grids.candidates(design, all ? Integer.MAX_VALUE : MOST_OTHERS));
      if (!all && design.candidates().size() > design.chosen().candidates().size() + MOST_OTHERS) {
        page.paragraph("Add --all to list every candidate.");
      }
      if (!design.frontier().isEmpty()) {
        page.paragraph("What each budget buys:");
        page.table(grids.frontier(design, design.chosen().candidates()));
      }
    }
    page.table(grids.sets(answer.sets()));
    answer.whatIf().ifPresent(whatIf -> outcomes(page, whatIf));
    page.paragraph(wording.decision());
    answer.decision().ifPresent(decision -> page.table(grids.settling(decision)));
    answer.bootstrap().ifPresent(bootstrap -> spread(page, wording, bootstrap));
    page.paragraph(wording.sensitivity());
    answer.sensitivity().ifPresent(doubt -> page.table(grids.additions(doubt)));
    return page.toString();
  }

  /** Where the time of a run went. */
  public String statistics(Statistics statistics) {
    TextPage page = new TextPage(columns);
    Grids.statistics(statistics).forEach(page::table);
    return "\n" + page;
  }

  private TextPage start(Study study) {
    TextPage page = new TextPage(columns);
    study.presentation().title().ifPresent(page::paragraph);
    page.paragraph("Query: " + Quantities.text(study.query()));
    Quantities.inWords(study.query()).ifPresent(words -> page.paragraph("That is " + words + "."));
    return page;
  }

  private static void outcomes(TextPage page, WhatIf whatIf) {
    for (WhatIf.Curve curve : whatIf.curves()) {
      page.paragraph(List.of(OutcomeWording.range(curve), OutcomeWording.worst(curve)));
      page.table(Grids.outcomes(curve));
    }
    page.paragraph(OutcomeWording.notes(whatIf));
    if (!whatIf.curves().isEmpty()) {
      page.paragraph(
          "Once you have an outcome, add its counts to the study as a table and design again. A 'known' line would drop their sampling error.");
    }
  }

  private static void spread(TextPage page, Wording wording, Bootstrap bootstrap) {
    page.paragraph(
        "Sampling error, from " + Prose.count(bootstrap.replicates(), "bootstrap replicate") + ":");
    page.table(Grids.spreads(bootstrap));
    page.paragraph(wording.bootstrap());
    if (bootstrap.wins().size() > 1) {
      page.table(Grids.wins(bootstrap));
    }
  }
}
