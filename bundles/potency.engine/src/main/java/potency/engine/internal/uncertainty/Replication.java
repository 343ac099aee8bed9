package potency.engine.internal.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import potency.engine.Bootstrap;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Sensitivity;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.search.Designer;
import potency.engine.internal.search.Planner;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * Answers a question again on redrawn samples, and sums up the spread. A replicate takes its
 * samples as exact, since a confidence interval would count their error a second time.
 */
public final class Replication {
  /** With fewer, the 2.5th and 97.5th percentiles are just the extremes. */
  private static final int FEWEST = 40;

  /** A bracket that is more open than this share of the spread blurs it. */
  private static final double BLUR = 0.25;

  /** The share of the replicates that may be blurred. */
  private static final double MOST_BLURRED = 0.1;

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
   * @param designs whether each replicate makes its own design, to compare with the first set; none
   *     does where sizes are chosen
   */
  public Replication(Planner planner, Study study, List<List<Candidate>> sets, boolean designs) {
    this.planner = planner;
    this.study = study;
    this.sets = sets;
    this.designs = designs && !study.hasSizes();
  }

  /** What the user should know about the run. */
  public List<Message> messages() {
    return messages;
  }

  /** Whether no replicate was cut short. */
  public boolean isExact() {
    return exact;
  }

  /**
   * The spread; empty if there are no samples, or too few replicates were solved closely enough.
   */
  public Optional<Bootstrap> run(Deadline deadline) {
    if (!Resampler.hasSamples(study)) {
      messages.add(
          Message.warning(
              "There is nothing to bootstrap: no table holds counts or survey weights.", 0));
      return Optional.empty();
    }
    planner.progress().enter("bootstrap", "Bootstrap");
    if (planner.options().confidenceFor(study).isPresent()) {
      messages.add(
          Message.info(
              "The bootstrap shows the spread of the bounds without the confidence level, which would count sampling error twice."
                  + (study.hasSizes() && !sets.isEmpty()
                      ? " Potencies are those of the given sizes, at that level; no plan is chosen anew."
                      : ""),
              0));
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
    if (replicates.size() < Math.max(2, Math.min(FEWEST, wanted - unanswerable.get()))
        || isBlurred(replicates, replicate -> replicate.bounds().lower())
        || isBlurred(replicates, replicate -> replicate.bounds().upper())) {
      messages.add(
          Message.warning(
              "Too few replicates were solved closely enough to show a spread. Allow more time.",
              0));
      return Optional.empty();
    }
    if (replicates.size() < FEWEST) {
      messages.add(
          Message.warning(
              "With fewer than "
                  + FEWEST
                  + " replicates, the middle 95% is only the range of those drawn.",
              0));
    }
    return Optional.of(summary(replicates));
  }

  /** Whether the spread of a figure owes much to brackets that stayed open. */
  private static boolean isBlurred(
      List<Replicate> replicates, Function<Replicate, Bracket> figure) {
    List<Bracket> brackets = replicates.stream().map(figure).toList();
    double deviation =
        new DescriptiveStatistics(
                brackets.stream().filter(Intervals::isFinite).mapToDouble(Bracket::min).toArray())
            .getStandardDeviation();
    return brackets.stream()
            .filter(bracket -> !bracket.isExact() && !(Intervals.gap(bracket) <= BLUR * deviation))
            .count()
        > MOST_BLURRED * replicates.size();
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
      Replicate replicate = study.hasSizes() ? withSizes(redrawn, own) : withoutSizes(redrawn, own);
      return Optional.of(replicate).filter(unused -> replicate.isExact() || !deadline.passed());
    } catch (Refuted | StudyFault fault) {
      unanswerable.incrementAndGet();
      return Optional.empty();
    }
  }

  private Replicate withoutSizes(Study redrawn, Deadline deadline) {
    Planner bare = planner.forBareVariants();
    Optional<Designer> designer =
        designs ? Optional.of(bare.designer(redrawn, deadline)) : Optional.empty();
    Optional<Design> design =
        designer.map(search -> search.design(false, deadline.share(TimeShares.REPLICATE_DESIGN)));
    SetEvaluator evaluator =
        designer.map(Designer::evaluator).orElseGet(() -> bare.evaluator(redrawn, sets, deadline));
    List<SetBounds> solved = Rounds.settle(evaluator, sets, deadline);
    return new Replicate(evaluator.bounds().range().bounds(), solved, design);
  }

  /** The width of a sized set exists only at a confidence level, so the bounds are solved apart. */
  private Replicate withSizes(Study redrawn, Deadline deadline) {
    Deadline first = sets.isEmpty() ? deadline : deadline.share(TimeShares.ONE_OF_TWO_SEARCHES);
    Bounds bounds =
        planner
            .forBareVariants()
            .open(redrawn.withCandidates(List.of()), first)
            .analysis()
            .bounds(first)
            .bounds();
    List<SetBounds> solved =
        sets.isEmpty()
            ? List.of()
            : Rounds.settle(
                planner.forVariants().evaluator(redrawn, sets, deadline), sets, deadline);
    return new Replicate(bounds, solved, Optional.empty());
  }

  private Bootstrap summary(List<Replicate> replicates) {
    List<Bootstrap.Potency> potencies =
        IntStream.range(0, sets.size())
            .filter(at -> !isBlurred(replicates, replicate -> replicate.sets().get(at).potency()))
            .mapToObj(
                at ->
                    new Bootstrap.Potency(
                        sets.get(at),
                        spread(replicates, replicate -> replicate.sets().get(at).potency().min())))
            .toList();
    if (potencies.size() < sets.size()) {
      messages.add(Message.info("Potencies whose replicates stayed too open have no spread.", 0));
    }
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
