package potency.ui.graph;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import potency.drawing.Drawing.Point;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.study.Presentation.Position;

/** The field on the canvas in which a node is named. */
final class NameField {
  private static final int WIDTH = 140;

  private final GraphCanvas canvas;
  private final Supplier<GraphEditor> editor;
  private final Consumer<Boolean> typing;
  private Text field;
  private Runnable leave = () -> {};

  /** It tells a listener when it takes the keyboard, and when it gives it back. */
  NameField(GraphCanvas canvas, Supplier<GraphEditor> editor, Consumer<Boolean> typing) {
    this.canvas = canvas;
    this.editor = editor;
    this.typing = typing;
  }

  /** Asks for the name of a new variable at a pixel. */
  void add(Point pixel) {
    Position at = canvas.viewport().positionAt(pixel);
    if (editor.get().isEditable()) {
      open(pixel, editor.get().picture().freeName(), typed -> Gesture.addVariable(typed, at));
    }
  }

  /** Asks for another name of a node. */
  void rename(String name) {
    canvas.reveal(List.of(name));
    canvas
        .pixelOf(name)
        .filter(unused -> editor.get().isEditable())
        .ifPresent(pixel -> open(pixel, name, typed -> Gesture.rename(Part.node(name), typed)));
  }

  /** Closes the field if it is open, and takes the name if one was typed. */
  void close() {
    leave.run();
  }

  /** Closes the field if it is open, and takes nothing. */
  void cancel() {
    if (field != null) {
      Text closing = field;
      field = null;
      leave = () -> {};
      closing.setVisible(false);
      // GTK does not survive the disposal of a widget in its own event.
      closing.getDisplay().asyncExec(closing::dispose);
      typing.accept(false);
    }
  }

  private void open(Point pixel, String offered, Function<String, Gesture> gesture) {
    close();
    Text text = new Text(canvas.control(), SWT.BORDER | SWT.CENTER);
    field = text;
    text.setText(offered);
    int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
    org.eclipse.swt.graphics.Point room = canvas.control().getSize();
    text.setBounds(
        Math.max(0, Math.min(room.x - WIDTH, (int) pixel.x() - WIDTH / 2)),
        Math.max(0, Math.min(room.y - height, (int) pixel.y() - height / 2)),
        WIDTH,
        height);
    text.setFocus();
    text.selectAll();
    leave =
        () -> {
          String typed = text.getText();
          cancel();
          if (!typed.equals(offered)) {
            accept(typed, gesture);
          }
        };
    text.addListener(SWT.FocusOut, event -> leaveIfOpen(text));
    text.addListener(SWT.Traverse, event -> traverse(event, text, gesture));
    typing.accept(true);
    editor.get().tell("Type a name and press Enter. Esc cancels.");
  }

  private void leaveIfOpen(Text text) {
    if (text.equals(field)) {
      close();
    }
  }

  /** A name that is refused stays in the field, to be mended. */
  private void traverse(Event event, Text text, Function<String, Gesture> gesture) {
    boolean escape = event.detail == SWT.TRAVERSE_ESCAPE;
    if (escape || event.detail == SWT.TRAVERSE_RETURN) {
      event.doit = true;
      event.detail = SWT.TRAVERSE_NONE;
      if (escape) {
        editor.get().tell("");
      }
      if (escape || accept(text.getText(), gesture)) {
        cancel();
        canvas.control().forceFocus();
      }
    }
  }

  private boolean accept(String typed, Function<String, Gesture> gesture) {
    return editor.get().perform(gesture.apply(typed), Part.node(Gesture.nameOf(typed)));
  }
}
