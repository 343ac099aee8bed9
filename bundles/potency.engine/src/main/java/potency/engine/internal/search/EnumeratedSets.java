package potency.engine.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;

/**
 * A search that has solved its sets beforehand, and only picks among them.
 *
 * @param evaluator what is known of the sets
 * @param sets the sets, the empty one included
 * @param complete whether the best of them is the best of all affordable sets, at any lower budget
 * @param floor a width that no affordable set goes below, if they are not complete
 */
record EnumeratedSets(SetEvaluator evaluator, List<SetBounds> sets, boolean complete, double floor)
    implements Search {
  @Override
  public Choice best(CostModel costModel, Deadline deadline) {
    List<SetBounds> affordable = affordable(costModel);
    SetBounds best =
        Collections.min(affordable, Comparator.comparingDouble(result -> result.width().max()));
    Choice top =
        complete
            ? new Choice(
                best,
                affordable.stream().mapToDouble(result -> result.width().min()).min().orElseThrow(),
                affordable.stream()
                    .mapToDouble(result -> result.potency().max())
                    .max()
                    .orElseThrow(),
                true)
            : new Choice(
                best, floor, Intervals.less(evaluator.bounds().width().max(), floor), false);
    return cheapest(costModel, best.width().max() + Choice.TIE, top, deadline);
  }

  @Override
  public Choice cheapest(CostModel costModel, double width, Choice from, Deadline deadline) {
    List<SetBounds> affordable = affordable(costModel);
    Comparator<SetBounds> preference = Comparator.comparing(SetBounds::set, costModel.preference());
    SetBounds first =
        affordable.stream()
            .filter(result -> result.width().max() <= width)
            .min(preference)
            .orElse(from.bounds());
    boolean proved =
        complete
            && affordable.stream()
                .noneMatch(
                    result ->
                        result.width().min() <= width
                            && !result.isExact()
                            && preference.compare(result, first) < 0);
    return new Choice(
        complete ? first : Trimmer.trim(evaluator, costModel, first, width, deadline),
        from.floor(),
        from.ceiling(),
        proved);
  }

  private List<SetBounds> affordable(CostModel costModel) {
    return sets.stream()
        .filter(result -> !result.contradicted() && costModel.affords(result.set()))
        .toList();
  }
}
