package potency.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.builder.Question;
import potency.builder.Result;
import potency.engine.Answer;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.report.Grid;
import potency.report.Grids;
import potency.report.OutcomeWording;
import potency.report.Wording;
import potency.study.Message;
import potency.study.Study;

/** One result: its sentences and bars on the left, its tables on the right. */
final class ResultPanel {
  /** What the rows of a table stand for, which decides where a double click leads. */
  enum Rows {
    CANDIDATES,
    MESSAGES,
    OTHER
  }

  /** A table that was made, for the view to wire up. */
  record Made(GridTable table, Rows rows) {}

  private final Result result;
  private final Answer answer;
  private final Options options;
  private final Consumer<Made> made;
  private final SashForm halves;
  private final Composite left;
  private final CTabFolder tabs;

  private ResultPanel(Composite parent, Result result, Consumer<Made> made) {
    this.result = result;
    this.made = made;
    answer = result.answer();
    options = result.request().options();
    halves = new SashForm(parent, SWT.HORIZONTAL);
    left = new Composite(halves, SWT.NONE);
    tabs = new CTabFolder(halves, SWT.FLAT | SWT.BOTTOM);
  }

  static void create(Composite parent, Result result, Consumer<Made> made) {
    new ResultPanel(parent, result, made).fill();
  }

  private void fill() {
    Optional<Study> study = result.snapshot().study().filter(it -> answer.bounds().isPresent());
    summary(study);
    study.ifPresent(this::tables);
    messages();
    if (tabs.getSelection() == null) {
      tabs.setSelection(0);
    }
    halves.setWeights(33, 67);
  }

  /** The set that the answer is about, if there is one. */
  static Optional<Evaluation> subject(Result result) {
    Answer answer = result.answer();
    return answer
        .design()
        .map(Design::chosen)
        .or(() -> answer.sets().stream().findFirst().filter(set -> answer.sets().size() == 1))
        .filter(set -> !set.candidates().isEmpty());
  }

  private void summary(Optional<Study> study) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    StyledText text = new StyledText(left, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(text);

    text.setMargins(8, 6, 8, 2);
    text.setLineSpacing(2);
    text.setCaret(null);
    if (study.isEmpty()) {
      text.setText(failure());
      return;
    }
    Wording wording = new Wording(study.get(), options, answer);
    text.setText(String.join("\n", sentences(wording)));
    for (String sentence : wording.recommendation()) {
      int start = text.getText().indexOf(sentence);
      if (start >= 0) {
        text.setStyleRange(new StyleRange(start, sentence.length(), null, null, SWT.BOLD));
      }
    }
    IntervalChart chart =
        new IntervalChart(
            answer.bounds().orElseThrow(),
            subject(result).filter(set -> !set.contradicted()),
            options);
    GridDataFactory.fillDefaults()
        .hint(100, chart.height(text.getLineHeight()))
        .applyTo(chart.on(left));
  }

  private List<String> sentences(Wording wording) {
    List<String> sentences = new ArrayList<>(wording.summary());
    if (answer.design().isEmpty()) {
      subject(result)
          .map(
              set ->
                  List.of(
                      "Suppose you take " + Wording.names(set.candidates()) + ".",
                      wording.promise(set)))
          .ifPresent(promise -> sentences.addAll(wording.now().size(), promise));
    }
    if (result.request().question() == Question.SENSITIVITY) {
      sentences.removeAll(wording.sensitivity());
      sentences.addAll(0, wording.sensitivity());
    }
    answer.whatIf().map(OutcomeWording::notes).ifPresent(sentences::addAll);
    return sentences;
  }

  private String failure() {
    String opening = "There is no answer.";
    return answer.messages().stream()
        .filter(message -> message.severity() == Message.Severity.ERROR)
        .findFirst()
        .map(error -> opening + "\n" + error.text())
        .orElse(opening);
  }

  private void tables(Study study) {
    Grids grids = new Grids(study, options, answer);
    Question question = result.request().question();
    tab("Candidates", table(tabs, CandidateGrid.of(result, study), Rows.CANDIDATES).control());
    if (answer.sets().stream().anyMatch(set -> set.candidates().size() > 1)) {
      CTabItem sets = tab("Set", grids.sets(answer.sets()));
      select(sets, question == Question.EVALUATE);
    }
    answer
        .design()
        .filter(design -> !design.frontier().isEmpty())
        .ifPresent(design -> tab("Frontier", grids.frontier(design, design.chosen().candidates())));
    answer
        .whatIf()
        .filter(whatIf -> !whatIf.curves().isEmpty())
        .map(
            whatIf ->
                WhatIfPanel.create(
                    tabs, whatIf.curves(), (on, grid) -> table(on, grid, Rows.OTHER)))
        .ifPresent(panel -> select(tab("What If", panel), question == Question.WHAT_IF));
    answer
        .decision()
        .filter(decision -> !decision.settling().isEmpty())
        .ifPresent(decision -> tab("Decision", grids.settling(decision)));
    answer.bootstrap().ifPresent(bootstrap -> tab("Bootstrap", Grids.spreads(bootstrap)));
    answer
        .sensitivity()
        .ifPresent(changes -> select(tab("Sensitivity", grids.additions(changes)), true));
  }

  private void messages() {
    List<Grid.Row> rows =
        Stream.concat(
                answer.messages().stream(),
                result.snapshot().document().reading().messages().stream())
            .map(ResultPanel::row)
            .distinct()
            .toList();
    if (!rows.isEmpty() || tabs.getItemCount() == 0) {
      List<Grid.Column> columns =
          List.of(
              Grid.Column.figures("Line"), Grid.Column.text("Kind"), Grid.Column.text("Message"));
      tab(
          "Messages (" + rows.size() + ")",
          table(tabs, new Grid(columns, rows, ""), Rows.MESSAGES).control());
    }
  }

  private static Grid.Row row(Message message) {
    String kind =
        switch (message.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case INFO -> "note";
        };
    return Grid.Row.of(false, message.line() > 0 ? "" + message.line() : "", kind, message.text());
  }

  private GridTable table(Composite parent, Grid grid, Rows rows) {
    GridTable table = new GridTable(parent, grid);
    made.accept(new Made(table, rows));
    return table;
  }

  private CTabItem tab(String title, Grid grid) {
    return tab(title, table(tabs, grid, Rows.OTHER).control());
  }

  private CTabItem tab(String title, Control control) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(control);
    return tab;
  }

  private void select(CTabItem tab, boolean wanted) {
    if (wanted) {
      tabs.setSelection(tab);
    }
  }
}
