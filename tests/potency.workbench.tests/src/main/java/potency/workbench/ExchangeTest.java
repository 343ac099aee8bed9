package potency.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The wizards that bring studies in and take them out. */
@ExtendWith(CleanSlate.class)
class ExchangeTest {
  @Test
  void newStudyNeverReplacesAnotherAndItsOutlineIsValid() throws CoreException {
    assertTrue(Editor.example().file().getProject().hasNature("potency.builder.nature"));
    Ui.menu("File", "New", "Causal Study");
    Dialog dialog = Dialog.titled("New Study");
    assertEquals("nhanes-2.causal", dialog.read("File name"));
    dialog.type("File name", "nhanes.causal");
    assertFalse(dialog.allows("Finish"));
    dialog.type("File name", "study.causal");
    dialog.choose("Start from", "A treatment").type("Project or folder", "Other/deep er");
    dialog.photograph("new-study").end("Finish");
    IFile file = Editor.active().file();
    assertEquals("/Other/deep er/study.causal", file.getFullPath().toString());
    assertEquals(List.of(), Editor.markers(file, "potency.builder.marker"));
  }

  @Test
  void exportsTheReportAndTheGraphButNeverOverAnInput() throws IOException {
    Editor editor = Editor.example();
    Ui.assertContains("0.0875", export(editor, "Report", "nhanes.html"));
    Ui.assertContains("Active <-> Healthy", export(editor, "Graph (DAGitty)", "nhanes.dagitty"));
    Ui.assertContains("digraph", export(editor, "Graph (Graphviz", "nhanes.dot"));

    Ui.menu("Potency", "Export Report or Graph...");
    Dialog.titled("Export").type("To file", "nhanes.csv").photograph("export").end("Finish");
    Dialog.titled("Export").end("OK");
    Ui.assertContains(
        "Insured,Active", Files.readString(path(editor.file().getProject().getFile("nhanes.csv"))));
  }

  @Test
  void importsDagittyAndBif() throws CoreException {
    importing("iv.txt", "dag { X [exposure] Y [outcome] U [latent] Z -> X -> Y  U -> X  U -> Y }")
        .photograph("import")
        .end("Finish");
    Ui.assertContains("query ATE(X, Y)", Editor.active().text());
    importing(
            "net.bif",
            """
            network n { }
            variable Rain { type discrete [ 2 ] { no, yes }; }
            variable Wet { type discrete [ 2 ] { no, yes }; }
            probability ( Rain ) { table 0.5, 0.5; }
            probability ( Wet | Rain ) { (no) 0.9, 0.1; (yes) 0.2, 0.8; }
            """)
        .end("Finish");
    Ui.assertContains("Rain -> Wet", Editor.active().text());
    assertEquals("net.causal", Editor.active().file().getName());
  }

  @Test
  void brokenGraphFileIsExplainedOnThePage() throws CoreException {
    Dialog dialog = importing("broken.txt", "dag {\n A -> B -> }").press("Finish");
    Ui.waitUntil("the page names the line", () -> dialog.says("Line 2"));
    dialog.end("Cancel");
  }

  private static String export(Editor editor, String what, String name) throws IOException {
    Ui.menu("Potency", "Export Report or Graph...");
    Dialog.titled("Export").toggle("Open the report").choose("What", what).end("Finish");
    IFile file = editor.file().getProject().getFile(name);
    Ui.waitUntil(name + " is in the project", file::exists);
    return Files.readString(path(file));
  }

  private static Dialog importing(String name, String text) throws CoreException {
    Path source = path(Editor.write(name, text.getBytes(UTF_8)));
    Ui.run(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getImportWizardRegistry()
                  .findWizard("potency.ui.importGraph")
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
          Ui.shell().getDisplay().asyncExec(() -> new WizardDialog(Ui.shell(), wizard).open());
        });
    return Dialog.titled("Import").type("Graph file", source.toString());
  }

  private static Path path(IFile file) {
    return file.getLocation().toFile().toPath();
  }
}
