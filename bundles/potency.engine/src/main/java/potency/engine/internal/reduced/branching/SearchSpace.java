package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.leastsquares.Families;
import potency.engine.internal.reduced.leastsquares.ParameterSpace;
import potency.engine.internal.reduced.leastsquares.Residual;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.Family;
import potency.engine.internal.reduced.witness.FlowFamily;
import potency.engine.internal.reduced.witness.LatentFamily;
import potency.engine.internal.reduced.witness.LatentModel;

/** A family of models for each block of a problem, with their equations and a point to start at. */
final class SearchSpace {
  private static final int MOST_FREE_FLOW = 3000;

  /** A cell's miss is divided by the root of its value, or of this if that is smaller. */
  private static final double SMALLEST_SCALE = 1e-4;

  /** The share of noise in a start from a model, which lets split states part. */
  private static final double NOISE = 0.2;

  /** What the search must meet, with weights. */
  final List<Residual.OfRule> equations = new ArrayList<>();

  /** What a model of the blocks is checked against. */
  final List<Rule> cells = new ArrayList<>();

  private final Evidence evidence;
  private final Random random;
  private final Families families = new Families();
  private final Map<Integer, BlockModel> frozen = new HashMap<>();

  SearchSpace(Problem problem, Evidence evidence, Random random) {
    this.evidence = evidence;
    this.random = random;
    problem.rules().forEach(rule -> equations.add(new Residual.OfRule(rule, 1)));
  }

  private void require(Rule rule) {
    equations.add(
        new Residual.OfRule(
            rule, rule.most() == 0 ? 2 : 1 / Math.sqrt(Math.max(SMALLEST_SCALE, rule.most()))));
  }

  /** Adds a block whose flows are models, near a point of its relaxation if there is one. */
  void addFlows(int block, DistrictRelaxation own, Optional<Relaxation.Reading> reading) {
    Stream<Rule> rules = own.rules().stream().map(rule -> rule.inCopy(Atom.copyOf(block)));
    if (reading.isPresent() && own.diagrams().get(0).edgeCount() > MOST_FREE_FLOW) {
      rules.forEach(cells::add);
      frozen.put(block, reading.get().models().get(block));
      return;
    }
    rules.peek(cells::add).forEach(this::require);
    Family family = new FlowFamily(evidence.admg(), Atom.districtOf(block), own.diagrams().get(0));
    families.add(
        block,
        family,
        reading.isPresent() && random.nextInt(4) > 0
            ? family.shake(reading.get().chances(block), NOISE, random)
            : family.random(random, 1));
  }

  /** Adds a block with finite hidden causes, near a model if there is one. */
  void addLatent(
      int block,
      Set<Atom> targets,
      List<Evidence.Cell> independent,
      int[] states,
      Optional<LatentModel> guide) {
    int district = Atom.districtOf(block);
    Set<Atom> atoms = new LinkedHashSet<>(targets);
    for (Evidence.Cell cell : independent) {
      atoms.add(cell.atom());
      require(cell.rule().inCopy(Atom.copyOf(block)));
    }
    evidence.cells(district).forEach(cell -> cells.add(cell.rule().inCopy(Atom.copyOf(block))));
    LatentFamily family =
        new LatentFamily(evidence.admg(), district, atoms, cause -> states[cause]);
    families.add(
        block,
        family,
        guide
            .map(model -> family.shake(family.imitate(model), NOISE, random))
            .orElseGet(() -> family.start(random)));
  }

  ParameterSpace parameters() {
    return new ParameterSpace(families, atom -> frozen.get(atom.block()).probability(atom));
  }

  double[] start() {
    return families.start();
  }

  /** The models of all blocks at a point. */
  Map<Integer, BlockModel> models(ParameterSpace point) {
    Map<Integer, BlockModel> models = new HashMap<>(frozen);
    models.putAll(point.models());
    return models;
  }
}
