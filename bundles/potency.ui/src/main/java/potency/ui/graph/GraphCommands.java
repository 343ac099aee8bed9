package potency.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import potency.drawing.Drawing.Node;
import potency.drawing.Drawing.Point;
import potency.editing.canvas.Card;
import potency.editing.canvas.Gesture;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Part;
import potency.editing.canvas.Part.Kind;

/** What the context menu and the letter keys do with the selection. */
final class GraphCommands {
  /**
   * One entry of the menu.
   *
   * @param label its words
   * @param key the letter or the name of the key that also runs it, or empty
   * @param checked whether it has a tick
   * @param action what it does
   */
  record Command(String label, String key, boolean checked, Runnable action) {
    Command(String label, String key, Runnable action) {
      this(label, key, false, action);
    }
  }

  private static final double ZOOM_STEP = 1.25;
  private static final int ROW = 56;

  private final GraphCanvas canvas;
  private final Supplier<GraphEditor> editor;
  private final NameField names;
  private final Consumer<Part> showInText;

  GraphCommands(
      GraphCanvas canvas,
      Supplier<GraphEditor> editor,
      NameField names,
      Consumer<Part> showInText) {
    this.canvas = canvas;
    this.editor = editor;
    this.names = names;
    this.showInText = showInText;
  }

  /** Those for the selection, in groups. */
  List<List<Command>> ofSelection() {
    GraphEditor graph = editor.get();
    List<List<Command>> groups = new ArrayList<>();
    graph
        .sole(Kind.NODE)
        .flatMap(part -> canvas.drawing().node(part.name()))
        .ifPresent(node -> groups.addAll(ofNode(node)));
    graph
        .sole(Kind.CARD)
        .flatMap(part -> graph.picture().card(part.name()))
        .ifPresent(card -> groups.add(ofCard(card)));
    List<Command> last = new ArrayList<>();
    graph
        .sole(Kind.ARROW)
        .ifPresent(arrow -> last.add(command("Reverse", "R", Gesture.reverse(arrow))));
    graph
        .sole(Kind.values())
        .ifPresent(
            part -> last.add(new Command("Show in Text", "F3", () -> showInText.accept(part))));
    if (!graph.selection().isEmpty()) {
      last.add(new Command("Delete", "Delete", this::delete));
      groups.add(last);
    }
    return groups;
  }

  /** Those that need no selection, in groups. A new variable goes to a pixel, if one is given. */
  List<List<Command>> ofPaper(Optional<Point> pixel) {
    return List.of(
        List.of(
            new Command("New Variable", "N", () -> addVariable(pixel)),
            new Command("Paste DAGitty Code", "", this::paste)),
        List.of(
            new Command("Zoom In", "+", this::zoomIn),
            new Command("Zoom Out", "-", this::zoomOut),
            new Command("Fit to Window", "0", canvas::fit),
            new Command("Lay Out Again", "L", this::layOut)),
        List.of(new Command("Save Picture...", "", this::savePicture)));
  }

  private List<List<Command>> ofNode(Node node) {
    GraphEditor graph = editor.get();
    String name = node.label();
    Command arrow = new Command("Draw an Arrow from Here", "A", () -> graph.startEdge(name, false));
    Command rename = new Command("Rename", "F2", this::rename);
    if (node.variable().isEmpty()) {
      return List.of(List.of(arrow), List.of(rename));
    }
    boolean exposure = graph.marks().exposures().contains(name);
    boolean outcome = graph.marks().outcomes().contains(name);
    Gesture hiding = Gesture.setHidden(name, !node.dashed());
    return List.of(
        List.of(
            arrow,
            new Command("Draw a Hidden Cause from Here", "C", () -> graph.startEdge(name, true))),
        List.of(
            new Command("Exposure", "E", exposure, () -> graph.mark(name, true)),
            new Command("Outcome", "O", outcome, () -> graph.mark(name, false)),
            new Command("Hidden", "H", node.dashed(), () -> graph.perform(hiding))),
        List.of(
            command("Add a Trial That Sets It", "T", Gesture.addExperiment(name)),
            command("Add a Survey That Measures It", "S", Gesture.addSurvey(name)),
            command(
                "Add the Assumption That It Never Lowers the Outcome",
                "M",
                Gesture.addAssumption(name))),
        List.of(
            rename,
            asking(
                "Values",
                "V",
                "A list such as low, middle, high, or a range such as [0, 100]. Blank for 0 and 1.",
                graph.picture().valuesOf(name),
                typed -> Gesture.setValues(name, typed)),
            title(Part.node(name))));
  }

