package potency.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import potency.engine.Appraisal;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Options;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;
import potency.study.Pricing;
import potency.study.Verdict;

/** Chooses a set from a shortlist, and explains the choice. */
public final class Designer {
  /** A frontier with more steps than this is cut off at its cheap end. */
  private static final int MOST_STEPS = 2_000;

  /** Where sizes are chosen, the frontier has the best plan at so many budgets, evenly spaced. */
  private static final int BUDGETS = 8;

  private final Options options;
  private final Pricing pricing;
  private final Map<String, Verdict> verdicts;
  private final Shortlist shortlist;
  private final SetEvaluator evaluator;
  private final CostModel costModel;
  private boolean frontierIsProved = true;

  Designer(SetEvaluator evaluator, Shortlist shortlist, Map<String, Verdict> verdicts) {
    this.evaluator = evaluator;
    this.shortlist = shortlist;
    this.verdicts = verdicts;
    options = evaluator.context().options();
    pricing = shortlist.pricing();
    costModel = new CostModel(shortlist.kept(), pricing);
  }

  public SetEvaluator evaluator() {
    return evaluator;
  }

  /** Whether every step of the frontier, if one was asked for, is there and proved. */
  public boolean frontierIsProved() {
    return frontierIsProved;
  }

  /**
   * The design.
   *
   * @param explained whether to tell why each candidate was taken or left out
   */
  public Design design(boolean explained, Deadline deadline) {
    Deadline main = deadline.share(explained ? TimeShares.SEARCH_BEFORE_EXPLANATION : 1);
    evaluator.context().progress().enter("search", "Searching");
    evaluator.watch(new Leader(evaluator.context(), pricing)::offer);
    Search search = search(main);
    boolean more = options.frontier() || options.targetWidth().isPresent();
    Choice top = best(search, costModel, more ? main.share(TimeShares.ONE_OF_TWO_SEARCHES) : main);
    if (target(top) == Design.Target.UNDECIDED) {
      // The time kept for making the set cheaper is of no use until one meets the target.
      top = best(search, costModel, main.share(TimeShares.SECOND_SEARCH));
    }
    Design.Target target = target(top);
    Choice choice =
        target == Design.Target.MET
            ? meetTarget(
                search, top, main.share(options.frontier() ? TimeShares.ONE_OF_TWO_SEARCHES : 1))
            : top;
    List<SetBounds> frontier = options.frontier() ? frontier(search, top, main) : List.of();
    int evaluated = evaluator.cache().size();
    evaluator.watch(result -> {});
    // Rivals that were only sampled are not proved worse.
    boolean proved =
        ((choice.leastCost().isPresent() && target == Design.Target.MET && costModel.hasRanges())
                ? choice.cheapest() && choice.bounds().isExact()
                : choice.isProved())
            && target != Design.Target.UNDECIDED
            && !evaluator.cache().hasSampled();
    evaluator.context().progress().enter("explanation", "Weighing the other candidates");
    List<Appraisal> appraisals =
        explained
            ? new Appraiser(evaluator, shortlist, verdicts, choice.bounds(), proved)
                .appraise(top.ceiling(), deadline)
            : List.of();
    List<SetBounds> curve =
        explained && costModel.hasRanges()
            ? BudgetCurve.around(
                evaluator,
                costModel,
                choice.set(),
                Context.within(1 + evaluator.context().progress().seconds() / 4, deadline))
            : List.of();
    evaluator.bounds().tighten(0, deadline);
    SetBounds chosen = evaluator.cache().get(choice.set());
    return new Design(
        chosen.priced(pricing),
        Math.max(Math.min(top.ceiling(), evaluator.bounds().width().max()), chosen.potency().max()),
        proved,
        evaluated,
        pricing.budget(),
        target,
        appraisals,
        priced(frontier),
        Math.min(top.floor(), chosen.width().min()),
        target == Design.Target.MET ? choice.leastCost() : OptionalDouble.empty(),
        priced(curve));
  }

  private List<Evaluation> priced(List<SetBounds> steps) {
    return steps.stream().map(step -> evaluator.cache().get(step.set()).priced(pricing)).toList();
  }

  /** A search proves nothing about the candidates that it was not given. */
  private Choice best(Search search, CostModel budget, Deadline deadline) {
    Choice found = search.best(budget, deadline);
    return shortlist.isComplete()
        ? found
        : new Choice(found.bounds(), 0, evaluator.bounds().width().max(), false);
  }

