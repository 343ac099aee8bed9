package potency.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import potency.builder.Snapshot;
import potency.language.Names;
import potency.language.Range;
import potency.language.ide.Document;
import potency.language.ide.Edit;
import potency.language.ide.Rename;
import potency.ui.Background;
import potency.ui.Editors;

/** Renames what is under the caret, everywhere in the study. */
public final class RenameHandler extends SourceHandler {
  @Override
  void run(ITextEditor editor, Snapshot snapshot, ITextSelection selection) {
    Document document = snapshot.document();
    int offset = selection.getOffset();
    Optional<Range> range = document.renameRange(offset);
    if (range.isEmpty()) {
      refuse(editor, "Put the caret on a name to rename it.");
      return;
    }
    String name = Names.unquote(snapshot.text().substring(range.get().offset(), range.get().end()));
    NameDialog dialog =
        new NameDialog(editor.getSite().getShell(), name, typed -> document.rename(offset, typed));
    if (dialog.open() == Window.OK) {
      Editors.apply(editor, snapshot.text(), dialog.edits);
    }
  }

  /** A name is tried only on OK and in a Job, since that may read every data file. */
  private static final class NameDialog extends InputDialog {
    private final Function<String, Rename> rename;
    private List<Edit> edits = List.of();

    NameDialog(Shell parent, String name, Function<String, Rename> rename) {
      super(
          parent,
          "Rename",
          "&New name:",
          name,
          text -> text.isBlank() || text.equals(name) ? "" : null);
      this.rename = rename;
    }

    @Override
    protected void okPressed() {
      String typed = getText().getText();
      getOkButton().setEnabled(false);
      Background.compute(
          "Renaming",
          () -> rename.apply(typed),
          getShell(),
          outcome -> {
            if (typed.equals(getText().getText())) {
              edits = outcome.edits();
              outcome.refusal().ifPresentOrElse(this::setErrorMessage, super::okPressed);
            }
          });
    }
  }
}
