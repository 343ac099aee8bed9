package potency.ui.commands;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.window.Window;
import potency.builder.Choice;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.study.Study;
import potency.ui.results.ResultsView;

/** Asks the question that {@code plugin.xml} names after the colon. */
public final class RunHandler extends TargetHandler implements IExecutableExtension {
  private Question question;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    question = Question.valueOf((String) data);
  }

  @Override
  Question question() {
    return question;
  }

  @Override
  void run(Target target, Snapshot snapshot, Study study) {
    List<Choice> set =
        question == Question.WHAT_IF
            ? target.selectedOrChosen(snapshot)
            : target.selected(snapshot);
    Request last = previous(target.file());
    // A caret that happens to be in a candidate must not keep the others from being evaluated.
    boolean eachAlone = question == Question.EVALUATE && set.size() < 2;
    Request offer =
        new Request(
            last.file(), question, last.options(), last.solver(), eachAlone ? List.of() : set);
    RunDialog dialog = new RunDialog(target.page().getWorkbenchWindow().getShell(), study, offer);
    if (dialog.open() == Window.OK) {
      ResultsView.run(target.page(), dialog.request());
    }
  }
}
