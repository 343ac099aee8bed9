package potency.report.internal.html;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import potency.report.Grid;
import potency.report.Prose;

/** The few kinds of block that the page is made of. */
final class Html {
  /** A table of so many rows is not split between printed pages. */
  private static final int SHORT_TABLE = 8;

  /** Later rows are folded away. */
  private static final int LONG_TABLE = 20;

  private static final double WIDE = 720;
  private static final double NARROW = 350;

  private Html() {}

  static Tag section(String id, String heading) {
    return new Tag("section").set("id", id).add(new Tag("h2").text(heading));
  }

  static Tag paragraph(String text) {
    return new Tag("p").text(text);
  }

  static Tag paragraph(List<String> sentences) {
    return paragraph(String.join(" ", sentences));
  }

  static Tag code(String text) {
    return new Tag("code").text(text);
  }

  static Tag figure(String caption, Tag... pictures) {
    return new Tag("figure")
        .add(new Tag("div", "pictures").add(pictures), new Tag("figcaption").text(caption));
  }

  /** A chart drawn twice, since one that shrank to a phone's width could not be read. */
  static Tag chart(String caption, DoubleFunction<Tag> ofWidth) {
    return figure(
        caption,
        new Tag("div", "wide").add(ofWidth.apply(WIDE)),
        new Tag("div", "narrow").add(ofWidth.apply(NARROW)));
  }

  /** A long part that opens on a click, and is printed only then. */
  static Tag folded(String summary, Tag content) {
    return new Tag("details").add(new Tag("summary").text(summary), content);
  }

  /** A picture that shrinks with the page and has a description for those who cannot see it. */
  static Tag svg(double width, double height, String description) {
    return new Tag("svg")
        .set("viewBox", "0 0 " + Tag.length(width) + " " + Tag.length(height))
        .set("width", width)
        .set("role", "img")
        .set("aria-label", description);
  }

  static Tag table(Grid grid) {
    List<Grid.Row> rows = grid.rows();
    if (rows.size() <= LONG_TABLE) {
      return table(grid, row -> "");
    }
    return new Tag("div")
        .add(
            table(new Grid(grid.columns(), rows.subList(0, LONG_TABLE), grid.note()), row -> ""),
            folded(
                Prose.count(rows.size() - LONG_TABLE, "more row"),
                table(
                    new Grid(grid.columns(), rows.subList(LONG_TABLE, rows.size()), ""),
                    row -> "")));
  }

  /** A table in which a row may have a line of detail under it. */
  static Tag table(Grid grid, Function<Grid.Row, String> detail) {
    List<Grid.Column> columns = grid.columns();
    Tag head =
        new Tag("tr").addAll(columns.stream().map(column -> cell("th", column, column.title())));
    Tag table = new Tag("table").add(new Tag("thead").add(head));
    for (Grid.Row row : grid.rows()) {
      Tag cells = new Tag("tr");
      for (int i = 0; i < columns.size(); i++) {
        cells.add(
            cell("td", columns.get(i), row.cells().get(i))
                .set("data-title", columns.get(i).title()));
      }
      Tag body = new Tag("tbody", row.stressed() ? "stressed" : "").add(cells);
      String more = detail.apply(row);
      if (!more.isEmpty()) {
        body.add(
            new Tag("tr", "detail")
                .add(new Tag("td").set("colspan", columns.size()).add(code(more))));
      }
      table.add(body);
    }
    Tag block =
        new Tag("div", grid.rows().size() <= SHORT_TABLE ? "table short" : "table").add(table);
    return grid.note().isEmpty() ? block : block.add(new Tag("p", "note").text(grid.note()));
  }

  private static Tag cell(String name, Grid.Column column, String text) {
    return new Tag(name, column.numeric() ? "figures" : "").text(text);
  }
}
