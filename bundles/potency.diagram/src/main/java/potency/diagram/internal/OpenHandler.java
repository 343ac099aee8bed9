package potency.diagram.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Open as Diagram, for the selected study or the one in the editor. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<IFile> study = study(event);
    if (study.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          "Open as Diagram",
          "First select or open a .causal file that is in a project.");
    } else if (IDE.saveAllEditors(new IResource[] {study.get()}, true)) {
      open(study.get());
    }
    return null;
  }

  private static Optional<IFile> study(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    return Stream.of(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
            editor == null ? null : editor.getEditorInput(),
            editor)
        .map(source -> Adapters.adapt(source, IFile.class))
        .filter(Objects::nonNull)
        .filter(file -> "causal".equals(file.getFileExtension()))
        .findFirst();
  }

  /**
   * Sirius saves a session without editors in a Job. The lock keeps that from saving half a
   * diagram.
   */
  private static void prepare(StudyDiagram diagram, IProgressMonitor monitor)
      throws InvocationTargetException {
    try {
      ResourcesPlugin.getWorkspace().run(diagram::prepare, monitor);
    } catch (CoreException failure) {
      throw new InvocationTargetException(failure);
    }
  }

  static void open(IFile study) {
    StudyDiagram diagram = new StudyDiagram(study);
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> prepare(diagram, monitor));
      diagram.show();
    } catch (InvocationTargetException e) {
      StatusManager.getManager()
          .handle(
              Status.error("Could not draw " + study.getName() + ".", e.getCause()),
              StatusManager.SHOW | StatusManager.LOG);
    } catch (InterruptedException cancelled) {
      // The user no longer wants the diagram.
    }
  }
}
