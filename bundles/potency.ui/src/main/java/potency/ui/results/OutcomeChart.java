package potency.ui.results;

import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import potency.builder.digest.Digest;
import potency.engine.Bounds;
import potency.engine.WhatIf;
import potency.report.Axis;

/** The query's interval against an outcome, one upright bar for each outcome that was solved. */
final class OutcomeChart extends Chart {

  private final Digest.Curve curve;

  OutcomeChart(Digest.Curve curve) {
    this.curve = curve;
  }

  @Override
  void paint(GC gc, Point size) {
    int line = gc.getFontMetrics().getHeight();
    int base = size.y - line - 8;
    int right = size.x - 24;
    Axis across =
        Axis.covering(curve.points().stream().mapToDouble(WhatIf.Point::value), LEFT + 10, right);
    Axis up =
        Axis.covering(
            curve.points().stream()
                .map(point -> point.bounds().safe())
                .flatMapToDouble(safe -> DoubleStream.of(safe.min(), safe.max())),
            base,
            line + 12);
    gc.drawString("Interval left, by outcome", 4, 2, true);
    upright(gc, up, right);
    horizontal(gc, across, base);
    int width = Math.max(2, Math.min(10, (right - LEFT) / (2 * curve.points().size() + 1)));
    for (WhatIf.Point point : curve.points()) {
      Bounds bounds = point.bounds();
      int x = (int) across.at(point.value()) - width / 2;
      Color colour = point.worst() ? WORST : NOW;
      if (!bounds.isExact()) {
        open(gc, colour, bar(x, width, up.at(bounds.upper().max()), up.at(bounds.lower().min())));
      }
      if (hasCore(bounds)) {
        solid(gc, colour, bar(x, width, up.at(bounds.upper().min()), up.at(bounds.lower().max())));
      }
      if (point.worst()) {
        centred(gc, "worst", x + width / 2.0, (int) up.at(bounds.upper().max()) - line);
      }
    }
  }

  private static Rectangle bar(int x, int width, double top, double bottom) {
    return new Rectangle(x, (int) top, width, Math.max(2, (int) (bottom - top)));
  }
}
