package potency.ui.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import potency.builder.Choice;
import potency.builder.Result;
import potency.builder.Snapshot;
import potency.builder.Studies;
import potency.builder.StudyFile;
import potency.ui.Background;
import potency.ui.Editors;
import potency.ui.Selections;
import potency.ui.results.ResultsView;

/**
 * The study that a command is meant for.
 *
 * @param page where the command was given
 * @param file the study
 * @param selection what was selected then; it may be null
 */
public record Target(IWorkbenchPage page, StudyFile file, ISelection selection) {
  /** The study of the Results view or of another view's selection, or else of the editor. */
  public static Optional<Target> of(IWorkbenchPage page) {
    ISelection selection = page.getSelection();
    Optional<StudyFile> inView = Optional.empty();
    if (page.getActivePart() instanceof ResultsView view) {
      inView = view.shown().map(result -> result.request().file());
    } else if (page.getActivePart() instanceof IViewPart
        && selection instanceof IStructuredSelection rows) {
      inView = Editors.studyOf(rows.getFirstElement());
    }
    return inView
        .or(() -> Editors.studyOf(page.getActiveEditor()))
        .map(file -> new Target(page, file, selection));
  }

  /** The result that the Results view shows, if it is about this study. */
  public Optional<Result> shownResult() {
    return view().flatMap(ResultsView::shown);
  }

  /** Unsaved text is read as it stands, but an editor of another kind has to save first. */
  public boolean isReadable() {
    IEditorPart front = page.getActiveEditor();
    if (Editors.studyOf(front).equals(Optional.of(file))
        && Adapters.adapt(front, ITextEditor.class) == null
        && unsaved().stream()
            .anyMatch(editor -> Adapters.adapt(editor, ITextEditor.class) != null)) {
      MessageDialog.openWarning(
          page.getWorkbenchWindow().getShell(),
          "Potency",
          "The text of "
              + file.name()
              + " has unsaved changes that the diagram does not show, so an answer would be for another graph. Save or revert the text first.");
      return false;
    }
    return unsaved().stream()
        .allMatch(editor -> Adapters.adapt(editor, ITextEditor.class) != null || save(editor));
  }

  /** Saves the study, and tells whether that succeeded. */
  public boolean save() {
    return unsaved().stream().allMatch(this::save);
  }

  private boolean save(IEditorPart editor) {
    return page.saveEditor(editor, false) && !editor.isDirty();
  }

  /** The editors that hold unsaved changes of this study. */
  public List<IEditorPart> unsaved() {
    return Arrays.stream(page.getDirtyEditors())
        .filter(editor -> Editors.studyOf(editor).equals(Optional.of(file)))
        .toList();
  }

  /** Reads the study in a Job, and goes on in the UI thread. */
  void read(Consumer<Snapshot> then) {
    Background.compute(
        "Reading " + file.name(),
        () -> Studies.get().current(file),
        page.getWorkbenchWindow().getShell(),
        then);
  }

  /** The selected candidates, with the sizes that the Results view has for them. */
  List<Choice> selected(Snapshot snapshot) {
    return Selections.candidates(selection, snapshot).stream()
        .map(Choice::of)
        .map(
            own ->
                chosen().stream()
                    .filter(it -> it.name().equals(own.name()))
                    .findFirst()
                    .orElse(own))
        .toList();
  }

  /** The selected candidates or, failing any, the set that the Results view is about. */
  List<Choice> selectedOrChosen(Snapshot snapshot) {
    List<Choice> selected = selected(snapshot);
    return selected.isEmpty() ? chosen() : selected;
  }

  private List<Choice> chosen() {
    return view().map(ResultsView::subject).orElse(List.of());
  }

  private Optional<ResultsView> view() {
    return Optional.ofNullable(page.findView(ResultsView.ID))
        .filter(ResultsView.class::isInstance)
        .map(ResultsView.class::cast)
        .filter(view -> view.shown().filter(it -> it.request().file().equals(file)).isPresent());
  }
}
