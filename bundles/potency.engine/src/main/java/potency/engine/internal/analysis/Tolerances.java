package potency.engine.internal.analysis;

/** How close two numbers must be to count as equal, for each purpose. */
public final class Tolerances {
  /** How far a witness may miss an equation: just above the linear solver's own tolerance. */
  public static final double FEASIBILITY = 2e-9;

  /** Closes one end. Several ends add up to an answer, which is exact within 1e-6. */
  public static final double OPTIMALITY_GAP = 1e-7;

  /** How far a witness may pass a proved bound, by missing its equations within their tolerance. */
  public static final double CROSSING = 1e-6;

  /** The error that a witness's misses may cause in a ratio. */
  public static final double RATIO_ERROR = 1e-7;

  /** The rounding of a few operations on probabilities. */
  public static final double ROUNDING = 1e-15;

  /** A coefficient so small beside its summands is what rounding left of zero. */
  public static final double CANCELLATION = 1e-14;

  /** A denominator so small cannot be told from the rounding of a long sum. */
  public static final double VANISHING = 1e-13;

  /** A response type with less is left out of a witness. */
  public static final double NEGLIGIBLE_MASS = 1e-14;

  /** Least squares stops here, well inside the feasibility tolerance. */
  public static final double SOLVED_RESIDUAL = 1e-11;

  /** An excess that Dinkelbach's iteration takes for none. */
  public static final double RATIO_EXCESS = 1e-11;

  /** A product that a relaxed point misses by less needs no branch. */
  public static final double PRODUCT = 1e-10;

  /** Two derivations of one probability that differ by less agree. */
  public static final double KERNEL_AGREEMENT = 1e-10;

  /** Two optima that differ by less are equal, to the linear solver's tolerance. */
  public static final double SAME_VALUE = 1e-9;

  /** A quantity whose range is narrower is fixed by the evidence. */
  public static final double FIXED_OUTCOME = 1e-7;

  /** A cut asks for this much less than the best width, so that ties are cut off. */
  public static final double CUT_SLACK = 3e-7;

  /** Sizes are chosen until no plan is narrower, or cheaper, by this share. */
  public static final double SIZED_GAP = 0.005;

  /** Lets 0.1 + 0.2 fit a budget of 0.3. */
  public static final double RELATIVE_COST = 1e-12;

  private Tolerances() {}
}
