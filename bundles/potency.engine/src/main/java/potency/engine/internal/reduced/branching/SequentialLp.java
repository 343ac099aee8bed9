package potency.engine.internal.reduced.branching;

import java.util.List;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.program.Expression;
import potency.program.Point;

/**
 * Walks from a point of a relaxation to one that keeps the products, by tangent steps in a
 * shrinking box.
 */
final class SequentialLp {
  private static final int MOST_STEPS = 24;
  private static final double SHRINKING = 0.45;

  private final McCormickEnvelopes products;
  private final Expression objective;
  private final BoundTightener probe;
  private final List<Bracket> limits;

  SequentialLp(Relaxation relaxation, BoundTightener probe, List<Bracket> limits) {
    products = relaxation.products;
    objective = relaxation.objective;
    this.probe = probe;
    this.limits = limits;
  }

  /** The probe offers each point on the way. */
  void from(Point start) {
    Point point = start;
    double reach = 0.5;
    int failures = 0;
    for (int step = 0; step < MOST_STEPS && failures < 2; step++) {
      products.linearise(point.values(), around(point, reach));
      Optional<Point> next = probe.maximise(objective).point();
      if (next.isEmpty()) {
        failures++;
        reach *= 8;
      } else if (products.products().stream()
          .allMatch(product -> McCormickEnvelopes.violation(product, next.get()) < 1e-11)) {
        return;
      } else {
        point = next.get();
        reach *= SHRINKING;
      }
    }
  }

  private List<Bracket> around(Point point, double reach) {
    return products.factors().stream()
        .map(
            factor -> {
              Bracket limit = limits.get(factor.index());
              double value = point.value(factor.unknown());
              double radius =
                  reach
                      * (Intervals.isFinite(limit)
                          ? limit.max() - limit.min()
                          : 1 + Math.abs(value));
              return Intervals.meet(limit, new Bracket(value - radius, value + radius));
            })
        .toList();
  }
}
