package potency.report;

import java.util.List;

/**
 * A table of finished texts, which the terminal and the report each draw in their own way.
 *
 * @param columns the headings
 * @param rows the rows
 * @param note what a reader needs to understand it; may be empty
 */
public record Grid(List<Column> columns, List<Row> rows, String note) {
  /** A heading, and whether its cells are figures. */
  public record Column(String title, boolean numeric) {
    /** A column of words. */
    public static Column text(String title) {
      return new Column(title, false);
    }

    /** A column of figures. */
    public static Column figures(String title) {
      return new Column(title, true);
    }
  }

  /** A row, and whether the eye should go to it. */
  public record Row(List<String> cells, boolean stressed) {
    /** A row of these cells. */
    public static Row of(boolean stressed, String... cells) {
      return new Row(List.of(cells), stressed);
    }
  }
}
