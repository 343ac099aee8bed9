package potency.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import potency.study.StudyFault;

/** Moves work off the UI thread, and its result back. */
public final class Background {
  private Background() {}

  /** Computes in a Job, then goes on in the UI thread if the widget is still there. */
  public static <T> void compute(String name, Supplier<T> work, Widget widget, Consumer<T> then) {
    ICoreRunnable task =
        monitor -> {
          T value = work.get();
          if (!monitor.isCanceled()) {
            onUiThread(widget, () -> then.accept(value));
          }
        };
    Job job = Job.create(name, task);
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  /**
   * Does a wizard's last work off the UI thread, and tells whether it succeeded. A failure stays on
   * the page, so that it can be put right.
   */
  public static boolean finish(WizardPage page, Work work) {
    try {
      page.getWizard()
          .getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  work.run();
                } catch (CoreException
                    | IOException
                    | StudyFault
                    | IllegalArgumentException refused) {
                  throw new InvocationTargetException(refused);
                }
              });
      return true;
    } catch (InvocationTargetException failure) {
      page.setErrorMessage(failure.getCause().getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  /** Work whose failure has a message for the user. */
  public interface Work {
    /** Does it. */
    void run() throws CoreException, IOException;
  }

  /** Runs something soon in the UI thread, if the widget is still there. */
  public static void onUiThread(Widget widget, Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!widget.isDisposed()) {
              action.run();
            }
          });
    }
  }
}
