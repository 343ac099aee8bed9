package potency.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.builder.SolveJob;
import potency.builder.digest.Digest;
import potency.engine.Bounds;
import potency.engine.Evaluation;
import potency.report.Figures;
import potency.report.Wording;

/** What a run has reached so far. Every figure is safe, and only closes. */
final class RunPanel {
  private final Composite panel;
  private List<Optional<?>> shown = List.of();

  RunPanel(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    panel.setLayout(new FillLayout());
  }

  Control control() {
    return panel;
  }

  void show(SolveJob job) {
    Optional<Bounds> bounds = job.bounds();
    Optional<Evaluation> leader = job.leader().filter(set -> !set.candidates().isEmpty());
    if (shown.equals(List.of(bounds, leader))) {
      return;
    }
    shown = List.of(bounds, leader);
    Arrays.stream(panel.getChildren()).forEach(Control::dispose);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        bounds
            .map(it -> "So far, the query is proved to lie in " + Figures.interval(it) + ".")
            .orElse("No bound is proved yet."));
    leader.ifPresent(
        set -> sentences.add("The best set so far is " + Wording.names(set.candidates()) + "."));
    sentences.add("Cancel keeps what has been reached.");
    Headline.create(panel, sentences.stream().map(it -> new Digest.Sentence(it, false)).toList());
    bounds.ifPresent(
        it ->
            new IntervalChart(it, leader.map(Evaluation::width), job.request().options())
                .on(panel));
    panel.layout();
  }
}
