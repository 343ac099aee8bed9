package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Program;
import potency.program.Sum;
import potency.program.Unknown;

/** The affordable sets and their sizes, as an integer program to which a master adds its cuts. */
final class BudgetProgram {
  /** Prices may be in cents or in millions, and the solver's tolerances are absolute. */
  private static final double STEPS_IN_BUDGET = 1000;

  final Program program = new Program();

  private final CostModel costModel;
  private final List<Unknown> taken = new ArrayList<>();
  private final List<Expression> extra = new ArrayList<>();
  private final List<Unknown> earned;

  /**
   * Writes the prices and the budget.
   *
   * @param barred the sets that a solution must not contain
   * @param whole whether sizes must be whole numbers
   */
  BudgetProgram(CostModel costModel, List<BitSet> barred, boolean whole) {
    this.costModel = costModel;
    for (int member = 0; member < costModel.size(); member++) {
      taken.add(program.binary());
      int range = costModel.mostAffordable(member) - costModel.least(member);
      if (range == 0) {
        extra.add(Expression.of(0));
      } else {
        extra.add(whole ? program.integer(0, range) : program.variable(0, range));
        program.require(extra.get(member).atMost(taken.get(member).times(range)));
      }
    }
    Stream.concat(costModel.nevers().stream(), barred.stream())
        .forEach(bar -> program.require(count(bar).atMost(bar.cardinality() - 1)));
    earned = costModel.bundles().stream().map(bundle -> all(bundle.members())).toList();
    for (int resource = 0; resource < costModel.resources(); resource++) {
      double limit = costModel.limit(resource);
      if (Double.isFinite(limit)) {
        double unit = Math.max(costModel.grain(resource), Math.abs(limit) / STEPS_IN_BUDGET);
        uses(resource).forEach(use -> program.require(use.times(1 / unit).atMost(limit / unit)));
      }
    }
  }

  Unknown taken(int member) {
    return taken.get(member);
  }

  /** A member's units beyond its least; zero if it is not taken. */
  Expression extra(int member) {
    return extra.get(member);
  }

  /** How many of some members are taken. */
  Expression count(BitSet set) {
    return Expression.sum(set.stream().mapToObj(taken::get).toList());
  }

  /** The members that a solution takes. */
  BitSet set(Point point) {
    BitSet set = new BitSet();
    IntStream.range(0, taken.size())
        .filter(member -> point.value(taken.get(member)) > 0.5)
        .forEach(set::set);
    return set;
  }

  /** Rules out one set, at every size. */
  void exclude(BitSet set) {
    program.require(count(set).times(2).minus(Expression.sum(taken)).atMost(set.cardinality() - 1));
  }

  /** What is used of a resource, for an objective to minimise. */
  Expression use(int resource) {
    List<Expression> uses = uses(resource);
    if (uses.size() == 1) {
      return uses.get(0);
    }
    Unknown most =
        program.variable(uses.isEmpty() ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    uses.forEach(use -> program.require(use.atMost(most)));
    return most;
  }

  /** The amounts of a resource, of which the greatest is used. */
  private List<Expression> uses(int resource) {
    Sum changes = Expression.sum();
    for (int bundle = 0; bundle < earned.size(); bundle++) {
      changes.add(costModel.bundles().get(bundle).change()[resource], earned.get(bundle));
    }
    Expression change = changes.build();
    List<Expression> own =
        IntStream.range(0, taken.size())
            .mapToObj(
                member ->
                    taken
                        .get(member)
                        .times(costModel.price(member, resource))
                        .plus(extra.get(member).times(costModel.unitPrice(member, resource))))
            .toList();
    return costModel.isParallel(resource)
        ? own.stream().map(change::plus).toList()
        : List.of(Expression.sum(own).plus(change));
  }

  /** An unknown that is 1 just if all the members are taken. */
  private Unknown all(BitSet members) {
    Unknown all = program.binary();
    members.stream().forEach(member -> program.require(all.atMost(taken.get(member))));
    program.require(count(members).minus(all).atMost(members.cardinality() - 1));
    return all;
  }
}
