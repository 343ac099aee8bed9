package potency.engine.internal.reduced.branching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.IndependentCells;
import potency.engine.internal.reduced.witness.LatentModel;
import potency.engine.internal.reduced.witness.StateCounts;

/**
 * Looks for real models with a high objective, by runs of the barrier method. A run that gains is
 * followed by one from its model with more states, and any other by a fresh start.
 */
final class WitnessSearch {
  /** The states of the least relevant causes, in the first fresh start. */
  private static final int FEWEST_STATES = 4;

  /** With more equations a step is slow, so a fresh start has one state less. */
  private static final int MANY_CELLS = 1000;

  /** More states are worth their time while they close this share of the gap. */
  private static final double WORTHWHILE = 0.05;

  private static final int MOST_REFUSALS = 4;

  private final Problem problem;
  private final Evidence evidence;
  private final Incumbent incumbent;
  private final Analysis.Settings settings;
  private final Map<Integer, List<Evidence.Cell>> independent = new HashMap<>();
  private Map<Integer, BlockModel> guides = Map.of();
  private Optional<LocalSearchRun> run = Optional.empty();
  private double reached = Double.NEGATIVE_INFINITY;
  private int runs;
  private int fresh;
  private int refusals;

  WitnessSearch(
      Problem problem, Evidence evidence, Incumbent incumbent, Analysis.Settings settings) {
    this.problem = problem;
    this.evidence = evidence;
    this.incumbent = incumbent;
    this.settings = settings;
  }

  /** Models of some blocks to start from. */
  void hint(Map<Integer, BlockModel> models) {
    guides = models;
  }

  /** Whether a deadline stopped a run, which the next attempt resumes. */
  boolean isUnderWay() {
    return run.isPresent();
  }

  boolean isHopeless() {
    return refusals >= MOST_REFUSALS;
  }

  void attempt(SpatialBranchAndBound tree, DoubleSupplier outer, Deadline deadline) {
    try {
      if (run.isEmpty()) {
        run = Optional.of(start(tree, deadline));
        settings.log().countStart();
      }
      while (!run.get().isFinished()
          && !deadline.passed()
          && incumbent.isOpenBelow(outer.getAsDouble())) {
        run.get().step(outer.getAsDouble(), deadline);
      }
      if (run.get().isFinished()) {
        double value = run.get().reached();
        boolean grow =
            value == Double.NEGATIVE_INFINITY
                || reached == Double.NEGATIVE_INFINITY
                || value > reached + WORTHWHILE * (outer.getAsDouble() - reached);
        guides = grow ? run.get().models() : Map.of();
        reached = grow ? value : Double.NEGATIVE_INFINITY;
        fresh += grow ? 0 : 1;
        runs++;
        refusals = 0;
        run = Optional.empty();
      }
    } catch (TooLarge e) {
      if (!deadline.passed()) {
        refusals++;
        runs++;
        guides = Map.of();
        run = Optional.empty();
      }
    }
  }

  private LocalSearchRun start(SpatialBranchAndBound tree, Deadline deadline) {
    SearchSpace space =
        new SearchSpace(problem, evidence, new Random(settings.seed() * 1_000_003 + runs * 7_919L));
    Relaxation relaxation = tree.relaxation();
    Optional<Relaxation.Reading> reading =
        tree.leading().map(point -> relaxation.read(point.values()));
    Map<Integer, Set<Atom>> targets = problem.targets();
    Map<Integer, Set<Atom>> read = Problem.byDistrict(problem.objective().atoms());
    for (int block : problem.blocks().stream().toArray()) {
      DistrictRelaxation own = relaxation.block(block);
      int district = Atom.districtOf(block);
      if (own.fidelity() == DistrictRelaxation.Fidelity.EXACT
          && own.rules().stream().allMatch(rule -> rule.formula().isLinear())) {
        space.addFlows(block, own, reading);
        continue;
      }
      StateCounts counts =
          new StateCounts(evidence.admg(), district, read.getOrDefault(district, Set.of()));
      Optional<LatentModel> guide =
          guides.get(block) instanceof LatentModel model ? Optional.of(model) : Optional.empty();
      List<Evidence.Cell> cells =
          independent.computeIfAbsent(
              district, key -> IndependentCells.of(evidence, key, deadline));
      int fewest = FEWEST_STATES - (cells.size() > MANY_CELLS ? 1 : 0) + fresh % 3 - refusals;
      space.addLatent(
          block,
          targets.getOrDefault(district, Set.of()),
          cells,
          guide.map(counts::grown).orElseGet(() -> counts.fresh(Math.max(2, fewest))),
          guide);
    }
    return new LocalSearchRun(problem, space, incumbent, !guides.isEmpty());
  }
}
