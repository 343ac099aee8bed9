package potency.ui.commands;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Labelled fields in two columns. Reading one throws an {@link IllegalArgumentException} with a
 * message for the user if it holds nonsense.
 */
public final class Form {
  private static final int FIELD_WIDTH = 220;

  private final Composite panel;
  private final Runnable changed;

  /** Lays a panel out as a form, and reports each change of a field. */
  public Form(Composite panel, Runnable changed) {
    this.panel = panel;
    this.changed = changed;
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 5).applyTo(panel);
  }

  /** A form in a frame with a title, as wide as its column. */
  public static Form group(Composite parent, String title, Runnable changed) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title.replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return new Form(group, changed);
  }

  /** Refuses an entry, in words for the user, unless a condition holds. */
  public static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** A form across both columns of this one, which can be left out. */
  public Form section() {
    Form section = new Form(new Composite(panel, SWT.NONE), changed);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(section.panel);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(section.panel);
    return section;
  }

  /** Reports a change of a field of another kind. */
  public void changed() {
    changed.run();
  }

  /** Shows a section, or leaves it out. */
  public void show(boolean visible) {
    panel.setVisible(visible);
    ((GridData) panel.getLayoutData()).exclude = !visible;
  }

  /** The panel, for rows of other kinds. */
  public Composite panel() {
    return panel;
  }

  /** A line of text. */
  public Text text(String label, String value, String hint) {
    label(label);
    return field(panel, value, hint);
  }

  /** A line of text with a button that fills it, unless the browsing gives null. */
  public Text browsed(String label, String value, Supplier<String> browse) {
    label(label);
    Composite row = new Composite(panel, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Text text = field(row, value, "");
    Button button = new Button(row, SWT.PUSH);
    button.setText("Browse...");
    button.addListener(
        SWT.Selection,
        event -> {
          String chosen = browse.get();
          if (chosen != null) {
            text.setText(chosen);
          }
        });
    return text;
  }

  /** A number that may be left out; the hint says what that means. */
  public Supplier<OptionalDouble> number(String label, OptionalDouble value, String hint) {
    Text text = text(label, written(value), hint);
    return () -> parse(label, text.getText());
  }

  /** A whole number of 0 or more that may be left out. */
  public Supplier<OptionalInt> count(String label, OptionalInt value, String hint) {
    Text text = text(label, value.isPresent() ? Integer.toString(value.getAsInt()) : "", hint);
    return () -> parseCount(label, text.getText());
  }

  /** A number as it is typed; the empty text for none. */
  public static String written(OptionalDouble value) {
    return value.isPresent() && Double.isFinite(value.getAsDouble())
        ? BigDecimal.valueOf(value.getAsDouble()).stripTrailingZeros().toPlainString()
        : "";
  }

  static OptionalInt parseCount(String label, String typed) {
    String text = typed.strip();
    require(
        text.matches("\\d{0,9}"),
        LegacyActionTools.removeMnemonics(label) + ": write a whole number such as 400.");
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  /** One of a few values. */
  public <T> Supplier<T> choice(String label, List<T> values, T value, Function<T, String> names) {
    label(label);
    Combo combo = new Combo(panel, SWT.READ_ONLY);
    values.forEach(each -> combo.add(names.apply(each)));
    combo.select(values.indexOf(value));
    GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    return () -> values.get(combo.getSelectionIndex());
  }

  /** A check box. */
  public Button check(String label, boolean value) {
    Button box = new Button(panel, SWT.CHECK);
    box.setText(label);
    box.setSelection(value);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> changed.run());
    return box;
  }

  /** A sentence across both columns. */
  public Label note(String text) {
    Label note = new Label(panel, SWT.WRAP);
    note.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(note);
    return note;
  }

  private void label(String text) {
    new Label(panel, SWT.NONE).setText(text + ":");
  }

  private Text field(Composite parent, String value, String hint) {
    Text text = new Text(parent, SWT.BORDER | SWT.SINGLE);
    text.setText(value);
    text.selectAll();
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  /** A comma is refused: in "1,000" it could be a decimal mark or a separator. */
  public static OptionalDouble parse(String label, String typed) {
    String text = typed.strip();
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    try {
      double value = new BigDecimal(text.replace('−', '-')).doubleValue();
      if (Double.isFinite(value)) {
        return OptionalDouble.of(value);
      }
    } catch (NumberFormatException notANumber) {
      // The same complaint serves both.
    }
    throw new IllegalArgumentException(
        LegacyActionTools.removeMnemonics(label) + ": write a number such as 3 or 0.25.");
  }
}
