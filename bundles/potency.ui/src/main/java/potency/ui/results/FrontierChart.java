package potency.ui.results;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import potency.builder.Choice;
import potency.builder.digest.Digest;
import potency.report.Axis;

/** The width that each budget leaves, as a staircase of the plans that were found. */
final class FrontierChart extends Chart {
  private static final int DOT = 3;

  private final Digest.Frontier frontier;
  private final List<Choice> chosen;

  FrontierChart(Digest.Frontier frontier, List<Choice> chosen) {
    this.frontier = frontier;
    this.chosen = chosen;
  }

  Canvas on(Composite parent) {
    return on(
        parent,
        "Each dot is the best plan found for its cost; the large one is recommended. A pale, dashed line below a dot is an open width.");
  }

  @Override
  void paint(GC gc, Point size) {
    List<Digest.Plan> steps = frontier.steps();
    int line = gc.getFontMetrics().getHeight();
    int base = size.y - line - 8;
    int right = size.x - 24;
    Axis across = fromZero(steps.stream().mapToDouble(Digest.Plan::cost), LEFT + 6, right);
    Axis up = fromZero(steps.stream().mapToDouble(step -> step.width().max()), base, line + 12);
    gc.drawString(frontier.widthTitle() + ", by " + frontier.costTitle(), 4, 2, true);
    upright(gc, up, right);
    horizontal(gc, across, base);
    for (int index = 0; index < steps.size(); index++) {
      Digest.Plan step = steps.get(index);
      int x = (int) across.at(step.cost());
      int y = (int) up.at(step.width().max());
      gc.setForeground(NOW);
      if (index + 1 < steps.size()) {
        Digest.Plan next = steps.get(index + 1);
        int edge = (int) across.at(next.cost());
        gc.drawPolyline(new int[] {x, y, edge, y, edge, (int) up.at(next.width().max())});
      }
      if (!step.width().isExact()) {
        open(gc, NOW, new Rectangle(x - 1, y, 2, (int) up.at(step.width().min()) - y));
      }
      boolean taken = step.members().equals(chosen);
      int radius = taken ? 2 * DOT : DOT;
      gc.setBackground(taken ? AFTER : NOW);
      gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
    }
  }

  private static Axis fromZero(DoubleStream values, int start, int end) {
    return Axis.covering(DoubleStream.concat(DoubleStream.of(0), values), start, end);
  }
}
