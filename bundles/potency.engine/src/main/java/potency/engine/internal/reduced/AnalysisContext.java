package potency.engine.internal.reduced;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.branching.Ties;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.Likelihood;
import potency.engine.internal.reduced.fitting.Reconciler;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.study.Message;

/** What all the questions about one study share: its evidence, its blocks and its notes. */
final class AnalysisContext {
  /** How long to look for a model of districts that only a witness's other values need. */
  private static final double BACKGROUND_SECONDS = 10;

  /** Witnesses are completed after the search, which may have used all the time. */
  private static final double BACKGROUND_GRACE_SECONDS = 1;

  /** Ties are found before an end is solved, which costs about as much. */
  private static final double TIES_SHARE = 0.3;

  final Evidence evidence;
  final DistrictRelaxations blocks;
  final Analysis.Settings settings;

  /** Whether sampling error or rounding may be all that keeps the evidence from fitting. */
  final boolean rough;

  /** That of the whole analysis, for work whose result is kept. */
  final Deadline deadline;

  /** Under a conservative region, the risk that each sampled column may take. */
  final OptionalDouble columnRisk;

  /** Under a confidence region, the same study with its samples taken as exact. */
  final Optional<AnalysisContext> plain;

  /** Whether the graph is the study's own, so that a model of it can be shown. */
  final boolean ownGraph;

  private final Map<Integer, BlockModel> fitted;
  private final Set<Message> messages = new LinkedHashSet<>();
  private final Map<BitSet, Optional<Map<Integer, BlockModel>>> backgrounds =
      new ConcurrentHashMap<>();
  private OptionalInt greatestFreedom = OptionalInt.of(1);

  /** With the samples taken as exact. */
  AnalysisContext(
      Reconciler reconciler, boolean ownGraph, Analysis.Settings settings, Deadline deadline) {
    evidence = reconciler.fitted();
    blocks = new DistrictRelaxations(evidence);
    this.settings = settings;
    this.deadline = deadline;
    this.ownGraph = ownGraph;
    rough = reconciler.isRough();
    columnRisk = OptionalDouble.empty();
    plain = Optional.empty();
    fitted = reconciler.models();
  }

  /** With the samples as a confidence region. */
  AnalysisContext(AnalysisContext plain, Evidence region, OptionalDouble columnRisk) {
    evidence = region;
    blocks = new DistrictRelaxations(evidence);
    settings = plain.settings;
    deadline = plain.deadline;
    ownGraph = plain.ownGraph;
    rough = plain.rough;
    this.columnRisk = columnRisk;
    this.plain = Optional.of(plain);
    fitted = plain.fitted;
  }

  synchronized void note(Message message) {
    messages.add(message);
  }

  synchronized List<Message> messages() {
    return List.copyOf(messages);
  }

  /** Words for the district that made something too large. */
  String district(int district) {
    return district < 0
        ? "the graph"
        : "the district of " + evidence.admg().names(evidence.admg().members(district));
  }

  Maximisation maximise(Problem problem) {
    Maximisation maximisation = new Maximisation(anchored(problem), blocks, settings);
    Map<Integer, BlockModel> known = new HashMap<>();
    problem.blocks().stream()
        .forEach(
            block ->
                Optional.ofNullable(fitted.get(Atom.block(Atom.districtOf(block), 0)))
                    .ifPresent(model -> known.put(block, model)));
    if (!known.isEmpty()) {
      maximisation.suggest(known);
    }
    return maximisation;
  }

  private Problem anchored(Problem problem) {
    return plain.map(exact -> Anchors.apply(problem, evidence, exact.evidence)).orElse(problem);
  }

