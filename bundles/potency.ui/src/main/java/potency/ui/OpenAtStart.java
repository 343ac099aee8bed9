package potency.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import potency.builder.StudyFile;

/** Finishes the start of the stand-alone product, and opens the study that it was given. */
public final class OpenAtStart implements IStartup {
  @Override
  public void earlyStartup() {
    Runtime.getRuntime().addShutdownHook(new Thread(OpenAtStart::noteNextWorkspace));
    String given = System.getProperty("potency.open", "");
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> List.of(workbench.getWorkbenchWindows()).forEach(OpenAtStart::mendAboutIcon));
    if (!given.isEmpty()) {
      Path path = Path.of(given).toAbsolutePath().normalize();
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                Optional.ofNullable(workbench.getIntroManager().getIntro())
                    .ifPresent(workbench.getIntroManager()::closeIntro);
                Arrays.stream(
                        ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toUri()))
                    .filter(IFile::exists)
                    .findFirst()
                    .flatMap(StudyFile::of)
                    .or(() -> StudyFile.outside(path))
                    .ifPresent(
                        file ->
                            Editors.open(workbench.getWorkbenchWindows()[0].getActivePage(), file));
              });
    }
  }

  /** Eclipse asks for an image that it no longer has, and shows a red square. */
  private static void mendAboutIcon(IWorkbenchWindow window) {
    for (MenuItem menu : window.getShell().getMenuBar().getItems()) {
      if (menu.getData() instanceof IContributionManager manager
          && manager.find(ActionFactory.ABOUT.getId()) instanceof ActionContributionItem about) {
        about.getAction().setImageDescriptor(Icons.BOUNDS.descriptor());
      }
    }
  }

  /** Only a native launcher is handed the arguments of a restart, so the script gets a file. */
  private static void noteNextWorkspace() {
    String file = System.getProperty("potency.next", "");
    List<String> arguments = System.getProperty("eclipse.exitdata", "").lines().toList();
    int data = arguments.lastIndexOf("-data");
    if (!file.isEmpty() && data >= 0 && data + 1 < arguments.size()) {
      try {
        Files.writeString(Path.of(file), arguments.get(data + 1));
      } catch (IOException unwritable) {
        // Eclipse will ask for the workspace.
      }
    }
  }
}
