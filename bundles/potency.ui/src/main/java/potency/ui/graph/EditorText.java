package potency.ui.graph;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import potency.editing.Refusal;
import potency.editing.canvas.GraphEditor;
import potency.language.ide.Edit;
import potency.ui.Editors;

/** The text of a text editor, whose history the gestures share with the typing. */
record EditorText(ITextEditor editor, IDocument document) implements GraphEditor.Text {
  EditorText(ITextEditor editor) {
    this(editor, Editors.document(editor));
  }

  @Override
  public String get() {
    return document.get();
  }

  @Override
  public void change(List<Edit> edits) {
    String before = get();
    // Asking about a read-only file may reload it.
    if ((editor instanceof ITextEditorExtension2 asking && !asking.validateEditorInputState())
        || !get().equals(before)) {
      throw new Refusal("The study's file is read-only, or has changed on the disk.");
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      for (Edit edit : edits) {
        document.replace(edit.offset(), edit.length(), edit.text());
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException("The edits do not fit their own text.", impossible);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Runs an operation of {@link ITextOperationTarget}, if it can be run now. */
  void operate(int operation) {
    ITextOperationTarget target = editor.getAdapter(ITextOperationTarget.class);
    if (target != null && target.canDoOperation(operation)) {
      target.doOperation(operation);
    }
  }
}
