package potency.ui.help;

import java.util.Optional;
import org.eclipse.help.IContext;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The help system of the stand-alone product: every request for help opens the manual. */
public final class ManualHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    open();
  }

  @Override
  public void displaySearch() {
    open().ifPresent(ManualView::focusSearch);
  }

  @Override
  public void displayDynamicHelp() {
    open();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    open();
  }

  @Override
  public void displayHelpResource(String href) {
    open();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  private static Optional<ManualView> open() {
    try {
      return Optional.of(
          (ManualView)
              PlatformUI.getWorkbench()
                  .getActiveWorkbenchWindow()
                  .getActivePage()
                  .showView("potency.ui.manual"));
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
