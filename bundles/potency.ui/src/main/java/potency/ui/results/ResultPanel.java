package potency.ui.results;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.Result;
import potency.builder.digest.Digest;
import potency.builder.digest.Digest.Rows;
import potency.report.Grid;

/** One result: its sentences on the left, its charts and tables on the right. */
final class ResultPanel {
  private final Result result;
  private final Digest digest;
  private final BiConsumer<GridTable, Rows> made;
  private final CTabFolder tabs;

  private ResultPanel(Composite parent, Result result, BiConsumer<GridTable, Rows> made) {
    this.result = result;
    this.made = made;
    digest = result.digest();
    tabs = new CTabFolder(parent, SWT.FLAT | SWT.BOTTOM);
  }

  /** Shows a result, and hands each table over to be wired up. */
  static void create(Composite parent, Result result, BiConsumer<GridTable, Rows> made) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    Headline.create(halves, result.digest().sentences());
    new ResultPanel(halves, result, made).fill();
  }

  private void fill() {
    Request request = result.request();
    digest
        .bounds()
        .map(
            now ->
                new IntervalChart(now, digest.subject().map(Digest.Plan::width), request.options()))
        .ifPresent(chart -> tab("Interval", chart.on(tabs), true));
    digest.frontier().ifPresent(frontier -> tab("Frontier", frontier(frontier), true));
    if (!digest.curves().isEmpty()) {
      Control panel =
          WhatIfPanel.create(tabs, digest.curves(), (on, grid) -> table(on, grid, Rows.SETS));
      tab("What If", panel, request.question() == Question.WHAT_IF);
    }
    for (Digest.Tab tab : digest.tables()) {
      boolean isAnswer =
          tab.rows() == Rows.ADDITIONS
              || (tab.rows() == Rows.CANDIDATES
                  && request.question() == Question.EVALUATE
                  && request.set().isEmpty());
      tab(tab.title(), table(tabs, tab.grid(), tab.rows()), isAnswer);
    }
  }

  private Control frontier(Digest.Frontier frontier) {
    SashForm halves = new SashForm(tabs, SWT.HORIZONTAL);
    new FrontierChart(frontier, digest.subject().map(Digest.Plan::members).orElse(List.of()))
        .on(halves);
    table(halves, frontier.grid(), Rows.SETS);
    return halves;
  }

  private Control table(Composite parent, Grid grid, Rows rows) {
    GridTable table = new GridTable(parent, grid);
    made.accept(table, rows);
    return table.control();
  }

  private void tab(String title, Control control, boolean inFront) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(control);
    if (inFront || tabs.getSelection() == null) {
      tabs.setSelection(tab);
    }
  }
}
