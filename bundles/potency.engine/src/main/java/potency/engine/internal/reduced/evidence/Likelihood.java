package potency.engine.internal.reduced.evidence;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * The samples as a likelihood region: the models whose deviance is within a cut-off of the best
 * fit's.
 *
 * @param factors the factors of the likelihood, which share no district
 * @param level the confidence level
 */
public record Likelihood(List<Factor> factors, double level) {
  /**
   * The samples on some districts.
   *
   * @param districts the districts
   * @param deviance their deviance
   * @param least its value at the best fit
   */
  public record Factor(BitSet districts, Deviance deviance, double least) {}

  /** The quantile of the chi-squared law at the level. */
  public double cutoff(int freedom) {
    return new ChiSquaredDistribution(null, freedom, 1e-12).inverseCumulativeProbability(level);
  }

  /** The factors that bear on some districts. The others can stay at their best fit. */
  List<Factor> on(BitSet districts) {
    return factors.stream().filter(factor -> factor.districts().intersects(districts)).toList();
  }

  /** The region of some districts, in one copy of the model. */
  public DevianceLimit.Side side(BitSet districts, int copy, int freedom) {
    List<Factor> own = on(districts);
    return new DevianceLimit.Side(
        new Deviance(own.stream().flatMap(factor -> factor.deviance().terms().stream()).toList())
            .inCopy(copy),
        own.stream().mapToDouble(Factor::least).sum() + cutoff(freedom));
  }
}
