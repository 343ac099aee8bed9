package potency.engine.internal.reduced.relaxation;

import java.util.List;
import potency.engine.internal.reduced.algebra.Atom;

/**
 * A district's response types as a decision diagram that knows only the atoms it was built for. A
 * node draws one entry; an edge gives it a value and leads to nodes whose entries no remaining atom
 * reads together, which may therefore be drawn independently. Every distribution over response
 * types is a flow through it with the same probability for each of those atoms, and every flow is
 * such a distribution.
 *
 * @param nodes the nodes, each after those that it leads to
 * @param roots where the flow starts; each receives all of it
 * @param atoms the atoms; the probability of each is the flow through the edges that complete it
 * @param edgeCount the number of edges, which are numbered node by node
 */
public record Diagram(List<Node> nodes, List<Node> roots, List<Atom> atoms, int edgeCount) {
  /** The choice of a value for one entry. */
  public static final class Node {
    public final int index;
    public final int firstEdge;
    public final long entry;
    public final Branch[] edges;

    /** The entries that may be drawn here or below, sorted. */
    public final long[] scope;

    Node(int index, int firstEdge, long entry, Branch[] edges, long[] scope) {
      this.index = index;
      this.firstEdge = firstEdge;
      this.entry = entry;
      this.edges = edges;
      this.scope = scope;
    }
  }

  /** An edge: one value of a node's entry. */
  public static final class Branch {
    public final int value;
    public final Node[] next;

    /** The places of the atoms that hold once this edge is taken. */
    public final int[] completes;

    Branch(int value, Node[] next, int[] completes) {
      this.value = value;
      this.next = next;
      this.completes = completes;
    }
  }

  /** The flow into each node, when each edge is taken with the given chance. */
  public double[] inflows(double[] chances) {
    double[] inflow = new double[nodes.size()];
    roots.forEach(root -> inflow[root.index] = 1);
    for (int place = nodes.size() - 1; place >= 0; place--) {
      Node node = nodes.get(place);
      for (int edge = 0; edge < node.edges.length; edge++) {
        for (Node next : node.edges[edge].next) {
          inflow[next.index] += inflow[place] * chances[node.firstEdge + edge];
        }
      }
    }
    return inflow;
  }

  /** The probability of each atom, when each edge is taken with the given chance. */
  public double[] probabilities(double[] chances) {
    double[] inflow = inflows(chances);
    double[] probabilities = new double[atoms.size()];
    for (Node node : nodes) {
      for (int edge = 0; edge < node.edges.length; edge++) {
        for (int atom : node.edges[edge].completes) {
          probabilities[atom] += inflow[node.index] * chances[node.firstEdge + edge];
        }
      }
    }
    return probabilities;
  }
}
