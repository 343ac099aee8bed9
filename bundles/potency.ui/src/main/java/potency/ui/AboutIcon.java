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

/** Eclipse asks for an About image that it no longer has, and shows a red square. */
final class AboutIcon {
private AboutIcon() {}

  static void mend(Event event) {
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

}
