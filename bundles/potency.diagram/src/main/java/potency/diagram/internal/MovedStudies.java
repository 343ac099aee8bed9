package potency.diagram.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Takes a diagram's file along when its study is renamed or moved, and opens it again. */
final class MovedStudies implements IResourceChangeListener {
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0
                    && delta.getResource() instanceof IFile study
                    && "causal".equals(study.getFileExtension())) {
                  follow(study.getWorkspace().getRoot().getFile(delta.getMovedFromPath()), study);
                }
                return true;
              });
    } catch (CoreException failure) {
      ILog.of(getClass()).log(failure.getStatus());
    }
  }

  private static IFile layoutOf(IFile study) {
    return StudyFiles.of(StudyFiles.layoutOf(StudyFiles.uriOf(study))).orElseThrow();
  }

  private static void follow(IFile before, IFile after) throws CoreException {
    if (!layoutOf(before).exists()
        || layoutOf(after).exists()
        || !PlatformUI.isWorkbenchRunning()) {
      return;
    }
    // It is read now, before Sirius drops the diagram of a file that it takes for deleted.
    String layout;
    try (InputStream in = layoutOf(before).getContents(true)) {
      layout = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new CoreException(
          Status.error("Could not read the diagram of " + before.getName() + ".", failure));
    }
    String moved =
        layout
            .replace(">" + reference(before) + "<", ">" + reference(after) + "<")
            .replace("\"" + reference(before) + "#", "\"" + reference(after) + "#");
    if (!moved.equals(layout)) {
      boolean open = new StudyDiagram(before).isOpen();
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> replace(before, after, moved, open));
    }
  }

  private static String reference(IFile study) {
    return StudyFiles.uriOf(study).lastSegment().replace("&", "&amp;");
  }

  private static void replace(IFile before, IFile after, String layout, boolean open) {
    try {
      layoutOf(after)
          .create(new ByteArrayInputStream(layout.getBytes(StandardCharsets.UTF_8)), true, null);
      new StudyDiagram(before).close();
      layoutOf(before).delete(true, true, null);
      if (open) {
        OpenHandler.open(after);
      }
    } catch (CoreException failure) {
      StatusManager.getManager()
          .handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
