package potency.engine.internal.reduced.branching;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.analysis.WorkLog;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.program.Solver;

/**
 * Brackets the optimum of a problem, in steps: the outer end by relaxations and branching, the
 * inner end by real models. The steps do not depend on the clock or on other threads, so a seed
 * repeats an answer.
 */
public final class Maximisation {
  /**
   * The fruitless attempts at a witness, for each step in size, before a finer relaxation is tried.
   */
  private static final int PATIENCE = 4;

  private static final int MOST_NODES = 200;
  private static final int MOST_FRUITLESS = 200;
  private static final double AS_GOOD_AS_UNBOUNDED = 1e7;

  private final Problem problem;
  private final DistrictRelaxations blocks;
  private final Solver solver;
  private final WorkLog log;
  private final Incumbent incumbent;
  private final WitnessSearch search;
  private final boolean readable;
  private final ReentrantLock working = new ReentrantLock();
  private Effort effort;
  private int fruitless;
  private int nodes = 4;
  private boolean pays;
  private Optional<SpatialBranchAndBound> tree = Optional.empty();
  private int roundsAtEffort;
  private final AtomicInteger rounds = new AtomicInteger();
  private volatile double outer;
  private volatile boolean exhausted;
  private volatile boolean relaxed;

  /** Whether the outer end was first proved elsewhere, so that a witness is the more urgent. */
  private volatile boolean limited;

  private volatile boolean crossed;

  public Maximisation(Problem problem, DistrictRelaxations blocks, Analysis.Settings settings) {
    this.problem = problem;
    this.blocks = blocks;
    solver = settings.solver();
    log = settings.log();
    incumbent = new Incumbent(problem);
    search = new WitnessSearch(problem, blocks.evidence(), incumbent, settings);
    readable = problem.isReadable(blocks.evidence());
    // With no fixed cells, no independence is linear.
    effort =
        new Effort(
            Effort.FIRST.edges(),
            districts().allMatch(district -> blocks.evidence().cells(district).isEmpty())
                ? Effort.Detail.TYPES
                : Effort.Detail.LINEAR);
    outer = problem.objective().range().max();
    if (problem.formulas().anyMatch(Formula::isUndefined)
        || problem.rules().stream()
            .anyMatch(
                rule ->
                    rule.formula().isFixed()
                        && (rule.formula().whole().constant()
                                < rule.least() - Tolerances.FEASIBILITY
                            || rule.formula().whole().constant()
                                > rule.most() + Tolerances.FEASIBILITY))) {
      outer = Double.NEGATIVE_INFINITY;
    } else if (problem.blocks().isEmpty()) {
      suggest(Map.of());
    }
  }

  /** The districts of the problem. */
  public IntStream districts() {
    return problem.blocks().stream().map(Atom::districtOf).distinct();
  }

  /** No model has a greater value. */
  public double outer() {
    double reached = inner();
    check(reached);
    return Math.max(crossed ? problem.objective().range().max() : outer, reached);
  }

  /**
   * Holds the proved bound against the value of a real model. If the model passes it, the run is
   * told, and the outer end falls back to the range that the objective has in any model.
   */
  public void check(double reached) {
    double excess = reached - outer;
    double scale =
        Math.max(incumbent.coefficient(), Double.isFinite(reached) ? Math.abs(reached) : 1);
    if (!crossed && excess > Tolerances.CROSSING * scale) {
      crossed = true;
      log.crossed(excess);
    }
  }

  /** A real model has this value; minus infinity before one is found. */
  public double inner() {
    return readable ? incumbent.value() : Double.NEGATIVE_INFINITY;
  }

  /** The models of the blocks at the inner end, or near it if that is infinite. */
  public Optional<Map<Integer, BlockModel>> witness() {
    return incumbent.best().filter(found -> readable).map(Incumbent.Found::models);
  }

  /** Whether it is proved that no model keeps the rules and defines the objective. */
  public boolean isInfeasible() {
    return !crossed && outer == Double.NEGATIVE_INFINITY && incumbent.best().isEmpty();
  }

  public boolean isFinished() {
    return exhausted || crossed || outer <= incumbent.value() + Tolerances.OPTIMALITY_GAP;
  }

  private boolean hasOuterEnd() {
    return relaxed || limited;
  }

  public int rounds() {
    return rounds.get();
  }

  /** Takes a bound that is known from elsewhere. */
  public synchronized void limit(double bound) {
    limited |= !relaxed && bound < outer;
    lower(bound);
  }

  private synchronized void lower(double bound) {
    outer = Math.min(outer, bound);
  }

  /** Tries models that are known to fit their cells, and keeps them as a start for the search. */
  public void suggest(Map<Integer, BlockModel> models) {
    if (working.tryLock()) {
      try {
        search.hint(models);
        if (problem.blocks().stream().allMatch(models::containsKey)) {
          incumbent.offer(
              atom -> models.get(atom.block()).probability(atom), List.of(), () -> models, false);
        }
      } catch (TooLarge e) {
        search.hint(Map.of());
      } finally {
        working.unlock();
      }
    }
  }

