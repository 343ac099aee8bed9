package potency.ui.commands;

import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.study.Study;
import potency.ui.Editors;
import potency.ui.results.ResultsView;

/** Adds a real outcome to the study, as an edit that can be undone, and designs the next round. */
public final class RecordHandler extends TargetHandler {
  @Override
  Question question() {
    return Question.DESIGN;
  }

  @Override
  void run(Target target, Snapshot snapshot, Study study) {
    Request last = previous(target.file());
    RecordWizard wizard = new RecordWizard(snapshot, last, target.selectedOrChosen(snapshot));
    WizardDialog dialog = new WizardDialog(target.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK) {
      Editors.open(target.page(), target.file())
          .filter(editor -> Editors.append(editor, wizard.statements()))
          .ifPresent(editor -> ResultsView.run(target.page(), wizard.nextRound()));
    }
  }
}