  /** One end of an interval that is reported; under a likelihood its cut-off allows for ties. */
  Maximisation maximise(Formula objective, List<Rule> rules) {
    Problem problem = Problem.of(evidence, objective, rules);
    OptionalInt freedom = freedom(problem);
    synchronized (this) {
      greatestFreedom =
          freedom.isEmpty() || greatestFreedom.isEmpty()
              ? OptionalInt.empty()
              : OptionalInt.of(Math.max(freedom.getAsInt(), greatestFreedom.getAsInt()));
    }
    int most = problem.limits().stream().mapToInt(limit -> (int) limit.formulas().count()).sum();
    int used = freedom.orElse(most);
    return maximise(
        used <= 1
            ? problem
            : Problem.of(evidence, objective, rules, new BitSet(), List.of(), used));
  }

  private OptionalInt freedom(Problem problem) {
    try {
      return OptionalInt.of(
          problem.limits().isEmpty()
              ? 1
              : Ties.freedom(
                  anchored(problem), blocks, settings.solver(), deadline.share(TIES_SHARE)));
    } catch (TooLarge e) {
      return OptionalInt.empty();
    }
  }

  /** Says how ties have raised the cut-off of the ends that were set up so far. */
  synchronized void noteTies(int line) {
    if (greatestFreedom.isEmpty()) {
      note(
          Message.warning(
              "The constraints that tie for a bound could not be counted in time, so the likelihood's cut-off was raised as if all did. The interval is wider than need be.",
              line));
    } else if (greatestFreedom.getAsInt() > 1) {
      Likelihood likelihood = evidence.likelihood().orElseThrow();
      note(
          Message.info(
              String.format(
                  Locale.ROOT,
                  "%d constraints tie for a bound, so the likelihood's cut-off at that end was raised from %.2f to %.2f. The width after an experiment does not allow for ties.",
                  greatestFreedom.getAsInt(),
                  likelihood.cutoff(1),
                  likelihood.cutoff(greatestFreedom.getAsInt())),
              line));
    }
  }

  /** The problem over two copies that a set of candidates poses. */
  Problem coupled(
      Formula objective, CouplingConstraints constraints, List<Rule> more, BitSet alsoBlocks) {
    List<Rule> rules = Stream.concat(constraints.coupled().stream(), more.stream()).toList();
    return Problem.of(evidence, objective, rules, alsoBlocks, constraints.arms(), 1);
  }

  /** Whether the first relaxation proves that a polynomial is at most a number. */
  boolean provesAtMost(Polynomial polynomial, double limit, Deadline within) {
    return provesAtMost(polynomial, limit, List.of(), within);
  }

  /** The same, in the models that keep some rules. */
  boolean provesAtMost(Polynomial polynomial, double limit, List<Rule> rules, Deadline within) {
    Maximisation most = maximise(Problem.of(evidence, Formula.of(polynomial), rules));
    most.relax(within);
    return most.outer() <= limit;
  }

  /** Whether the first relaxation proves that no model keeps some rules. */
  boolean provesImpossible(List<Rule> rules, Deadline within) {
    return provesAtMost(Polynomial.ZERO, Double.NEGATIVE_INFINITY, rules, within);
  }

  void advance(List<Maximisation> all, Deadline until, BooleanSupplier reached) {
    Maximisation.advance(all, Math.max(1, settings.threads()), until, reached);
  }

  /** Some model of a district that fits the evidence best, always the same one. */
  Optional<BlockModel> background(int district, Deadline until) {
    if (plain.isPresent()) {
      return plain.get().background(district, until);
    }
    return backgrounds
        .computeIfAbsent(
            evidence.closure(IndexedAdmg.only(district)),
            districts -> {
              Maximisation any = maximise(Problem.feasibility(evidence, districts));
              advance(List.of(any), until, () -> false);
              return any.witness();
            })
        .map(models -> models.get(Atom.block(district, 0)));
  }

  /** When to stop completing a witness. */
  Deadline completionDeadline() {
    long latest = deadline.nanoTime() + (long) (BACKGROUND_GRACE_SECONDS * 1e9);
    return Deadline.in(
        Math.min(BACKGROUND_SECONDS, (latest - System.nanoTime()) / 1e9), deadline.cancelled());
  }

  static Deadline backgroundDeadline() {
    return Deadline.in(BACKGROUND_SECONDS, () -> false);
  }
}
