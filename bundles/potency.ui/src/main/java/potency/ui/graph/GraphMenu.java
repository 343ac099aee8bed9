package potency.ui.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import potency.drawing.Drawing.Point;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.ui.graph.GraphCommands.Command;

/** The context menu of the canvas and of the list of candidates. */
final class GraphMenu {
  private final GraphCanvas canvas;
  private final Supplier<GraphEditor> editor;
  private final GraphCommands commands;
  private Optional<Point> clicked = Optional.empty();

  GraphMenu(GraphCanvas canvas, Supplier<GraphEditor> editor, GraphCommands commands) {
    this.canvas = canvas;
    this.editor = editor;
    this.commands = commands;
    canvas.control().addListener(SWT.MenuDetect, this::selectClicked);
  }

  void addTo(Control control) {
    Menu menu = new Menu(control);
    menu.addListener(SWT.Show, event -> fill(menu));
    control.setMenu(menu);
  }

  private void selectClicked(Event event) {
    clicked = Optional.empty();
    if (event.detail == SWT.MENU_MOUSE) {
      org.eclipse.swt.graphics.Point at = canvas.control().toControl(event.x, event.y);
      clicked = Optional.of(new Point(at.x, at.y));
      List<Part> under = canvas.partAt(clicked.get()).stream().toList();
      if (under.isEmpty() || !editor.get().selection().containsAll(under)) {
        editor.get().select(under);
      }
    }
  }

  private void fill(Menu menu) {
    List.of(menu.getItems()).forEach(MenuItem::dispose);
    for (List<Command> group :
        editor.get().selection().isEmpty() ? commands.ofPaper(clicked) : commands.ofSelection()) {
      if (menu.getItemCount() > 0) {
        new MenuItem(menu, SWT.SEPARATOR);
      }
      for (Command command : group) {
        MenuItem item = new MenuItem(menu, command.checked() ? SWT.CHECK : SWT.PUSH);
        item.setText(command.label() + (command.key().isEmpty() ? "" : "\t" + command.key()));
        item.setSelection(command.checked());
        item.addListener(SWT.Selection, event -> command.action().run());
      }
    }
  }
}
