package potency.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Decides which effects a full observational table with no empty cell determines (Tian and Pearl,
 * 2002). Variables are given as sets of their indices, which no method changes.
 */
public final class Identification {
  private final int[][] parents;
  private final int[][] causesOf;
  private final int[][] childrenOf;

  Identification(Admg graph) {
    parents = graph.variables().stream().map(v -> indices(graph.parents(v))).toArray(int[][]::new);
    childrenOf =
        graph.hiddenCauses().stream().map(c -> indices(c.children())).toArray(int[][]::new);
    List<List<Integer>> causes = new ArrayList<>();
    graph.variables().forEach(variable -> causes.add(new ArrayList<>()));
    for (int cause = 0; cause < childrenOf.length; cause++) {
      for (int child : childrenOf[cause]) {
        causes.get(child).add(cause);
      }
    }
    causesOf =
        causes.stream()
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  private static int[] indices(List<Variable> variables) {
    return variables.stream().mapToInt(Variable::index).toArray();
  }

  /** The variables and their ancestors, without those that are cut and what lies behind them. */
  public BitSet ancestors(BitSet variables, BitSet cut) {
    return ancestorsAmong(variables, index -> !cut.get(index));
  }

  private BitSet ancestorsAmong(BitSet variables, IntPredicate allowed) {
    Frontier frontier = new Frontier(allowed);
    variables.stream().forEach(frontier::offer);
    for (int next = frontier.poll(); next >= 0; next = frontier.poll()) {
      for (int parent : parents[next]) {
        frontier.offer(parent);
      }
    }
    return frontier.seen;
  }

  /** Splits variables into the parts that hidden causes connect without leaving the set. */
  public List<BitSet> parts(BitSet variables) {
    List<BitSet> parts = new ArrayList<>();
    BitSet left = (BitSet) variables.clone();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      BitSet part = partOf(first, variables);
      parts.add(part);
      left.andNot(part);
    }
    return parts;
  }

  /** The part of some variables that holds one of them. */
  public BitSet partOf(int member, BitSet variables) {
    return partAmong(member, variables::get);
  }

  private BitSet partAmong(int member, IntPredicate allowed) {
    Frontier frontier = new Frontier(allowed);
    BitSet followed = new BitSet();
    frontier.offer(member);
    for (int next = frontier.poll(); next >= 0; next = frontier.poll()) {
      for (int cause : causesOf[next]) {
        if (!followed.get(cause)) {
          followed.set(cause);
          for (int child : childrenOf[cause]) {
            frontier.offer(child);
          }
        }
      }
    }
    return frontier.seen;
  }

  /**
   * Tian's Identify: whether the c-factor of a connected part follows from that of its district.
   * Each round is one traversal and drops a variable: O(V (V + E)) at worst.
   */
  public boolean identifies(BitSet part) {
    return identifiesAmong(part, index -> true);
  }

  /** Whether the c-factor of a connected part follows from that of a set that holds it. */
  public boolean identifies(BitSet part, BitSet known) {
    return identifiesAmong(part, known::get);
  }

  private boolean identifiesAmong(BitSet part, IntPredicate known) {
    int member = part.nextSetBit(0);
    BitSet district = partAmong(member, known);
    while (true) {
      BitSet ancestors = ancestorsAmong(part, district::get);
      if (ancestors.equals(part)) {
        return true;
      }
      if (ancestors.equals(district)) {
        return false;
      }
      district = partOf(member, ancestors);
    }
  }

  /** The ID algorithm: whether the distribution of the outcomes is known when others are set. */
  public boolean identifiesEffect(BitSet set, BitSet outcomes) {
    return parts(ancestors(outcomes, set)).stream().allMatch(this::identifies);
  }

  /** The ID algorithm: whether the distribution of the outcomes is known when others are set. */
  public boolean identifiesEffect(Collection<Variable> set, Collection<Variable> outcomes) {
    return identifiesEffect(bits(set), bits(outcomes));
  }

  private static BitSet bits(Collection<Variable> variables) {
    BitSet bits = new BitSet();
    variables.forEach(variable -> bits.set(variable.index()));
    return bits;
  }

  /** The state of a traversal that visits each allowed variable once. */
  private static final class Frontier {
    private final BitSet seen = new BitSet();
    private final BitSet waiting = new BitSet();
    private final IntPredicate allowed;

    Frontier(IntPredicate allowed) {
      this.allowed = allowed;
    }

    void offer(int index) {
      if (!seen.get(index) && allowed.test(index)) {
        seen.set(index);
        waiting.set(index);
      }
    }

    int poll() {
      int next = waiting.length() - 1;
      if (next >= 0) {
        waiting.clear(next);
      }
      return next;
    }
  }
}
