package potency.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import potency.ui.commands.Form;

/** Creates the NHANES example, or the outline of a study to fill in. */
public final class NewStudyWizard extends CreatingWizard implements INewWizard {
  private Page page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Study");
    page = new Page(selection);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile study = page.file();
    if (!page.example.get()) {
      return create(page, () -> Map.of(study, template("study.causal")));
    }
    IFile data = dataOf(study);
    return create(
        page,
        () ->
            Map.of(
                data, template("nhanes.csv"),
                study, template("nhanes.causal").replace("nhanes.csv", data.getName())));
  }

  private static IFile dataOf(IFile study) {
    return study
        .getWorkspace()
        .getRoot()
        .getFile(study.getFullPath().removeFileExtension().addFileExtension("csv"));
  }

  private static String template(String name) throws IOException {
    try (InputStream in = NewStudyWizard.class.getResourceAsStream("/templates/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static final class Page extends DestinationPage {
    private Supplier<Boolean> example;

    Page(IStructuredSelection selection) {
      super(
          "Causal study",
          "Create a graph, its evidence, a query and the candidate experiments.",
          selection);
    }

    @Override
    void addSource(Form form) {
      example =
          form.choice(
              "&Start from",
              List.of(true, false),
              true,
              nhanes ->
                  nhanes
                      ? "The NHANES example: does activity protect against diabetes?"
                      : "A treatment and an outcome, to fill in");
    }

    @Override
    String suggestedStem() {
      return example.get() ? "nhanes" : "study";
    }

    @Override
    boolean checkSource(IFile study) {
      Form.require(
          !example.get() || !dataOf(study).exists(), dataOf(study).getName() + " exists already.");
      return true;
    }
  }
}
