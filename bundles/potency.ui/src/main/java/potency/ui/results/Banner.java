package potency.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import potency.builder.Result;
import potency.builder.Results;
import potency.builder.SolveJob;
import potency.builder.digest.Digest;
import potency.report.Figures;
import potency.report.Prose;

/** The line above a result: what it answers, whether it still holds, or how far a run has come. */
final class Banner {
  /** What a link in the line asks for. */
  enum Offer {
    CANCEL,
    AGAIN,
    LOOSEN;

    String link(String words) {
      return "  <a href=\"" + name().toLowerCase(Locale.ROOT) + "\">" + plain(words) + "</a>";
    }
  }

  private static final int MOST_CAUSES = 3;

  private final Label icon;
  private final Link text;
  private final ProgressBar bar;

  Banner(Composite parent, Consumer<Offer> taken) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    icon = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().hint(16, 16).applyTo(icon);
    text = new Link(row, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    bar = new ProgressBar(row, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(bar);
    text.addListener(
        SWT.Selection, event -> taken.accept(Offer.valueOf(event.text.toUpperCase(Locale.ROOT))));
  }

  /** The length of a search is not known, so the bar is measured against the time limit. */
  void show(SolveJob job) {
    double limit = job.request().options().timeLimit();
    showBar(true);
    bar.setSelection((int) (100 * Math.max(job.share(), job.seconds() / limit)));
    String time = job.seconds() + " s of at most " + Figures.amount(limit) + ". ";
    say(
        false,
        plain(job.getName()) + "." + Offer.CANCEL.link("Cancel") + "  " + time + plain(job.step()));
  }

  void show(Optional<Result> shown) {
    showBar(false);
    if (shown.isEmpty()) {
      say(
          false,
          "No results yet. Open a study, and choose Design Experiments from the Potency menu.");
    } else if (Results.get().isOutOfDate(shown.get())) {
      String name = plain(shown.get().request().file().name());
      say(
          true,
          "Out of date: " + name + " or its data have changed." + Offer.AGAIN.link("Run again"));
    } else {
      Result result = shown.get();
      say(
          result.digest().status() != potency.engine.Status.EXACT,
          plain(result.request().title()) + ". " + standing(result) + cure(result.digest()));
    }
  }

  private static String standing(Result result) {
    return switch (result.digest().status()) {
      case EXACT -> "Exact.";
      case OPEN ->
          result.cancelled()
              ? "Cancelled: these are the brackets reached so far."
              : "Open: the figures are safe, but not all are proved sharp or best.";
      case REFUTED -> "Refuted.";
      case ERROR -> result.cancelled() ? "Cancelled." : "Failed.";
    };
  }

  private static String cure(Digest digest) {
    List<String> causes =
        digest.loosening().stream().map(it -> it.replace("<->", "↔").replace("->", "→")).toList();
    return causes.isEmpty()
        ? ""
        : Offer.LOOSEN.link(
            "Add " + Prose.list(causes, MOST_CAUSES) + " to the study, and run again");
  }

  private void showBar(boolean visible) {
    bar.setVisible(visible);
    ((GridData) bar.getLayoutData()).exclude = !visible;
  }

  private void say(boolean warning, String markup) {
    if (!markup.equals(text.getText())) {
      String image = warning ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_INFO_TSK;
      icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
      text.setText(markup);
      text.requestLayout();
    }
  }

  /** A link has no escape for markup, so a look-alike stands in for the opening bracket. */
  private static String plain(String words) {
    return words.replace("&", "&&").replace('<', '‹');
  }
}
