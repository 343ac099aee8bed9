package potency.engine.internal.search;

import potency.engine.Evaluation;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.study.Pricing;

/**
 * Watches the sets that a search solves, and shows the best so far. It has no say in the choice.
 */
final class Leader {
  private final Context context;
  private final Pricing pricing;
  private final double target;
  private double width = Double.POSITIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;

  Leader(Context context, Pricing pricing) {
    this.context = context;
    this.pricing = pricing;
    target = context.options().targetWidth().orElse(0) + Choice.TIE;
  }

  synchronized void offer(SetBounds result) {
    double fresh = Math.max(target, result.width().max());
    if (fresh > width + Choice.TIE || result.contradicted() || !pricing.affords(result.set())) {
      return;
    }
    Evaluation priced = result.priced(pricing);
    double price = priced.cost().of(pricing.resources().get(0).name());
    if (fresh < width - Choice.TIE || price < cost) {
      width = fresh;
      cost = price;
      context.progress().showLeader(priced);
    }
  }
}
