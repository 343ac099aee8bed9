package potency.formats.internal.fields;

import java.util.Optional;
import potency.formats.internal.Spelling;
import potency.formats.source.RowCursor.Content;

/**
 * What a field holds, as text.
 *
 * @param content its kind
 * @param text the trimmed text, the number, or the code of a missing value
 * @param label its value label
 */
public record Code(Content content, String text, Optional<String> label) {
  /** Whether it is missing, unless the study lists it. */
  public boolean isMissing() {
    return content == Content.MISSING || (content == Content.TEXT && Spelling.marksNoValue(text));
  }

  /** The code and its label, for a message. */
  public String shown() {
    return Spelling.shown(text) + label.map(word -> " (" + Spelling.shown(word) + ")").orElse("");
  }
}
