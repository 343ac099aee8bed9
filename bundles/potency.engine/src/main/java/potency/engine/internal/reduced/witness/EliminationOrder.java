package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * The order in which to multiply the responses of some variables and the weights of their hidden
 * causes, two tables at a time, the cheapest pair first. A cause is summed out once it is in one
 * table alone.
 */
final class EliminationOrder {
  /**
   * Multiplies two tables, which are numbered: the variables, the causes, and then each product.
   */
  record Step(int left, int right, TableProduct product) {}

  final int[] variables;
  final int[] causes;
  final List<Step> steps = new ArrayList<>();

  private final Layout layout;
  private final List<BitSet> scopes = new ArrayList<>();
  private final BitSet waiting = new BitSet();
  private final int[] holders;

  /**
   * @throws TooLarge if a product would be
   */
  EliminationOrder(Layout layout, BitSet members) {
    this.layout = layout;
    variables = members.stream().toArray();
    BitSet all = new BitSet();
    for (int variable : variables) {
      BitSet scope = new BitSet();
      for (int cause : layout.causesOf(variable)) {
        scope.set(cause);
      }
      scopes.add(scope);
      all.or(scope);
    }
    causes = all.stream().toArray();
    all.stream().mapToObj(IndexedAdmg::only).forEach(scopes::add);
    holders = new int[layout.states.length];
    scopes.forEach(scope -> scope.stream().forEach(cause -> holders[cause]++));
    waiting.set(0, scopes.size());
    while (waiting.cardinality() > 1) {
      multiplyCheapest();
    }
  }

  private void multiplyCheapest() {
    int bestLeft = waiting.nextSetBit(0);
    int bestRight = waiting.nextSetBit(bestLeft + 1);
    double least = Double.POSITIVE_INFINITY;
    for (int left = bestLeft; left >= 0; left = waiting.nextSetBit(left + 1)) {
      for (int right = waiting.nextSetBit(left + 1);
          right >= 0;
          right = waiting.nextSetBit(right + 1)) {
        if (scopes.get(left).intersects(scopes.get(right))) {
          double cost = cost(scopes.get(left), scopes.get(right));
          if (cost < least) {
            least = cost;
            bestLeft = left;
            bestRight = right;
          }
        }
      }
    }
    BitSet left = scopes.get(bestLeft);
    BitSet right = scopes.get(bestRight);
    BitSet kept = IndexedAdmg.copy(left);
    kept.or(right);
    left.stream().filter(right::get).forEach(cause -> kept.set(cause, --holders[cause] > 1));
    steps.add(new Step(bestLeft, bestRight, layout.product(left, right, kept)));
    waiting.clear(bestLeft);
    waiting.clear(bestRight);
    waiting.set(scopes.size());
    scopes.add(kept);
  }

  /** The terms of a product, and the size of its result, which later products pay for. */
  private double cost(BitSet left, BitSet right) {
    double terms = 1;
    double size = 1;
    for (int cause = left.nextSetBit(0); cause >= 0; cause = left.nextSetBit(cause + 1)) {
      terms *= layout.states[cause];
      size *= right.get(cause) && holders[cause] == 2 ? 1 : layout.states[cause];
    }
    for (int cause = right.nextSetBit(0); cause >= 0; cause = right.nextSetBit(cause + 1)) {
      terms *= left.get(cause) ? 1 : layout.states[cause];
      size *= left.get(cause) ? 1 : layout.states[cause];
    }
    return terms + 4 * size;
  }
}
