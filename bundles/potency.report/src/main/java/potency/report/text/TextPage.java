package potency.report.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import potency.report.Grid;

/** Paragraphs and tables, wrapped to the width of a terminal. */
final class TextPage {
  private static final String GAP = "  ";
  private static final int NARROWEST_WRAP = 24;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** The space inside {@code [a, b]}, {@code P(...)} and the like is no place to break a line. */
  private static final Pattern WORD = Pattern.compile("(?:[\\[(][^\\[\\]()]{0,24}[\\])]|\\S)++");

  private final StringBuilder text = new StringBuilder();
  private final int columns;

  /** A long table repeats a few reasons, so each is wrapped once. */
  private final Map<Cell, List<String>> wrappedCells = new HashMap<>();

  private record Cell(String text, int room) {}

  TextPage(int columns) {
    this.columns = columns;
  }

  /** Adds a block, each of whose sentences starts a line. */
  void paragraph(List<String> sentences) {
    if (!sentences.isEmpty()) {
      separate();
      sentences.forEach(sentence -> wrap(sentence, columns).forEach(this::line));
    }
  }

  void paragraph(String sentence) {
    paragraph(sentence.isEmpty() ? List.of() : List.of(sentence));
  }

  void table(Grid grid) {
    if (grid.rows().isEmpty()) {
      return;
    }
    separate();
    List<String> titles = grid.columns().stream().map(Grid.Column::title).toList();
    int[] widths = titles.stream().mapToInt(TextPage::width).toArray();
    for (Grid.Row row : grid.rows()) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], width(row.cells().get(i)));
      }
    }
    shrink(grid, widths);
    row(grid, titles, widths);
    row(
        grid,
        IntStream.range(0, widths.length)
            .mapToObj(i -> titles.get(i).isEmpty() ? "" : "─".repeat(widths[i]))
            .toList(),
        widths);
    grid.rows().forEach(row -> row(grid, row.cells(), widths));
    paragraph(grid.note());
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /**
   * Narrows the columns of words, the last first, until the table fits or they cannot give more.
   */
  private void shrink(Grid grid, int[] widths) {
    int excess = IntStream.of(widths).sum() + GAP.length() * (widths.length - 1) - columns;
    for (int i = widths.length - 1; i >= 0 && excess > 0; i--) {
      if (!grid.columns().get(i).numeric() && widths[i] > NARROWEST_WRAP) {
        int least = NARROWEST_WRAP;
        int column = i;
        for (String cell :
            grid.rows().stream().map(row -> row.cells().get(column)).distinct().toList()) {
          for (String word : words(cell)) {
            least = Math.max(least, width(word));
          }
        }
        int cut = Math.min(excess, widths[i] - least);
        widths[i] -= cut;
        excess -= cut;
      }
    }
  }

  private void row(Grid grid, List<String> cells, int[] widths) {
    List<List<String>> wrapped =
        IntStream.range(0, widths.length)
            .mapToObj(
                i ->
                    wrappedCells.computeIfAbsent(
                        new Cell(cells.get(i), widths[i]), cell -> wrap(cell.text(), cell.room())))
            .toList();
    int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
    for (int at = 0; at < height; at++) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String piece = at < wrapped.get(i).size() ? wrapped.get(i).get(at) : "";
        String padding = " ".repeat(Math.max(0, widths[i] - width(piece)));
        line.append(grid.columns().get(i).numeric() ? padding + piece : piece + padding)
            .append(GAP);
      }
      line(line.toString());
    }
  }

  private static List<String> wrap(String sentence, int room) {
    if (width(sentence) <= room) {
      return List.of(sentence);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words(sentence)) {
      if (!line.isEmpty() && width(line) + 1 + width(word) > room) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }

  private static List<String> words(String sentence) {
    return WORD.matcher(sentence).results().map(word -> word.group()).toList();
  }

  private void separate() {
    if (!text.isEmpty()) {
      text.append('\n');
    }
  }

  private void line(String line) {
    text.append(printable(line.stripTrailing())).append('\n');
  }

  /** A name from a file must not be able to move the cursor. */
  static String printable(String line) {
    return CONTROL.matcher(line).replaceAll("\uFFFD");
  }

  private static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += cells(text.codePointAt(at));
    }
    return width;
  }

  private static int cells(int letter) {
    if (letter < 0x300) {
      return 1;
    } else if (Character.getType(letter) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (letter >= 0x2E80 && letter <= 0xD7A3)
            || (letter >= 0xFF00 && letter <= 0xFF60)
            || (letter >= 0x1F300 && letter <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
