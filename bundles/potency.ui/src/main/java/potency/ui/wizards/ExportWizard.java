package potency.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import potency.builder.StudyFile;
import potency.ui.Icons;
import potency.ui.commands.Form;
import potency.ui.commands.Target;
import potency.ui.wizards.ExportJob.Format;

/** Exports the active study as a report, or its graph for other tools. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private Optional<Target> source = Optional.empty();
  private Supplier<Format> format;
  private Text destination;
  private Button launch;
  private Optional<Button> save = Optional.empty();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export");
    source = Target.of(workbench.getActiveWorkbenchWindow().getActivePage());
  }

  @Override
  public void addPages() {
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    boolean saves = save.filter(box -> box.isEnabled() && box.getSelection()).isPresent();
    if (!(saves ? source.orElseThrow().save() : source.orElseThrow().isReadable())) {
      return false;
    }
    boolean open = launch.isEnabled() && launch.getSelection();
    new ExportJob(source.orElseThrow(), format.get(), file(), open).schedule();
    return true;
  }

  private Path file() {
    return source.orElseThrow().file().location().resolveSibling(destination.getText().strip());
  }

  private final class Page extends WizardPage {
    private Format named = Format.REPORT;

    Page() {
      super("export", "Export a study", Icons.BANNER.descriptor());
      setDescription(
          "Write a report that opens offline and prints well, or the graph for other tools.");
    }

    @Override
    public void createControl(Composite parent) {
      Form form = new Form(new Composite(parent, SWT.NONE), this::validate);
      setControl(form.panel());
      if (source.isEmpty()) {
        form.note("Open or select a study first.");
        setPageComplete(false);
        return;
      }
      StudyFile study = source.get().file();
      setTitle("Export " + study.name().replace("&", "&&"));
      format = form.choice("&What", List.of(Format.values()), named, it -> it.label);
      Path first = study.location().resolveSibling(study.stem() + "." + named.extension);
      destination = form.browsed("&To file", first.toString(), this::browse);
      launch = form.check("&Open the report when it is ready", true);
      if (!source.get().unsaved().isEmpty()) {
        save =
            Optional.of(
                form.check(
                    "&Save the study first, so that its file gives the report's answer", true));
      }
      form.note(
          "The report takes its options from the result on show, and solves what that result lacks.");
      validate();
    }

    private void validate() {
      if (format.get() != named) {
        named = format.get();
        destination.setText(
            destination.getText().replaceFirst("(\\.\\w+)?$", "." + named.extension));
      }
      launch.setEnabled(named == Format.REPORT);
      save.ifPresent(box -> box.setEnabled(named == Format.REPORT));
      try {
        Form.require(!destination.getText().isBlank(), "Name the file.");
        Form.require(!Files.isDirectory(file()), "That is a folder.");
        Form.require(Files.isDirectory(file().getParent()), "There is no such folder.");
        setErrorMessage(null);
        setMessage(
            Files.exists(file()) ? file().getFileName() + " will be replaced." : null, WARNING);
      } catch (IllegalArgumentException refused) {
        setErrorMessage(refused.getMessage());
      }
      setPageComplete(getErrorMessage() == null);
    }

    private String browse() {
      FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
      StudyFile study = source.orElseThrow().file();
      dialog.setFilterPath(study.location().getParent().toString());
      dialog.setFileName(study.stem() + "." + named.extension);
      return dialog.open();
    }
  }
}
