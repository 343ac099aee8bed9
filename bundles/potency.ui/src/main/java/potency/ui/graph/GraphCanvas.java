package potency.ui.graph;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import potency.drawing.Drawing;
import potency.graph.Variable;
import potency.study.Reach;

/** A drawing that fits its window, or scrolls once it is zoomed or would become unreadable. */
final class GraphCanvas {
  static final Drawing EMPTY = Drawing.EMPTY;

  private static final double LEAST_FIT = 0.55;
  private static final double MOST_FIT = 1.2;

  /** Larger widgets fail on some systems. */
  private static final double MOST_PIXELS = 30_000;

  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private final Font font;
  private Drawing drawing = EMPTY;
  private Optional<Reach> query = Optional.empty();
  private Optional<Reach> candidate = Optional.empty();
  private OptionalDouble zoom = OptionalDouble.empty();

  GraphCanvas(Composite parent, Consumer<Variable> opened) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    FontData face = JFaceResources.getDialogFont().getFontData()[0];
    int dotsPerInch = "cocoa".equals(SWT.getPlatform()) ? 72 : 96;
    font = new Font(null, face.getName(), (int) (Drawing.FONT_SIZE * 72 / dotsPerInch), SWT.NORMAL);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> resize());
    canvas.addPaintListener(this::paint);
    canvas.addDisposeListener(event -> font.dispose());
    canvas.addListener(
        SWT.MouseDoubleClick, event -> variableAt(event.x, event.y).ifPresent(opened));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                variableAt(event.x, event.y)
                    .map(
                        it ->
                            (it.name() + ": " + String.join(", ", it.values())).replace("&", "&&"))
                    .orElse(null)));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            zoomBy(event.count > 0 ? 1.1 : 1 / 1.1);
            event.doit = false;
          }
        });
  }

  Control control() {
    return scroller;
  }

  void show(Drawing drawing, Optional<Reach> query, Optional<Reach> candidate) {
    this.drawing = drawing;
    this.query = query;
    this.candidate = candidate;
    resize();
  }

  void zoomBy(double factor) {
    zoom = OptionalDouble.of(Math.max(0.02, Math.min(4, scale() * factor)));
    resize();
  }

  /** Shows the whole graph, however small that makes it. */
  void fit() {
    zoom = fitting() < LEAST_FIT ? OptionalDouble.of(fitting()) : OptionalDouble.empty();
    resize();
  }

  void resetZoom() {
    zoom = OptionalDouble.empty();
  }

  private double fitting() {
    Point room = scroller.getSize();
    return Math.min((room.x - 2) / drawing.width(), (room.y - 2) / drawing.height());
  }

  private double scale() {
    double wanted = zoom.orElse(Math.max(LEAST_FIT, Math.min(MOST_FIT, fitting())));
    return Math.min(wanted, MOST_PIXELS / Math.max(drawing.width(), drawing.height()));
  }

  private void resize() {
    scroller.setMinSize((int) (drawing.width() * scale()), (int) (drawing.height() * scale()));
    canvas.redraw();
  }

  private Drawing.Point origin() {
    Point size = canvas.getSize();
    return new Drawing.Point(
        (size.x - drawing.width() * scale()) / 2, (size.y - drawing.height() * scale()) / 2);
  }

  private Optional<Variable> variableAt(int x, int y) {
    Drawing.Point origin = origin();
    return drawing
        .nodeAt((x - origin.x()) / scale(), (y - origin.y()) / scale())
        .flatMap(Drawing.Node::variable);
  }

  private void paint(PaintEvent event) {
    Transform transform = new Transform(event.display);
    event.gc.getTransform(transform);
    transform.translate((float) origin().x(), (float) origin().y());
    transform.scale((float) scale(), (float) scale());
    event.gc.setTransform(transform);
    event.gc.setAntialias(SWT.ON);
    event.gc.setFont(font);
    new GraphPainter(event.gc, query, candidate).paint(drawing);
    transform.dispose();
  }
}
