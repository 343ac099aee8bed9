package potency.engine.internal.reduced.leastsquares;

import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Rule;

/** A formula whose value should meet some demand. */
public interface Residual {
  Formula formula();

  /** How far a value is from the demand. */
  double miss(double value);

  /** The derivative of the miss. */
  double slope(double value);

  /** The weighted distance from a rule's range. */
  record OfRule(Rule rule, double weight) implements Residual {
    @Override
    public Formula formula() {
      return rule.formula();
    }

    @Override
    public double miss(double value) {
      return weight * (value - Math.max(rule.least(), Math.min(rule.most(), value)));
    }

    @Override
    public double slope(double value) {
      return value > rule.least() && value < rule.most() ? 0 : weight;
    }
  }

  /**
   * The signed root of a multinomial cell's deviance, so that least squares maximises the
   * likelihood.
   */
  record OfShare(Formula formula, double share, double units) implements Residual {
    private static final double SMALLEST = 1e-30;

    @Override
    public double miss(double value) {
      if (share == 0) {
        return Math.sqrt(2 * units * Math.max(0, value));
      }
      double excess = Math.max(SMALLEST, value) / share - 1;
      double deviance =
          Math.abs(excess) < 1e-4
              ? excess * excess * (1 - excess * (2.0 / 3 - excess / 2))
              : 2 * (excess - Math.log(Math.max(SMALLEST, value) / share));
      return Math.signum(excess) * Math.sqrt(units * share * deviance);
    }

    @Override
    public double slope(double value) {
      double miss = miss(value);
      if (share == 0) {
        return miss == 0 ? 0 : units / miss;
      }
      return Math.abs(value - share) < 1e-8 * share
          ? Math.sqrt(units / share)
          : units * (1 - share / Math.max(SMALLEST, value)) / miss;
    }
  }
}
