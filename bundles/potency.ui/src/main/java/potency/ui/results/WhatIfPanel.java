package potency.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.builder.digest.Digest;
import potency.report.Grid;

/** For each quantity that a set would reveal, the interval that each of its values would leave. */
final class WhatIfPanel {
  private WhatIfPanel() {}

  static Control create(
      Composite parent, List<Digest.Curve> curves, BiConsumer<Composite, Grid> tables) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
    Combo quantity = new Combo(panel, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(quantity);
    curves.forEach(curve -> quantity.add(curve.title()));
    SashForm halves = new SashForm(panel, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    Runnable show =
        () -> {
          Digest.Curve curve = curves.get(quantity.getSelectionIndex());
          Arrays.stream(halves.getChildren())
              .filter(Composite.class::isInstance)
              .forEach(Control::dispose);
          new OutcomeChart(curve).on(halves, curve.description());
          tables.accept(halves, curve.grid());
          halves.layout();
        };
    quantity.addListener(SWT.Selection, event -> show.run());
    quantity.select(0);
    show.run();
    return panel;
  }
}
