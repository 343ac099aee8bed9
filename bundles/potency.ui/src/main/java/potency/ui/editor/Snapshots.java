package potency.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import potency.builder.Snapshot;
import potency.builder.Studies;
import potency.builder.StudyFile;

/** Gives the editor's services a snapshot, without ever reading one in the UI thread. */
final class Snapshots {
  private Snapshots() {}

  /** The snapshot of a document's text; on the UI thread, only if it is ready. */
  static Optional<Snapshot> of(IDocument document) {
    return Studies.get()
        .fileOf(document)
        .flatMap(Snapshots::of)
        .filter(snapshot -> snapshot.text().equals(document.get()));
  }

  /** The snapshot of any study. One that is closed is read meanwhile, under a busy cursor. */
  static Optional<Snapshot> await(StudyFile file) {
    AtomicReference<Snapshot> found = new AtomicReference<>(of(file).orElse(null));
    try {
      if (found.get() == null) {
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(monitor -> found.set(Studies.get().current(file)));
      }
    } catch (InvocationTargetException failure) {
      throw new IllegalStateException(failure.getCause());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.of(found.get());
  }

  private static Optional<Snapshot> of(StudyFile file) {
    return Display.getCurrent() == null
        ? Optional.of(Studies.get().current(file))
        : Studies.get().latest(file);
  }
}
