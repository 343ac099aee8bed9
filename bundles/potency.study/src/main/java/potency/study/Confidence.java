package potency.study;

/**
 * How the sampling error of the tables enters an answer.
 *
 * @param level between 0 and 1
 * @param inference the kind of interval
 */
public record Confidence(double level, Inference inference) {
  /** What a study with a sized experiment gets if it states nothing. */
  public static final Confidence FOR_SIZES = new Confidence(0.95, Inference.LIKELIHOOD);

  public Confidence {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("The confidence level must lie between 0 and 1.");
    }
  }

  /** The kind of a confidence interval. */
  public enum Inference {
    /** Over a region that holds at any sample size. */
    CONSERVATIVE,
    /** The profile-likelihood interval, which holds in large samples. */
    LIKELIHOOD
  }
}
