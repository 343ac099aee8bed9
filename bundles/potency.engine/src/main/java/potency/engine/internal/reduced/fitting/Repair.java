package potency.engine.internal.reduced.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.LeastDeviance;

/**
 * Fits a cluster whose evidence no model gives exactly. Local search finds the fit, and tangent
 * rows bound its deviance from below. Only that bound can refute the graph.
 */
final class Repair {
  /** A likelihood ratio so small is that of a perfect fit. */
  private static final double PERFECT = 1e-9;

  /** A linear fit that is not proved after so many random starts will not be. */
  private static final int LINEAR_STARTS = 3;

  /** How well it is known that a fit is the likeliest. */
  enum Standing {
    PROVED,
    REPEATED,
    FOUND_ONCE
  }

  /** A fit that keeps the exact evidence, and that sampling error can explain. */
  record Outcome(Fit.Result fit, Standing standing, Misfit misfit) {}

  private final IndexedAdmg admg;
  private final Cluster cluster;
  private final FitProof proof;
  private final Deadline deadline;
  private Optional<Fit.Result> best = Optional.empty();
  private Standing standing = Standing.FOUND_ONCE;
  private double bound;

  Repair(IndexedAdmg admg, Cluster cluster, Analysis.Settings settings, Deadline deadline) {
    this.admg = admg;
    this.cluster = cluster;
    this.deadline = deadline;
    proof = new FitProof(admg, cluster, settings, deadline);
  }

  /**
   * Empty if the evidence could be neither fitted nor shown to refute the graph.
   *
   * @throws Refuted if it does
   */
  Optional<Outcome> run() {
    boolean constrained = !cluster.known().isEmpty() || !cluster.roundings().isEmpty();
    if (cluster.districts().isEmpty() || (constrained && proof.isImpossible(false, deadline))) {
      throw impossible();
    }
    cluster.samples().stream()
        .map(stratum -> stratum.table)
        .distinct()
        .forEach(
            table -> Misfit.judgeEach(Separations.of(table, cluster.districts(), admg, deadline)));
    try {
      search(new Fit(admg, cluster, deadline.share(TimeShares.FIT_SEARCH)));
      if (best.filter(Fit.Result::valid).isPresent()) {
        return judge(best.get());
      }
      if (constrained && proof.isImpossible(true, deadline)) {
        throw impossible();
      }
      if (cluster.isSampled() && isRuledOut()) {
        throw impossible();
      }
    } catch (TooLarge e) {
      // The same as a fit that settled nothing.
    }
    return Optional.empty();
  }

  /*Whether the exact evidence leaves the samples next to no chance, so that no fit was found. */
  private boolean isRuledOut() {
    // By Laurent and Massart's bound on the chi-squared law, no true model has such a deviance.
    return proof.exceeds(
        4.0 * cluster.samples().stream().mapToInt(stratum -> stratum.weights.length).sum() + 60,
        deadline);
  }

  private Refuted impossible() {
    return new Refuted(
        "The evidence refutes the graph: " + cluster.contradiction(admg) + ".",
        cluster.line(),
        cluster.faults(admg));
  }

  private void search(Fit fit) {
    boolean several = cluster.hasSeveralCauses(admg);
    int starts = several ? Fit.starts() : LINEAR_STARTS;
    for (int start = 0; start < starts && standing == Standing.FOUND_ONCE; start++) {
      fit.from(start).ifPresent(found -> take(found, !several));
      if (start == 0 && !several && standing != Standing.PROVED && cluster.isSampled()) {
        double ceiling =
            best.filter(Fit.Result::valid)
                .map(Fit.Result::statistic)
                .orElse(20 * cluster.samples().stream().mapToDouble(Stratum::total).sum());
        LeastDeviance.Result least =
            proof.least(ceiling + 1, fit.formulas(), deadline.share(TimeShares.FIT_PROOF));
        bound = Math.min(ceiling, least.bound());
        if (!least.flows().isEmpty()) {
          fit.from(least.flows()).ifPresent(found -> take(found, true));
        }
      }
    }
  }

  private void take(Fit.Result found, boolean provable) {
    boolean repeated =
        best.filter(old -> old.valid() && found.valid() && old.agreesWith(found)).isPresent();
    if (best.isEmpty() || found.isBetterThan(best.get())) {
      best = Optional.of(found);
      standing = Standing.FOUND_ONCE;
      if (found.valid()
          && (found.statistic() < PERFECT
              || (provable && proof.isBest(found, deadline.share(TimeShares.FIT_PROOF))))) {
        standing = Standing.PROVED;
        bound = found.statistic();
        return;
      }
    }
    standing = repeated ? Standing.REPEATED : standing;
  }

  private Optional<Outcome> judge(Fit.Result fit) {
    // Rao and Scott's correction, by the greatest design effect among the strata.
    double scale =
        cluster.samples().stream()
            .mapToDouble(stratum -> stratum.effectiveSize() / stratum.total())
            .min()
            .orElse(1);
    Misfit misfit =
        new Misfit(
                scale * fit.statistic(),
                0,
                fit.freedom(),
                thinLaw(fit),
                cluster.contradiction(admg),
                cluster.line(),
                cluster.faults(admg))
            .atLeast(scale * bound);
    if (misfit.isSignificant() && !misfit.refutes(Misfit.LEVEL)) {
      double critical = misfit.critical();
      if (!proof.exceeds(critical / scale, deadline.share(TimeShares.FIT_PROOF))) {
        return Optional.empty();
      }
      misfit = misfit.atLeast(critical);
    }
    if (misfit.refutes(Misfit.LEVEL)) {
      throw misfit.refutation(misfit.faults());
    }
    return Optional.of(new Outcome(fit, standing, misfit));
  }

  /**
   * The best fit's deviance is at most the true model's, which can be drawn without fitting again.
   */
  private Optional<NullLaw> thinLaw(Fit.Result fit) {
    Map<Boolean, List<Stratum>> strata =
        cluster.samples().stream()
            .collect(
                Collectors.partitioningBy(
                    stratum ->
                        Arrays.stream(fit.shares().get(stratum))
                            .anyMatch(
                                share ->
                                    share > 1e-9
                                        && share * stratum.effectiveSize() < NullLaw.FILLED)));
    List<Stratum> thin = strata.get(true);
    int filled =
        Math.min(
            fit.freedom(),
            strata.get(false).stream()
                .mapToInt(stratum -> stratum.weights.length - (stratum.complete ? 1 : 0))
                .sum());
    return thin.isEmpty()
        ? Optional.empty()
        : Optional.of(
            NullLaw.simulated(
                thin.stream().mapToInt(stratum -> stratum.weights.length).sum(),
                cluster.districts().nextSetBit(0),
                random ->
                    NullLaw.chiSquared(filled, random)
                        + thin.stream()
                            .mapToDouble(
                                stratum -> drawDeviance(stratum, fit.shares().get(stratum), random))
                            .sum()));
  }

  private static double drawDeviance(Stratum stratum, double[] fitted, SplittableRandom random) {
    double[] shares = Arrays.copyOf(fitted, fitted.length + 1);
    shares[fitted.length] = Math.max(0, 1 - Stratum.sum(fitted));
    return Deviances.of(NullLaw.multinomial(stratum.effectiveSize(), shares, random), shares);
  }
}
