package potency.engine.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.program.Solver;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantity;

/**
 * The models that fit one study's evidence, and the programs over them. Every method may be called
 * from several threads, and gives the brackets reached so far at its deadline.
 */
public interface Analysis {
  /**
   * How to compute.
   *
   * @param solver solves the programs
   * @param seed seeds the search for witnesses
   * @param threads how many cores one call may use
   * @param confidence the level of the region that replaces each sample
   * @param inference the kind of that region
   * @param log counts the work
   */
  record Settings(
      Solver solver,
      long seed,
      int threads,
      OptionalDouble confidence,
      Confidence.Inference inference,
      WorkLog log) {
    /** Every program that is solved is counted in the log, once. */
    public Settings {
      solver = log.counting(solver);
    }

    /** With the conservative region, and a log of its own. */
    public Settings(Solver solver, long seed, int threads, OptionalDouble confidence) {
      this(solver, seed, threads, confidence, Confidence.Inference.CONSERVATIVE, new WorkLog());
    }
  }

  /**
   * The bounds of a quantity, with the models that reach their inner ends.
   *
   * @param bounds the brackets
   * @param least the model at {@code bounds.lower().max()}, if one was found
   * @param greatest the model at {@code bounds.upper().min()}, if one was found
   */
  record Range(Bounds bounds, Optional<Witness> least, Optional<Witness> greatest) {}

  /** A real model that fits the evidence. */
  interface Witness {
    /** The value of a quantity without wildcards; empty where it is undefined or too large. */
    OptionalDouble value(Quantity quantity);

    /** The model, spelled out for the whole graph; empty if that is too large. */
    Optional<potency.engine.CausalModel> model();
  }

  /**
   * Two real models that agree on a set and satisfy its assumptions.
   *
   * @param apart how far apart they put the query
   * @param separators those of the other candidates that may tell them apart, or that either may
   *     violate
   * @param models the two models, under likelihood inference
   */
  record Pair(double apart, List<Candidate> separators, Optional<Models> models) {
    /** Without the models. */
    public Pair(double apart, List<Candidate> separators) {
      this(apart, separators, Optional.empty());
    }
  }

  /**
   * The models of a pair, each with what the present samples leave of the cut-off: how much more
   * deviance new samples must add to reject it.
   */
  record Models(Witness high, Witness low, double highSlack, double lowSlack) {}

  /**
   * Whether each fit is proved the likeliest, or was reached by two searches. If not, no answer is
   * exact.
   */
  default boolean isFitSettled() {
    return true;
  }

  /**
   * What limits the answer so much that it belongs in the headline. They are not among the
   * messages.
   */
  default List<Message> caveats() {
    return List.of();
  }

  /** The warnings and notes so far: misfits, undefined or unbounded quantities, large districts. */
  List<Message> messages();

  /** The bounds of the query. They are computed once, and improved while they are open. */
  Range bounds(Deadline deadline);

  /** Outer ends of the query, from the first relaxation alone. */
  default Bracket boundsAtMost(Deadline deadline) {
    return bounds(deadline).bounds().safe();
  }

  /**
   * Takes outer ends of the query that were proved elsewhere, so that the search may stop there.
   */
  default void limit(Bracket outer) {}

  /** The same for the width after a set. */
  default void limitWidth(List<Candidate> set, double most) {}

  /** The value of a quantity, if the fitted evidence fixes it with no program. */
  default OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    return OptionalDouble.empty();
  }

  /** The bounds of any quantity under further constraints; empty if no model satisfies them. */
  Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline);

  /** The worst-case width after a set; empty if its assumptions contradict the evidence. */
  Optional<Bracket> width(List<Candidate> set, Deadline deadline);

  /**
   * The worst-case potency of a set; empty if its assumptions contradict the evidence. It is
   * exactly zero where the structure proves that, even while the bounds are open.
   */
  Optional<Bracket> potency(List<Candidate> set, Deadline deadline);

  /**
   * Looks for two models that agree on the set, are at least so far apart (less 1e-9), and are told
   * apart by as few of the others as can be. Empty if none was found, which proves nothing.
   */
  Optional<Pair> pair(List<Candidate> set, double apart, List<Candidate> others, Deadline deadline);

  /** An outer end of the width after a set, from the first relaxation alone. */
  default double widthAtMost(List<Candidate> set, Deadline deadline) {
    return width(set, deadline).map(Bracket::max).orElse(Double.POSITIVE_INFINITY);
  }

  /** One model of the widest real pair that is found for a set. */
  default Optional<Witness> widest(List<Candidate> set, Deadline deadline) {
    return Optional.empty();
  }

  /**
   * Whether two models agree on a set and put the query at most at one number and at least at
   * another; empty if that is undecided.
   */
  default Optional<Boolean> straddles(
      List<Candidate> set, double below, double above, Deadline deadline) {
    return Optional.empty();
  }

  /** Whether the evidence at hand fixes all that a candidate reveals, and it assumes nothing. */
  boolean pins(Candidate candidate);

  /**
   * Whether the query and all that the set reveals or assumes are linear over one convex set of
   * models. Then the outcomes form a polytope, and the width is concave in the outcome.
   */
  boolean isLinear(List<Candidate> set);

  /**
   * Splits the candidates into groups whose potencies add up, because the query is a sum over
   * independent parts that no candidate or evidence spans. Candidates that the evidence pins are in
   * no group. The potency of a set within one group costs only that group's programs.
   */
  List<List<Candidate>> independentGroups(List<Candidate> candidates);
}
