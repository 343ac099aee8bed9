package potency.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** Shows the manual's pages as styled text, since a browser is not on every system. */
public final class ManualView extends ViewPart {
  private static final List<String> PAGES =
      List.of(
          "ide",
          "tutorial",
          "cookbook",
          "language",
          "data",
          "samples",
          "planning",
          "uncertainty",
          "pruning",
          "report",
          "method",
          "glossary",
          "licences");
  private static final Pattern INLINE =
      Pattern.compile("`([^`]+)`|\\*\\*([^*]+)\\*\\*|!?\\[([^\\]]*)\\]\\([^)]*\\)");

  private Combo pages;
  private Text search;
  private StyledText text;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(parent);
    pages = new Combo(parent, SWT.READ_ONLY);
    PAGES.forEach(
        page -> pages.add(read(page).lines().findFirst().orElseThrow().replaceFirst("^# ", "")));
    search = new Text(parent, SWT.SEARCH);
    search.setMessage("Search, and press Enter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.DefaultSelection, event -> findNext());
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(12, 8, 12, 8);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(text);
    pages.addListener(SWT.Selection, event -> show(PAGES.get(pages.getSelectionIndex())));
    pages.select(0);
    show(PAGES.get(0));
  }

  void focusSearch() {
    search.setFocus();
  }

  /**
   * Selects the next mention on this page or a later one, and ends where it began if there is none.
   */
  private void findNext() {
    Pattern words =
        Pattern.compile(search.getText().strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
    int first = pages.getSelectionIndex();
    for (int turn = 0; turn <= PAGES.size(); turn++) {
      if (turn > 0) {
        pages.select((first + turn) % PAGES.size());
        show(PAGES.get(pages.getSelectionIndex()));
      }
      Matcher mention = words.matcher(text.getText());
      if (mention.find(text.getSelection().y)) {
        text.setSelection(mention.start(), mention.end());
        getViewSite().getActionBars().getStatusLineManager().setMessage(null);
        return;
      }
    }
    getViewSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage("The manual does not have these words.");
  }

  private static String read(String page) {
    try (InputStream in = ManualView.class.getResourceAsStream("/manual/" + page + ".md")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private void show(String page) {
    text.setText("");
    String[] parts = read(page).split("(?m)^```.*\\n", -1);
    for (int part = 0; part < parts.length; part++) {
      if (part % 2 == 1) {
        append(parts[part], JFaceResources.getTextFont());
      } else {
        // A paragraph is wrapped by the view, and a table's row becomes a line.
        parts[part]
            .replaceAll("(?m)^(\\| *:?-+:? *)+\\|\\n|^<!--.*\\n|^!\\[.*\\n", "")
            .replaceAll("(?<=[^\\n|])\\n *(?![\\n|#-]|[0-9]+\\. |$)", " ")
            .lines()
            .forEach(this::line);
      }
    }
  }

  private void line(String line) {
    if (line.startsWith("#")) {
      append(
          line.replaceFirst("^#+ ", "").replace("`", ""),
          line.startsWith("##") ? JFaceResources.getBannerFont() : JFaceResources.getHeaderFont());
    } else {
      String plain =
          line.startsWith("|")
              ? "• "
                  + line.replaceAll("^\\| | \\|$", "").replace(" | ", "  —  ").replace("\\|", "|")
              : line;
      int from = 0;
      for (MatchResult mark : INLINE.matcher(plain).results().toList()) {
        text.append(plain.substring(from, mark.start()));
        int kind = mark.group(1) != null ? 1 : mark.group(2) != null ? 2 : 3;
        append(
            mark.group(kind),
            kind == 1
                ? JFaceResources.getTextFont()
                : JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        from = mark.end();
      }
      text.append(plain.substring(from));
    }
    text.append("\n");
  }

  private void append(String words, Font font) {
    StyleRange style = new StyleRange(text.getCharCount(), words.length(), null, null);
    style.font = font;
    text.append(words);
    text.setStyleRange(style);
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }
}
