package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Row;
import potency.program.Solution;
import potency.program.Solver;

/** Spatial branch and bound on the factors of a relaxation, best bound first. It can be resumed. */
final class SpatialBranchAndBound {

  private static final double BLEND = 2e-8;
  private static final int TIGHTENED_AT_NODE = 4;
  private static final int TIGHTENED_AT_ROOT = 200;
  private static final int MANY_FACTORS = 24;
  private static final int POLISH_EVERY = 50;
  private static final long MOST_STORED_RANGES = 20_000_000;

  /** A ratio's envelope closes with its own range, however freely the denominator scales. */
  private static final double RATIO_FIRST = 1000;

  private record Node(double bound, int depth, List<Bracket> box) {}

  private final Relaxation relaxation;
  private final McCormickEnvelopes products;
  private final Incumbent incumbent;
  private final Solver solver;
  private final Row cutoff;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble((Node node) -> -node.bound())
              .thenComparingInt(node -> -node.depth()));
  private List<Bracket> rootBox;
  private double closed = Double.NEGATIVE_INFINITY;
  private Optional<Point> interior = Optional.empty();
  private Optional<Point> leading = Optional.empty();
  private int visited;

  SpatialBranchAndBound(Relaxation relaxation, Incumbent incumbent, Solver solver, double bound) {
    this.relaxation = relaxation;
    this.incumbent = incumbent;
    this.solver = solver;
    products = relaxation.products;
    cutoff = relaxation.program.require(Expression.of(0), 0, 0);
    rootBox = products.box();
    if (!relaxation.has(DistrictRelaxation.Fidelity.IMPOSSIBLE)) {
      open.add(new Node(bound, 0, rootBox));
    }
  }

  Relaxation relaxation() {
    return relaxation;
  }

  /** The point with the best bound that was last seen. */
  Optional<Point> leading() {
    return leading;
  }

  /** No model beats this; it is minus infinity if there is none. */
  double bound() {
    return open.isEmpty() ? closed : Math.max(closed, open.peek().bound());
  }

  boolean canImprove() {
    return !open.isEmpty()
        && open.peek().bound() > Math.max(closed, incumbent.value() + Tolerances.OPTIMALITY_GAP)
        && (long) open.size() * rootBox.size() < MOST_STORED_RANGES;
  }

  /** Visits at most so many nodes. */
  void grow(int nodes, WorkLog log, Deadline deadline) {
    if (!canImprove()) {
      return;
    }
    try (BoundTightener probe = new BoundTightener(relaxation, solver, deadline, this::offer)) {
      for (int count = 0; count < nodes && canImprove() && !deadline.passed(); count++) {
        log.countNode();
        visit(open.poll(), probe, deadline);
      }
    }
  }

  private void offer(Point point) {
    if (relaxation.isExact()
        && !offer(point.values())
        && interior.isPresent()
        && relaxation.hasVanishingGuard(point)) {
      // The best value may be reached only in the limit where a denominator vanishes.
      double[] values = point.values();
      double[] inside = interior.get().values();
      offer(
          IntStream.range(0, values.length)
              .mapToDouble(
                  place -> (1 - BLEND) * Math.max(0, values[place]) + BLEND * inside[place])
              .toArray());
    }
  }

  private boolean offer(double[] point) {
    Relaxation.Reading reading = relaxation.read(point);
    return incumbent.offer(
        reading::probability, reading.rules(), reading::models, relaxation.hasLinearBlocks());
  }

  private void visit(Node node, BoundTightener probe, Deadline deadline) {
    products.confine(node.box());
    boolean root = node.depth() == 0;
    boolean many = root && products.factors().size() > MANY_FACTORS;
    if (many) {
      rootBox = ComponentTightening.narrow(relaxation, solver, deadline);
      products.confine(rootBox);
    }
    if (root && !findInterior(probe)) {
      return;
    }
    Solution solution = probe.maximise(relaxation.objective);
    double bound = Math.min(node.bound(), solution.provedBound());
    if (many) {
      polish(solution, bound, probe);
    }
    if (incumbent.isOpenBelow(bound) && !relaxation.isLinear()) {
      if (!tighten(root, solution, probe)) {
        return;
      }
      solution = probe.maximise(relaxation.objective);
      bound = Math.min(bound, solution.provedBound());
    }
    Node solved = new Node(bound, node.depth(), products.box());
    if (deadline.passed()) {
      open.add(solved);
      return;
    }
    leading = solution.point().isPresent() ? solution.point() : leading;
    if (Integer.bitCount(++visited) == 1 || visited % POLISH_EVERY == 0) {
      polish(solution, bound, probe);
    }
    List<McCormickEnvelopes.Factor> suspects =
        solution.point().map(this::suspects).orElse(List.of());
    if (incumbent.isOpenBelow(bound) && !suspects.isEmpty()) {
      split(solved, suspects.get(0), solution.point().get());
    } else {
      closed = Math.max(closed, bound);
    }
  }

  private void polish(Solution solution, double bound, BoundTightener probe) {
    if (incumbent.isOpenBelow(bound)
        && relaxation.isExact()
        && !relaxation.isLinear()
        && solution.point().isPresent()) {
      List<Bracket> box = products.box();
      new SequentialLp(relaxation, probe, rootBox).from(solution.point().get());
      products.confine(box);
    }
  }

  /**
   * Narrows the loosest factors, below the root to the points that beat the best model; false if
   * none is left.
   */
  private boolean tighten(boolean root, Solution solution, BoundTightener probe) {
    List<McCormickEnvelopes.Factor> loose =
        solution.point().isEmpty() || (root && products.factors().size() <= TIGHTENED_AT_ROOT)
            ? products.factors()
            : suspects(solution.point().get());
    double level =
        root ? Double.NEGATIVE_INFINITY : incumbent.value() + Tolerances.OPTIMALITY_GAP / 2;
    closed = Math.max(closed, level);
    if (Double.isFinite(level)) {
      relaxation.program.replace(cutoff, relaxation.objective.atLeast(level));
    }
    boolean left =
        loose.stream()
            .limit(root ? TIGHTENED_AT_ROOT : TIGHTENED_AT_NODE)
            .sorted(Comparator.comparingInt(McCormickEnvelopes.Factor::index))
            .allMatch(probe::tighten);
    relaxation.program.replace(cutoff, Expression.of(0), 0, 0);
    rootBox = root ? products.box() : rootBox;
    return left;
  }

  /** Finds a point where no denominator vanishes; false if there is none. */
  private boolean findInterior(BoundTightener probe) {
    if (relaxation.leastGuard.isEmpty()) {
      return true;
    }
    Solution solution = probe.maximise(relaxation.leastGuard.get());
    interior = solution.point();
    return solution.provedBound() > 10 * Tolerances.VANISHING;
  }

  /** The factors of violated products, first those whose splitting promises most. */
  private List<McCormickEnvelopes.Factor> suspects(Point point) {
    double[] scores = new double[products.factors().size()];
    for (McCormickEnvelopes.Product product : products.products()) {
      double violation = McCormickEnvelopes.violation(product, point);
      if (violation > Tolerances.PRODUCT) {
        for (McCormickEnvelopes.Factor factor : List.of(product.left(), product.right())) {
          scores[factor.index()] +=
              violation * looseness(factor) * (factor.denominator().isPresent() ? RATIO_FIRST : 1);
        }
      }
    }
    return products.factors().stream()
        .filter(factor -> scores[factor.index()] > 0)
        .sorted(Comparator.comparingDouble(factor -> -scores[factor.index()]))
        .toList();
  }

  private double looseness(McCormickEnvelopes.Factor factor) {
    double width = factor.unknown().upper() - factor.unknown().lower();
    double atRoot = rootBox.get(factor.index()).max() - rootBox.get(factor.index()).min();
    return width < Tolerances.PRODUCT
        ? 0
        : Double.isInfinite(atRoot) ? Math.min(1, width) : width / atRoot;
  }

  private void split(Node node, McCormickEnvelopes.Factor factor, Point point) {
    Bracket range = node.box().get(factor.index());
    double value = point.value(factor.unknown());
    double at =
        Intervals.isFinite(range)
            ? 0.75 * value + 0.125 * (range.min() + range.max())
            : value + (Double.isInfinite(range.max()) ? 1 : -1) * (1 + Math.abs(value));
    double inside = Math.max(range.min(), Math.min(range.max(), at));
    for (Bracket half :
        List.of(new Bracket(range.min(), inside), new Bracket(inside, range.max()))) {
      List<Bracket> box = new ArrayList<>(node.box());
      box.set(factor.index(), half);
      open.add(new Node(node.bound(), node.depth() + 1, box));
    }
  }
}
