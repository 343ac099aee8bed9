package potency.ui.results;

import java.math.BigDecimal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import potency.engine.Bounds;
import potency.report.Axis;

/** What the charts share: a canvas, colours, text and an axis. */
abstract class Chart {
  static final Color NOW = new Color(0x3B, 0x78, 0xB8);
  static final Color AFTER = new Color(0x3C, 0x9A, 0x5A);
  static final Color WORST = new Color(0xD9, 0x73, 0x0D);

  /** The room for the labels of an upright axis. */
  static final int LEFT = 52;

  private static final int PALE = 60;

  abstract void paint(GC gc, Point size);

  /** A canvas that shows the chart. */
  final Canvas on(Composite parent, String description) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    canvas.setToolTipText(description.replace("&", "&&"));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = description));
    canvas.addPaintListener(event -> paint(event.gc, canvas.getSize()));
    canvas.addListener(SWT.Resize, event -> canvas.redraw());
    return canvas;
  }

  /** Whether some values are shown to be possible, between the inner ends. */
  static boolean hasCore(Bounds bounds) {
    return bounds.isExact() || bounds.lower().max() <= bounds.upper().min();
  }

  static void solid(GC gc, Color colour, Rectangle bar) {
    gc.setBackground(colour);
    gc.fillRectangle(bar.x, bar.y, bar.width + 1, bar.height + 1);
  }

  /** A part that is neither ruled out nor shown to be possible. */
  static void open(GC gc, Color colour, Rectangle bar) {
    gc.setAlpha(PALE);
    solid(gc, colour, bar);
    gc.setAlpha(255);
    gc.setLineStyle(SWT.LINE_DASH);
    gc.drawRectangle(bar);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private static void faint(GC gc, int fromX, int fromY, int toX, int toY) {
    gc.setAlpha(PALE);
    gc.drawLine(fromX, fromY, toX, toY);
    gc.setAlpha(255);
  }

  static void centred(GC gc, String text, double x, int y) {
    gc.drawString(text, Math.max(2, (int) x - gc.stringExtent(text).x / 2), y, true);
  }

  /** The labels of an upright axis, each with a faint line across the chart. */
  static void upright(GC gc, Axis axis, int right) {
    int line = gc.getFontMetrics().getHeight();
    int last = Integer.MAX_VALUE;
    for (BigDecimal tick : axis.ticks()) {
      int y = (int) axis.at(tick.doubleValue());
      faint(gc, LEFT, y, right, y);
      if (last - y >= line) {
        String label = Axis.label(tick);
        gc.drawString(label, LEFT - 4 - gc.stringExtent(label).x, y - line / 2, true);
        last = y;
      }
    }
  }

  static void horizontal(GC gc, Axis axis, int y) {
    gc.drawLine((int) axis.start(), y, (int) axis.end(), y);
    for (BigDecimal tick : axis.ticks()) {
      int x = (int) axis.at(tick.doubleValue());
      gc.drawLine(x, y, x, y + 4);
      centred(gc, Axis.label(tick), x, y + 5);
    }
  }
}
