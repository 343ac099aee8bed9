package potency.engine.internal.reduced.branching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.program.Expression;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * Finds, in a linear problem over two copies, the models that break some soft rules least in sum.
 */
public final class ClosePair {
  private ClosePair() {}

  /** Empty if the problem is not linear over exact blocks, or no such models were found. */
  public static Optional<Map<Integer, BlockModel>> find(
      Problem problem,
      List<Rule> soft,
      DistrictRelaxations blocks,
      Solver solver,
      Deadline deadline) {
    Relaxation relaxation;
    try {
      relaxation =
          new Relaxation(
              problem, soft.stream().map(Rule::formula).toList(), blocks, Effort.FIRST, deadline);
    } catch (TooLarge e) {
      return Optional.empty();
    }
    if (!problem.isReadable(blocks.evidence()) || !relaxation.isExact() || !relaxation.isLinear()) {
      return Optional.empty();
    }
    Sum saved = Expression.sum();
    for (Rule rule : soft) {
      Bracket range = rule.formula().range();
      double most = Math.max(0, Math.max(range.max() - rule.most(), rule.least() - range.min()));
      Unknown over = relaxation.program.variable(0, most);
      Unknown under = relaxation.program.variable(0, most);
      relaxation.program.require(
          Expression.sum()
              .add(1, relaxation.products.of(rule.formula()))
              .add(-1, over)
              .add(1, under)
              .build(),
          rule.least(),
          rule.most());
      saved.add(-1, over).add(-1, under);
    }
    Incumbent checked = new Incumbent(problem);
    try (BoundTightener probe =
        new BoundTightener(
            relaxation,
            solver,
            deadline,
            point -> {
              Relaxation.Reading reading = relaxation.read(point.values());
              checked.offer(reading::probability, reading.rules(), reading::models, false);
            })) {
      probe.maximise(saved.build());
    }
    return checked.best().map(Incumbent.Found::models);
  }
}
