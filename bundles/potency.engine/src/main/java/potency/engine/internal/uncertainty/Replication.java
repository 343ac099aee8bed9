package potency.engine.internal.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import potency.engine.Bootstrap;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.evaluation.Workers;
import potency.engine.internal.search.Designer;
import potency.engine.internal.search.Planner;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Study;
import potency.study.StudyFault;

/** Answers a question again on redrawn samples, and sums up the spread. */
public final class Replication {
  /** One replicate's answer. For a design, the first set is the original choice. */
  private record Replicate(Bounds bounds, List<SetBounds> sets, Optional<Design> design) {
    boolean isExact() {
      return bounds.isExact()
          && sets.stream().allMatch(SetBounds::isExact)
          && design.map(found -> found.chosen().potency().isExact()).orElse(true);
    }
  }

  private final Planner planner;
  private final Study study;
  private final List<List<Candidate>> sets;
  private final boolean designs;
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger unanswerable = new AtomicInteger();
  private final List<Message> messages = new ArrayList<>();
  private boolean exact = true;

  /**
   * Prepares the replicates.
   *
   * @param sets the sets whose potency is followed
   * @param designs whether each replicate makes its own design, to compare with the first set
   */
  public Replication(Planner planner, Study study, List<List<Candidate>> sets, boolean designs) {
    this.planner = planner;
    this.study = study;
    this.sets = sets;
    this.designs = designs;
  }

  /** What the user should know about the run. */
  public List<Message> messages() {
    return messages;
  }

  /** Whether no replicate was cut short. */
  public boolean isExact() {
    return exact;
  }

  /** The spread; empty if there are no samples, or fewer than two replicates were solved. */
  public Optional<Bootstrap> run(Deadline deadline) {
    if (!Resampler.hasSamples(study)) {
      messages.add(
          Message.warning(
              "There is nothing to bootstrap: no table holds counts or survey weights.", 0));
      return Optional.empty();
    }
    int wanted = planner.options().bootstrap();
    long[] seeds = new SplittableRandom(planner.options().seed()).longs(wanted).toArray();
    List<Replicate> replicates =
        Workers.map(
                wanted,
                planner.options().threads(),
                deadline,
                at -> replicate(seeds[at], wanted - at, deadline))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (unanswerable.get() > 0) {
      messages.add(
          Message.warning(
              unanswerable
                  + " of the bootstrap's replicates refute the graph or leave the query undefined, and are left out.",
              0));
    }
    if (replicates.size() + unanswerable.get() < wanted) {
      exact = false;
      messages.add(
          Message.warning(
              "There was time for "
                  + replicates.size()
                  + " of the "
                  + wanted
                  + " bootstrap replicates.",
              0));
    }
    long open = replicates.stream().filter(replicate -> !replicate.isExact()).count();
    if (open > 0) {
      exact = false;
      messages.add(
          Message.info(
              open + " bootstrap replicates have open brackets; their safe ends count.", 0));
    }
    return replicates.size() < 2 ? Optional.empty() : Optional.of(summary(replicates));
  }

  private Optional<Replicate> replicate(long seed, int left, Deadline deadline) {

    planner
        .progress()
        .show(
            "Bootstrap: " + done + " replicates",
            done.getAndIncrement() / (double) planner.options().bootstrap());
    // A few replicates that say something are worth more than all of them with no time to.
    Deadline own =
        Context.within(
            Math.max(2, deadline.secondsLeft() * planner.options().threads() / left), deadline);
    Study redrawn = Resampler.redraw(study, seed);
    try {
      Optional<Designer> designer =
          designs ? Optional.of(planner.forVariants().designer(redrawn, own)) : Optional.empty();
      Optional<Design> design =
          designer.map(search -> search.design(false, own.share(TimeShares.REPLICATE_DESIGN)));
      SetEvaluator evaluator =
          designer
              .map(Designer::evaluator)
              .orElseGet(() -> planner.forVariants().evaluator(redrawn, sets, own));
      List<SetBounds> solvedSets = evaluator.settle(sets, own);
      return Optional.of(new Replicate(evaluator.bounds().range().bounds(), solvedSets, design))
          .filter(replicate -> replicate.isExact() || !deadline.passed());
    } catch (Refuted | StudyFault fault) {
      unanswerable.incrementAndGet();
      return Optional.empty();
    }
  }

  private Bootstrap summary(List<Replicate> replicates) {
    List<Bootstrap.Potency> potencies =
        IntStream.range(0, sets.size())
            .mapToObj(
                at ->
                    new Bootstrap.Potency(
                        sets.get(at),
                        spread(replicates, replicate -> replicate.sets().get(at).potency().min())))
            .toList();
    Map<List<Candidate>, Integer> wins = new LinkedHashMap<>();
    for (Replicate replicate : replicates) {
      replicate
          .design()
          .ifPresent(
              design -> {
                boolean stands =
                    Standings.compare(
                                replicate.sets().get(0), design, planner.options(), study.pricing())
                            != Sensitivity.Effect.CHANGED
                        && replicate.sets().get(0).width().max()
                            <= design.chosen().width().max() + Bracket.TOLERANCE;
                wins.merge(stands ? sets.get(0) : design.chosen().candidates(), 1, Integer::sum);
              });
    }
    return new Bootstrap(
        replicates.size(),
        spread(replicates, replicate -> replicate.bounds().lower().min()),
        spread(replicates, replicate -> replicate.bounds().upper().max()),
        potencies,
        wins.entrySet().stream()
            .map(win -> new Bootstrap.Win(win.getKey(), win.getValue()))
            .sorted(Comparator.comparingInt(win -> -win.count()))
            .toList(),
        designs ? wins.getOrDefault(sets.get(0), 0) : 0);
  }

  private static Bootstrap.Spread spread(
      List<Replicate> replicates, ToDoubleFunction<Replicate> figure) {
    DescriptiveStatistics values =
        new DescriptiveStatistics(replicates.stream().mapToDouble(figure).toArray());
    if (Double.isFinite(values.getSum())) {
      return new Bootstrap.Spread(
          values.getMean(),
          values.getStandardDeviation(),
          values.getPercentile(2.5),
          values.getPercentile(97.5));
    }
    return new Bootstrap.Spread(
        values.getSum(), Double.POSITIVE_INFINITY, values.getMin(), values.getMax());
  }
}
