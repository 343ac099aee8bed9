package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.Diagram;
import potency.engine.internal.reduced.relaxation.DistrictRelaxation;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.relaxation.Effort;
import potency.engine.internal.reduced.relaxation.Flows;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.engine.internal.reduced.witness.FlowModel;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Program;
import potency.program.Session;
import potency.program.Solver;
import potency.program.Unknown;

/** A linear program that holds every model of a problem, and perhaps more. */
final class Relaxation {
  /** With no more products, the ranges of the factors settle the objective and must be precise. */
  private static final int FEW_PRODUCTS = 3;

  /** An excess that widens the range of a factor by a few hundredths. */
  private static final double ROUGH_DEVIANCE = 0.2;

  /** Where an atom's probability is found. */
  private record Source(int flows, int place) {}

  final Program program = new Program();
  final McCormickEnvelopes products = new McCormickEnvelopes(program, this::probability);
  final Expression objective;

  /** No greater than any denominator that cannot be negative; empty if there is none. */
  final Optional<Unknown> leastGuard;

  /** A deviance by which all models stay under their limits; zero unless its bounds are changed. */
  final Optional<Unknown> spare;

  private final List<TangentRows> tangents;
  private final IndexedAdmg admg;
  private final boolean linearBlocks;
  private final List<Expression> guards;
  private final List<Flows> flows = new ArrayList<>();
  private final Map<Atom, Source> sources = new HashMap<>();
  private final Map<Atom, Expression> loose = new HashMap<>();
  private final SortedMap<Integer, DistrictRelaxation> blocks = new TreeMap<>();
  private final Map<Integer, Integer> flowsOfBlock = new HashMap<>();
  private final List<Rule> blockRules = new ArrayList<>();

  /**
   * @throws TooLarge once the deadline has passed
   */
  Relaxation(
      Problem problem,
      Collection<Formula> alsoRead,
      DistrictRelaxations source,
      Effort effort,
      Deadline deadline) {
    admg = source.evidence().admg();
    Map<Integer, Set<Atom>> targets =
        Problem.byDistrict(
            Stream.concat(problem.formulas(), alsoRead.stream()).flatMap(Formula::atoms));
    Map<Integer, Set<Atom>> impossible = new HashMap<>();
    problem
        .rules()
        .forEach(
            rule ->
                rule.impossible()
                    .forEach(
                        atom ->
                            impossible
                                .computeIfAbsent(atom.block(), key -> new LinkedHashSet<>())
                                .add(atom.inCopy(0))));
    for (int block : problem.blocks().stream().toArray()) {
      int district = Atom.districtOf(block);
      add(
          block,
          source.of(
              district,
              targets.getOrDefault(district, Set.of()),
              impossible.getOrDefault(block, Set.of()),
              effort,
              deadline));
    }
    blockRules.forEach(this::require);
    linearBlocks = isLinear();
    problem.rules().forEach(this::require);
    objective = products.of(problem.objective());
    spare = problem.limits().isEmpty() ? Optional.empty() : Optional.of(program.variable(0, 0));
    tangents =
        problem.limits().stream()
            .map(limit -> new TangentRows(limit, spare.orElseThrow(), program, products::of))
            .toList();
    guards =
        problem
            .formulas()
            .flatMap(formula -> formula.guards().stream())
            .filter(guard -> guard.range().min() >= 0)
            .distinct()
            .map(products::of)
            .toList();
    leastGuard = guards.isEmpty() ? Optional.empty() : Optional.of(program.variable(0, 1));
    guards.forEach(guard -> program.require(guard.atLeast(leastGuard.orElseThrow())));
  }

  private void add(int number, DistrictRelaxation block) {
    blocks.put(number, block);
    flowsOfBlock.put(number, flows.size());
    int copy = Atom.copyOf(number);
    for (Diagram diagram : block.diagrams()) {
      Flows own = new Flows(diagram, program);
      flows.add(own);
      for (int place = 0; place < diagram.atoms().size(); place++) {
        Atom atom = diagram.atoms().get(place).inCopy(copy);
        if (sources.putIfAbsent(atom, new Source(flows.size() - 1, place)) != null) {
          program.require(probability(atom).equalTo(own.probability(place)));
        }
      }
    }
    block.rules().forEach(rule -> blockRules.add(rule.inCopy(copy)));
  }

