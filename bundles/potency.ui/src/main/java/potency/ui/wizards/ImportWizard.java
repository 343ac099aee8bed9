package potency.ui.wizards;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import potency.formats.DataDraft;
import potency.formats.DataRequest;
import potency.formats.ImportedGraph;
import potency.formats.TablePreview;
import potency.study.StudyFault;
import potency.ui.commands.Form;

/** Makes a study of a graph from another tool, and of a table with its columns. */
public final class ImportWizard extends CreatingWizard implements IImportWizard {
  private Page page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import");
    page = new Page(selection);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile study = page.file();
    Path source = page.source();
    String data = page.data.getText().strip();
    Path folder = page.folderOnDisk();
    return create(
        page,
        () ->
            Map.of(
                study,
                convert(
                    source,
                    Optional.of(data)
                        .filter(name -> !name.isEmpty())
                        .map(name -> table(Path.of(name), folder)))));
  }

  private static DataDraft table(Path file, Path folder) {
    TablePreview preview =
        TablePreview.of(
            new DataRequest.Source(file, Optional.empty()), name -> true, Long.MAX_VALUE);
    return new DataDraft(
        DataDraft.pathFrom(folder, file),
        Optional.empty(),
        preview.columns().stream()
            .filter(DataDraft::isUsable)
            .map(column -> DataDraft.Choice.of(column, column.name(), true))
            .toList(),
        Optional.empty());
  }

  private static String convert(Path source, Optional<DataDraft> table) {
    try {
      return ImportedGraph.read(source, table).studyText();
    } catch (StudyFault fault) {
      int line = fault.message().line();
      throw new StudyFault((line > 0 ? "Line " + line + ": " : "") + fault.getMessage(), line);
    }
  }

  private static final class Page extends SourcePage {
    private Text data;

    Page(IStructuredSelection selection) {
      super(
          "Graph from DAGitty or another tool",
          "Make a study of a graph. Its exposure and outcome become the query.",
          "&Graph file",
          selection);
    }

    @Override
    void addSource(Form form) {
      super.addSource(form);
      data = browsed(form, "&Data file (optional)");
      form.note(
          "With a data file, variables are matched to its columns by name, and the others are declared hidden.");
    }
  }
}
