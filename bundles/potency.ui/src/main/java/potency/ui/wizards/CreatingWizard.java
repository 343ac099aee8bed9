package potency.ui.wizards;

import java.io.IOException;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import potency.builder.StudyFile;
import potency.ui.Background;
import potency.ui.Editors;

/** A wizard that ends with a new study in the editor. */
abstract class CreatingWizard extends Wizard implements IExecutableExtension {
  private IConfigurationElement declaration;

  @Override
  public final void setInitializationData(
      IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  /**
   * Makes the files off the UI thread. A failure stays on the page, so that it can be put right.
   */
  final boolean create(DestinationPage page, Texts texts) {
    IFile study = page.file();
    if (!Background.finish(shown(), () -> write(texts))) {
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(declaration);
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    BasicNewResourceWizard.selectAndReveal(study, window);
    StudyFile.of(study).ifPresent(file -> Editors.open(window.getActivePage(), file));
    return true;
  }

  private WizardPage shown() {
    return (WizardPage) getContainer().getCurrentPage();
  }

  private static void write(Texts texts) throws CoreException, IOException {
    Map<IFile, String> files = texts.get();
    ResourcesPlugin.getWorkspace().run(monitor -> DestinationPage.create(files), null);
  }

  /** The files to make, with their texts. */
  interface Texts {
    Map<IFile, String> get() throws IOException;
  }
}
