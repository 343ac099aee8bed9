package potency.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import potency.builder.StudyFile;
import potency.language.Range;
import potency.language.ide.Edit;

/** Finds the study of an editor and the editor of a study, and changes its text. */
public final class Editors {
  private static final String GENERIC = "org.eclipse.ui.genericeditor.GenericEditor";

  private Editors() {}

  /** The study that an editor shows, as text or otherwise. The editor may be null. */
  public static Optional<StudyFile> studyOf(IEditorPart editor) {
    if (editor == null) {
      return Optional.empty();
    }
    IEditorInput input = editor.getEditorInput();
    return studyOf((Object) input).or(() -> studyOf((Object) editor)).or(() -> outside(input));
  }

  /** The study in the workspace that something stands for. */
  public static Optional<StudyFile> studyOf(Object element) {
    return Optional.ofNullable(Adapters.adapt(element, IFile.class)).flatMap(StudyFile::of);
  }

  private static Optional<StudyFile> outside(IEditorInput input) {
    URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? StudyFile.outside(Path.of(uri))
        : Optional.empty();
  }

  /** Opens a study as text. */
  public static Optional<ITextEditor> open(IWorkbenchPage page, StudyFile file) {
    IEditorInput input =
        file.resource()
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () ->
                    new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(file.location().toUri())));
    try {
      int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
      IEditorPart editor = page.openEditor(input, GENERIC, true, match);
      return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  /** Opens a study as text, and selects a range. */
  public static void reveal(IWorkbenchPage page, StudyFile file, Range range) {
    open(page, file).ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length()));
  }

  /** Opens a study as text, and goes to a line, counted from 1. */
  public static void revealLine(IWorkbenchPage page, StudyFile file, int line) {
    Optional<ITextEditor> editor = open(page, file);
    try {
      if (editor.isPresent()) {
        IRegion found = document(editor.get()).getLineInformation(line - 1);
        editor.get().selectAndReveal(found.getOffset(), found.getLength());
      }
    } catch (BadLocationException gone) {
      // The study has become shorter, and opening it is all that can be done.
    }
  }

  /** Opens a data file as text, and not in the system's spreadsheet program. */
  public static void openData(IWorkbenchPage page, Path file) {
    try {
      IDE.openEditor(page, file.toUri(), GENERIC, true);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  /** The document of an editor. */
  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /**
   * Makes edits as one step to undo, unless the text is no longer the one that they were made for.
   */
  public static boolean apply(ITextEditor editor, String text, List<Edit> edits) {
    IDocument document = document(editor);
    if (!document.get().equals(text) || !isWritable(editor)) {
      return false;
    }
    MultiTextEdit all = new MultiTextEdit();
    edits.stream()
        .sorted(Comparator.comparingInt(Edit::offset))
        .forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      all.apply(document, MultiTextEdit.NONE);
      return true;
    } catch (BadLocationException impossible) {
      throw new IllegalStateException("The edits do not fit their own text.", impossible);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Adds lines at the end of the text, after an empty one, and selects them. */
  public static boolean append(ITextEditor editor, List<String> lines) {
    String text = document(editor).get();
    String newline = TextUtilities.getDefaultLineDelimiter(document(editor));
    String gap = text.endsWith("\n") ? newline : newline + newline;
    String added = String.join(newline, lines);
    boolean done = apply(editor, text, List.of(new Edit(text.length(), 0, gap + added + newline)));
    if (done) {
      editor.selectAndReveal(text.length() + gap.length(), added.length());
    }
    return done;
  }

  /** Asks the user about a read-only file, as typing would. */
  private static boolean isWritable(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 validating
        ? validating.validateEditorInputState()
        : editor.isEditable();
  }
}
