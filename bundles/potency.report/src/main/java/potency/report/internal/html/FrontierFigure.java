package potency.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import potency.drawing.Drawing.Point;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.report.Wording;
import potency.study.Pricing;

/** The width that each budget leaves, as a staircase. */
final class FrontierFigure {
  private static final int MOST_LABELS = 8;

  private FrontierFigure() {}

  /** The staircase of one design's frontier, with the choice and the budget of another marked. */
  static Tag of(Design frontier, Design made, Pricing pricing, String widthTitle, Units units) {
    List<Evaluation> steps = frontier.frontier();
    return Html.chart(
        "Each dot is the best plan found for its cost"
            + (steps.contains(made.chosen()) ? "; the large one is recommended." : ".")
            + Plot.legend(steps.stream().map(Evaluation::width).toList()),
        width -> draw(frontier, made, pricing, units.axis(widthTitle), units.scale(), width));
  }

  private static Tag draw(
      Design frontier,
      Design made,
      Pricing pricing,
      String widthTitle,
      double scale,
      double pixels) {
    Pricing.Resource resource = pricing.resources().get(0);
    ToDoubleFunction<Evaluation> cost = set -> set.cost().of(resource.name());
    List<Evaluation> steps = frontier.frontier();
    Optional<Double> budget = made.budget().map(limits -> limits.amounts().get(resource.name()));
    double dearest = cost.applyAsDouble(steps.get(steps.size() - 1));
    // A budget far beyond the last step would squeeze the staircase into a corner.
    Optional<Double> shownBudget = budget.filter(limit -> limit <= 3 * dearest);
    double end = Math.max(dearest, shownBudget.orElse(0.0));
    Plot plot =
        new Plot(
            pixels,
            270,
            new Plot.Scale(
                resource.equals(Pricing.Resource.UNNAMED) ? "Cost" : "Cost in " + resource.name(),
                DoubleStream.concat(
                    DoubleStream.of(0, end * 1.18), steps.stream().mapToDouble(cost))),
            new Plot.Scale(
                widthTitle,
                DoubleStream.concat(
                    DoubleStream.of(0),
                    steps.stream().mapToDouble(set -> scale * set.width().max()))));
    shownBudget.ifPresent(limit -> plot.rule(limit, "budget"));
    List<Point> stairs = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      double width = scale * steps.get(i).width().max();
      stairs.add(new Point(cost.applyAsDouble(steps.get(i)), width));
      stairs.add(
          new Point(i + 1 < steps.size() ? cost.applyAsDouble(steps.get(i + 1)) : end, width));
    }
    plot.curve(frontier.proved(), stairs);
    for (Evaluation step : steps) {
      boolean chosen = step.candidates().equals(made.chosen().candidates());
      plot.mark(
          cost.applyAsDouble(step),
          new Bracket(scale * step.width().min(), scale * step.width().max()),
          step.width().isExact(),
          chosen);
      if (chosen || steps.size() <= MOST_LABELS) {
        plot.label(
            cost.applyAsDouble(step), scale * step.width().max(), Wording.names(step.candidates()));
      }
    }

    return plot.svg();
  }
}