  private Search search(Deadline deadline) {
    Baselines baselines = new Baselines(evaluator, costModel);
    return switch (options.strategy()) {
      case EXACT -> exact(deadline);
      case ENUMERATE -> Enumeration.of(evaluator, costModel, deadline);
      case GREEDY -> baselines.greedy(deadline);
      case SINGLE -> baselines.single(deadline);
      case RANDOM -> baselines.random(deadline);
    };
  }

  private Search exact(Deadline deadline) {
    if (SizeSearch.suits(evaluator, costModel)) {
      return new SizeSearch(evaluator, costModel);
    }
    List<List<Candidate>> groups = Groups.of(evaluator, costModel);
    if (groups.size() > 1) {
      return new Knapsack(evaluator, costModel, groups, deadline);
    }
    return CutSearch.suits(evaluator, costModel)
        ? new CutSearch(evaluator)
        : Enumeration.of(evaluator, costModel, deadline);
  }

  private Design.Target target(Choice top) {
    if (options.targetWidth().isEmpty()) {
      return Design.Target.NONE;
    }
    double width = options.targetWidth().getAsDouble();
    if (top.bounds().width().max() <= width + Choice.TIE) {
      return Design.Target.MET;
    }
    return top.floor() > width || top.isProved()
        ? Design.Target.UNREACHABLE
        : Design.Target.UNDECIDED;
  }

  /** The cheapest set that meets the target and, at that cost, the most potent. */
  private Choice meetTarget(Search search, Choice top, Deadline deadline) {
    Choice cheapest =
        search.cheapest(
            costModel,
            options.targetWidth().getAsDouble() + Choice.TIE,
            top,
            costModel.hasRanges() ? deadline : deadline.share(TimeShares.ONE_OF_TWO_SEARCHES));
    if (costModel.hasRanges()) {
      // A narrower plan at this cost could be made smaller, so the cheapest is the most potent too.
      return shortlist.isComplete()
          ? cheapest
          : new Choice(cheapest.bounds(), top.floor(), top.ceiling(), false);
    }
    Choice best = best(search, costModel.upTo(costModel.cost(cheapest.set())[0]), deadline);
    if (best.bounds().width().max()
        > Math.min(cheapest.bounds().width().max(), options.targetWidth().getAsDouble())
            + Choice.TIE) {
      return new Choice(cheapest.bounds(), best.floor(), best.ceiling(), false);
    }
    return new Choice(
        best.bounds(), best.floor(), best.ceiling(), best.cheapest() && cheapest.cheapest());
  }

  /** From the best set downwards, the best set that is cheaper than the one before. */
  private List<SetBounds> frontier(Search search, Choice top, Deadline deadline) {
    Deque<SetBounds> steps = new ArrayDeque<>();
    for (Choice choice = top; ; ) {
      frontierIsProved &= choice.isProved();
      double width = choice.bounds().width().max();
      steps.removeIf(dearer -> dearer.width().max() >= width - Choice.TIE);
      steps.addFirst(choice.bounds());
      double cost = costModel.cost(choice.set())[0];
      CostModel cheaper =
          costModel.hasRanges() && cost > 0
              ? costModel.upTo(budgetBelow(cost, costModel.cost(top.set())[0]))
              : costModel.below(0, cost);
      if (cheaper.limit(0) < 0) {
        return List.copyOf(steps);
      }
      // Just after the deadline, a search can still pick among the sets that it has solved.
      if (steps.size() == MOST_STEPS
          || System.nanoTime() - deadline.nanoTime() > 200_000_000
          || deadline.cancelled().getAsBoolean()) {
        frontierIsProved = false;
        steps.addFirst(evaluator.cache().get(List.of()));
        return List.copyOf(steps);
      }
      choice = best(search, cheaper, deadline.share(TimeShares.FRONTIER_STEP));
    }
  }

  /** The next of the evenly spaced budgets under a cost. */
  private double budgetBelow(double cost, double most) {
    double step = (costModel.limit(0) < 2 * most ? costModel.limit(0) : most) / BUDGETS;
    return Math.max(0, step * (Math.ceil((cost - costModel.grain(0)) / step) - 1));
  }
}
