package potency.engine.internal.reduced.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * Builds a diagram the way a model counter compiles a formula: branch on the entry that most atoms
 * read, split what is left into independent components, and share equal components.
 */
public final class DiagramBuilder {
  private static final int MOST_DEPTH = 400;
  private static final int WORK_PER_EDGE = 150;
  private static final int LONGEST_ATOM = 40;
  private static final long UNREAD = (1L << LONGEST_ATOM) - 1;

  /** The atoms that may still hold, each as its place above a mask of its unread literals. */
  private static final class Live {
    final long[] items;

    Live(long[] items) {
      this.items = items;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Live that && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long item : items) {
        hash = Long.rotateLeft((hash ^ item) * 0x9E3779B97F4A7C15L, 23);
      }
      return Long.hashCode(hash);
    }
  }

  private final IndexedAdmg admg;
  private final List<Atom> atoms;
  private final BitSet impossible = new BitSet();
  private final int mostEdges;
  private final Deadline deadline;
  private final long[] entries;
  private final int[][] entriesOf;
  private final int[] leader;
  private final int[] readers;
  private final Map<Live, Optional<Diagram.Node>> built = new HashMap<>();
  private final List<Diagram.Node> nodes = new ArrayList<>();
  private int edgeCount;
  private long work;

  private DiagramBuilder(IndexedAdmg admg, List<Atom> atoms, int mostEdges, Deadline deadline) {
    this.admg = admg;
    this.atoms = atoms;
    this.mostEdges = mostEdges;
    this.deadline = deadline;
    entries = distinct(atoms.stream().flatMapToLong(Atom::literals).map(Literal::entry).toArray());
    entriesOf = new int[atoms.size()][];
    for (int place = 0; place < entriesOf.length; place++) {
      Atom atom = atoms.get(place);
      entriesOf[place] = new int[atom.size()];
      Arrays.setAll(
          entriesOf[place],
          literal -> Arrays.binarySearch(entries, Literal.entry(atom.literal(literal))));
    }
    leader = new int[entries.length];
    readers = new int[entries.length];
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /**
   * The diagram of some atoms, with no edge that completes an impossible one; empty if that leaves
   * no response type.
   *
   * @throws TooLarge past the limit on edges, or the deadline
   */
  public static Optional<Diagram> build(
      IndexedAdmg admg,
      Collection<Atom> atoms,
      Set<Atom> impossible,
      int mostEdges,
      Deadline deadline) {
    Set<Atom> all = new LinkedHashSet<>(atoms);
    all.addAll(impossible);
    DiagramBuilder builder = new DiagramBuilder(admg, List.copyOf(all), mostEdges, deadline);
    long[] items = new long[all.size()];
    for (int place = 0; place < items.length; place++) {
      Atom atom = builder.atoms.get(place);
      if (atom.size() > LONGEST_ATOM) {
        throw new TooLarge(atom.district());
      }
      items[place] = (long) place << LONGEST_ATOM | ((1L << atom.size()) - 1);
      builder.impossible.set(place, impossible.contains(atom));
    }
    return builder.nodesFor(items, 0).map(builder::reachedFrom);
  }

  /** Leaves out the nodes that were built for an edge that then proved impossible. */
  private Diagram reachedFrom(Diagram.Node[] roots) {
    BitSet reached = new BitSet();
    Arrays.stream(roots).forEach(root -> reached.set(root.index));
    for (int node = reached.length() - 1; node >= 0; node = reached.previousSetBit(node - 1)) {
      for (Diagram.Branch edge : nodes.get(node).edges) {
        Arrays.stream(edge.next).forEach(next -> reached.set(next.index));
      }
    }
    if (reached.cardinality() == nodes.size()) {
      return new Diagram(nodes, List.of(roots), atoms, edgeCount);
    }
    Diagram.Node[] copies = new Diagram.Node[nodes.size()];
    UnaryOperator<Diagram.Node[]> copied =
        old -> Arrays.stream(old).map(node -> copies[node.index]).toArray(Diagram.Node[]::new);
    List<Diagram.Node> kept = new ArrayList<>();
    int keptEdges = 0;
    for (int place : reached.stream().toArray()) {
      Diagram.Node node = nodes.get(place);
      Diagram.Branch[] edges =
          Arrays.stream(node.edges)
              .map(edge -> new Diagram.Branch(edge.value, copied.apply(edge.next), edge.completes))
              .toArray(Diagram.Branch[]::new);
      copies[place] = new Diagram.Node(kept.size(), keptEdges, node.entry, edges, node.scope);
      kept.add(copies[place]);
      keptEdges += edges.length;
    }
    return new Diagram(kept, List.of(copied.apply(roots)), atoms, keptEdges);
  }

  private Optional<Diagram.Node[]> nodesFor(long[] items, int depth) {
    List<Live> components = components(items);
    Diagram.Node[] found = new Diagram.Node[components.size()];
    for (int place = 0; place < found.length; place++) {
      Live component = components.get(place);
      Optional<Diagram.Node> node =
          built.containsKey(component) ? built.get(component) : branch(component.items, depth);
      built.put(component, node);
      if (node.isEmpty()) {
        return Optional.empty();
      }
      found[place] = node.get();
    }
    return Optional.of(found);
  }

  private static int atom(long item) {
    return (int) (item >>> LONGEST_ATOM);
  }

  private int firstEntry(long item, long unread) {
    return entriesOf[atom(item)][Long.numberOfTrailingZeros(unread)];
  }

  private List<Live> components(long[] items) {
    for (long item : items) {
      for (long unread = item & UNREAD; unread != 0; unread &= unread - 1) {
        leader[firstEntry(item, unread)] = firstEntry(item, unread);
      }
    }
    for (long item : items) {
      int first = find(firstEntry(item, item));
      for (long unread = item & UNREAD; unread != 0; unread &= unread - 1) {
        leader[find(firstEntry(item, unread))] = first;
      }
    }
    Map<Integer, LongStream.Builder> sorted = new LinkedHashMap<>();
    for (long item : items) {
      sorted.computeIfAbsent(find(firstEntry(item, item)), key -> LongStream.builder()).add(item);
    }
    if (sorted.size() == 1) {
      return List.of(new Live(items));
    }
    List<Live> components = new ArrayList<>();
    sorted.values().forEach(component -> components.add(new Live(component.build().toArray())));
    return components;
  }

  private int find(int entry) {
    int found = entry;
    while (leader[found] != found) {
      leader[found] = leader[leader[found]];
      found = leader[found];
    }
    return found;
  }

  private Optional<Diagram.Node> branch(long[] items, int depth) {
    work += items.length;
    boolean late = nodes.size() % 512 == 511 && deadline.passed();
    if (late
        || depth > MOST_DEPTH
        || edgeCount > mostEdges
        || work > (long) WORK_PER_EDGE * mostEdges) {
      throw new TooLarge(atoms.get(0).district());
    }
    long[] scope = countReaders(items);
    int chosen = (int) scope[0];
    for (long entry : scope) {
      chosen = readers[(int) entry] > readers[chosen] ? (int) entry : chosen;
    }
    for (int place = 0; place < scope.length; place++) {
      readers[(int) scope[place]] = 0;
      scope[place] = entries[(int) scope[place]];
    }
    List<Diagram.Branch> edges = new ArrayList<>();
    BitSet values = distinctValues(items, entries[chosen]);
    for (int value = values.nextSetBit(0); value >= 0; value = values.nextSetBit(value + 1)) {
      edge(items, chosen, value, depth).ifPresent(edges::add);
    }
    if (edges.isEmpty()) {
      return Optional.empty();
    }
    Diagram.Node node =
        new Diagram.Node(
            nodes.size(), edgeCount, entries[chosen], edges.toArray(Diagram.Branch[]::new), scope);
    nodes.add(node);
    edgeCount += edges.size();
    return Optional.of(node);
  }

  /** Counts the atoms that read each entry, and lists the places of the entries that are read. */
  private long[] countReaders(long[] items) {
    long[] read = new long[8];
    int count = 0;
    for (long item : items) {
      for (long unread = item & UNREAD; unread != 0; unread &= unread - 1) {
        if (readers[firstEntry(item, unread)]++ == 0) {
          read = count == read.length ? Arrays.copyOf(read, 2 * count) : read;
          read[count++] = firstEntry(item, unread);
        }
      }
    }
    return distinct(Arrays.copyOf(read, count));
  }

  /** The values that some atom asks of an entry, and one that stands for all the others. */
  private BitSet distinctValues(long[] items, long entry) {
    BitSet values = new BitSet();
    for (long item : items) {
      int value = atoms.get(atom(item)).valueOf(entry);
      if (value >= 0) {
        values.set(value);
      }
    }
    if (values.nextClearBit(0) < admg.size(Literal.variable(entry))) {
      values.set(values.nextClearBit(0));
    }
    return values;
  }

  private Optional<Diagram.Branch> edge(long[] items, int entry, int value, int depth) {
    long[] left = new long[items.length];
    int[] completes = new int[items.length];
    int leftCount = 0;
    int completeCount = 0;
    for (long item : items) {
      int place = Arrays.binarySearch(entriesOf[atom(item)], entry);
      if (place >= 0 && Literal.value(atoms.get(atom(item)).literal(place)) != value) {
        continue;
      }
      long rest = place < 0 ? item : item & ~(1L << place);
      if ((rest & UNREAD) != 0) {
        left[leftCount++] = rest;
      } else if (impossible.get(atom(item))) {
        return Optional.empty();
      } else {
        completes[completeCount++] = atom(item);
      }
    }
    int[] completed = Arrays.copyOf(completes, completeCount);
    return nodesFor(Arrays.copyOf(left, leftCount), depth + 1)
        .map(next -> new Diagram.Branch(value, next, completed));
  }
}
