package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.Likelihood;
import potency.engine.internal.reduced.relaxation.DistrictRelaxations;
import potency.engine.internal.reduced.witness.BlockModel;
import potency.study.Message;
import potency.study.Study;
import potency.study.Table;

/**
 * Reads a study's evidence and makes it fit the graph: a misfit that sampling or rounding explains
 * is fitted and reported, and any other refutes the graph.
 */
public final class Reconciler {
  private static final double NOTICEABLE = 1e-6;
  private static final int SEARCH_ROUNDS = 3;

  private final IndexedAdmg admg;
  private final Analysis.Settings settings;
  private final Deadline deadline;
  private final Map<Stratum, List<Bracket>> shares = new LinkedHashMap<>();
  private final List<Known> known;
  private final BitSet unread = new BitSet();
  private final List<Misfit> misfits = new ArrayList<>();
  private final List<Message> messages = new ArrayList<>();
  private final Map<Integer, BlockModel> models = new HashMap<>();
  private final Set<Stratum> widened = new HashSet<>();
  private final Set<Stratum.Step> open = new HashSet<>();
  private final List<Message> doubts = new ArrayList<>();
  private final Evidence fitted;
  private boolean settled = true;

  /**
   * @throws Refuted if the evidence contradicts the graph
   */
  public Reconciler(Study study, Analysis.Settings settings, Deadline deadline) {
    admg = new IndexedAdmg(study.graph());
    this.settings = settings;
    this.deadline = deadline;
    List<Misfit> pairwise = new ArrayList<>();
    study.tables().forEach(table -> read(table, pairwise));
    SeenAtoms seen = new SeenAtoms(shares.keySet());
    known = study.known().stream().map(constraint -> Known.of(constraint, admg, seen)).toList();
    judge(pairwise);
    Translation plain = new Translation(admg, shares, open, known, unread, deadline);
    DistrictRelaxations blocks = new DistrictRelaxations(plain.evidence());
    BitSet reached = Known.reach(study.query(), admg);
    List<Cluster> misfitting =
        Cluster.of(List.copyOf(shares.keySet()), known).stream()
            .filter(cluster -> !fits(cluster, plain, blocks, reached))
            .toList();
    misfitting.forEach(
        cluster ->
            repair(
                cluster, !study.candidates().isEmpty() || reached.intersects(cluster.districts())));
    judge(pairwise);
    Stream.concat(
            total().stream(),
            pairwise.isEmpty() ? Stream.empty() : Stream.of(Misfit.gravest(pairwise)))
        .filter(misfit -> misfit.statistic() > NOTICEABLE)
        .findFirst()
        .ifPresent(misfit -> messages.add(misfit.warning()));
    fitted =
        misfitting.isEmpty()
            ? plain.evidence()
            : new Translation(admg, shares, open, known, unread, deadline).evidence();
  }

  /** The evidence, with each sample taken at its fitted shares. */
  public Evidence fitted() {
    return fitted;
  }

  /** The number of sampled columns, among which a confidence region splits its risk. */
  public int sampledColumns() {
    return Region.columns(shares.keySet());
  }

  /** The evidence, with each sample widened to a region that misses a column with this risk. */
  public Evidence region(double risk) {
    Map<Stratum, double[]> points = new LinkedHashMap<>();
    shares.keySet().stream()
        .filter(Stratum::isSampled)
        .forEach(stratum -> points.put(stratum, point(stratum)));
    Map<Stratum, List<Bracket>> region = new LinkedHashMap<>(shares);
    region.putAll(Region.around(points, risk));
    return new Translation(admg, region, Set.of(), known, unread, deadline).evidence();
  }

  private double[] point(Stratum stratum) {
    return shares.get(stratum).stream()
        .mapToDouble(share -> (share.min() + share.max()) / 2)
        .toArray();
  }

  /** The evidence, with the samples as a likelihood region. */
  public Evidence likelihood(double level) {
    Map<Stratum, List<Bracket>> others = new LinkedHashMap<>(shares);
    others.keySet().removeIf(stratum -> stratum.isSampled() && !widened.contains(stratum));
    Translation exact = new Translation(admg, others, Set.of(), known, unread, deadline);
    List<Stratum> samples =
        shares.keySet().stream().filter(stratum -> !others.containsKey(stratum)).toList();
    List<Likelihood.Factor> factors = new ArrayList<>();
    BitSet tooLarge = new BitSet();
    for (Cluster cluster : Cluster.of(samples, List.of())) {
      Deviances deviance = Deviances.effective(cluster.strata());
      try {
        factors.add(
            new Likelihood.Factor(
                cluster.districts(),
                deviance.expand(exact.evidence().expander(), deadline),
                deviance.at(this::point)));
      } catch (TooLarge e) {
        tooLarge.or(cluster.districts());
      }
    }
    return exact.with(new Likelihood(factors, level), tooLarge);
  }

  /**
   * Whether each fit that the questions depend on is proved the likeliest, or was reached twice.
   */
  public boolean isSettled() {
    return settled;
  }

  /** What must be said of those fits that are not proved. */
  public List<Message> doubts() {
    return doubts;
  }

  public boolean isRough() {
    return shares.keySet().stream().anyMatch(Stratum::isRough);
  }

  public boolean isSampled() {
    return shares.keySet().stream().anyMatch(Stratum::isSampled);
  }

  /** Models that fit, for the blocks where one was found on the way. */
  public Map<Integer, BlockModel> models() {
    return models;
  }

  public List<Message> messages() {
    return messages;
  }

