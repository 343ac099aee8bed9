package potency.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import potency.builder.StudyFile;

/** Finishes the start of the stand-alone product, and opens the study that it was given. */
public final class OpenAtStart implements IStartup {
  @Override
  public void earlyStartup() {
    Runtime.getRuntime().addShutdownHook(new Thread(RestartFile::noteNextWorkspace));
    String given = System.getProperty("potency.open", "");
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(() -> workbench.getDisplay().addFilter(SWT.Show, AboutIcon::mend));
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
}
