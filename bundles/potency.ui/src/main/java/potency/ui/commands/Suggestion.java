package potency.ui.commands;

import org.eclipse.swt.widgets.Text;

/** A text field that follows what is offered to it, until the user types something else. */
public final class Suggestion {
  private final Text field;
  private String offered;

  /** The field's present text counts as offered. */
  public Suggestion(Text field) {
    this.field = field;
    offered = field.getText();
  }

  /** Puts a text in the field, unless the user has changed the last one. */
  public void offer(String text) {
    if (!text.equals(offered) && offered.equals(field.getText())) {
      offered = text;
      field.setText(text);
    }
  }
}
