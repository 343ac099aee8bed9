package potency.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import potency.report.Grid;

/** A grid as a table that sorts by any column. Only the visible rows become widgets. */
final class GridTable {
  private static final Pattern FIGURE = Pattern.compile("−?(\\d+(\\.\\d+)?|∞|infinite)");
  private static final int MEASURED_ROWS = 100;
  private static final int PADDING = 30;
  private static final int WIDEST = 360;

  private final Composite panel;
  private final Table table;
  private final Grid grid;
  private final List<Grid.Row> rows;
  private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);

  GridTable(Composite parent, Grid grid) {
    this.grid = grid;
    rows = new ArrayList<>(grid.rows());
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
    table = new Table(panel, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table);
    table.setHeaderVisible(true);
    addColumns();
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.addListener(SWT.MouseMove, event -> tell(table.getItem(new Point(event.x, event.y))));
    table.setItemCount(rows.size());
    if (!grid.note().isEmpty()) {
      Label note = new Label(panel, SWT.WRAP);
      note.setText(grid.note().replace("&", "&&"));
      GridDataFactory.fillDefaults().indent(5, 0).hint(100, SWT.DEFAULT).applyTo(note);
    }
  }

  Control control() {
    return panel;
  }

  Table table() {
    return table;
  }

  /** The first cells of the selected rows. */
  List<String> selectedKeys() {
    return Arrays.stream(table.getSelectionIndices()).mapToObj(this::key).toList();
  }

  /** The selected rows or else all, with headings, as a spreadsheet pastes them. */
  String asText() {
    List<Grid.Row> chosen = Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
    StringBuilder text =
        new StringBuilder(
            grid.columns().stream().map(Grid.Column::title).collect(Collectors.joining("\t")));
    for (Grid.Row row : chosen.isEmpty() ? rows : chosen) {
      text.append(System.lineSeparator()).append(String.join("\t", row.cells()));
    }
    return text.toString().replace('−', '-');
  }

  private String key(int row) {
    return rows.get(row).cells().get(0);
  }

  private void addColumns() {
    GC gc = new GC(table);
    gc.setFont(bold);
    for (int index = 0; index < grid.columns().size(); index++) {
      Grid.Column heading = grid.columns().get(index);
      TableColumn column = new TableColumn(table, heading.numeric() ? SWT.RIGHT : SWT.LEFT);
      column.setText(heading.title() + gap(index));
      int width = gc.textExtent(heading.title()).x + PADDING / 2;
      for (Grid.Row row : rows.subList(0, Math.min(MEASURED_ROWS, rows.size()))) {
        width = Math.max(width, gc.textExtent(row.cells().get(index)).x);
      }
      boolean last = index == grid.columns().size() - 1;
      column.setWidth(Math.min(width, last ? 4 * WIDEST : WIDEST) + PADDING);
      column.addListener(SWT.Selection, event -> sortBy(column));
    }
    gc.dispose();
  }

  private void fill(TableItem item, Grid.Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      item.setText(column, row.cells().get(column) + gap(column));
    }
    item.setFont(row.stressed() ? bold : null);
  }

  /** Keeps a figure, which stands at the right, from running into the next column's words. */
  private String gap(int column) {
    return grid.columns().get(column).numeric() ? "   " : "";
  }

  /** The last column may hold a sentence that is wider than the view. */
  private void tell(TableItem item) {
    int last = table.getColumnCount() - 1;
    String text = item == null ? "" : item.getText(last);
    GC gc = new GC(table);
    boolean cut =
        item != null
            && item.getBounds(last).x + gc.textExtent(text).x > table.getSize().x - PADDING;
    gc.dispose();
    table.setToolTipText(cut && !text.isEmpty() ? text.replace("&", "&&") : null);
  }

  private void sortBy(TableColumn column) {
    int index = table.indexOf(column);
    boolean up = table.getSortColumn() != column || table.getSortDirection() == SWT.DOWN;
    Comparator<String> order =
        grid.columns().get(index).numeric()
            ? Comparator.comparingDouble(GridTable::figure)
            : String.CASE_INSENSITIVE_ORDER;
    List<String> selected = selectedKeys();
    rows.sort(Comparator.comparing(row -> row.cells().get(index), up ? order : order.reversed()));
    table.setSortColumn(column);
    table.setSortDirection(up ? SWT.UP : SWT.DOWN);
    table.deselectAll();
    table.clearAll();
    for (int row = 0; row < rows.size(); row++) {
      if (selected.contains(key(row))) {
        table.select(row);
      }
    }
  }

  /** The first number in a cell; a cell without one comes before all others. */
  private static double figure(String cell) {
    Matcher figure = FIGURE.matcher(cell);
    if (!figure.find()) {
      return Double.NEGATIVE_INFINITY;
    }
    return Double.parseDouble(
        figure.group().replace('−', '-').replaceAll("∞|infinite", "Infinity"));
  }
}
