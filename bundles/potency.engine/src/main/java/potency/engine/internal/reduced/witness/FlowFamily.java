package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.relaxation.Diagram;

/** All flows through a diagram, with the chances of each node's edges as parameters. */
public final class FlowFamily implements Family {
  /** An edge, with the node that it leaves. */
  private record Step(int node, int edge) {}

  private final IndexedAdmg admg;
  private final int district;
  private final Diagram diagram;
  private final List<List<Step>> completing = new ArrayList<>();
  private final List<List<Step>> feeding = new ArrayList<>();
  private final int[] vectors;
  private final double[] worth;
  private final BitSet waiting = new BitSet();
  private double[] chances;
  private double[] inflow;

  public FlowFamily(IndexedAdmg admg, int district, Diagram diagram) {
    this.admg = admg;
    this.district = district;
    this.diagram = diagram;
    diagram.atoms().forEach(atom -> completing.add(new ArrayList<>()));
    for (Diagram.Node node : diagram.nodes()) {
      feeding.add(new ArrayList<>());
      for (int edge = 0; edge < node.edges.length; edge++) {
        Step step = new Step(node.index, node.firstEdge + edge);
        Arrays.stream(node.edges[edge].completes).forEach(atom -> completing.get(atom).add(step));
        Arrays.stream(node.edges[edge].next).forEach(next -> feeding.get(next.index).add(step));
      }
    }
    vectors =
        IntStream.concat(
                diagram.nodes().stream().mapToInt(node -> node.firstEdge),
                IntStream.of(diagram.edgeCount()))
            .toArray();
    worth = new double[diagram.nodes().size()];
  }

  @Override
  public List<Atom> atoms() {
    return diagram.atoms();
  }

  @Override
  public int[] vectors() {
    return vectors;
  }

  @Override
  public double[] shares() {
    double[] shares = new double[diagram.edgeCount()];
    Arrays.fill(shares, (double) admg.members(district).cardinality() / shares.length);
    return shares;
  }

  @Override
  public double[] evaluate(double[] parameters) {
    chances = parameters;
    inflow = diagram.inflows(parameters);
    return diagram.probabilities(parameters);
  }

  @Override
  public void addGradient(int atom, double weight, Gradient gradient) {
    pass(completing.get(atom), weight, gradient);
    for (int node = waiting.nextSetBit(0); node >= 0; node = waiting.nextSetBit(node)) {
      pass(feeding.get(node), worth[node], gradient);
      worth[node] = 0;
      waiting.clear(node);
    }
  }

  private void pass(List<Step> steps, double weight, Gradient gradient) {
    for (Step step : steps) {
      gradient.add(step.edge(), 1, weight * inflow[step.node()]);
      worth[step.node()] += weight * chances[step.edge()];
      waiting.set(step.node());
    }
  }

  @Override
  public BlockModel model(double[] parameters) {
    return new FlowModel(admg, district, diagram, parameters);
  }
}
