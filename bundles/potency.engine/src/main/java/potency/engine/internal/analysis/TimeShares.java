package potency.engine.internal.analysis;

/** The share of the time left that each step may take; see {@link Deadline#share}. */
public final class TimeShares {
  /** Sets are compared with the bounds, but open bounds must leave time for them. */
  public static final double BOUNDS_FIRST_LOOK = 0.25;

  /** The bounds and the sets add equally to the gap of a potency. */
  public static final double BOUNDS_BETWEEN_ROUNDS = 0.5;

  /** Proving a potency of zero afterwards is quick. */
  public static final double WIDTH_BEFORE_POTENCY = 0.9;

  /** Whether a denominator can vanish decides only a warning. */
  public static final double GUARD_CHECK = 0.25;

  /** The parts that a set leaves alone, before the pair of models is sought. */
  public static final double UNTOUCHED_PARTS = 0.5;

  /** Each later test of a smaller set of assumptions is no harder. */
  public static final double CONFLICT_SHRINKING = 0.5;

  /** A table that is left unread only widens the bounds, but an unexpanded query loses them. */
  public static final double INDIRECT_STRATA = 0.4;

  /** Screening takes linear time in the candidates. */
  public static final double SCREENING = 0.4;

  /** Verdicts only save work, so they must leave time for it. */
  public static final double PRUNING = 0.3;

  /** Where the candidates are many, the bounds are solved before any is looked at. */
  public static final double BOUNDS_BEFORE_SCREENING = 0.5;

  /** A relaxation may refute the evidence before any search. */
  public static final double FIT_RELAXATION = 0.25;

  /** A model that gives the evidence exactly spares the fit. */
  public static final double FIT_EXACT_SEARCH = 0.3;

  /** No bound can be had before the fit, but some time must be left for one. */
  public static final double FIT = 0.7;

  /** A fit that is significant must still be proved so. */
  public static final double FIT_SEARCH = 0.8;

  /** A proof is either quick or out of reach. */
  public static final double FIT_PROOF = 0.4;

  /** The looser graph must still be solved. */
  public static final double LOOSENING = 0.6;

  /** Explaining the candidates left out needs few programs. */
  public static final double SEARCH_BEFORE_EXPLANATION = 0.92;

  /** Two searches of like difficulty follow one another. */
  public static final double ONE_OF_TWO_SEARCHES = 0.5;

  /** An unproved best set is retried before any other question. */
  public static final double SECOND_SEARCH = 0.8;

  /** Cheaper steps of the frontier reuse the cuts of dearer ones. */
  public static final double FRONTIER_STEP = 0.4;

  /** Listing sets is far quicker than solving them. */
  public static final double LISTING_SETS = 0.25;

  /** Only the floor of the unsolved sets remains afterwards. */
  public static final double SOLVING_LISTED_SETS = 0.95;

  /** A floor under all widths improves the proof, not the choice. */
  public static final double WIDTH_FLOOR = 0.5;

  /** Relaxed widths are guarantees, and much cheaper than witnesses. */
  public static final double RELAXATION_HEURISTIC = 0.7;

  /** The cuts that follow need as much as the set that they start from. */
  public static final double HEURISTIC_CHOICE = 0.5;

  /** The last resort of a search, before the floor of all candidates. */
  public static final double RAISING_FLOOR = 0.7;

  /** The width after all candidates is the hardest single program. */
  public static final double FLOOR_OF_ALL = 0.6;

  /** Combining the groups is quick beside solving them. */
  public static final double KNAPSACK_OFFERS = 0.9;

  /** Solving each candidate alone is most of that baseline. */
  public static final double SINGLE_CANDIDATES = 0.8;

  /** Only the floor remains after the last greedy step. */
  public static final double GREEDY_STEPS = 0.9;

  /** An unknown number of steps follows. */
  public static final double GREEDY_STEP = 0.5;

  /** One of many tests of whether assumptions can hold together. */
  public static final double ASSUMPTION_CHECK = 0.1;

  /** The random baseline solves one set, and then the floor. */
  public static final double RANDOM_SET = 0.6;

  /** No single explanation may take the time of the others. */
  public static final double ONE_APPRAISAL = 0.2;

  /** A replicate also solves the sets that are followed. */
  public static final double REPLICATE_DESIGN = 0.7;

  /** A changed graph also solves the original choice. */
  public static final double VARIANT_DESIGN = 0.75;

  /** Finding the free directions of an outcome precedes all work on it. */
  public static final double OUTCOME_AXES = 0.4;

  /** The bounds at its vertices are linear, and so quick. */
  public static final double BEST_CASE_POLYTOPE = 0.6;

  /** Each outcome that is found must then be solved. */
  public static final double OUTCOME_POINTS = 0.5;

  /** The two lifted polytopes, which are larger, follow. */
  public static final double OUTCOME_POLYTOPE = 0.3;

  /** There are two, one for each bound. */
  public static final double LIFTED_POLYTOPE = 0.5;

  /** One of many ranges that only bound where to sample. */
  public static final double AXIS_RANGE = 0.05;

  /** Such a range may never close. */
  public static final double NONLINEAR_AXIS = 0.2;

  /** The replicates need at least as long. */
  public static final double BOUNDS_BEFORE_BOOTSTRAP = 0.5;

  /** Many changed graphs follow. */
  public static final double DESIGN_BEFORE_SENSITIVITY = 0.25;

  /** The questions that follow from it are easier. */
  public static final double MAIN_QUESTION = 0.6;

  /** A decision or what-if leaves the larger part to what follows. */
  public static final double OUTCOME_QUESTION = 0.4;

  /** Axes and examples serve the decision, and must not displace it. */
  public static final double OUTCOME_DETAIL = 0.3;

  /** The rest is for a floor, should the cuts prove nothing. */
  public static final double CUT_LOOP = 0.85;

  /** The direct formulation cannot resume, so its one try at the bounds gets at least this. */
  public static final double DIRECT_BOUNDS = 0.5;

  private TimeShares() {}
}
