package potency.engine.internal.reduced;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.fitting.Reconciler;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.study.Message;

/** What all the questions about one study share: its evidence, its blocks and its notes. */
final class AnalysisContext {
  /** How long to look for a model of districts that only a witness's other values need. */
  private static final double BACKGROUND_SECONDS = 10;

  final Evidence evidence;
  final DistrictRelaxations blocks;
  final Analysis.Settings settings;
  final boolean sampled;

  private final Evidence plain;
  private final Map<Integer, BlockModel> fitted;
  private final Set<Message> messages = new LinkedHashSet<>();
  private final Map<BitSet, Optional<Map<Integer, BlockModel>>> backgrounds =
      new ConcurrentHashMap<>();

  AnalysisContext(Evidence evidence, Reconciler reconciler, Analysis.Settings settings) {
    this.evidence = evidence;
    this.settings = settings;
    blocks = new DistrictRelaxations(evidence);
    plain = reconciler.fitted();
    fitted = reconciler.models();
    sampled = reconciler.isSampled();
    messages.addAll(reconciler.messages());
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
    Maximisation maximisation =
        new Maximisation(
            settings.confidence().isPresent() ? Anchors.apply(problem, evidence, plain) : problem,
            blocks,
            settings);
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

  Maximisation maximise(Formula objective, List<Rule> rules) {
    return maximise(Problem.of(evidence, objective, rules));
  }

  /** Whether the first relaxation proves that a polynomial is at most a number. */
  boolean provesAtMost(Polynomial polynomial, double limit, Deadline deadline) {
    Maximisation most = maximise(Formula.of(polynomial), List.of());
    most.relax(deadline);
    return most.outer() <= limit;
  }

  void advance(List<Maximisation> all, Deadline deadline, BooleanSupplier reached) {
    Maximisation.advance(all, Math.max(1, settings.threads()), deadline, reached);
  }

  /** Some model of a district that fits the evidence, always the same one. */
  Optional<BlockModel> background(int district, Deadline deadline) {
    return backgrounds
        .computeIfAbsent(
            evidence.closure(IndexedAdmg.only(district)),
            districts -> {
              Maximisation any = maximise(Problem.feasibility(evidence, districts));
              advance(List.of(any), deadline, () -> false);
              return any.witness();
            })
        .map(models -> models.get(Atom.block(district, 0)));
  }

  static Deadline backgroundDeadline() {
    return Deadline.in(BACKGROUND_SECONDS, () -> false);
  }
}
