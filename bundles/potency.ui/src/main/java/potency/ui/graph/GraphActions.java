package potency.ui.graph;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import potency.ui.Actions;
import potency.ui.Icons;
import potency.ui.graph.MouseGestures.Tool;

/** The view's toolbar and menu, and its share of Eclipse's Edit menu. */
final class GraphActions {
  private final IActionBars bars;
  private final MouseGestures mouse;
  private final Map<ActionFactory, Runnable> editing;
  private final Map<Tool, Action> tools = new EnumMap<>(Tool.class);

  /** The history takes an operation of {@link ITextOperationTarget}. */
  GraphActions(
      IActionBars bars,
      GraphCanvas canvas,
      MouseGestures mouse,
      GraphCommands commands,
      IntConsumer history) {
    this.bars = bars;
    this.mouse = mouse;
    editing =
        Map.of(
            ActionFactory.UNDO, () -> history.accept(ITextOperationTarget.UNDO),
            ActionFactory.REDO, () -> history.accept(ITextOperationTarget.REDO),
            ActionFactory.DELETE, commands::delete,
            ActionFactory.RENAME, commands::rename,
            ActionFactory.PASTE, commands::paste,
            ActionFactory.SELECT_ALL, commands::selectAll);
    IToolBarManager bar = bars.getToolBarManager();
    bar.add(button("New Variable", Icons.VARIABLE, () -> commands.addVariable(Optional.empty())));
    bar.add(tool("Draw Arrows", Icons.EDGE, Tool.ARROW));
    bar.add(tool("Draw Hidden Causes", Icons.HIDDEN, Tool.HIDDEN_CAUSE));
    bar.add(new Separator());
    bar.add(button("Zoom In", Icons.ZOOM_IN, commands::zoomIn));
    bar.add(button("Zoom Out", Icons.ZOOM_OUT, commands::zoomOut));
    bar.add(button("Fit to Window", Icons.FIT, canvas::fit));
    bar.add(button("Lay Out Again", Icons.AGAIN, commands::layOut));
    bars.getMenuManager().add(Actions.of("Paste DAGitty Code", null, commands::paste));
    bars.getMenuManager().add(Actions.of("Save Picture...", null, commands::savePicture));
    yieldKeys(false);
  }

  /** Leaves keys such as Delete and Ctrl+V to a text field, or takes them back. */
  void yieldKeys(boolean typing) {
    editing.forEach(
        (action, effect) ->
            bars.setGlobalActionHandler(
                action.getId(), typing ? null : Actions.of(null, null, effect)));
    bars.updateActionBars();
  }

  void use(Tool tool) {
    mouse.use(tool);
    tools.forEach((each, button) -> button.setChecked(each == tool));
  }

  private Action tool(String text, Icons icon, Tool tool) {
    Action button =
        new Action(text, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            use(isChecked() ? tool : Tool.MOVE);
          }
        };
    button.setImageDescriptor(icon.descriptor());
    tools.put(tool, button);
    return button;
  }

  private static Action button(String text, Icons icon, Runnable effect) {
    return Actions.of(text, icon.descriptor(), effect);
  }
}
