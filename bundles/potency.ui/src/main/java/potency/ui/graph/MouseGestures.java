package potency.ui.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import potency.drawing.Drawing.Point;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.study.Presentation.Position;

/** Turns clicks and drags into gestures. */
final class MouseGestures {
  /** What dragging from a node does. */
  enum Tool {
    MOVE,
    ARROW,
    HIDDEN_CAUSE
  }

  private enum Drag {
    NONE,
    NODES,
    EDGE,
    BAND,
    PAPER
  }

  /** A hand that clicks moves the mouse by up to so many pixels. */
  private static final double TREMOR = 4;

  private static final double WHEEL_ZOOM = 1.12;
  private static final int WHEEL_STEP = 14;

  private final GraphCanvas canvas;
  private final Supplier<GraphEditor> editor;
  private final NameField names;
  private Tool tool = Tool.MOVE;
  private Drag drag = Drag.NONE;
  private Point pressed = new Point(0, 0);
  private Point last = pressed;
  private boolean moved;

  MouseGestures(GraphCanvas canvas, Supplier<GraphEditor> editor, NameField names) {
    this.canvas = canvas;
    this.editor = editor;
    this.names = names;
    Control control = canvas.control();
    control.addListener(SWT.MouseDown, this::press);
    control.addListener(SWT.MouseMove, event -> move(pixel(event)));
    control.addListener(SWT.MouseUp, event -> release(pixel(event)));
    control.addListener(SWT.MouseDoubleClick, this::open);
    control.addListener(SWT.MouseExit, event -> canvas.point(Optional.empty()));
    control.addListener(SWT.MouseVerticalWheel, this::turnWheel);
    control.addListener(SWT.MouseHorizontalWheel, this::turnWheel);
  }

  Tool tool() {
    return tool;
  }

  void use(Tool other) {
    tool = other;
    cancel();
    if (tool != Tool.MOVE) {
      editor.get().tell("Drag from one variable to another. Esc goes back to moving them.");
    }
  }

  /** Gives up whatever is being dragged. */
  void cancel() {
    drag = Drag.NONE;
    canvas.showDragged(Optional.empty(), Optional.empty());
    editor.get().cancelEdge();
  }

  private void press(Event event) {
    names.close();
    canvas.control().setFocus();
    pressed = pixel(event);
    last = pressed;
    moved = false;
    canvas.point(Optional.of(pressed));
    Optional<Part> part = canvas.partAt(pressed);
    if (event.button == 1) {
      drag = begin(part, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
    } else if (event.button == 2) {
      drag = Drag.PAPER;
    }
  }

  private Drag begin(Optional<Part> part, boolean adding) {
    GraphEditor graph = editor.get();
    Optional<GraphCanvas.Handle> handle = canvas.handleAt(pressed);
    Optional<String> node = canvas.nodeAt(pressed);
    if (graph.connection().isPresent()) {
      node.ifPresentOrElse(graph::endEdge, graph::cancelEdge);
      return Drag.NONE;
    } else if (handle.isPresent()) {
      graph.startEdge(handle.get().node(), handle.get().twoHeaded());
      return Drag.EDGE;
    } else if (node.isPresent() && tool != Tool.MOVE) {
      graph.startEdge(node.get(), tool == Tool.HIDDEN_CAUSE);
      return Drag.EDGE;
    } else if (adding) {
      part.ifPresent(graph::toggle);
      return part.isEmpty() ? Drag.BAND : Drag.NONE;
    }
    if (part.isPresent() && !graph.selection().contains(part.get())) {
      graph.select(List.of(part.get()));
    }
    return node.isPresent() ? Drag.NODES : Drag.PAPER;
  }

  private void move(Point pixel) {
    canvas.point(Optional.of(pixel));
    moved |= Math.hypot(pixel.x() - pressed.x(), pixel.y() - pressed.y()) > TREMOR;
    if (!moved) {
      return;
    }
    if (drag == Drag.NODES) {
      canvas.showDragged(
          Optional.of(editor.get().picture().drawingWith(positions(pixel))), Optional.empty());
    } else if (drag == Drag.BAND) {
      canvas.showDragged(Optional.empty(), Optional.of(band(pixel)));
    } else if (drag == Drag.PAPER) {
      slide(pixel.x() - last.x(), pixel.y() - last.y());
    }
    last = pixel;
  }

  private void release(Point pixel) {
    Drag ended = drag;
    drag = Drag.NONE;
    canvas.showDragged(Optional.empty(), Optional.empty());
    GraphEditor graph = editor.get();
    if (!moved) {
      // An edge whose start was only clicked waits for a click on its end.
      if (ended == Drag.NODES || ended == Drag.PAPER) {
        graph.select(canvas.partAt(pixel).stream().toList());
      }
    } else if (ended == Drag.NODES) {
      graph.perform(Gesture.move(positions(pixel)));
    } else if (ended == Drag.EDGE) {
      canvas.nodeAt(pixel).ifPresentOrElse(graph::endEdge, graph::cancelEdge);
    } else if (ended == Drag.BAND) {
      graph.select(enclosed(band(pixel)));
    }
  }

  private void open(Event event) {
    Point pixel = pixel(event);
    if (event.button != 1 || editor.get().connection().isPresent()) {
      return;
    }
    drag = Drag.NONE;
    if (canvas.partAt(pixel).isEmpty()) {
      names.add(pixel);
    } else {
      canvas.nodeAt(pixel).ifPresent(names::rename);
    }
  }

  private void turnWheel(Event event) {
    names.close();
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      canvas.viewport().zoom(Math.pow(WHEEL_ZOOM, Math.signum(event.count)), pixel(event));
      canvas.control().redraw();
    } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      slide(WHEEL_STEP * event.count, 0);
    } else {
      slide(0, WHEEL_STEP * event.count);
    }
  }

  private void slide(double across, double down) {
    canvas.viewport().slide(canvas.drawing(), across, down);
    canvas.control().redraw();
  }

  private Map<String, Position> positions(Point pixel) {
    double scale = canvas.viewport().scale();
    return editor.get().moved((pixel.x() - pressed.x()) / scale, (pixel.y() - pressed.y()) / scale);
  }

  private Rectangle band(Point pixel) {
    return new Rectangle((int) pressed.x(), (int) pressed.y(), 0, 0)
        .union(new Rectangle((int) pixel.x(), (int) pixel.y(), 0, 0));
  }

  private List<Part> enclosed(Rectangle band) {
    return canvas.drawing().nodes().stream()
        .filter(
            node -> {
              Point at = canvas.viewport().pixelOf(canvas.drawing(), node.centre());
              return band.contains((int) at.x(), (int) at.y());
            })
        .map(node -> Part.node(node.label()))
        .toList();
  }

  private static Point pixel(Event event) {
    return new Point(event.x, event.y);
  }
}
