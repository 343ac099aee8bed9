package potency.ui.help;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.IntroPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** The first page of the product: three ways to a first study. */
public final class Welcome extends IntroPart {
  private Composite panel;

  @Override
  public void createPartControl(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(60, 40).spacing(24, 18).applyTo(panel);
    heading("Potency").setFont(JFaceResources.getHeaderFont());
    heading(
        "Your data only bound the effect. Potency tells which experiments, of what size, are sure to narrow it most.");
    IWorkbench workbench = PlatformUI.getWorkbench();
    way(
        "Open the &Example",
        "Does exercise protect against diabetes? A survey, and trials to choose from.",
        () -> run(workbench.getNewWizardRegistry().findWizard("potency.ui.newStudy")));
    way(
        "Start from My &Data",
        "Pick the columns of a CSV, Stata, SPSS, SAS, Excel, R or Parquet file, and then draw the arrows.",
        () -> run(workbench.getNewWizardRegistry().findWizard("potency.ui.newStudyFromData")));
    way(
        "Import My DAGitty &Graph",
        "Bring a drawing, with the data that have some of its variables.",
        () -> run(workbench.getImportWizardRegistry().findWizard("potency.ui.importGraph")));
    heading("The manual is under Help, and so is this page.");
  }

  private Label heading(String text) {
    Label label = new Label(panel, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  private void way(String title, String words, Runnable action) {
    Button button = new Button(panel, SWT.PUSH);
    button.setText(title);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 48).applyTo(button);
    Label label = new Label(panel, SWT.WRAP);
    label.setText(words);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(label);
  }

  private void run(IWizardDescriptor descriptor) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      wizard.init(workbench, StructuredSelection.EMPTY);
      if (new WizardDialog(panel.getShell(), wizard).open() == Window.OK) {
        workbench.getIntroManager().closeIntro(this);
      }
    } catch (CoreException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public void standbyStateChanged(boolean standby) {
    // The page is the same at any size.
  }

  @Override
  public void setFocus() {
    panel.setFocus();
  }
}
