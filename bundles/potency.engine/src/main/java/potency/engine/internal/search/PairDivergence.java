package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.study.Arm;

/**
 * How fast each sized experiment rejects one of two models. Fix an outcome for each arm: both
 * models stand while the deviance that it adds, which is linear in the sizes, stays within their
 * slacks. The outcomes that suit them best are weighted geometric means of theirs (Chernoff, 1952).
 */
final class PairDivergence {
  private static final int BISECTIONS = 40;

  /** Keeps a logarithm finite where a model rules an outcome out. */
  private static final double LEAST_CHANCE = 1e-12;

  /** A witness may pass its limit on the deviance by about this much. */
  private static final double LEAST_SLACK = 1e-6;

  /** The logarithms of the chances of one arm's cells, in the two models. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Logs(double[] high, double[] low) {}

  private final Analysis.Models models;
  private final double apart;
  private final BitSet separators;
  private final List<List<Logs>> candidates = new ArrayList<>();

  /**
   * Reads a pair.
   *
   * @param arms those of each candidate; none if it has no size
   * @param unsized the candidates without a size that may tell the models apart
   */
  PairDivergence(Analysis.Models models, double apart, List<List<Arm>> arms, BitSet unsized) {
    this.models = models;
    this.apart = apart;
    separators = (BitSet) unsized.clone();
    for (List<Arm> own : arms) {
      List<Logs> logs =
          own.stream()
              .map(arm -> new Logs(logs(models.high(), arm), logs(models.low(), arm)))
              .toList();
      boolean read =
          logs.stream()
              .flatMap(arm -> Stream.of(arm.high(), arm.low()))
              .flatMapToDouble(Arrays::stream)
              .noneMatch(Double::isNaN);
      if (!read) {
        separators.set(candidates.size());
      }
      candidates.add(read ? logs : List.of());
    }
  }

  private static double[] logs(Analysis.Witness model, Arm arm) {
    return arm.cells().stream()
        .mapToDouble(cell -> Math.log(Math.max(LEAST_CHANCE, model.value(cell).orElse(Double.NaN))))
        .toArray();
  }

  /**
   * The cut against a plan that leaves the pair standing. In its one row each experiment has the
   * outcome that strains both models alike. That is exact if the models are close; where it loses
   * much on this plan, there is a row for each model, at the outcome that suits them in the plan.
   */
  WeightedCut against(Plan plan) {
    double[] alike = new double[candidates.size()];
    Arrays.setAll(
        alike,
        member -> {
          double[] used = used(member, balance(weight -> used(member, weight)));
          return Math.max(used[0], used[1]);
        });
    int[] members = plan.members().stream().toArray();
    double common =
        balance(
            weight -> {
              double[] total = new double[2];
              for (int member : members) {
                double[] used = used(member, weight);
                Arrays.setAll(total, side -> total[side] + used[side] * plan.units(member));
              }
              return total;
            });
    List<double[]> each = List.of(alike.clone(), alike.clone());
    for (int member : members) {
      double[] used = used(member, common);
      each.get(0)[member] = used[0];
      each.get(1)[member] = used[1];
    }
    WeightedCut single = new WeightedCut(separators, List.of(alike), apart);
    WeightedCut exact = new WeightedCut(separators, each, apart);
    return single.cover(plan) <= (1 + exact.cover(plan)) / 2 ? single : exact;
  }

  /** The weight of the high model at which both use the same share of their slack. */
  private static double balance(DoubleFunction<double[]> used) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      double[] shares = used.apply(middle);
      if (shares[0] > shares[1]) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The share of each model's slack that one unit in each arm uses up. */
  private double[] used(int member, double weight) {
    double fromHigh = 0;
    double fromLow = 0;
    for (Logs arm : candidates.get(member)) {
      double total = 0;
      double meanLogRatio = 0;
      for (int cell = 0; cell < arm.high().length; cell++) {
        double logRatio = arm.high()[cell] - arm.low()[cell];
        double share = Math.exp(arm.low()[cell] + weight * logRatio);
        total += share;
        meanLogRatio += share * logRatio;
      }
      meanLogRatio /= total;
      fromHigh += (weight - 1) * meanLogRatio - Math.log(total);
      fromLow += weight * meanLogRatio - Math.log(total);
    }
    return new double[] {
      2 * Math.max(0, fromHigh) / Math.max(LEAST_SLACK, models.highSlack()),
      2 * Math.max(0, fromLow) / Math.max(LEAST_SLACK, models.lowSlack())
    };
  }
}
