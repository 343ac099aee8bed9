package potency.ui.editor;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import potency.builder.StudyFile;
import potency.language.ide.LanguageService;
import potency.ui.Editors;

/** Adds to a study's editor what the Generic Editor has no extension point for. */
final class EditorSetup {
  /** Its keys override those that other languages bind in every Generic Editor. */
  private static final String CONTEXT = "potency.ui.editor";

  /** The first check of the study should not have to share the processor. */
  private static final long PAUSE_MILLIS = 1500;

  private static final Set<IEditorPart> DONE = Collections.newSetFromMap(new WeakHashMap<>());

  private EditorSetup() {}

  /** Sets up the editor that is being created, as soon as the workbench lists it. */
  static void afterCreation() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                for (IWorkbenchPage page : window.getPages()) {
                  for (IEditorReference reference : page.getEditorReferences()) {
                    IEditorPart editor = reference.getEditor(false);
                    Editors.studyOf(editor).ifPresent(file -> setUp(editor, file));
                  }
                }
              }
            });
  }

  /**
   * A list that opens by itself takes the Enter that was meant to end the line, and puts another
   * name in. The preference against that holds for all languages, and the viewer gives its
   * assistant only to subclasses.
   */
  private static void completeOnlyOnRequest(SourceViewer viewer) {
    try {
      Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
      field.setAccessible(true);
      if (field.get(viewer) instanceof ContentAssistant assistant) {
        assistant.enableAutoActivation(false);
      }
    } catch (ReflectiveOperationException changed) {
      Platform.getLog(EditorSetup.class)
          .error("Completion will open while a name is typed.", changed);
    }
  }

  private static void setUp(IEditorPart part, StudyFile file) {
    if (part instanceof ITextEditor editor && DONE.add(editor)) {
      editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
      Job.createSystem(
              "Preparing content assist",
              (ICoreRunnable) monitor -> LanguageService.prepareCompletion())
          .schedule(PAUSE_MILLIS);
      if (editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer) {
        completeOnlyOnRequest(viewer);
      }
      if (file.resource().isEmpty()) {
        new Annotations(editor, file).follow(editor.getAdapter(Control.class));
      }
    }
  }
}
