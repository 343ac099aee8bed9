package potency.ui.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import potency.builder.Snapshot;
import potency.builder.SolverChoice;
import potency.editing.canvas.Judgement;
import potency.editing.canvas.Picture;
import potency.engine.Answer;
import potency.engine.Options;
import potency.report.Figures;
import potency.study.Message;
import potency.study.Study;
import potency.study.StudyFault;

/** Works out the verdicts and the present bounds of the latest snapshot, off the UI thread. */
final class LiveAnswer extends Job {
  static final String WORKING = "Working out the present bounds...";

  private static final int SECONDS = 5;

  /** Lets a run of gestures or keys pass without a solve for each. */
  private static final long PAUSE_MILLIS = 150;

  /**
   * What is known of a snapshot so far.
   *
   * @param snapshot the snapshot
   * @param meaning its {@link Picture#meaning()}
   * @param judgements those of its cards, by name
   * @param sentence the bounds, or why there are none
   * @param finished whether the sentence is final
   */
  record Found(
      Snapshot snapshot,
      List<String> meaning,
      Map<String, Judgement> judgements,
      String sentence,
      boolean finished) {
    private Found with(String last) {
      return new Found(snapshot, meaning, judgements, last, true);
    }
  }

  private final Runnable changed;
  private volatile Optional<Found> found = Optional.empty();
  private volatile boolean solving;

  /** It tells a listener of each finding, on any thread. */
  LiveAnswer(Runnable changed) {
    super("Working out the present bounds");
    this.changed = changed;
    setSystem(true);
    setPriority(DECORATE);
  }

  /** What is known of the text of a picture; nothing that was found for another graph. */
  Optional<Found> of(Picture picture) {
    return found.filter(
        it ->
            it.snapshot().file().location().equals(picture.file())
                && it.meaning().equals(picture.meaning()));
  }

  /** Starts on a snapshot, unless only its comments or positions are new. Not for the UI thread. */
  void follow(Snapshot snapshot) {
    List<String> meaning = Picture.meaningOf(snapshot.document().reading());
    Found fresh = new Found(snapshot, meaning, Judgement.of(snapshot.document()), WORKING, false);
    boolean same =
        found
            .filter(it -> it.snapshot().file().equals(snapshot.file()))
            .filter(it -> it.meaning().equals(meaning) && it.snapshot().study().isPresent())
            .filter(it -> !it.snapshot().data().changed())
            .isPresent();
    if (!same) {
      synchronized (this) {
        found =
            Optional.of(snapshot.study().isPresent() ? fresh : fresh.with(firstError(snapshot)));
      }
      restart();
      changed.run();
    }
  }

  /** Starts or stops the solving. The verdicts need none. */
  void setSolving(boolean wanted) {
    if (wanted != solving) {
      solving = wanted;
      restart();
    }
  }

  private void restart() {
    cancel();
    if (solving) {
      schedule(PAUSE_MILLIS);
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Optional<Found> started = found.filter(it -> !it.finished());
    if (started.isPresent()) {
      String sentence = solve(started.get().snapshot().study().orElseThrow(), monitor);
      synchronized (this) {
        if (!monitor.isCanceled() && found.equals(started)) {
          found = Optional.of(started.get().with(sentence));
        }
      }
      changed.run();
    }
    return Status.OK_STATUS;
  }

  private static String solve(Study study, IProgressMonitor monitor) {
    Options options = Options.defaults().withTimeLimit(SECONDS).withThreads(1);
    try {
      return sentence(SolverChoice.EMBEDDED.engine().bounds(study, options, monitor::isCanceled));
    } catch (StudyFault fault) {
      return "No bounds. " + fault.getMessage();
    }
  }

  private static String sentence(Answer answer) {
    if (answer.bounds().isEmpty()) {
      return "No bounds. "
          + answer.messages().stream()
              .min(Comparator.comparing(it -> it.severity() != Message.Severity.ERROR))
              .map(Message::text)
              .orElse("Run Bounds to see why.");
    }
    String level =
        answer
            .basis()
            .confidence()
            .map(it -> ", with %s%% confidence".formatted(Figures.amount(100 * it.level())))
            .orElse("");
    String open =
        answer.bounds().get().isExact() ? "" : " They are safe, and a full run may narrow them.";
    return "Present bounds: %s%s.%s".formatted(Figures.interval(answer.bounds().get()), level, open)
        + answer.basis().caveats().stream()
            .map(caveat -> " " + caveat.text())
            .collect(Collectors.joining());
  }

  private static String firstError(Snapshot snapshot) {
    if (snapshot.document().reading().queryRange().isEmpty()) {
      return "No bounds yet: the study has no query.";
    }
    return snapshot.errors().stream()
        .findFirst()
        .map(error -> "No bounds. Line %d: %s".formatted(error.line(), error.text()))
        .orElse("No bounds.");
  }
}
