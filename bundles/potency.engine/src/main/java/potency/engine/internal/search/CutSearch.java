package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.Criterion;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * Proves the best set for the worst case by witness cuts. Two models that are as far apart as the
 * best width so far, and that agree on a set, rule out every set that cannot tell them apart.
 */
final class CutSearch implements Search {

  /**
   * While the best bracket is open, the share of its width within which sets count as no better.
   */
  private static final double OPEN_SLACK = 0.005;

  /** How far beyond a goal a pair is sought, so that its differences stand out from rounding. */
  private static final double MARGIN = 1e-4;

  private static final int FEW_SETS_EACH = 3;
  private static final int MOST_TIES = 16;
  private static final int FLOOR_STEPS = 8;

  private final SetEvaluator evaluator;
  private final Cuts cuts = new Cuts();
  private final Set<List<Candidate>> seen = new LinkedHashSet<>();

  CutSearch(SetEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Cuts hold for the worst case only. A few sets are quicker solved one by one, the more so as
   * each candidate is solved alone anyway.
   */
  static boolean suits(SetEvaluator evaluator, CostModel costModel) {
    return evaluator.context().options().criterion() == Criterion.WORST
        && (evaluator.context().isLikelihood() || !Context.isSized(costModel.candidates()))
        && !Enumeration.hasAtMost(FEW_SETS_EACH * costModel.size(), costModel);
  }

  @Override
  public Choice best(CostModel costModel, Deadline deadline) {
    Deadline main = deadline.share(TimeShares.CUT_LOOP);
    double floor = 0;
    for (double slice = evaluator.context().firstSlice(); ; slice *= Rounds.GROWTH) {
      if (!evaluator.linearity().holds(costModel.candidates())) {
        seen.addAll(
            new RelaxationHeuristic(
                    evaluator, costModel, slice, main.share(TimeShares.RELAXATION_HEURISTIC))
                .leaders(incumbent(costModel).width().max()));
      }

      CutLoop loop = new CutLoop(evaluator, cuts, slice, main);
      SetBounds found = improve(costModel, loop);
      floor = Math.max(floor, loop.floor());
      if (Double.isFinite(floor)) {
        evaluator.context().requireOrder(floor, found.width().max());
      }
      // The floor holds for the best set too, and often closes its bracket.
      evaluator.cache().atLeast(found.set(), Math.min(floor, found.width().max()));
      boolean patient = loop.isPatient() || evaluator.linearity().holds(costModel.candidates());
      SetBounds best =
          patient || loop.unresolved().isEmpty()
              ? evaluator.solve(found.set(), slice, main.share(TimeShares.HEURISTIC_CHOICE))
              : evaluator.cache().get(found.set());

      List<List<Candidate>> open =
          Stream.concat(Stream.of(best), loop.unresolved().stream())
              .filter(result -> result.width().min() < best.width().max() - Tolerances.CUT_SLACK)
              .map(SetBounds::set)
              .distinct()
              .filter(set -> !patient || evaluator.cache().mayImprove(set))
              .toList();
      boolean boundsWereOpen =
          evaluator.bounds().tighten(slice * Rounds.GROWTH, main.share(1.0 / (1 + open.size())));
      if (main.passed() || (open.isEmpty() && !boundsWereOpen)) {
        break;
      }
    }
    double level = level(incumbent(costModel));
    if (floor < level - Bracket.TOLERANCE) {
      floor = raiseFloor(costModel, floor, level, deadline.share(TimeShares.RAISING_FLOOR));
    }
    SetBounds best = incumbent(costModel);
    floor = Math.min(floor, best.width().max());
    Choice top =
        new Choice(best, floor, Intervals.less(evaluator.bounds().width().max(), floor), false);
    Choice cheapest = cheapest(costModel, best.width().max() + Choice.TIE, top, deadline);
    return cheapest.isProved()
        ? preferred(costModel, cheapest, best.width().max() + Choice.TIE, deadline)
        : cheapest;
  }

  /** The affordable set with the best guarantee among those seen. */
  private SetBounds incumbent(CostModel costModel) {

    SetBounds best = evaluator.cache().get(List.of());
    for (List<Candidate> set : seen) {
      if (costModel.affords(costModel.bits(set))) {
        best = better(best, evaluator.cache().get(set));
      }
    }
    return best;
  }

  private static SetBounds better(SetBounds best, SetBounds result) {
    return !result.contradicted()
            && result.width().max() < best.width().max() - Tolerances.SAME_VALUE
        ? result
        : best;
  }

  private SetBounds improve(CostModel costModel, CutLoop loop) {
    SetBounds best = incumbent(costModel);
    for (Optional<SetBounds> next =
            loop.next(costModel, level(best), level(best) - Tolerances.CUT_SLACK);
        next.isPresent();
        next = loop.next(costModel, level(best), level(best) - Tolerances.CUT_SLACK)) {
      SetBounds result = next.get();
      seen.add(result.set());
      best = better(best, result);
      loop.ruleOut(costModel, result, level(best), level(best) - Tolerances.CUT_SLACK);
    }
    return best;
  }

  /** The width that a set must be shown to reach, so as not to rival this one. */
  private static double level(SetBounds result) {
    return Math.max(result.width().min(), result.width().max() * (1 - OPEN_SLACK));
  }

  /** A floor for a search that ran out of time. Lower levels have shorter cuts, and end sooner. */
  private double raiseFloor(CostModel costModel, double proved, double highest, Deadline deadline) {
    double floor =
        Math.max(
            proved,
            Floors.ofEverything(evaluator, costModel, deadline.share(TimeShares.FLOOR_OF_ALL)));
    for (int step = 0; step < FLOOR_STEPS && floor < highest && Double.isFinite(highest); step++) {
      double level = floor + (highest - floor) / 3;
      CutLoop loop = new CutLoop(evaluator, cuts, evaluator.context().firstSlice(), deadline);
      for (Optional<SetBounds> next = loop.next(costModel, level + Tolerances.CUT_SLACK, level);
          next.isPresent();
          next = loop.next(costModel, level + Tolerances.CUT_SLACK, level)) {
        seen.add(next.get().set());
        loop.ruleOut(costModel, next.get(), level + Tolerances.CUT_SLACK, level);
      }
      floor = Math.max(floor, loop.floor());
    }
    return floor;
  }

  @Override
  public Choice cheapest(CostModel costModel, double width, Choice from, Deadline deadline) {
    SetBounds best = Trimmer.trim(evaluator, costModel, from.bounds(), width, deadline);
    CutLoop loop = new CutLoop(evaluator, cuts, slice(deadline), deadline);
    for (Optional<SetBounds> cheaper = Optional.of(best);
        cheaper.isPresent();
        cheaper =
            nextWithin(costModel.below(0, costModel.cost(best.set())[0]), width, loop, deadline)) {
      best = cheaper.get();
    }
    evaluator.cache().atLeast(best.set(), from.floor());
    best = evaluator.solve(best.set(), slice(deadline), deadline);
    return new Choice(
        best,
        from.floor(),
        from.ceiling(),
        loop.floor() > width || Double.isInfinite(loop.floor()));
  }

  /**
   * Of the sets that are as good and as cheap, the one that does not depend on the search's path.
   */
  private Choice preferred(CostModel costModel, Choice choice, double width, Deadline deadline) {
    CostModel asCheap = costModel.upTo(costModel.cost(choice.set())[0]);
    CutLoop loop = new CutLoop(evaluator, cuts, slice(deadline), deadline);
    List<SetBounds> ties = new ArrayList<>();
    for (Optional<SetBounds> tie = Optional.of(choice.bounds());
        tie.isPresent() && ties.size() < MOST_TIES;
        tie = nextWithin(asCheap, width, loop, deadline)) {
      ties.add(tie.get());
      loop.bar(costModel.bits(tie.get().set()));
    }
    SetBounds first =
        ties.stream()
            .filter(SetBounds::isExact)
            .min(Comparator.comparing(SetBounds::set, costModel.preference()))
            .orElseThrow();
    return new Choice(first, choice.floor(), choice.ceiling(), true);
  }

  /** The next affordable set that leaves at most this width, without its idle members. */
  private Optional<SetBounds> nextWithin(
      CostModel costModel, double width, CutLoop loop, Deadline deadline) {
    double level = Math.nextUp(width);
    for (Optional<SetBounds> next = loop.next(costModel, level + MARGIN, level);
        next.isPresent();
        next = loop.next(costModel, level + MARGIN, level)) {
      if (next.get().width().max() <= width) {
        return Optional.of(Trimmer.trim(evaluator, costModel, next.get(), width, deadline));
      }
      loop.ruleOut(costModel, next.get(), level + MARGIN, level);
    }
    return Optional.empty();
  }

  private double slice(Deadline deadline) {
    return Math.max(evaluator.context().firstSlice(), deadline.secondsLeft() / 20);
  }
}
