package potency.ui.commands;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import potency.builder.Preferences;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.Result;
import potency.builder.Results;
import potency.builder.Snapshot;
import potency.builder.StudyFile;
import potency.engine.Options;
import potency.study.Study;
import potency.ui.results.ResultsView;

/** A command that needs a study without errors. Errors go to the Results view, not to a dialog. */
abstract class TargetHandler extends AbstractHandler {
  abstract Question question();

  abstract void run(Target target, Snapshot snapshot, Study study);

  @Override
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    Target.of(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
        .filter(Target::isReadable)
        .ifPresent(target -> target.read(snapshot -> proceed(target, snapshot)));
    return null;
  }

  private void proceed(Target target, Snapshot snapshot) {
    snapshot
        .study()
        .ifPresentOrElse(
            study -> run(target, snapshot, study),
            () -> ResultsView.run(target.page(), plain(target.file())));
  }

  /**
   * What to offer for a file: the last request of this question, with the threshold and the
   * confidence of the last run of any.
   */
  final Request previous(StudyFile file) {
    List<Request> earlier =
        Results.get().history().stream()
            .map(Result::request)
            .filter(it -> it.file().equals(file))
            .toList();
    Request own =
        earlier.stream()
            .filter(it -> it.question() == question())
            .findFirst()
            .orElseGet(() -> plain(file));
    // Sensitivity asks for no threshold, so it must not make the others forget theirs.
    Options shared =
        earlier.stream()
            .filter(it -> it.question() != Question.SENSITIVITY || it.equals(own))
            .findFirst()
            .orElse(own)
            .options();
    Options options =
        Carried.confidence(shared, Carried.threshold(shared, Carried.goal(own.options())));
    return new Request(file, question(), options, own.solver(), List.of());
  }

  private Request plain(StudyFile file) {
    return new Request(file, question(), Preferences.options(), Preferences.solver(), List.of());
  }
}