  private Expression probability(Atom atom) {
    Source source = sources.get(atom);
    return source == null
        ? loose.computeIfAbsent(atom, key -> program.variable(0, 1))
        : flows.get(source.flows()).probability(source.place());
  }

  /** A single ratio with a denominator that cannot be negative is multiplied out. */
  private void require(Rule rule) {
    Formula formula = rule.formula();
    if (formula.fractions().size() != 1
        || formula.fractions().get(0).denominator().range().min() < 0
        || !formula.whole().isConstant()) {
      program.require(products.of(formula), rule.least(), rule.most());
      return;
    }
    Fraction fraction = formula.fractions().get(0);
    Function<Double, Expression> excess =
        level ->
            products.of(
                fraction
                    .numerator()
                    .plus(formula.whole().constant() - level, fraction.denominator()));
    if (rule.least() == rule.most()) {
      program.require(excess.apply(rule.most()).equalTo(0));
      return;
    }
    if (Double.isFinite(rule.least())) {
      program.require(excess.apply(rule.least()).atLeast(0));
    }
    if (Double.isFinite(rule.most())) {
      program.require(excess.apply(rule.most()).atMost(0));
    }
  }

  /** Prepares to maximise over the program, which gains tangent rows as they are needed. */
  Session open(Solver solver) {
    return open(
        solver,
        () ->
            products.products().size() <= FEW_PRODUCTS || program.objective().equals(objective)
                ? 0
                : ROUGH_DEVIANCE);
  }

  /** The same, with the excess of deviance that will do. */
  Session open(Solver solver, DoubleSupplier leeway) {
    Session plain = solver.open(program);
    return tangents.isEmpty() ? plain : new CuttingSession(plain, tangents, leeway);
  }

  /** The unknowns that stand for shares of a deviance. */
  BitSet devianceTerms() {
    BitSet unknowns = new BitSet();
    tangents.forEach(rows -> rows.terms().forEach(term -> unknowns.set(term.index())));
    return unknowns;
  }

  /** Whether a limit on the deviance holds a point back. */
  boolean isLimited(Point point) {
    return tangents.stream().anyMatch(rows -> rows.binds(point));
  }

  boolean has(DistrictRelaxation.Fidelity fidelity) {
    return blocks.values().stream().anyMatch(block -> block.fidelity() == fidelity);
  }

  boolean isExact() {
    return blocks.values().stream()
        .allMatch(block -> block.fidelity() == DistrictRelaxation.Fidelity.EXACT);
  }

  boolean isLinear() {
    return products.products().isEmpty();
  }

  boolean hasVanishingGuard(Point point) {
    return guards.stream().anyMatch(guard -> point.value(guard) < Tolerances.FEASIBILITY);
  }

  boolean hasLinearBlocks() {
    return linearBlocks;
  }

  DistrictRelaxation block(int number) {
    return blocks.get(number);
  }

  /** The flows at a point of the program. */
  Reading read(double[] point) {
    return new Reading(point);
  }

  /** A point of the program read as flows, which are real models of the exact blocks. */
  final class Reading {
    private final List<double[]> chances;
    private final List<double[]> probabilities = new ArrayList<>();

    private Reading(double[] point) {
      chances = flows.stream().map(own -> own.chances(point)).toList();
      for (int place = 0; place < flows.size(); place++) {
        probabilities.add(flows.get(place).diagram().probabilities(chances.get(place)));
      }
    }

    double probability(Atom atom) {
      Source source = sources.get(atom);
      return probabilities.get(source.flows())[source.place()];
    }

    /** The rules of the blocks themselves. */
    List<Rule> rules() {
      return blockRules;
    }

    double[] chances(int block) {
      return chances.get(flowsOfBlock.get(block));
    }

    Map<Integer, BlockModel> models() {
      Map<Integer, BlockModel> models = new HashMap<>();
      blocks.forEach(
          (number, block) -> {
            if (block.fidelity() == DistrictRelaxation.Fidelity.EXACT) {
              models.put(
                  number,
                  new FlowModel(
                      admg, Atom.districtOf(number), block.diagrams().get(0), chances(number)));
            }
          });
      return models;
    }
  }
}
