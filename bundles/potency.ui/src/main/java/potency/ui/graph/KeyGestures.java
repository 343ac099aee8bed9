package potency.ui.graph;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Navigation;
import potency.editing.canvas.Part;

/**
 * Turns keys into gestures. Those that Eclipse binds, such as Ctrl+Z, reach the view as actions.
 */
final class KeyGestures {
  private static final int NUDGE = 10;

  private final GraphCanvas canvas;
  private final Supplier<GraphEditor> editor;
  private final GraphCommands commands;
  private final Runnable escape;

  /** The node that was selected last, whose edges the space bar goes through. */
  private String anchor = "";

  KeyGestures(
      GraphCanvas canvas, Supplier<GraphEditor> editor, GraphCommands commands, Runnable escape) {
    this.canvas = canvas;
    this.editor = editor;
    this.commands = commands;
    this.escape = escape;
    canvas.control().addListener(SWT.KeyDown, this::press);
    canvas
        .control()
        .addListener(
            SWT.Traverse,
            event ->
                event.doit =
                    event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Event event) {
    GraphEditor graph = editor.get();
    graph.sole(Part.Kind.NODE).ifPresent(node -> anchor = node.name());
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> step(event, -1, 0);
      case SWT.ARROW_RIGHT -> step(event, 1, 0);
      case SWT.ARROW_UP -> step(event, 0, -1);
      case SWT.ARROW_DOWN -> step(event, 0, 1);
      case SWT.ESC -> escape.run();
      case SWT.SPACE -> selectNextEdge();
      case SWT.CR, SWT.KEYPAD_CR -> {
        if (graph.connection().isPresent()) {
          graph.endEdge(anchor);
        } else {
          commands.rename();
        }
      }
      default -> runCommand(event);
    }
  }

  private void runCommand(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
      return;
    }
    String key =
        switch (event.keyCode) {
          case SWT.F2 -> "F2";
          case SWT.F3 -> "F3";
          case SWT.DEL, SWT.BS -> "Delete";
          case SWT.INSERT -> "N";
          default -> String.valueOf(event.character).replace('=', '+').toUpperCase(Locale.ROOT);
        };
    Stream.concat(commands.ofSelection().stream(), commands.ofPaper(canvas.pointer()).stream())
        .flatMap(List::stream)
        .filter(command -> command.key().equals(key))
        .findFirst()
        .ifPresent(command -> command.action().run());
  }

  private void step(Event event, int across, int down) {
    GraphEditor graph = editor.get();
    canvas.point(Optional.empty());
    if ((event.stateMask & SWT.SHIFT) != 0) {
      graph.perform(Gesture.move(graph.moved(NUDGE * across, NUDGE * down)));
      return;
    }
    Navigation.next(canvas.drawing(), graph.selection().isEmpty() ? "" : anchor, across, down)
        .ifPresent(
            node -> {
              graph.select(List.of(Part.node(node.label())));
              canvas.reveal(List.of(node.label()));
            });
  }

  private void selectNextEdge() {
    GraphEditor graph = editor.get();
    if (canvas.drawing().node(anchor).isPresent() && graph.connection().isEmpty()) {
      graph
          .sole(Part.Kind.values())
          .ifPresent(
              part -> graph.select(List.of(Navigation.around(canvas.drawing(), anchor, part))));
    }
  }
}
