package potency.ui.wizards;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.study.text.Quoting;

/**
 * The spread of a column of numbers, with its cuts. A click adds a cut, or removes the one under
 * it.
 */
final class Histogram {
  private static final int BARS = 40;
  private static final int MARGIN = 8;
  private static final int GRIP = 5;

  private final Canvas canvas;
  private List<Double> numbers = List.of();
  private List<Double> cuts = List.of();

  Histogram(Composite parent, Consumer<List<Double>> changed) {
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    canvas.setToolTipText("Click to add a cut, or to remove one.");
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (span() > 0) {
            changed.accept(toggled(event.x));
          }
        });
  }

  Control control() {
    return canvas;
  }

  /**
   * @param quantiles evenly spaced ones, in order; none for a column of words
   */
  void show(List<Double> quantiles, List<Double> chosen) {
    numbers = quantiles;
    cuts = chosen;
    canvas.redraw();
  }

  private double span() {
    return numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1) - numbers.get(0);
  }

  private int width() {
    return Math.max(1, canvas.getClientArea().width - 2 * MARGIN);
  }

  private int pixel(double number) {
    return MARGIN + (int) Math.round(width() * (number - numbers.get(0)) / span());
  }

  private List<Double> toggled(int x) {
    List<Double> others = cuts.stream().filter(cut -> Math.abs(pixel(cut) - x) > GRIP).toList();
    double cut =
        BigDecimal.valueOf(numbers.get(0) + span() * (x - MARGIN) / width())
            .setScale(1 - (int) Math.floor(Math.log10(span())), RoundingMode.HALF_UP)
            .doubleValue();
    return others.size() < cuts.size()
        ? others
        : Stream.concat(cuts.stream(), Stream.of(cut)).distinct().sorted().toList();
  }

  private void paint(GC gc) {
    if (span() == 0) {
      return;
    }
    int[] counts = new int[BARS];
    numbers.forEach(
        number -> counts[Math.min(BARS - 1, (int) (BARS * (number - numbers.get(0)) / span()))]++);
    int tallest = Arrays.stream(counts).max().orElseThrow();
    int line = gc.getFontMetrics().getHeight();
    int base = canvas.getClientArea().height - line - 2;
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
    for (int bar = 0; bar < BARS; bar++) {
      int height = (int) Math.ceil((base - line) * (double) counts[bar] / tallest);
      gc.fillRectangle(
          MARGIN + bar * width() / BARS, base - height, Math.max(1, width() / BARS - 1), height);
    }
    String last = Quoting.number(numbers.get(numbers.size() - 1));
    gc.drawString(Quoting.number(numbers.get(0)), MARGIN, base + 1, true);
    gc.drawString(last, MARGIN + width() - gc.stringExtent(last).x, base + 1, true);
    gc.setLineWidth(2);
    for (double cut : cuts) {
      gc.drawLine(pixel(cut), 0, pixel(cut), base);
      gc.drawString(Quoting.number(cut), pixel(cut) + 3, 0, true);
    }
  }
}
