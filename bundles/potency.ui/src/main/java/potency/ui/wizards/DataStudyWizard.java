package potency.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import potency.ui.commands.Form;

/** Makes a study of the columns of a data file, which stays where it is. */
public final class DataStudyWizard extends CreatingWizard implements INewWizard {
  private Page page;
  private ColumnsPage columns;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Study from Data");
    page = new Page(selection);
    columns = new ColumnsPage(() -> Path.of(page.source.getText().strip()));
  }

  @Override
  public void addPages() {
    addPage(page);
    addPage(columns);
  }

  @Override
  public boolean performFinish() {
    IFile study = page.file();
    String text = columns.study(page.folderOnDisk());
    return create(page, () -> Map.of(study, text));
  }

  private static final class Page extends DestinationPage {
    private Text source;

    Page(IStructuredSelection selection) {
      super("Data file", "Choose a table: CSV, Stata, SPSS, SAS, Excel, R or Parquet.", selection);
    }

    @Override
    void addSource(Form form) {
      source = form.browsed("&Data file", "", () -> new FileDialog(getShell(), SWT.OPEN).open());
    }

    @Override
    String suggestedStem() {
      return stemOf(source.getText());
    }

    @Override
    boolean checkSource(IFile study) {
      String typed = source.getText().strip();
      Form.require(
          typed.isEmpty() || Files.isRegularFile(Path.of(typed)), "There is no such data file.");
      return !typed.isEmpty();
    }
  }
}