  private void read(Table table, List<Misfit> pairwise) {
    Factoriser factors = new Factoriser(table, admg, deadline);
    factors
        .strata()
        .forEach(
            stratum ->
                shares.put(
                    stratum, Arrays.stream(stratum.shares()).mapToObj(Bracket::of).toList()));
    unread.or(factors.unread());
    misfits.addAll(factors.test().joint());
    pairwise.addAll(factors.test().pairwise());
    noteMove(factors.test().largestMove(), table.line());
  }

  private void noteMove(double move, int line) {
    if (move > 1e-9) {
      messages.add(
          Message.warning(
              String.format(
                  Locale.ROOT,
                  "The shares fit the graph only within their rounding, and were moved by up to %.2g.",
                  move),
              line));
    }
  }

  private Optional<Misfit> total() {
    return misfits.isEmpty() ? Optional.empty() : Optional.of(Misfit.total(misfits));
  }

  private void judge(List<Misfit> pairwise) {
    Optional<Misfit> refuting = total().filter(misfit -> misfit.refutes(Misfit.LEVEL));
    if (refuting.isPresent()) {
      throw refuting.get().refutation(refuting.get().faults());
    }
    Misfit.judgeEach(pairwise);
  }

  /**
   * False if the cluster is shown not to fit, or if the query needs its samples or rounded shares
   * and no model was found.
   */
  private boolean fits(
      Cluster cluster, Translation plain, DistrictRelaxations blocks, BitSet reached) {
    if (cluster.fitsAnything(admg)) {
      return true;
    }
    boolean rough = cluster.strata().stream().anyMatch(Stratum::isRough);
    if (rough) {
      cluster.districts().stream()
          .filter(district -> admg.causes(district).size() > 1)
          .forEach(
              district ->
                  admg.connectedSubsets(admg.members(district)).stream()
                      .takeWhile(
                          subset -> !deadline.passed() && !plain.conflicts(cluster.districts()))
                      .forEach(plain.evidence().kernels()::cells));
    }
    if (plain.conflicts(cluster.districts())) {
      return false;
    }
    if (cluster.districts().isEmpty()) {
      return cluster.known().stream()
          .allMatch(
              statement ->
                  statement.rule(plain.evidence().expander(), deadline).miss(atom -> 0)
                      <= Tolerances.FEASIBILITY);
    }
    Maximisation search =
        new Maximisation(
            Problem.feasibility(plain.evidence(), cluster.districts()), blocks, settings);
    search.relax(deadline.share(TimeShares.FIT_RELAXATION));
    boolean needed =
        rough && reached.intersects(cluster.districts()) && !unread.intersects(cluster.districts());
    if (needed) {
      Maximisation.advance(
          List.of(search),
          1,
          deadline.share(TimeShares.FIT_EXACT_SEARCH),
          () -> search.rounds() >= SEARCH_ROUNDS);
    }
    search.witness().ifPresent(models::putAll);
    return !search.isInfeasible()
        && !plain.conflicts(cluster.districts())
        && (!needed || search.witness().isPresent() || search.rounds() < SEARCH_ROUNDS);
  }

  private void repair(Cluster cluster, boolean asked) {
    models.keySet().removeIf(block -> cluster.districts().get(Atom.districtOf(block)));
    Optional<Repair.Outcome> outcome =
        new Repair(admg, cluster, settings, deadline.share(TimeShares.FIT)).run();
    if (outcome.isEmpty()) {
      widen(cluster);
      return;
    }
    Fit.Result fit = outcome.get().fit();
    double move = 0;
    for (Stratum stratum : cluster.strata()) {
      double[] own = stratum.shares();
      double[] moved = fit.shares().get(stratum);
      for (int place = 0; place < own.length && !stratum.isSampled(); place++) {
        move = Math.max(move, Math.abs(moved[place] - own[place]));
      }
      shares.put(stratum, Arrays.stream(moved).mapToObj(Bracket::of).toList());
    }
    noteMove(move, cluster.line());
    open.addAll(BestFits.open(cluster.samples(), fit.shares()));
    models.putAll(fit.models());
    if (fit.statistic() > NOTICEABLE) {
      misfits.add(outcome.get().misfit());
    }
    Repair.Standing standing = outcome.get().standing();
    if (asked && standing != Repair.Standing.PROVED) {
      settled &= standing == Repair.Standing.REPEATED;
      doubts.add(
          Message.warning(
              "The answer is for a fit of "
                  + cluster.names(admg)
                  + " that "
                  + (standing == Repair.Standing.REPEATED
                      ? "two searches reached"
                      : "only one search reached")
                  + ". It is not proved to be the likeliest, and a likelier one could move the bounds.",
              cluster.line()));
    }
  }

  /**
   * With no fit, the outer ends must hold for every distribution that the evidence may stand for.
   */
  private void widen(Cluster cluster) {
    Map<Stratum, double[]> own = new LinkedHashMap<>();
    cluster.strata().stream()
        .filter(Stratum::isSampled)
        .forEach(stratum -> own.put(stratum, stratum.shares()));
    shares.putAll(cluster.roundings());
    shares.putAll(Region.around(own, Misfit.LEVEL / Region.columns(own.keySet())));
    widened.addAll(own.keySet());
    unread.or(cluster.districts());
    messages.add(
        Message.warning(
            "The evidence on "
                + cluster.names(admg)
                + " could be neither fitted to the graph nor shown to refute it. The answer allows for all that its rounding or sampling error could hide.",
            cluster.line()));
  }
}
