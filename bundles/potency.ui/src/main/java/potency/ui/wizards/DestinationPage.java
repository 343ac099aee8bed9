package potency.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import potency.builder.StudyFile;
import potency.builder.StudyNature;
import potency.ui.Icons;
import potency.ui.commands.Form;

/** Asks where a new study goes, and puts it there. A project that is missing is created. */
abstract class DestinationPage extends WizardPage {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final IResource selected;
  private Text folder;
  private Text name;

  DestinationPage(String title, String description, IStructuredSelection selection) {
    super("destination", title, Icons.BANNER.descriptor());
    setDescription(description);
    selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
  }

  /** Adds the fields that say what the study is made from. */
  abstract void addSource(Form form);

  /** The name that the study gets until the user types another, without its extension. */
  abstract String suggestedStem();

  /**
   * Whether the source has been given.
   *
   * @throws IllegalArgumentException with a complaint about it
   */
  abstract boolean checkSource(IFile study);

  @Override
  public final void createControl(Composite parent) {
    Form form = new Form(new Composite(parent, SWT.NONE), this::validate);
    addSource(form);
    IResource container = selected instanceof IFile ? selected.getParent() : selected;
    String start = container == null ? "" : container.getFullPath().makeRelative().toString();
    folder = form.browsed("&Project or folder", start.isEmpty() ? "Studies" : start, this::browse);
    name = form.text("&File name", "", "");
    setControl(form.panel());
    validate();
  }

  /** The study's file. */
  final IFile file() {
    String typed = name.getText().strip();
    String suffix = "." + StudyFile.EXTENSION;
    String whole = typed.endsWith(suffix) ? typed : typed + suffix;
    IPath path = new Path(folder.getText().strip()).makeAbsolute().append(whole);
    IStatus valid = workspace.validateName(whole, IResource.FILE);
    Form.require(path.segmentCount() > 1, "Name a project.");
    Form.require(!whole.equals(suffix), "Name the file.");
    Form.require(valid.isOK(), valid.getMessage());
    valid = workspace.validatePath(path.toString(), IResource.FILE);
    Form.require(valid.isOK(), valid.getMessage());
    return workspace.getRoot().getFile(path);
  }

  /** Creates files, by their text, with the folders and the project that they need. */
  static void create(Map<IFile, String> files) throws CoreException {
    for (Map.Entry<IFile, String> entry : files.entrySet()) {
      IFile file = entry.getKey();
      prepare(file.getParent());
      file.create(
          new ByteArrayInputStream(entry.getValue().getBytes(StandardCharsets.UTF_8)), false, null);
    }
  }

  /** The folder of the study on disk, though its project may not exist yet. */
  final java.nio.file.Path folderOnDisk() {
    IPath place = file().getParent().getLocation();
    return (place == null
            ? workspace.getRoot().getLocation().append(file().getParent().getFullPath())
            : place)
        .toFile()
        .toPath();
  }

  /** The name of a file without its folder and its extension. */
  static String stemOf(String typed) {
    String stem =
        typed.strip().replaceFirst(".*[/\\\\]", "").replaceFirst("(\\.[^.]*)?(\\.gz)?$", "");
    return stem.isEmpty() ? "study" : stem;
  }

  /** A stem that no file of the folder has yet. */
  private String freeStem(String stem) {
    IPath place = new Path(folder.getText().strip()).makeAbsolute();
    return Stream.iterate(1, count -> count + 1)
        .map(count -> count == 1 ? stem : stem + "-" + count)
        .filter(each -> !workspace.getRoot().exists(place.append(each + "." + StudyFile.EXTENSION)))
        .findFirst()
        .orElseThrow();
  }

  private static void prepare(IContainer container) throws CoreException {
    if (container instanceof IProject project) {
      if (!project.exists()) {
        project.create(null);
        project.open(null);
      }
      StudyNature.set(project, true);
    } else if (container instanceof IFolder inner) {
      prepare(inner.getParent());
      if (!inner.exists()) {
        inner.create(false, true, null);
      }
    }
  }

  private void validate() {
    suggestName();
    try {
      IFile file = file();
      IProject project = file.getProject();
      Form.require(!project.exists() || project.isOpen(), "The project is closed.");
      Form.require(!file.exists(), file.getName() + " exists already.");
      boolean given = checkSource(file);
      setErrorMessage(null);
      setMessage(
          project.exists() || !given
              ? null
              : "The project " + project.getName() + " will be created.",
          INFORMATION);
      setPageComplete(given);
    } catch (IllegalArgumentException refused) {
      setErrorMessage(refused.getMessage());
      setPageComplete(false);
    }
  }

  private void suggestName() {
    String suggestion = freeStem(suggestedStem()) + "." + StudyFile.EXTENSION;
    Object before = name.getData();
    if (!suggestion.equals(before)) {
      name.setData(suggestion);
      if (before == null || before.equals(name.getText())) {
        name.setText(suggestion);
      }
    }
  }

  private String browse() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(
            getShell(), workspace.getRoot(), false, "Choose a project or a folder:");
    return dialog.open() == Window.OK && dialog.getResult().length > 0
        ? ((IPath) dialog.getResult()[0]).makeRelative().toString()
        : null;
  }
}
