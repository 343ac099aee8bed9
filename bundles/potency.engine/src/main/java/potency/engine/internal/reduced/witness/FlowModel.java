package potency.engine.internal.reduced.witness;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.relaxation.Diagram;

/** The distribution over response types that a flow through an exact block's diagram draws. */
public final class FlowModel implements BlockModel {
  private final IndexedAdmg admg;
  private final int district;
  private final Diagram diagram;
  private final double[] chances;
  private Map<Atom, Double> known;
  private Map<Long, Diagram.Node> rootOfEntry;

  public FlowModel(IndexedAdmg admg, int district, Diagram diagram, double[] chances) {
    this.admg = admg;
    this.district = district;
    this.diagram = diagram;
    this.chances = chances;
  }

  @Override
  public synchronized double probability(Atom atom) {
    if (known == null) {
      known = new HashMap<>();
      double[] probabilities = diagram.probabilities(chances);
      for (int place = 0; place < probabilities.length; place++) {
        known.put(diagram.atoms().get(place), probabilities[place]);
      }
      rootOfEntry = new HashMap<>();
      diagram
          .roots()
          .forEach(
              root -> Arrays.stream(root.scope).forEach(entry -> rootOfEntry.put(entry, root)));
    }
    Double probability = known.get(atom.inCopy(0));
    if (probability != null) {
      return probability;
    }
    Diagram.Node[] roots =
        atom.literals()
            .mapToObj(literal -> rootOfEntry.get(Literal.entry(literal)))
            .filter(Objects::nonNull)
            .distinct()
            .toArray(Diagram.Node[]::new);
    return below(atom, roots, -1, null, new HashMap<>());
  }

  /** The chance that some nodes draw the atom's values for the entries in a scope, or in all. */
  private double below(
      Atom atom, Diagram.Node[] nodes, long drawn, long[] scope, Map<Integer, Double> memo) {
    boolean[] needed = new boolean[nodes.length];
    for (int place = 0; place < atom.size(); place++) {
      long entry = Literal.entry(atom.literal(place));
      if (entry == drawn || (scope != null && Arrays.binarySearch(scope, entry) < 0)) {
        continue;
      }
      int node = 0;
      while (node < nodes.length && Arrays.binarySearch(nodes[node].scope, entry) < 0) {
        node++;
      }
      if (node < nodes.length) {
        needed[node] = true;
      } else if (Literal.value(atom.literal(place)) != 0) {
        return 0;
      }
    }
    double product = 1;
    for (int node = 0; node < nodes.length; node++) {
      product *= needed[node] ? at(atom, nodes[node], memo) : 1;
    }
    return product;
  }

  private double at(Atom atom, Diagram.Node node, Map<Integer, Double> memo) {
    if (memo.containsKey(node.index)) {
      return memo.get(node.index);
    }
    int wanted = atom.valueOf(node.entry);
    double sum = 0;
    for (int edge = 0; edge < node.edges.length; edge++) {
      double chance = chances[node.firstEdge + edge];
      if (chance > 0 && (wanted < 0 || wanted == node.edges[edge].value)) {
        sum += chance * below(atom, node.edges[edge].next, node.entry, node.scope, memo);
      }
    }
    memo.put(node.index, sum);
    return sum;
  }

  @Override
  public void describe(Description description) {
    new TypeMixture(admg, district, diagram, chances, description).describe();
  }
}
