package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.relaxation.Types;

/**
 * Where the parameters of a district with finite hidden causes lie. First come the causes' weights.
 * Then each group of entries that atoms read together has, for each joint state of its variable's
 * causes, a distribution over its joint values.
 */
final class Layout {
  private static final int LARGEST_GROUP = 16;

  /** Entries of one variable that are drawn together, with their joint values. */
  record Group(int variable, List<Atom> values, int offset) {}

  final IndexedAdmg admg;
  final int district;

  /** The children of each cause; after the graph's causes comes each member's own noise. */
  final List<BitSet> causes;

  final int[] states;
  final int[] offsets;
  final List<Group> groups = new ArrayList<>();
  final int[] vectors;

  /** For the causes whose states stand for the response types of one child, those types. */
  final Map<Integer, List<Atom>> leafTypes = new TreeMap<>();

  private final Map<Long, Group> groupOfEntry = new HashMap<>();
  private final Map<Integer, int[]> causesOf = new HashMap<>();
  private final Map<BitSet, EliminationOrder> orders = new ConcurrentHashMap<>();
  private final Map<List<BitSet>, TableProduct> products = new ConcurrentHashMap<>();

  /**
   * @throws TooLarge past the limit on parameters
   */
  Layout(
      IndexedAdmg admg,
      int district,
      Collection<Atom> atoms,
      IntUnaryOperator statesOfCause,
      int mostParameters) {
    this.admg = admg;
    this.district = district;
    causes = new ArrayList<>(admg.causes(district));
    int shared = causes.size();
    BitSet crowded = new BitSet();
    List<Set<Long>> together = together(atoms, crowded);
    admg.members(district).stream().forEach(member -> causes.add(IndexedAdmg.only(member)));
    states = new int[causes.size()];
    offsets = new int[causes.size()];
    IntStream.Builder starts = IntStream.builder();
    int size = 0;
    for (int cause = 0; cause < states.length; cause++) {
      states[cause] =
          cause < shared || crowded.intersects(causes.get(cause))
              ? statesOfCause.applyAsInt(cause)
              : 1;
      if (cause < shared) {
        findLeaf(cause, states[cause] + 1);
      }
      offsets[cause] = size;
      starts.add(size);
      size += states[cause];
    }
    admg.members(district).stream()
        .forEach(
            member ->
                causesOf.put(
                    member,
                    IntStream.range(0, states.length)
                        .filter(cause -> states[cause] > 1 && causes.get(cause).get(member))
                        .toArray()));
    Types types = new Types(admg);
    for (Set<Long> entries : together) {
      Group group = new Group(Literal.variable(entries.iterator().next()), types.of(entries), size);
      double joint =
          Arrays.stream(causesOf(group.variable()))
              .mapToDouble(cause -> states[cause])
              .reduce(1, (a, b) -> a * b);
      if (size + joint * group.values().size() > mostParameters) {
        throw new TooLarge(district);
      }
      for (int state = 0; state < joint; state++) {
        starts.add(size);
        size += group.values().size();
      }
      groups.add(group);
      entries.forEach(entry -> groupOfEntry.put(entry, group));
    }
    vectors = starts.add(size).build().toArray();
  }

  /** A cause of two, one of which has no other cause, may as well be that one's response type. */
  private void findLeaf(int cause, int mostStates) {
    Types types = new Types(admg);
    BitSet children = causes.get(cause);
    children.stream()
        .mapToObj(IndexedAdmg::only)
        .filter(
            child ->
                children.cardinality() == 2
                    && admg.around(child).equals(children)
                    && types.count(child) <= mostStates)
        .findFirst()
        .ifPresent(
            leaf -> {
              leafTypes.put(cause, types.of(leaf));
              states[cause] = leafTypes.get(cause).size();
            });
  }

  /**
   * The groups of entries. A variable with too large a group gets noise instead, and is crowded.
   */
  private List<Set<Long>> together(Collection<Atom> atoms, BitSet crowded) {
    Set<Long> entries = new TreeSet<>();
    atoms.forEach(atom -> atom.literals().forEach(literal -> entries.add(Literal.entry(literal))));
    UnionFind<Long> joined = new UnionFind<>(entries);
    for (Atom atom : atoms) {
      for (int place = 1; place < atom.size(); place++) {
        if (Literal.variable(atom.literal(place)) == Literal.variable(atom.literal(place - 1))) {
          joined.union(Literal.entry(atom.literal(place)), Literal.entry(atom.literal(place - 1)));
        }
      }
    }
    Map<Long, Set<Long>> sets = new LinkedHashMap<>();
    entries.forEach(
        entry -> sets.computeIfAbsent(joined.find(entry), key -> new TreeSet<>()).add(entry));
    Types types = new Types(admg);
    sets.forEach(
        (entry, set) ->
            crowded.set(
                Literal.variable(entry),
                crowded.get(Literal.variable(entry))
                    || (set.size() > 1 && types.count(set) > LARGEST_GROUP)));
    List<Set<Long>> together = new ArrayList<>();
    sets.forEach(
        (entry, set) ->
            together.addAll(
                crowded.get(Literal.variable(entry))
                    ? set.stream().map(Set::of).toList()
                    : List.of(set)));
    return together;
  }

  /**
   * The causes of a variable that have several states; the last varies fastest in a joint state.
   */
  int[] causesOf(int variable) {
    return causesOf.get(variable);
  }

  int jointStates(int variable) {
    return Arrays.stream(causesOf(variable)).map(cause -> states[cause]).reduce(1, (a, b) -> a * b);
  }

  Optional<Group> group(long entry) {
    return Optional.ofNullable(groupOfEntry.get(entry));
  }

  EliminationOrder order(BitSet variables) {
    return orders.computeIfAbsent(variables, key -> new EliminationOrder(this, key));
  }

  TableProduct product(BitSet left, BitSet right, BitSet kept) {
    return products.computeIfAbsent(
        List.of(left, right, kept), key -> new TableProduct(this, left, right, kept));
  }
}
