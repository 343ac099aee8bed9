package potency.engine.internal.reduced.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import potency.program.Expression;
import potency.program.Program;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * The flows of a diagram as unknowns and rows of a program. An edge that alone feeds a node gets no
 * unknown: its flow is the sum of that node's. So a diagram that is a tree has one unknown per
 * leaf.
 */
public final class Flows {
  private final Diagram diagram;
  private final List<List<Unknown>> byEdge = new ArrayList<>();
  private final Expression[] byAtom;

  public Flows(Diagram diagram, Program program) {
    this.diagram = diagram;
    int[] feeders = new int[diagram.nodes().size()];
    for (Diagram.Node node : diagram.nodes()) {
      for (Diagram.Branch edge : node.edges) {
        for (Diagram.Node next : edge.next) {
          feeders[next.index]++;
        }
      }
    }
    List<List<Unknown>> outflows = new ArrayList<>();
    Sum[] balances = new Sum[feeders.length];
    Sum[] atoms = new Sum[diagram.atoms().size()];
    Arrays.setAll(atoms, atom -> Expression.sum());
    for (Diagram.Node node : diagram.nodes()) {
      List<Unknown> outflow = new ArrayList<>();
      for (Diagram.Branch edge : node.edges) {
        Diagram.Node own =
            edge.next.length > 0 && edge.next.length <= 2 && feeders[edge.next[0].index] == 1
                ? edge.next[0]
                : null;
        List<Unknown> flow =
            own == null ? List.of(program.variable(0, 1)) : outflows.get(own.index);
        for (int next = own == null ? 0 : 1; next < edge.next.length; next++) {
          add(balance(balances, edge.next[next]), -1, flow);
        }
        for (int atom : edge.completes) {
          add(atoms[atom], 1, flow);
        }
        byEdge.add(flow);
        outflow.addAll(flow);
      }
      outflows.add(outflow);
    }
    diagram.roots().forEach(root -> balance(balances, root).add(-1));
    for (int node = 0; node < balances.length; node++) {
      if (balances[node] != null) {
        program.require(add(balances[node], 1, outflows.get(node)).build(), 0, 0);
      }
    }
    byAtom = Arrays.stream(atoms).map(Sum::build).toArray(Expression[]::new);
  }

  private static Sum balance(Sum[] balances, Diagram.Node node) {
    if (balances[node.index] == null) {
      balances[node.index] = Expression.sum();
    }
    return balances[node.index];
  }

  private static Sum add(Sum sum, double sign, List<Unknown> unknowns) {
    unknowns.forEach(unknown -> sum.add(sign, unknown));
    return sum;
  }

  public Diagram diagram() {
    return diagram;
  }

  /** The probability of the diagram's atom at this place. */
  public Expression probability(int atom) {
    return byAtom[atom];
  }

  /** The chance of each edge at a point of the program, made to sum to 1 at each node. */
  public double[] chances(double[] point) {
    double[] chances = new double[diagram.edgeCount()];
    for (Diagram.Node node : diagram.nodes()) {
      int end = node.firstEdge + node.edges.length;
      double total = 0;
      for (int edge = node.firstEdge; edge < end; edge++) {
        for (Unknown unknown : byEdge.get(edge)) {
          chances[edge] += Math.max(0, point[unknown.index()]);
        }
        total += chances[edge];
      }
      for (int edge = node.firstEdge; edge < end; edge++) {
        chances[edge] = total > 0 ? chances[edge] / total : 1.0 / node.edges.length;
      }
    }
    return chances;
  }
}
