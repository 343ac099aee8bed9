package potency.engine.internal.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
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
 * Chooses a set and its sizes together. Weighted cuts bring the plan within {@link
 * Tolerances#SIZED_GAP} of the best. Where they cannot, as under conservative inference or when
 * real models are hard to find, a local search improves the guarantee and proves nothing.
 */
final class SizeSearch implements Search {
  /** A plan that covers more of its own cut than this may well be the best so far. */
  private static final double PROMISING = 0.9;

  /** How many plans are tried for the very cheapest, once one is within the gap of it. */
  private static final int LAST_TRIES = 4;

  private final SetEvaluator evaluator;
  private final SizeCuts cuts;
  private final Set<List<Candidate>> seen = new LinkedHashSet<>(List.of(List.of()));

  SizeSearch(SetEvaluator evaluator, CostModel costModel) {
    this.evaluator = evaluator;
    cuts = new SizeCuts(evaluator, costModel);
  }

  /** Whether some size is to be chosen, or sets of fixed sizes are too many to solve one by one. */
  static boolean suits(SetEvaluator evaluator, CostModel costModel) {
    return costModel.hasRanges()
        || (Context.isSized(costModel.candidates())
            && evaluator.context().isLikelihood()
            && CutSearch.suits(evaluator, costModel));
  }

  @Override
  public Choice best(CostModel costModel, Deadline deadline) {
    Deadline main = deadline.share(TimeShares.CUT_LOOP);
    seen.stream()
        .map(set -> Plan.of(costModel, set).filled())
        .filter(Plan::isAffordable)
        .reduce((first, last) -> last)
        .ifPresent(plan -> solve(plan, evaluator.context().firstSlice(), main));
    double floor = 0;
    for (double slice = evaluator.context().firstSlice(); ; slice *= Rounds.GROWTH) {
      if (evaluator.context().isLikelihood()) {
        floor = Math.max(floor, narrow(costModel, slice, allowance(costModel, main)));
      }
      if (floor < level(costModel)) {
        seen.add(
            new PlanImprover(evaluator, costModel, slice, main)
                .improve(incumbent(costModel).set()));
      }
      evaluator.solve(incumbent(costModel).set(), slice, main);
      boolean boundsWereOpen =
          evaluator.bounds().tighten(slice, main.share(TimeShares.BOUNDS_BETWEEN_ROUNDS));
      if (main.passed()
          || floor >= level(costModel)
          || !(boundsWereOpen || seen.stream().anyMatch(evaluator.cache()::mayImprove))) {
        break;
      }
    }
    SetBounds best = incumbent(costModel);
    double width = best.width().max();
    if (floor < level(costModel)) {
      floor =
          Math.max(
              floor,
              Floors.ofEverything(evaluator, costModel, deadline.share(TimeShares.WIDTH_FLOOR)));
    }
    if (Double.isFinite(floor)) {
      evaluator.context().requireOrder(floor, width);
    }
    floor = Math.min(floor, width);
    Choice top =
        new Choice(
            Trimmer.trim(evaluator, costModel, best, width + Choice.TIE, deadline),
            floor,
            Intervals.less(evaluator.bounds().width().max(), floor),
            false);
    return costModel.hasRanges()
        ? refilled(costModel, top, deadline)
        : cheapest(costModel, width + Choice.TIE, top, deadline);
  }

  /** Gives the money of the members that were dropped to the others, if that helps. */
  private Choice refilled(CostModel costModel, Choice choice, Deadline deadline) {
    SetBounds full = solve(Plan.of(costModel, choice.set()).filled(), slice(deadline), deadline);
    return full.width().max() < choice.bounds().width().max() - Choice.TIE
        ? new Choice(full, choice.floor(), choice.ceiling(), false)
        : choice;
  }

  /** Cuts that may never close leave time for the local search. */
  private Deadline allowance(CostModel costModel, Deadline deadline) {
    return evaluator.linearity().holds(costModel.candidates())
        ? deadline
        : deadline.share(
            evaluator.linearity().holds(List.of())
                ? TimeShares.CUT_LOOP
                : TimeShares.ONE_OF_TWO_SEARCHES);
  }

  /** One pass for a narrower plan. It gives the floor that it proves. */
  private double narrow(CostModel costModel, double slice, Deadline deadline) {
    SizeLoop loop = new SizeLoop(evaluator, cuts, slice, deadline);
    for (Optional<Plan> next = loop.next(costModel, level(costModel), false, Plan::filled);
        next.isPresent();
        next = loop.next(costModel, level(costModel), false, Plan::filled)) {
      Plan plan = next.get();
      double level = level(costModel);
      OptionalDouble cover = loop.cutOff(plan, level);
      if (cover.isEmpty() || cover.getAsDouble() > PROMISING) {
        SetBounds result = solve(plan, slice, deadline);
        if (cover.isEmpty() || level(costModel) < level) {
          loop.ruleOut(costModel, plan, result, level(costModel));
        }
      }
    }
    return loop.floor();
  }

  /** The width that a plan must be shown to reach, so as not to rival the best so far. */
  private double level(CostModel costModel) {
    double best = incumbent(costModel).width().max();
    return (costModel.hasRanges() ? best / (1 + Tolerances.SIZED_GAP) : best)
        - Tolerances.CUT_SLACK;
  }

  private SetBounds incumbent(CostModel costModel) {
    return seen.stream()
        .filter(set -> set.isEmpty() || costModel.affords(set))
        .map(evaluator.cache()::get)
        .filter(result -> !result.contradicted())
        .reduce(
            (best, result) ->
                result.width().max() < best.width().max() - Tolerances.SAME_VALUE ? result : best)
        .orElseThrow();
  }

  private SetBounds solve(Plan plan, double slice, Deadline deadline) {
    seen.add(plan.set());
    return evaluator.solve(plan.set(), slice, deadline);
  }

  @Override
  public Choice cheapest(CostModel costModel, double width, Choice from, Deadline deadline) {
    double slice = slice(deadline);
    PlanImprover improver = new PlanImprover(evaluator, costModel, slice, deadline);
    CheapestPlan search = new CheapestPlan(costModel, width, from.set());
    if (evaluator.context().isLikelihood()) {
      Deadline allowed = allowance(costModel, deadline);
      search.lower(
          costModel.hasRanges() ? Tolerances.SIZED_GAP : 0, Integer.MAX_VALUE, slice, allowed);
      if (costModel.hasRanges() && search.isClose()) {
        search.lower(0, LAST_TRIES, slice, allowed);
      }
    }
    List<Candidate> set = search.isClose() ? search.best : improver.cheapen(search.best, width);
    SetBounds best =
        Trimmer.trim(evaluator, costModel, evaluator.solve(set, slice, deadline), width, deadline);
    seen.add(best.set());
    double cost = costModel.cost(best.set())[0];
    return new Choice(
        best,
        from.floor(),
        from.ceiling(),
        search.leastCost >= cost,
        OptionalDouble.of(Math.min(cost, search.leastCost)));
  }

  private double slice(Deadline deadline) {
    return Math.max(evaluator.context().firstSlice(), deadline.secondsLeft() / 20);
  }

  /** The cheapest plan so far that leaves at most a width, and what any such plan must cost. */
  private final class CheapestPlan {
    private final CostModel costModel;
    private final double width;
    private List<Candidate> best;
    private double leastCost;

    CheapestPlan(CostModel costModel, double width, List<Candidate> from) {
      this.costModel = costModel;
      this.width = width;
      best =
          Stream.concat(
                  Stream.of(from),
                  seen.stream()
                      .filter(
                          set ->
                              costModel.affords(set)
                                  && !evaluator.consistency().isContradicted(set)
                                  && evaluator.cache().get(set).width().max() <= width))
              .min(costModel.preference())
              .orElseThrow();
    }

    boolean isClose() {
      return leastCost >= costModel.cost(best)[0] / (1 + Tolerances.SIZED_GAP);
    }

    /** Tries plans that are cheaper by more than a share, until there are none. */
    void lower(double gap, int tries, double slice, Deadline deadline) {
      SizeLoop loop = new SizeLoop(evaluator, cuts, slice, deadline);
      double level = Math.nextUp(width);
      for (int tried = 0; tried < tries; tried++) {
        double goal = costModel.cost(best)[0] / (1 + gap);
        CostModel cheaper = gap > 0 ? costModel.upTo(goal) : costModel.below(0, goal);
        Optional<Plan> next = loop.next(cheaper, level, true, plan -> enlarged(plan, gap));
        if (next.isEmpty()) {
          leastCost = loop.floor() >= level ? Math.max(leastCost, goal) : leastCost;
          return;
        }
        if (loop.cutOff(next.get(), level).isEmpty()) {
          SetBounds result = solve(next.get(), slice, deadline);
          if (!result.contradicted() && result.width().max() <= width) {
            best = result.set();
          } else {
            loop.ruleOut(cheaper, next.get(), result, level);
          }
        }
      }
    }

    /**
     * A few more units than the cuts ask for, since these only approach the true limit from below.
     */
    private Plan enlarged(Plan plan, double gap) {
      Plan larger = plan.times(1 + gap * PROMISING);
      return larger.isAffordable() ? larger : plan.filled();
    }
  }
}
