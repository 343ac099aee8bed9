package potency.engine.internal.reduced.branching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Likelihood;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Session;
import potency.program.Solver;

/**
 * Finds the degrees of freedom of the cut-off at one end of a likelihood interval: the rank of the
 * constraints on the samples that bind there (Cox and Shi, 2023). It is 1 unless the bound is the
 * best of several that nearly tie.
 */
public final class Ties {
  /** An excess of deviance too small to change which constraints bind. */
  private static final double LEEWAY = 1e-3;

  /** A region is small, so the point at which products are linearised settles quickly. */
  private static final int LINEARISATIONS = 3;

  /** More constraints may bind a little further out, so the search starts again from there. */
  private static final double LOOK_AHEAD = 1.5;

  private final Relaxation relaxation;
  private final Likelihood likelihood;
  private final List<Expression> cells;
  private final List<Bracket> box;
  private final Solver solver;
  private final Deadline deadline;
  private final Map<Integer, Integer> ranks = new HashMap<>();

  private Ties(Problem problem, DistrictRelaxations blocks, Solver solver, Deadline deadline) {
    this.solver = solver;
    this.deadline = deadline;
    likelihood = blocks.evidence().likelihood().orElseThrow();
    relaxation = new Relaxation(problem, List.of(), blocks, Effort.FIRST, deadline);
    cells = problem.limits().get(0).formulas().map(relaxation.products::of).toList();
    box = relaxation.products.box();
  }

  /**
   * The degrees of freedom that the constraints tying at the optimum call for.
   *
   * @param problem a problem over one copy, with the cut-off of one degree of freedom
   * @throws TooLarge once the deadline has passed
   */
  public static int freedom(
      Problem problem, DistrictRelaxations blocks, Solver solver, Deadline deadline) {
    if (problem.limits().isEmpty()) {
      return 1;
    }
    Set<Atom> seen =
        problem.limits().get(0).formulas().flatMap(Formula::atoms).collect(Collectors.toSet());
    if (problem.objective().atoms().allMatch(seen::contains)) {
      return 1;
    }
    Ties ties = new Ties(problem, blocks, solver, deadline);
    try (Session session = ties.relaxation.open(solver, () -> LEEWAY)) {
      return ties.search(session);
    }
  }

  /** The end lies where the rank no longer passes the degrees of freedom that led there. */
  private int search(Session session) {
    ToIntFunction<Integer> rankAt =
        freedom -> ranks.computeIfAbsent(freedom, key -> rank(key, session));
    int first = 1;
    while (rankAt.applyAsInt(first) > first) {
      first = rankAt.applyAsInt(first);
    }
    int furthest = first == 1 ? 1 : (int) Math.ceil(LOOK_AHEAD * first);
    while (rankAt.applyAsInt(furthest) > furthest) {
      furthest = rankAt.applyAsInt(furthest);
    }
    while (furthest > first && rankAt.applyAsInt(furthest) < furthest) {
      furthest = Math.max(first, rankAt.applyAsInt(furthest));
    }
    return furthest;
  }

  private int rank(int freedom, Session session) {
    double spare = likelihood.cutoff(1) - likelihood.cutoff(freedom);
    relaxation.program.setBounds(relaxation.spare.orElseThrow(), spare, spare);
    relaxation.program.maximise(relaxation.objective);
    Optional<Point> end = solve(session);
    for (int round = 0;
        round < LINEARISATIONS && !relaxation.isLinear() && end.isPresent();
        round++) {
      relaxation.products.linearise(withQuotients(end.get()), box);
      end = solve(session);
    }
    if (end.filter(relaxation::isLimited).isEmpty()) {
      return 1;
    }
    Face face = new Face(relaxation, end.get(), cells, solver);
    return Math.max(
        1,
        face.dimension(List.of(), deadline)
            - face.dimension(List.of(relaxation.objective), deadline));
  }

  private Optional<Point> solve(Session session) {
    Optional<Point> point =
        session
            .solve(new Limits(Math.max(1e-3, deadline.secondsLeft()), deadline.cancelled()))
            .point();
    if (deadline.passed()) {
      throw new TooLarge(-1);
    }
    return point;
  }

  /** A point's values, with each quotient made that of its two sides. */
  private double[] withQuotients(Point point) {
    double[] values = point.values();
    for (McCormickEnvelopes.Factor factor : relaxation.products.factors()) {
      double below = factor.denominator().map(other -> point.value(other.unknown())).orElse(0.0);
      if (Math.abs(below) > Tolerances.FEASIBILITY) {
        values[factor.unknown().index()] = point.value(factor.numerator()) / below;
      }
    }
    return values;
  }
}
