package potency.ui.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import potency.drawing.Palette;
import potency.editing.canvas.Card;
import potency.editing.canvas.Judgement;
import potency.editing.canvas.Part;
import potency.ui.Icons;

/** The candidates beside the graph. A useless one is grey, and says so. */
final class CardList {
  private final Table table;
  private List<Card> cards = List.of();
  private Map<String, Judgement> judgements = Map.of();

  CardList(Composite parent, Consumer<List<Part>> chosen) {
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.NONE).setText("Candidates");
    table.addListener(
        SWT.Resize, event -> table.getColumn(0).setWidth(table.getClientArea().width));
    table.addListener(
        SWT.Selection,
        event ->
            chosen.accept(
                Arrays.stream(table.getSelectionIndices())
                    .mapToObj(row -> Part.card(cards.get(row).name()))
                    .toList()));
  }

  Table control() {
    return table;
  }

  void show(List<Card> now, Map<String, Judgement> judged, List<Part> selection, Palette palette) {
    if (!now.equals(cards) || !judged.equals(judgements)) {
      cards = now;
      judgements = judged;
      table.setItemCount(cards.size());
      for (int row = 0; row < cards.size(); row++) {
        fill(table.getItem(row), cards.get(row), palette);
      }
    }
    int[] rows =
        IntStream.range(0, cards.size())
            .filter(row -> selection.contains(Part.card(cards.get(row).name())))
            .toArray();
    if (!Arrays.equals(rows, table.getSelectionIndices())) {
      table.setSelection(rows);
    }
  }

  private void fill(TableItem item, Card card, Palette palette) {
    boolean useless = judgements.containsKey(card.name()) && judgements.get(card.name()).useless();
    item.setText(card.name() + (useless ? " (useless)" : ""));
    item.setImage((card.assumption() ? Icons.ASSUMPTION : Icons.EXPERIMENT).image());
    item.setForeground(useless ? SwtPen.colour(palette.faded(palette.ink(), 0.55)) : null);
  }
}
