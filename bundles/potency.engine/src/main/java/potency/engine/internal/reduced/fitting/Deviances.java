package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Deviance;
import potency.study.Table;

/**
 * Writes the deviance of strata in its convex form. A stratum's likelihood divides by the
 * probability of its context, and that cancels against the strata that give the context its units.
 * What is left are the cells of Tian and Pearl's c-factors.
 */
final class Deviances {
  /** What is left of a count below this share of it is rounding. */
  private static final double CANCELLED = 1e-9;

  /** What a unit of weight counts for in each stratum, causes first. */
  private final Map<Stratum, Double> scales = new LinkedHashMap<>();

  /** No stratum may count for more than its context does, or the deviance would not be convex. */
  private Deviances(List<Stratum> strata, ToDoubleFunction<Stratum> scale) {
    for (Stratum stratum : strata) {
      scales.put(
          stratum,
          stratum.lastSteps().stream()
              .mapToDouble(step -> scales.get(step.stratum()))
              .reduce(scale.applyAsDouble(stratum), Math::min));
    }
  }

  /** With the weights as they are, times a factor for each table; this is what a fit minimises. */
  static Deviances weighted(List<Stratum> strata, ToDoubleFunction<Table> factor) {
    return new Deviances(strata, stratum -> factor.applyAsDouble(stratum.table));
  }

  /** With each stratum at its effective size; this is what a region limits. */
  static Deviances effective(List<Stratum> strata) {
    return new Deviances(strata, stratum -> stratum.effectiveSize() / stratum.total());
  }

  /** The counts that are left to each cell once the later strata have taken theirs. */
  Map<Stratum, double[]> counts() {
    Map<Stratum, double[]> counts = new HashMap<>();
    scales.forEach(
        (stratum, scale) -> {
          counts.put(
              stratum, Arrays.stream(stratum.weights).map(weight -> scale * weight).toArray());
          stratum
              .lastSteps()
              .forEach(
                  step -> counts.get(step.stratum())[step.outcome()] -= scale * stratum.total());
        });
    counts.forEach(
        (stratum, own) ->
            Arrays.setAll(
                own,
                outcome ->
                    own[outcome] > CANCELLED * scales.get(stratum) * stratum.weights[outcome]
                        ? own[outcome]
                        : 0));
    return counts;
  }

  /**
   * @throws TooLarge if a cell cannot be expanded
   */
  Deviance expand(Expander expander, Deadline deadline) {
    Map<Stratum, double[]> counts = counts();
    List<Deviance.Term> terms = new ArrayList<>();
    for (Stratum stratum : scales.keySet()) {
      if (deadline.passed()) {
        throw new TooLarge(stratum.districts.nextSetBit(0));
      }
      double context =
          stratum.steps.orElse(List.of()).stream()
              .mapToDouble(step -> step.stratum().weights[step.outcome()] / step.stratum().total())
              .reduce(1, (a, b) -> a * b);
      double[] shares = stratum.shares();
      for (int outcome = 0; outcome < shares.length; outcome++) {
        double count = counts.get(stratum)[outcome];
        if (shares[outcome] > 0 && count > 0) {
          Formula cell =
              stratum.steps.isPresent()
                  ? Formula.of(stratum.joint(outcome, expander, deadline))
                  : stratum.conditional(outcome, expander, deadline);
          terms.add(new Deviance.Term(cell, count, context * shares[outcome]));
        }
      }
    }
    return new Deviance(terms);
  }

  /** The deviance of a model that gives each stratum these shares. */
  double at(Function<Stratum, double[]> fitted) {
    double sum = 0;
    for (Map.Entry<Stratum, Double> scale : scales.entrySet()) {
      sum += scale.getValue() * of(scale.getKey().weights, fitted.apply(scale.getKey()));
    }
    return sum;
  }

  static double of(double[] counts, double[] fitted) {
    double units = Stratum.sum(counts);
    double sum = 0;
    for (int outcome = 0; outcome < counts.length; outcome++) {
      sum +=
          counts[outcome] > 0
              ? counts[outcome] * Math.log(counts[outcome] / units / fitted[outcome])
              : 0;
    }
    return 2 * sum;
  }
}
