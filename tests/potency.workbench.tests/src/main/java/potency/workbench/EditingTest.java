package potency.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The language's services in the Generic Editor, and the views that follow it. */
@ExtendWith(CleanSlate.class)
class EditingTest {
  private Editor editor;

  @BeforeEach
  void createTheExample() {
    editor = Editor.example();
  }

  @Test
  void coloursFollowCommentMarksAcrossLines() {
    Color comment = colourOf("// NHANES");
    Color keyword = colourOf("budget");
    assertNotNull(keyword);
    assertNotEquals(comment, keyword);
    editor.replace("budget 3", "budget 3 */");
    editor.replace("query", "/* query");
    assertEquals(comment, colourOf("budget"));
    editor.replace("/* ", "");
    assertEquals(keyword, colourOf("budget"));
  }

  @Test
  void completionOffersTheVariables() {
    editor.replace("Active -> Healthy", "Active -> Healthy\nInsured -> ");
    Ui.run(() -> editor.part().selectAndReveal(editor.offsetOf("-> \n") + 3, 0));
    operate(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Ui.waitUntil("Healthy is proposed", () -> proposal("Healthy").isPresent());
    Ui.photograph("completion");
    accept("Healthy");
    Ui.assertContains("Insured -> Healthy\n", editor.text());
  }

  @Test
  void quickFixOffersTheNearNameOnce() {
    editor.replace("Active -> Healthy", "Active -> Helthy");
    Ui.waitUntil(
        "it is marked", () -> editor.marked(Editor.PROBLEM, "unknown-variable").contains("Helthy"));
    Ui.settle();
    editor.caretIn("Helthy");
    operate(ISourceViewer.QUICK_ASSIST);
    Ui.waitUntil("a fix is proposed", () -> proposal("Healthy").isPresent());
    List<String> offered =
        Ui.get(
            () ->
                Arrays.stream(proposal("Healthy").orElseThrow().getParent().getItems())
                    .map(TableItem::getText)
                    .toList());
    assertEquals(offered.stream().distinct().toList(), offered);
    Ui.photograph("quick-fix");
    accept("Healthy");
    Ui.assertContains("Active -> Healthy\n", editor.text());
  }

  @Test
  void hoverExplainsTheName() {
    editor.caretIn("rest:");
    Ui.command("org.eclipse.ui.edit.text.showInformation");
    Ui.waitUntil(
        "the hover opens",
        () -> popups(StyledText.class).stream().anyMatch(it -> it.getText().contains("rest")));
    Ui.photograph("hover");
  }

  @Test
  void definitionLeadsToTheDeclarationAndToTheData() {
    editor.caretIn("Healthy = 1");
    Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals(editor.offsetOf("Healthy\nInsured"), Ui.get(() -> editor.selection().getOffset()));
    editor.caretIn("nhanes.csv");
    Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals("nhanes.csv", Ui.get(() -> Ui.page().getActiveEditor().getTitle()));
  }

  @Test
  void renameChangesEveryMentionAndUndoesInOneStep() {
    editor.replace("budget 3", "budget 3\nnever rest, exercise");
    String before = editor.text();
    editor.caretIn("rest:");
    Ui.command("potency.ui.rename");
    Dialog dialog = Dialog.titled("Rename").type("New name", "harm");
    dialog.press("OK");
    Ui.waitUntil("the name is refused", () -> dialog.says("That would break the study"));
    assertEquals(before, editor.text());
    dialog.type("New name", "bed rest").end("OK");
    Ui.waitUntil("it is renamed", () -> editor.text().equals(before.replace("rest", "`bed rest`")));
    operate(ITextOperationTarget.UNDO);
    assertEquals(before, editor.text());
  }

  @Test
  void formatAndToggleCommentHaveTheUsualKeys() {
    editor.replace("Insured -> Active", "Insured    ->Active");
    editor.caretIn("Insured    ->");
    Ui.assertContains("F", Ui.get(() -> keys("potency.ui.format")));
    Ui.command("potency.ui.format");
    Ui.waitUntil("it is formatted", () -> editor.text().contains("\nInsured -> Active\n"));
    Ui.command("potency.ui.comment");
    Ui.waitUntil("it is a comment", () -> editor.text().contains("\n// Insured -> Active\nActive"));
    Ui.command("potency.ui.comment");
    Ui.waitUntil("it is back", () -> editor.text().contains("\nInsured -> Active\n"));
  }

  @Test
  void outlineFollowsTheTypingAndLeadsBack() {
    editor.replace("experiment rest", "experiment repose");
    Ui.waitUntil("the outline has it", () -> outlined("repose").isPresent());
    Ui.run(
        () -> {
          TreeItem item = outlined("repose").orElseThrow();
          Event event = new Event();
          event.item = item;
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, event);
        });
    Ui.waitUntil("it is selected", () -> editor.selection().getText().equals("repose"));
  }

  @Test
  void graphFollowsTheCaretAndOutlivesErrors() {
    View.GRAPH.waitFor("Dashed: hidden cause");
    editor.caretIn("insure:");
    View.GRAPH.waitFor("insure sets Insured; measures Active, Healthy");
    editor.caretIn("rest:");
    editor.replace("Active -> Healthy", "Active -> Healthy  Insured -> Healthy");
    editor.caretIn("rest:");
    View.GRAPH.waitFor("rest sets Active; measures Healthy; reaches Insured, Healthy.");
    Ui.photograph("graph");
    editor.replace("Insured -> Healthy", "Healthy -> Insured");
    View.GRAPH.waitFor("This is the last one without any.");
  }

  private static String keys(String command) {
    return Ui.page()
        .getWorkbenchWindow()
        .getService(IBindingService.class)
        .getBestActiveBindingFormattedFor(command);
  }

  private Color colourOf(String text) {
    StyleRange style = Ui.get(() -> editor.widget().getStyleRangeAtOffset(editor.offsetOf(text)));
    return style == null ? null : style.foreground;
  }

  private void operate(int operation) {
    Ui.run(() -> editor.part().getAdapter(ITextOperationTarget.class).doOperation(operation));
  }

  private static <T> List<T> popups(Class<T> type) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell != Ui.shell() && shell.isVisible())
        .flatMap(shell -> Ui.find(shell, type).stream())
        .toList();
  }

  private static Optional<TableItem> proposal(String text) {
    return popups(Table.class).stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .filter(item -> item.getText().contains(text))
        .findFirst();
  }

  private static void accept(String text) {
    Ui.run(
        () -> {
          TableItem item = proposal(text).orElseThrow();
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  private static Optional<TreeItem> outlined(String start) {
    return View.OUTLINE.find(Tree.class).stream()
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .flatMap(group -> Arrays.stream(group.getItems()))
        .filter(item -> item.getText().startsWith(start))
        .findFirst();
  }
}
