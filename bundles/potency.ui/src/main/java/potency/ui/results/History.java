package potency.ui.results;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import potency.builder.Result;
import potency.builder.Results;
import potency.ui.Icons;

/** The drop-down that brings an earlier result back. A plain click shows the one before. */
final class History extends Action implements IMenuCreator {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT, FormatStyle.MEDIUM)
          .withZone(ZoneId.systemDefault());

  private final MenuManager menu = new MenuManager();
  private final Predicate<Result> isShown;
  private final Consumer<Result> show;

  History(Predicate<Result> isShown, Consumer<Result> show) {
    super("Earlier Results", Icons.RESULTS.descriptor());
    this.isShown = isShown;
    this.show = show;
    setMenuCreator(this);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill());
  }

  @Override
  public void run() {
    List<Result> all = Results.get().history();
    all.stream()
        .dropWhile(isShown.negate())
        .skip(1)
        .findFirst()
        .or(() -> all.stream().findFirst())
        .ifPresent(show);
  }

  @Override
  public Menu getMenu(Control parent) {
    return menu.createContextMenu(parent);
  }

  @Override
  public Menu getMenu(Menu parent) {
    return null;
  }

  @Override
  public void dispose() {
    menu.dispose();
  }

  private void fill() {
    for (Result result : Results.get().history()) {
      String title = result.request().title().replace("&", "&&");
      // JFace reads what follows the last @ as a shortcut.
      Action entry =
          new Action(TIME.format(result.time()) + "  " + title + "@", Action.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                show.accept(result);
              }
            }
          };
      entry.setChecked(isShown.test(result));
      menu.add(entry);
    }
    if (menu.isEmpty()) {
      Action none = new Action("No Results Yet") {};
      none.setEnabled(false);
      menu.add(none);
    }
  }
}
