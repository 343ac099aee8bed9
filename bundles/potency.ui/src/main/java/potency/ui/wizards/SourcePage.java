package potency.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import potency.ui.commands.Form;

/** The first page of a wizard that makes a study of a file, and names the study after it. */
class SourcePage extends DestinationPage {
  private final String label;
  private Text source;

  SourcePage(String title, String description, String label, IStructuredSelection selection) {
    super(title, description, selection);
    this.label = label;
  }

  /** The file that was chosen. */
  final Path source() {
    return Path.of(source.getText().strip());
  }

  final Text browsed(Form form, String words) {
    return form.browsed(words, "", () -> new FileDialog(getShell(), SWT.OPEN).open());
  }

  @Override
  void addSource(Form form) {
    source = browsed(form, label);
  }

  @Override
  final String suggestedStem() {
    return stemOf(source.getText());
  }

  @Override
  final boolean checkSource(IFile study) {
    Form.require(
        source.getText().isBlank() || Files.isRegularFile(source()),
        "There is no such " + label.replace("&", "").toLowerCase(Locale.ROOT) + ".");
    return !source.getText().isBlank();
  }
}
