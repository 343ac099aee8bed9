package potency.ui.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import potency.drawing.Drawing;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.drawing.Painter;
import potency.drawing.Palette;
import potency.drawing.Pen;
import potency.drawing.Pen.Stroke;
import potency.editing.canvas.Captions;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.editing.canvas.Viewport;

/** Paints the picture with its selection and what is being dragged, and finds what is where. */
final class GraphCanvas {
  private static final double HANDLE_RADIUS = 9;
  private static final double EDGE_REACH = 6;
  private static final double HALO = 9;

  /** Under this scale the handles of a node would hide it. */
  private static final double LEAST_SCALE_OF_HANDLES = 0.45;

  /** A knob at the side of a node, from which an edge is dragged. */
  record Handle(String node, boolean twoHeaded, Point pixel) {}

  private final Canvas canvas;
  private final Supplier<GraphEditor> editor;
  private final Viewport viewport = new Viewport();
  private Optional<Drawing> dragged = Optional.empty();
  private Optional<Rectangle> band = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private Optional<String> hovered = Optional.empty();

  GraphCanvas(Composite parent, Supplier<GraphEditor> editor) {
    this.editor = editor;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.Resize, event -> viewport.resize(canvas.getSize().x, canvas.getSize().y));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        editor
                            .get()
                            .sole(Part.Kind.values())
                            .map(part -> Captions.of(editor.get().picture(), part))
                            .orElse("Causal graph")));
  }

  Canvas control() {
    return canvas;
  }

  Viewport viewport() {
    return viewport;
  }

  Drawing drawing() {
    return dragged.orElse(editor.get().picture().drawing());
  }

  Palette palette() {
    return canvas.getParent().getBackground().getRGB().getHSB()[2] < 0.5
        ? Palette.DARK
        : Palette.LIGHT;
  }

  void fit() {
    viewport.fit(drawing());
    canvas.redraw();
  }

  void zoom(double factor) {
    viewport.zoom(factor);
    canvas.redraw();
  }

  void reveal(Collection<String> names) {
    viewport.reveal(
        drawing(), drawing().nodes().stream().filter(it -> names.contains(it.label())).toList());
    canvas.redraw();
  }

  /** Shows a drawing in the place of the picture's, and a rubber band, or neither. */
  void showDragged(Optional<Drawing> drawing, Optional<Rectangle> rubberBand) {
    dragged = drawing;
    band = rubberBand;
    canvas.redraw();
  }

  /** Where the mouse is, unless it is outside or the keyboard was used since. */
  Optional<Point> pointer() {
    return pointer;
  }

  void point(Optional<Point> pixel) {
    Optional<String> before = hovered;
    pointer = pixel;
    hovered = pixel.flatMap(at -> handleAt(at).map(Handle::node).or(() -> nodeAt(at)));
    if (!hovered.equals(before) || editor.get().connection().isPresent()) {
      canvas.redraw();
    }
  }

  Optional<String> nodeAt(Point pixel) {
    Point at = viewport.pointAt(drawing(), pixel);
    return drawing().nodeAt(at.x(), at.y()).map(Node::label);
  }

  Optional<Part> partAt(Point pixel) {
    Point at = viewport.pointAt(drawing(), pixel);
    return nodeAt(pixel)
        .map(Part::node)
        .or(() -> drawing().linkAt(at.x(), at.y(), EDGE_REACH / viewport.scale()).map(Part::of));
  }

  Optional<Handle> handleAt(Point pixel) {
    return handles().stream()
        .filter(
            it ->
                Math.hypot(it.pixel().x() - pixel.x(), it.pixel().y() - pixel.y())
                    <= HANDLE_RADIUS + 1)
        .findFirst();
  }

  /** The pixel at the middle of a node. */
  Optional<Point> pixelOf(String node) {
    return drawing().node(node).map(it -> viewport.pixelOf(drawing(), it.centre()));
  }

  private List<Handle> handles() {
    Optional<Node> node = hovered.flatMap(drawing()::node);
    if (node.isEmpty()
        || dragged.isPresent()
        || viewport.scale() < LEAST_SCALE_OF_HANDLES
        || editor.get().connection().isPresent()) {
      return List.of();
    }
    Point middle = viewport.pixelOf(drawing(), node.get().centre());
    double out = viewport.scale() * node.get().width() / 2 + HANDLE_RADIUS / 2;
    List<Handle> handles = new ArrayList<>();
    handles.add(new Handle(hovered.get(), false, new Point(middle.x() + out, middle.y())));
    if (node.get().variable().isPresent()) {
      handles.add(new Handle(hovered.get(), true, new Point(middle.x() - out, middle.y())));
    }
    return handles;
  }

  private void paint(GC gc) {
    Palette palette = palette();
    Drawing drawing = drawing();
    gc.setBackground(SwtPen.colour(palette.paper()));
    gc.fillRectangle(canvas.getClientArea());
    try (SwtPen pen =
        new SwtPen(gc, viewport.pixelOf(drawing, new Point(0, 0)), viewport.scale())) {
      Painter painter = new Painter(pen, palette, editor.get().marks());
      paintSelection(pen, drawing, palette);
      painter.paint(drawing);
      editor.get().connection().ifPresent(edge -> paintConnection(painter, drawing, edge));
    }
    try (SwtPen pen = new SwtPen(gc, new Point(0, 0), 1)) {
      handles().forEach(handle -> paintHandle(pen, handle, palette));
    }
    if (band.isPresent()) {
      gc.setForeground(SwtPen.colour(palette.accent()));
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_DOT);
      gc.drawRectangle(band.get());
    }
  }

  private void paintSelection(Pen pen, Drawing drawing, Palette palette) {
    int glow = palette.faded(palette.accent(), 0.35);
    Collection<Part> selection = new HashSet<>(editor.get().selection());
    if (editor.get().connection().isPresent()) {
      hovered.map(Part::node).ifPresent(selection::add);
    }
    drawing.links().stream()
        .filter(link -> selection.contains(Part.of(link)))
        .forEach(link -> pen.line(link.route(), new Stroke(glow, HALO, false)));
    for (Node node : drawing.nodes()) {
      if (selection.contains(Part.node(node.label()))) {
        Stroke outline = new Stroke(glow, 1, false);
        pen.box(node.centre(), node.width() + HALO, node.height() + HALO, HALO + 3, glow, outline);
      }
    }
  }

  private void paintConnection(Painter painter, Drawing drawing, GraphEditor.Connection edge) {
    Optional<Node> from = drawing.node(edge.from());
    Optional<Point> to =
        pointer
            .map(pixel -> viewport.pointAt(drawing, pixel))
            .or(
                () ->
                    editor
                        .get()
                        .sole(Part.Kind.NODE)
                        .flatMap(part -> drawing.node(part.name()))
                        .map(Node::centre));
    if (from.isPresent() && to.isPresent()) {
      painter.arrow(from.get(), to.get(), edge.twoHeaded());
    }
  }

  private static void paintHandle(Pen pen, Handle handle, Palette palette) {
    double side = 2 * HANDLE_RADIUS;
    Stroke rim = new Stroke(palette.paper(), 1, false);
    pen.box(handle.pixel(), side, side, HANDLE_RADIUS, palette.accent(), rim);
    pen.text(handle.twoHeaded() ? "↔" : "→", handle.pixel(), Pen.Face.NAME, palette.paper());
  }
}
