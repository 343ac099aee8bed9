package potency.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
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
        .asyncExec(() -> workbench.getDisplay().addFilter(SWT.Show, OpenAtStart::mendAboutIcon));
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
  private static void mendAboutIcon(Event event) {
    if (event.widget instanceof Menu menu) {
      // The menu is filled only after this filter.
      Background.onUiThread(
          menu.getShell(),
          () ->
              Stream.of(menu)
                  .filter(shown -> !shown.isDisposed())
                  .flatMap(shown -> Arrays.stream(shown.getItems()))
                  .forEach(
                      item -> {
                        if (item.getData() instanceof IContributionItem about
                            && ActionFactory.ABOUT.getId().equals(about.getId())) {
                          item.setImage(Icons.BOUNDS.image());
                        }
                      }));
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