  /** Solves the first relaxation only, with no search for a witness. */
  public void relax(Deadline deadline) {
    work(deadline, () -> branch(deadline));
  }

  /** Does one round of work. */
  public void step(Deadline deadline) {
    work(
        deadline,
        () -> {
          SpatialBranchAndBound current = tree(deadline);
          boolean witnessFirst =
              limited && rounds() == 0 && readable && !current.relaxation().isExact();
          if (!witnessFirst && !search.isUnderWay()) {
            branch(deadline);
          }
          boolean searching =
              readable
                  && !search.isHopeless()
                  && !(current.relaxation().isExact()
                      && (current.relaxation().isLinear() || rounds() < 2));
          for (int count = 0;
              searching
                  && count <= Math.min(3, rounds() / 4)
                  && !isFinished()
                  && !deadline.passed();
              count++) {
            double before = incumbent.value();
            search.attempt(current, () -> outer, deadline);
            fruitless =
                incumbent.value() > before + 0.1 * (outer - before)
                        || (incumbent.best().isPresent() && Double.isInfinite(before))
                    ? 0
                    : fruitless + 1;
          }
          if (!deadline.passed()) {
            plan(current, searching);
          }
        });
  }

  private void work(Deadline deadline, Runnable task) {
    try {
      if (working.tryLock(20, TimeUnit.MILLISECONDS)) {
        try {
          if (!isFinished() && !deadline.passed()) {
            task.run();
            check(inner());
          }
        } catch (TooLarge e) {
          exhausted = !deadline.passed();
        } finally {
          tree = isFinished() ? Optional.empty() : tree;
          working.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      exhausted = true;
    }
  }

  private SpatialBranchAndBound tree(Deadline deadline) {
    if (tree.isEmpty()) {
      tree =
          Optional.of(
              new SpatialBranchAndBound(
                  new Relaxation(problem, List.of(), blocks, effort, deadline),
                  incumbent,
                  solver,
                  outer));
    }
    return tree.get();
  }

  private void branch(Deadline deadline) {
    double before = outer;
    tree(deadline).grow(roundsAtEffort == 0 ? 1 : nodes, log, deadline);
    lower(tree.get().bound());
    if (!deadline.passed()) {
      relaxed = true;
    }
    // Where flows are no models, branching must earn its time by closing the gap.
    pays =
        tree.get().relaxation().isExact() || before - outer > 0.01 * (before - incumbent.value());
    nodes =
        pays || roundsAtEffort == 0
            ? Math.min(MOST_NODES, 2 * nodes + 4)
            : Math.max(nodes / 2, rounds() % 4 == 3 ? 1 : 0);
  }

  /**
   * Moves on to a finer relaxation when this one has had its turn, or gives up when nothing is
   * left.
   */
  private void plan(SpatialBranchAndBound current, boolean searching) {
    rounds.incrementAndGet();
    roundsAtEffort++;
    Relaxation relaxation = current.relaxation();
    boolean severalCauses =
        districts().anyMatch(district -> blocks.evidence().admg().causes(district).size() > 1);
    Optional<Effort> next =
        relaxation.isExact() || !severalCauses
            ? Optional.empty()
            : effort.next(relaxation.has(DistrictRelaxation.Fidelity.PARTIAL));
    if (next.isPresent()
        && !(pays && current.canImprove())
        && (fruitless >= PATIENCE * next.get().edges() / Effort.FIRST.edges() || !searching)) {
      effort = next.get();
      fruitless = 0;
      roundsAtEffort = 0;
      tree = Optional.empty();
    } else if (Double.isInfinite(outer) && incumbent.value() > AS_GOOD_AS_UNBOUNDED) {
      exhausted = true;
    } else if (!current.canImprove() && (!searching || fruitless > MOST_FRUITLESS)) {
      exhausted = relaxation.isLinear() || rounds() > 2;
    }
  }

  /**
   * Works on several problems in turn, until each is finished or the goal or the deadline is
   * reached.
   */
  public static void advance(
      List<Maximisation> all, int threads, Deadline deadline, BooleanSupplier reached) {
    while (!deadline.passed()
        && !reached.getAsBoolean()
        && all.stream().noneMatch(Maximisation::isInfeasible)) {
      // Every problem gets an outer end before any spends time on a witness.
      Map<Maximisation, Integer> turns =
          all.stream()
              .collect(
                  Collectors.toMap(
                      each -> each, each -> each.hasOuterEnd() ? each.rounds() : -1, Math::min));
      List<Maximisation> behind =
          all.stream()
              .filter(each -> !each.isFinished())
              .sorted(Comparator.comparingInt(turns::get))
              .limit(threads)
              .toList();
      if (behind.isEmpty()) {
        return;
      }
      Workers.run(
          behind.size(),
          threads,
          deadline,
          at -> {
            Maximisation each = behind.get(at);
            if (each.hasOuterEnd()) {
              each.step(deadline);
            } else {
              each.relax(deadline);
            }
          });
    }
  }
}
