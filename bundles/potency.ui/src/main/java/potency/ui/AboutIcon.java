package potency.ui;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.ActionFactory;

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
