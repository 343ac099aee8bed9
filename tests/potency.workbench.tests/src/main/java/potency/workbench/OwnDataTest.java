package potency.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From a file with worded values to a report, with no typing in the text editor. */
@ExtendWith(CleanSlate.class)
class OwnDataTest {
  @Test
  void fromDataToAReport() throws IOException {
    Path folder =
        Files.createDirectories(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .toFile()
                .toPath()
                .resolveSibling("own data"));
    Path data =
        Files.writeString(
            folder.resolve("pupils.csv"),
            IntStream.range(0, 400)
                .mapToObj(
                    row ->
                        (row % 4 == 0 ? "tutored" : "none")
                            + ","
                            + (row % 5 < 3 ? "pass" : "fail")
                            + ","
                            + (10 + row % 37)
                            + "\n")
                .collect(Collectors.joining("", "Tutoring,Passed exam,hours\n", "")));
    Ui.menu("File", "New", "Study from Data");
    Dialog dialog =
        Dialog.titled("New Study from Data").type("Data file", data.toString()).press("Next");
    Ui.waitUntil("the file is read", () -> dialog.says("400 rows"));
    dialog
        .choose("Exposure", "Tutoring")
        .choose("Outcome", "Passed")
        .photograph("columns")
        .end("Finish");
    Editor editor = Editor.active();
    Ui.assertContains("variable Tutoring { none, tutored }", editor.text());

    Ui.waitUntil("the graph shows the bounds", () -> View.GRAPH.text().contains("0.45"));
    Canvas canvas =
        Ui.get(
            () ->
                View.GRAPH.find(Canvas.class).stream()
                    .filter(each -> each.getClass() == Canvas.class)
                    .findFirst()
                    .orElseThrow());
    Ui.run(
        () -> {
          Event click = new Event();
          click.button = 1;
          click.x = 30;
          click.y = 20;
          canvas.notifyListeners(SWT.MouseDoubleClick, click);
          Text name = Ui.find(canvas, Text.class).get(0);
          name.setText("Home life");
          Event enter = new Event();
          enter.detail = SWT.TRAVERSE_RETURN;
          name.notifyListeners(SWT.Traverse, enter);
        });
    Ui.waitUntil("the text has the variable", () -> editor.text().contains("`Home life`"));
    Ui.photograph("drawn");

    Ui.menu("Potency", "Export Report or Graph...");
    Dialog.titled("Export").toggle("Open the report").end("Finish");
    IFile report = editor.file().getProject().getFile("pupils.html");
    Ui.waitUntil("the report is in the project", report::exists);
    Ui.assertContains("Passed exam", Files.readString(report.getLocation().toFile().toPath()));
  }

  @Test
  void aSizedDesignFromAStataFile() throws IOException, CoreException {
    try (InputStream data = getClass().getResourceAsStream("/pupils.dta");
        InputStream study = getClass().getResourceAsStream("/pupils.causal")) {
      Editor.write("pupils.dta", data.readAllBytes());
      Editor.of(new String(study.readAllBytes(), StandardCharsets.UTF_8));
    }
    Ui.menu("Potency", "Design Experiments...");
    Dialog.titled("Design Experiments").end("Run");
    View.RESULTS.waitFor("Within a budget of 50,000 dollars, take 'lessons' with");
    Ui.photograph("sized");
  }

  @Test
  void theManualIsUnderHelp() {
    Ui.menu("Help", "Potency Manual");
    new View("potency.ui.manual").waitFor("Causal Graph");
    Ui.run(() -> Ui.page().hideView(Ui.page().findView("potency.ui.manual")));
  }
}
