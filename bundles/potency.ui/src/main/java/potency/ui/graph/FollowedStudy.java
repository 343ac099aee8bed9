package potency.ui.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import potency.builder.Snapshot;
import potency.builder.Studies;
import potency.builder.StudyFile;
import potency.editing.Refusal;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Picture;
import potency.language.ide.Edit;

/**
 * The study of the active editor, whose picture is made anew off the UI thread when its text
 * changes. Only one that is open as text can be edited.
 */
final class FollowedStudy implements GraphEditor.Text, IDocumentListener {
  private static final long PAUSE_MILLIS = 30;

  private final Optional<StudyFile> file;
  private final Optional<EditorText> editor;
  private final LiveAnswer answer;
  private final Consumer<Snapshot> checks = this::checked;
  private final Job drawing;
  private final Job reading;
  private volatile Optional<String> text;
  private volatile Picture picture;
  private boolean changing;

  /** It hands each new picture to a listener, off the UI thread. */
  FollowedStudy(
      Optional<StudyFile> file,
      Optional<EditorText> editor,
      LiveAnswer answer,
      Consumer<Picture> drawn) {
    this.file = file;
    this.editor = editor;
    this.answer = answer;
    text = editor.map(EditorText::get);
    picture = Picture.blank(file.map(StudyFile::location).orElse(Path.of("")));
    drawing = job("Drawing the graph", monitor -> text.map(picture::reread).ifPresent(drawn));
    reading =
        job("Reading the study", monitor -> file.map(Studies.get()::current).ifPresent(checks));
  }

  /** The latest picture; a blank one at first. */
  Picture picture() {
    return picture;
  }

  void start() {
    editor.ifPresent(it -> it.document().addDocumentListener(this));
    Studies.get().addListener(checks);
    drawing.schedule();
    reading.schedule();
  }

  void stop() {
    editor.ifPresent(it -> it.document().removeDocumentListener(this));
    Studies.get().removeListener(checks);
    drawing.cancel();
    reading.cancel();
  }

  Optional<StudyFile> file() {
    return file;
  }

  Optional<EditorText> editor() {
    return editor;
  }

  /** Takes the picture that is on the screen as the one to which the next is compared. */
  void shown(Picture now) {
    picture = now;
  }

  @Override
  public String get() {
    return editor.orElseThrow(this::notEditable).get();
  }

  @Override
  public void change(List<Edit> edits) {
    changing = true;
    try {
      editor.orElseThrow(this::notEditable).change(edits);
    } finally {
      changing = false;
      text = editor.map(EditorText::get);
    }
  }

  /** Whether a picture is that of the text as it is now. */
  boolean isCurrent(Picture made) {
    return made.file().equals(picture.file()) && text.filter(made.text()::equals).isPresent();
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the text after the change matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    // A gesture brings its own picture.
    if (!changing) {
      text = Optional.of(event.getDocument().get());
      drawing.schedule(PAUSE_MILLIS);
    }
  }

  private void checked(Snapshot snapshot) {
    if (file.filter(snapshot.file()::equals).isPresent() && Studies.get().isCurrent(snapshot)) {
      if (editor.isEmpty()) {
        text = Optional.of(snapshot.text());
        drawing.schedule();
      }
      answer.follow(snapshot);
    }
  }

  private Refusal notEditable() {
    return new Refusal(
        file.isEmpty()
            ? "Open a study first, or make one with File > New."
            : "Here a study can be drawn only while its text editor is in front.");
  }

  private static Job job(String name, ICoreRunnable work) {
    Job job = Job.createSystem(name, work);
    job.setPriority(Job.INTERACTIVE);
    return job;
  }
}
