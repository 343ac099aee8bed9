package potency.ui.commands;

import java.util.List;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import potency.builder.Choice;
import potency.builder.Request;
import potency.builder.Snapshot;
import potency.study.Message;
import potency.study.Study;
import potency.ui.Background;
import potency.ui.Icons;

/** Asks which candidates were carried out, what they showed, and what is left to spend. */
final class RecordWizard extends Wizard {
  private final Snapshot snapshot;
  private final Study study;
  private final List<Choice> offered;
  private final WizardPage choice = new ChoicePage();
  private final OutcomePage outcome;
  private CandidatePicker picker;

  RecordWizard(Snapshot snapshot, Request lastDesign, List<Choice> offered) {
    this.snapshot = snapshot;
    study = snapshot.study().orElseThrow();
    this.offered = offered;
    outcome = new OutcomePage(study, lastDesign, () -> picker.picked());
    setWindowTitle("Record Outcome");
    setDefaultPageImageDescriptor(Icons.BANNER.descriptor());
  }

  List<String> statements() {
    return outcome.statements();
  }

  Request nextRound() {
    return outcome.nextRound();
  }

  @Override
  public void addPages() {
    addPage(choice);
    addPage(outcome);
  }

  @Override
  public IWizardPage getStartingPage() {
    outcome.setPreviousPage(choice);
    return picker.picked().isEmpty() ? choice : outcome;
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == outcome && outcome.isPageComplete();
  }

  /** A file that the study cannot read is explained here, where it can be put right. */
  @Override
  public boolean performFinish() {
    List<String> lines = statements();
    return Background.finish(
        outcome,
        () -> {
          List<Message> errors = snapshot.followedBy(lines).errors();
          if (!errors.isEmpty()) {
            throw new IllegalArgumentException(errors.get(0).text());
          }
        });
  }

  private final class ChoicePage extends WizardPage {
    ChoicePage() {
      super("choice", "Record an outcome", null);
      setDescription(
          "Tick the experiments that were carried out and the assumptions that were made.");
    }

    @Override
    public void createControl(Composite parent) {
      Runnable changed = () -> setPageComplete(!picker.picked().isEmpty());
      Form form = new Form(new Composite(parent, SWT.NONE), changed);
      picker = new CandidatePicker(form, study, offered);
      setControl(form.panel());
      changed.run();
    }
  }
}
