package potency.ui.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import potency.builder.digest.Digest;

/** The sentences of an answer, with the advice in bold. */
final class Headline {
  private Headline() {}

  static void create(Composite parent, List<Digest.Sentence> sentences) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 4, 8, 2);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    for (Digest.Sentence sentence : sentences) {
      text.append(text.getCharCount() == 0 ? "" : "\n");
      int start = text.getCharCount();
      text.append(sentence.text());
      if (sentence.stressed()) {
        text.setStyleRange(new StyleRange(start, sentence.text().length(), null, null, SWT.BOLD));
      }
    }
  }
}
