package potency.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import potency.formats.TextFile;
import potency.study.StudyFault;

/**
 * The studies as the user sees them: the editor's text where one is open, else the file's. Its Jobs
 * belong to the family {@code Studies.class}.
 */
public final class Studies {
  private static final Studies INSTANCE = new Studies();

  private final Map<IFileBuffer, OpenStudy> open = new ConcurrentHashMap<>();
  private final List<Consumer<Snapshot>> listeners = new CopyOnWriteArrayList<>();

  private Studies() {}

  /** The one instance. */
  public static Studies get() {
    return INSTANCE;
  }

  /** Tells a listener of every check, on the thread that made it. */
  public void addListener(Consumer<Snapshot> listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Consumer<Snapshot> listener) {
    listeners.remove(listener);
  }

  /** The study that a document holds. */
  public Optional<StudyFile> fileOf(IDocument document) {
    return open.values().stream()
        .filter(study -> study.document == document)
        .map(study -> study.file)
        .findFirst();
  }

  /** The last check of an open study, which may lag behind the typing. It never waits. */
  public Optional<Snapshot> latest(StudyFile file) {
    return opened(file).map(study -> study.latest);
  }

  /** The study as it is now. It may have to be read, so this is not for the UI thread. */
  public Snapshot current(StudyFile file) {
    try {
      String text = text(file);
      return latest(file)
          .filter(snapshot -> snapshot.text().equals(text) && !snapshot.data().changed())
          .orElseGet(() -> Snapshot.read(file, text));
    } catch (StudyFault unreadable) {
      return Snapshot.unreadable(file, unreadable.getMessage());
    }
  }

  /** Whether neither the text nor the data have changed since a snapshot. */
  public boolean isCurrent(Snapshot snapshot) {
    return isCurrent(snapshot.file(), snapshot.origin());
  }

  boolean isCurrent(StudyFile file, Origin origin) {
    try {
      return text(file).equals(origin.text()) && !origin.data().changed();
    } catch (StudyFault unreadable) {
      return false;
    }
  }

  /** Brings a study's markers up to date, and tells the listeners. */
  Snapshot check(StudyFile file) {
    Snapshot snapshot = current(file);
    synchronized (this) {
      Optional<OpenStudy> study = opened(file);
      // If the typing has overtaken this check, another is on its way.
      if (study.isEmpty() || study.get().text.equals(snapshot.text())) {
        study.ifPresent(it -> it.latest = snapshot);
        file.resource().ifPresent(resource -> Markers.show(resource, snapshot));
        listeners.forEach(listener -> listener.accept(snapshot));
      }
    }
    return snapshot;
  }

  void recheckOpen() {
    open.values().forEach(Job::schedule);
  }

  void follow(IFileBuffer buffer) {
    Optional<StudyFile> file = StudyFile.of(buffer);
    if (file.isPresent() && buffer instanceof ITextFileBuffer text) {
      OpenStudy study = new OpenStudy(file.get(), text);
      if (open.putIfAbsent(buffer, study) == null) {
        study.document.addDocumentListener(study);
        study.schedule();
      }
    }
  }

  /** Stops following a buffer. Its markers may be those of a text that was never saved. */
  void leave(IFileBuffer buffer) {
    OpenStudy study = open.remove(buffer);
    if (study == null) {
      return;
    }
    study.document.removeDocumentListener(study);
    study.cancel();
    Job restore =
        new Job("Checking " + study.file.name()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            study.file.resource().filter(IFile::exists).ifPresent(it -> restore(study.file, it));
            Results.get().recheck();
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == Studies.class;
          }
        };
    restore.setSystem(true);
    restore.schedule();
  }

  private void restore(StudyFile file, IFile resource) {
    check(file);
    try {
      // Without the builder, nothing would keep them true.
      if (opened(file).isEmpty() && !resource.getProject().hasNature(StudyNature.ID)) {
        Markers.clear(resource);
      }
    } catch (CoreException gone) {
      // The project was closed or deleted, and its markers went with it.
    }
  }

  private String text(StudyFile file) {
    return opened(file)
        .map(study -> study.text)
        .orElseGet(() -> TextFile.read(file.location()).text());
  }

  private Optional<OpenStudy> opened(StudyFile file) {
    return open.values().stream().filter(study -> study.file.equals(file)).findFirst();
  }
}
