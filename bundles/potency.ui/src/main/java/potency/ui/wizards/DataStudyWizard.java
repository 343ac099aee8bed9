package potency.ui.wizards;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a study of the columns of a data file, which stays where it is. */
public final class DataStudyWizard extends CreatingWizard implements INewWizard {
  private SourcePage page;
  private ColumnsPage columns;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Study from Data");
    page =
        new SourcePage(
            "Data file",
            "Choose a table: CSV, Stata, SPSS, SAS, Excel, R or Parquet.",
            "&Data file",
            selection);
    columns = new ColumnsPage(page::source);
    addPage(page);
    addPage(columns);
  }

  @Override
  public boolean performFinish() {
    IFile study = page.file();
    String text = columns.study(page.folderOnDisk());
    return create(page, () -> Map.of(study, text));
  }
}
