package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.leastsquares.LevenbergMarquardt;
import potency.engine.internal.reduced.leastsquares.Residual;
import potency.engine.internal.reduced.leastsquares.SimplexParametrisation;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Family;
import potency.engine.internal.reduced.witness.FlowFamily;
import potency.engine.internal.reduced.witness.LatentFamily;
import potency.engine.internal.reduced.witness.LatentModel;

/** One descent from one start towards a model that fits the evidence and reaches a target. */
final class LocalSearchRun {
  private static final int MOST_TARGETS = 7;
  private static final int MOST_FREE_FLOW = 3000;
  private static final int MOST_STEPS = 300;
  private static final double PROGRESS = 0.1;

  /** The target's weight beside the evidence. A light pull keeps the descent near real models. */
  private static final double PULL = 0.3;

  /** How near some models came to a target and the evidence together. */
  record Approach(double distance, Map<Integer, BlockModel> models) {}

  private final Problem problem;
  private final Evidence evidence;
  private final Random random;
  private final Deadline deadline;
  private final SortedMap<Integer, Family> families = new TreeMap<>();
  private final Map<Integer, double[]> start = new HashMap<>();
  private final Map<Integer, BlockModel> frozen = new HashMap<>();
  private final List<Rule> cells = new ArrayList<>();
  private final List<Residual> residuals = new ArrayList<>();

  LocalSearchRun(Problem problem, Evidence evidence, Random random, Deadline deadline) {
    this.problem = problem;
    this.evidence = evidence;
    this.random = random;
    this.deadline = deadline;
  }

  /**
   * Starts at the guides, the tree's leading point, or else at random, and offers what it finds.
   */
  Approach run(
      SpatialBranchAndBound tree,
      Map<Integer, BlockModel> guides,
      int states,
      double target,
      Incumbent incumbent) {
    Relaxation relaxation = tree.relaxation();
    Optional<Relaxation.Reading> reading =
        tree.leading().map(point -> relaxation.read(point.values()));
    Map<Integer, Set<Atom>> targets = problem.targets();
    for (int block : problem.blocks().stream().toArray()) {
      DistrictRelaxation own = relaxation.block(block);
      if (own.fidelity() == DistrictRelaxation.Fidelity.EXACT
          && own.rules().stream().allMatch(rule -> rule.formula().isLinear())) {
        addFlows(block, own, reading);
      } else {
        addLatent(
            block,
            targets.getOrDefault(Atom.districtOf(block), Set.of()),
            guides.get(block),
            states);
      }
    }
    problem.rules().forEach(rule -> residuals.add(new Residual.OfRule(rule, 1)));
    SimplexParametrisation parametrisation =
        new SimplexParametrisation(families, atom -> frozen.get(atom.block()).probability(atom));
    parametrisation.start(start);
    return aim(parametrisation, target, incumbent);
  }

  private void require(Rule rule) {
    cells.add(rule);
    residuals.add(
        new Residual.OfRule(
            rule, rule.most() == 0 ? 1 : 0.5 / Math.sqrt(Math.max(1e-3, rule.most()))));
  }

  private void addFlows(int block, DistrictRelaxation own, Optional<Relaxation.Reading> reading) {
    Stream<Rule> rules = own.rules().stream().map(rule -> rule.inCopy(Atom.copyOf(block)));
    if (reading.isPresent() && own.diagrams().get(0).edgeCount() > MOST_FREE_FLOW) {
      rules.forEach(cells::add);
      frozen.put(block, reading.get().models().get(block));
      return;
    }
    rules.forEach(this::require);
    Family family = new FlowFamily(evidence.admg(), Atom.districtOf(block), own.diagrams().get(0));
    families.put(block, family);
    start.put(
        block,
        reading.isPresent() && random.nextInt(4) > 0
            ? family.shake(reading.get().chances(block), 0.05, random)
            : family.random(random, 1));
  }

  private void addLatent(int block, Set<Atom> targets, BlockModel guide, int states) {
    int district = Atom.districtOf(block);
    IndexedAdmg admg = evidence.admg();
    Set<Atom> atoms = new LinkedHashSet<>(targets);
    for (Evidence.Cell cell : evidence.essentials(district, deadline)) {
      atoms.add(cell.atom());
      require(cell.rule().inCopy(Atom.copyOf(block)));
    }
    evidence.cells(district).forEach(cell -> cells.add(cell.rule().inCopy(Atom.copyOf(block))));
    int fresh = admg.causes(district).size() > 1 ? states : 4 * states;
    LatentFamily family =
        new LatentFamily(
            admg,
            district,
            atoms,
            cause ->
                guide instanceof LatentModel model
                    ? Math.max(2, Math.min(fresh + 3, model.statesInUse(cause) + random.nextInt(4)))
                    : fresh);
    families.put(block, family);
    start.put(
        block,
        guide instanceof LatentModel model
            ? family.shake(
                family.imitate(model, random),
                0.05 + 0.4 * Math.pow(random.nextDouble(), 2),
                random)
            : family.start(random));
  }

  /** A target out of reach is lowered by Newton's method on the distance to it. */
  private Approach aim(SimplexParametrisation parametrisation, double outer, Incumbent incumbent) {
    LevenbergMarquardt minimiser = new LevenbergMarquardt(parametrisation, deadline);
    double distance = minimiser.descend(towards(outer), MOST_STEPS, PROGRESS);
    Approach approach = new Approach(distance, parametrisation.models());
    double target = outer;
    for (int round = 0;
        round < MOST_TARGETS && distance > PULL * Tolerances.OPTIMALITY_GAP / 4;
        round++) {
      double shortfall = target - parametrisation.value(problem.objective());
      target -= distance * distance / (PULL * PULL * shortfall);
      if (incumbent.best().isPresent() && !(shortfall > 0 && target > incumbent.value())) {
        return approach;
      }
      if (!(shortfall > 0 && target > outer - 1)) {
        break;
      }
      distance = minimiser.descend(towards(target), MOST_STEPS, PROGRESS);
    }
    minimiser.descend(residuals, MOST_STEPS, PROGRESS);
    Map<Integer, BlockModel> models = new HashMap<>(frozen);
    models.putAll(parametrisation.models());
    incumbent.offer(atom -> models.get(atom.block()).probability(atom), cells, () -> models, false);
    return approach;
  }

  private List<Residual> towards(double target) {
    List<Residual> all = new ArrayList<>(residuals);
    all.add(
        new Residual.OfRule(new Rule(problem.objective(), target, Double.POSITIVE_INFINITY), PULL));
    return all;
  }
}