  private List<Command> ofCard(Card card) {
    Part part = Part.card(card.name());
    List<Command> commands = new ArrayList<>();
    commands.add(new Command("Rename...", "F2", this::rename));
    commands.add(
        asking(
            card.isPool() ? "Pool" : "Quantity",
            "Q",
            "What %s reveals.".formatted(card.name()),
            card.content(),
            typed -> Gesture.setContent(part, typed)));
    if (!card.isPool()) {
      commands.add(
          asking(
              "Cost and Size",
              "C",
              "For example: cost 2, or cost 500 size 100 to 400 each 20.",
              card.terms(),
              typed -> Gesture.setTerms(part, typed)));
      commands.add(title(part));
    }
    return commands;
  }

  /** Starts a new variable at a pixel, or else at a free one near the middle. */
  void addVariable(Optional<Point> pixel) {
    org.eclipse.swt.graphics.Point size = canvas.control().getSize();
    Point free = new Point(size.x / 2.0, size.y / 2.0);
    for (int tried = 1; isCrowded(free) && tried < 2 * size.y / ROW; tried++) {
      int rows = (tried + 1) / 2 * (tried % 2 == 0 ? -1 : 1);
      free =
          new Point(
              free.x(),
              Math.max(ROW / 2.0, Math.min(size.y - ROW / 2.0, size.y / 2.0 + rows * ROW / 2.0)));
    }
    names.add(pixel.filter(at -> canvas.nodeAt(at).isEmpty()).orElse(free));
  }

  private boolean isCrowded(Point pixel) {
    Point at = canvas.viewport().pointAt(canvas.drawing(), pixel);
    return canvas.drawing().nodes().stream()
        .anyMatch(
            node ->
                Math.abs(node.centre().x() - at.x()) < node.width() / 2 + ROW
                    && Math.abs(node.centre().y() - at.y()) < ROW);
  }

  void rename() {
    GraphEditor graph = editor.get();
    graph.sole(Kind.NODE).ifPresent(node -> names.rename(node.name()));
    graph
        .sole(Kind.CARD)
        .ifPresent(
            card -> ask("Rename", "The new name.", card.name(), it -> Gesture.rename(card, it)));
  }

  void delete() {
    if (!editor.get().selection().isEmpty()) {
      editor.get().perform(Gesture.delete(editor.get().selection()));
    }
  }

  void selectAll() {
    editor
        .get()
        .select(canvas.drawing().nodes().stream().map(it -> Part.node(it.label())).toList());
  }

  void paste() {
    Clipboard clipboard = new Clipboard(canvas.control().getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (!(content instanceof String code) || code.isBlank()) {
      editor.get().refuse("The clipboard holds no text. Copy the model code in DAGitty first.");
    } else if (editor.get().perform(Gesture.paste(code))) {
      canvas.fit();
    }
  }

  void layOut() {
    if (editor.get().perform(Gesture.layOut())) {
      canvas.fit();
    }
  }

  void zoomIn() {
    canvas.zoom(ZOOM_STEP);
  }

  void zoomOut() {
    canvas.zoom(1 / ZOOM_STEP);
  }

  void savePicture() {
    PictureFiles.save(canvas.control().getShell(), editor.get());
  }

  private Command title(Part part) {
    return asking(
        "Title",
        "",
        "The words for %s in reports. Blank for none.".formatted(part),
        editor.get().picture().titleOf(part),
        typed -> Gesture.setTitle(part, typed));
  }

  private Command command(String label, String key, Gesture gesture) {
    return new Command(label, key, () -> editor.get().perform(gesture));
  }

  private Command asking(
      String title, String key, String question, String now, Function<String, Gesture> gesture) {
    return new Command(title + "...", key, () -> ask(title, question, now, gesture));
  }

  private void ask(String title, String question, String now, Function<String, Gesture> gesture) {
    GraphEditor graph = editor.get();
    InputDialog dialog =
        new InputDialog(
            canvas.control().getShell(),
            title,
            question.replace("&", "&&"),
            now,
            typed -> graph.objectionTo(gesture.apply(typed)).orElse(null));
    if (dialog.open() == Window.OK) {
      graph.perform(gesture.apply(dialog.getValue()));
    }
  }
}
