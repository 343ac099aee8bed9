package potency.engine.internal.reduced.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import potency.graph.Admg;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.StudyFault;

/** The graph with its variables numbered in topological order; such a number is a rank. */
public final class IndexedAdmg {
  /** Past this many connected subsets, the larger ones are left out. */
  public static final int MOST_SUBSETS = 600;

  private final Admg graph;
  private final int[] ranks;
  private final int[][] parents;
  private final int[] sizes;
  private final int[] districts;
  private final BitSet[] neighbours;
  private final List<List<BitSet>> causes = new ArrayList<>();

  public IndexedAdmg(Admg graph) {
    this.graph = graph;
    List<Variable> order = graph.topologicalOrder();
    if (order.size() > Literal.MOST_VARIABLES
        || order.stream().anyMatch(v -> v.size() > Literal.MOST_VALUES)) {
      throw new StudyFault(
          "A study may have at most "
              + Literal.MOST_VARIABLES
              + " variables, of at most "
              + Literal.MOST_VALUES
              + " values each.",
          0);
    }
    ranks = new int[order.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[order.get(rank).index()] = rank;
    }
    parents =
        order.stream()
            .map(v -> graph.parents(v).stream().mapToInt(p -> ranks[p.index()]).toArray())
            .toArray(int[][]::new);
    sizes = order.stream().mapToInt(Variable::size).toArray();
    districts = order.stream().mapToInt(graph::districtOf).toArray();
    neighbours = order.stream().map(v -> new BitSet()).toArray(BitSet[]::new);
    graph.districts().forEach(district -> causes.add(new ArrayList<>()));
    for (HiddenCause cause : graph.hiddenCauses()) {
      BitSet children = new BitSet();
      cause.children().forEach(child -> children.set(ranks[child.index()]));
      if (children.cardinality() > 1) {
        children.stream().forEach(child -> neighbours[child].or(children));
        addCause(children);
      }
    }
  }

  /** A cause whose children all share another cause adds no model, so it is left out. */
  private void addCause(BitSet children) {
    List<BitSet> kept = causes.get(districts[children.nextSetBit(0)]);
    if (kept.stream().noneMatch(other -> contains(other, children))) {
      kept.removeIf(other -> contains(children, other));
      kept.add(children);
    }
  }

  public static boolean contains(BitSet whole, BitSet part) {
    BitSet rest = copy(part);
    rest.andNot(whole);
    return rest.isEmpty();
  }

  public static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }

  public static BitSet only(int member) {
    BitSet set = new BitSet();
    set.set(member);
    return set;
  }

  /** Connected subsets of some variables: the parts of their prefixes, and the smallest others. */
  public List<BitSet> connectedSubsets(BitSet variables) {
    Set<BitSet> found = new LinkedHashSet<>();
    Deque<BitSet> waiting = new ArrayDeque<>();
    variables.stream().mapToObj(IndexedAdmg::only).forEach(waiting::add);
    while (!waiting.isEmpty() && found.size() < MOST_SUBSETS) {
      BitSet subset = waiting.poll();
      if (found.add(subset)) {
        around(subset).stream()
            .filter(next -> variables.get(next) && !subset.get(next))
            .forEach(
                next -> {
                  BitSet larger = copy(subset);
                  larger.set(next);
                  waiting.add(larger);
                });
      }
    }
    variables.stream().forEach(last -> found.add(part(last, variables.get(0, last + 1))));
    return List.copyOf(found);
  }

  /** If a district's causes, two or more, share one child and no other, their other children. */
  public List<BitSet> leaves(int district) {
    List<BitSet> own = causes(district);
    BitSet centre = members(district);
    int members = centre.cardinality();
    own.forEach(centre::and);
    List<BitSet> leaves = own.stream().map(IndexedAdmg::copy).toList();
    leaves.forEach(leaf -> leaf.andNot(centre));
    return own.size() > 1
            && centre.cardinality() == 1
            && leaves.stream().mapToInt(BitSet::cardinality).sum() == members - 1
        ? leaves
        : List.of();
  }

  public Admg graph() {
    return graph;
  }

  public int rank(Variable variable) {
    return ranks[variable.index()];
  }

  public Variable variable(int rank) {
    return graph.topologicalOrder().get(rank);
  }

  public int size(int variable) {
    return sizes[variable];
  }

  /** The parents, in the order in which a setting counts them. */
  public int[] parents(int variable) {
    return parents[variable];
  }

  public int district(int variable) {
    return districts[variable];
  }

  public int districtCount() {
    return causes.size();
  }

  public BitSet members(int district) {
    BitSet members = new BitSet();
    graph.districts().get(district).forEach(member -> members.set(rank(member)));
    return members;
  }

  /** The children of each hidden cause of a district. */
  public List<BitSet> causes(int district) {
    return causes.get(district);
  }

  /** The given variables and all that share a hidden cause with one of them. */
  public BitSet around(BitSet variables) {
    BitSet around = copy(variables);
    variables.stream().forEach(variable -> around.or(neighbours[variable]));
    return around;
  }

  /** Those of the variables that hidden causes link to the first, through those variables alone. */
  public BitSet part(int first, BitSet variables) {
    BitSet part = new BitSet();
    BitSet waiting = new BitSet();
    for (int next = first; next >= 0; next = waiting.nextSetBit(0)) {
      part.set(next);
      waiting.or(neighbours[next]);
      waiting.and(variables);
      waiting.andNot(part);
    }
    return part;
  }

  /** Splits variables into parts whose response functions are independent. */
  public List<BitSet> parts(BitSet variables) {
    List<BitSet> parts = new ArrayList<>();
    BitSet left = copy(variables);
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      BitSet part = part(first, left);
      parts.add(part);
      left.andNot(part);
    }
    return parts;
  }

  /** The number of entries of a variable, capped just above the limit. */
  public long settings(int variable) {
    long count = 1;
    for (int parent : parents[variable]) {
      count = Math.min(count * sizes[parent], Literal.MOST_SETTINGS + 1);
    }
    return count;
  }

  /** The entry that a variable reads when the parent at each place has the given value. */
  public long entry(int variable, IntUnaryOperator valueAtPlace) {
    long setting = 0;
    for (int place = 0; place < parents[variable].length; place++) {
      setting = setting * sizes[parents[variable][place]] + valueAtPlace.applyAsInt(place);
      if (setting >= Literal.MOST_SETTINGS) {
        throw new TooLarge(districts[variable]);
      }
    }
    return Literal.of(variable, setting, 0);
  }

  /** The names of some variables, for a message. */
  public String names(BitSet variables) {
    int shown = 12;
    String names =
        variables.stream()
            .limit(shown)
            .mapToObj(v -> variable(v).name())
            .collect(Collectors.joining(", "));
    return variables.cardinality() > shown
        ? names + " and " + (variables.cardinality() - shown) + " more"
        : names;
  }
}
