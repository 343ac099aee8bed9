package potency.engine.internal.reduced.fitting;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.branching.LeastDeviance;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.evidence.Deviance;
import potency.engine.internal.reduced.evidence.DevianceLimit;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;

/**
 * Proves how small the deviance of a cluster's samples can be, over all models of the rest of its
 * evidence.
 */
final class FitProof {
  /** A gradient that promises less, for each unit of the samples, shows a fit to be the best. */
  private static final double STATIONARY = 1e-6;

  /** A proof that is not had after so many rounds of branching is seldom had at all. */
  private static final int ROUNDS = 12;

  private final Cluster cluster;
  private final Analysis.Settings settings;
  private final Translation others;
  private final DistrictRelaxations blocks;
  private final Problem feasibility;
  private final Deadline whole;
  private Deviance deviance;

  FitProof(IndexedAdmg admg, Cluster cluster, Analysis.Settings settings, Deadline deadline) {
    this.cluster = cluster;
    this.settings = settings;
    whole = deadline;
    others =
        new Translation(
            admg, cluster.roundings(), Set.of(), cluster.known(), new BitSet(), deadline);
    blocks = new DistrictRelaxations(others.evidence());
    feasibility = Problem.feasibility(others.evidence(), cluster.districts());
  }

  /**
   * @throws TooLarge if a cell cannot be expanded
   */
  private Deviance deviance() {
    if (deviance == null) {
      deviance =
          Deviances.weighted(cluster.samples(), table -> 1)
              .expand(others.evidence().expander(), whole);
    }
    return deviance;
  }

  /** Whether no model gives the known statements and the shares, whatever the samples say. */
  boolean isImpossible(boolean branching, Deadline deadline) {
    return others.conflicts(cluster.districts())
        || isInfeasible(feasibility, branching ? ROUNDS : 0, deadline);
  }

  /** Whether every model has a greater deviance. */
  boolean exceeds(double limit, Deadline deadline) {
    return isInfeasible(within(limit), ROUNDS, deadline);
  }

  private boolean isInfeasible(Problem problem, int rounds, Deadline deadline) {
    Maximisation search = new Maximisation(problem, blocks, settings);
    search.relax(deadline);
    Maximisation.advance(List.of(search), 1, deadline, () -> search.rounds() >= rounds);
    return search.isInfeasible();
  }

  private Problem within(double limit) {
    return new Problem(
        Formula.ZERO,
        feasibility.rules(),
        feasibility.blocks(),
        List.of(DevianceLimit.of(new DevianceLimit.Side(deviance(), limit))));
  }

  /** The least deviance of the first relaxation, given a deviance that some model is under. */
  LeastDeviance.Result least(double ceiling, List<Formula> alsoRead, Deadline deadline) {
    return LeastDeviance.of(within(ceiling), alsoRead, blocks, settings.solver(), deadline);
  }

  /**
   * Whether a fit is the best. The deviance is strictly convex in the probabilities of the cells
   * that have counts, so if no model lies below its tangent there, all the best fits share those.
   */
  boolean isBest(Fit.Result fit, Deadline deadline) {
    ToDoubleFunction<Atom> probability = atom -> fit.models().get(atom.block()).probability(atom);
    if (!Double.isFinite(deviance().value(probability))) {
      return false;
    }
    double units = deviance().terms().stream().mapToDouble(Deviance.Term::count).sum();
    Formula gain =
        Formula.sum(
            deviance().terms().stream()
                .map(
                    term ->
                        term.probability()
                            .times(term.count() / units / term.probability().value(probability)))
                .toList());
    Maximisation steepest =
        new Maximisation(
            new Problem(gain, feasibility.rules(), feasibility.blocks()), blocks, settings);
    steepest.relax(deadline);
    Maximisation.advance(
        List.of(steepest),
        1,
        deadline,
        () ->
            steepest.rounds() >= 3
                || steepest.outer() <= 1 + STATIONARY
                || steepest.inner() > 1 + STATIONARY);
    return !steepest.isInfeasible() && steepest.outer() <= 1 + STATIONARY;
  }
}
