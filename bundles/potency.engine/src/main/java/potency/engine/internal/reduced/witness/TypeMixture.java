package potency.engine.internal.reduced.witness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.engine.internal.reduced.relaxation.Diagram;

/** Spells a flow out as a mixture of whole response types, and that as causes and mechanisms. */
final class TypeMixture {

  private final IndexedAdmg admg;
  private final int district;
  private final Description description;
  private final BitSet members;

  /** Each type lists only the entries that do not have their first value. */
  private final Map<Atom, Double> types = new LinkedHashMap<>();

  TypeMixture(
      IndexedAdmg admg, int district, Diagram diagram, double[] chances, Description description) {
    this.admg = admg;
    this.district = district;
    this.description = description;
    members = admg.members(district);
    double[] inflow = diagram.inflows(chances);
    double[] left = new double[chances.length];
    for (Diagram.Node node : diagram.nodes()) {
      for (int edge = node.firstEdge; edge < node.firstEdge + node.edges.length; edge++) {
        left[edge] = inflow[node.index] * chances[edge];
      }
    }
    double entries =
        members.stream()
            .mapToDouble(member -> (double) admg.settings(member) * admg.size(member))
            .sum();
    double mass = 1;
    while (mass > Tolerances.NEGLIGIBLE_MASS) {
      description.expect(types.size() * entries, members.nextSetBit(0));
      double taken = peel(diagram, left, mass);
      mass = taken > 0 ? mass - taken : 0;
    }
  }

  /** Follows the heaviest edge at every node, and takes that type's flow away. */
  private double peel(Diagram diagram, double[] left, double mass) {
    List<Integer> used = new ArrayList<>();
    LongStream.Builder literals = LongStream.builder();
    Deque<Diagram.Node> waiting = new ArrayDeque<>(diagram.roots());
    while (!waiting.isEmpty()) {
      Diagram.Node node = waiting.pop();
      int heaviest =
          IntStream.range(0, node.edges.length)
              .boxed()
              .max(Comparator.comparingDouble(edge -> left[node.firstEdge + edge]))
              .orElseThrow();
      used.add(node.firstEdge + heaviest);
      literals.add(node.entry | node.edges[heaviest].value);
      waiting.addAll(List.of(node.edges[heaviest].next));
    }
    double weight = used.stream().mapToDouble(edge -> left[edge]).min().orElse(mass);
    used.forEach(edge -> left[edge] -= weight);
    if (weight > 0) {
      types.merge(
          Atom.of(
              district, literals.build().filter(literal -> Literal.value(literal) != 0).toArray()),
          weight,
          Double::sum);
    }
    return weight;
  }

  void describe() {
    List<BitSet> leaves = admg.leaves(district);
    if (leaves.isEmpty()) {
      addGroup(members, members);
      return;
    }
    BitSet centre = IndexedAdmg.copy(members);
    leaves.forEach(centre::andNot);
    List<Integer> causes = new ArrayList<>();
    List<List<Atom>> states = new ArrayList<>();
    for (BitSet leaf : leaves) {
      BitSet children = IndexedAdmg.copy(leaf);
      children.or(centre);
      causes.add(addGroup(leaf, children));
      states.add(List.copyOf(marginal(leaf).keySet()));
    }
    centre.stream()
        .findFirst()
        .ifPresent(variable -> addCentre(variable, centre, leaves, causes, states));
  }

  private Map<Atom, Double> marginal(BitSet variables) {
    Map<Atom, Double> marginal = new LinkedHashMap<>();
    types.forEach((type, weight) -> marginal.merge(type.on(variables), weight, Double::sum));
    return marginal;
  }

  /** A cause whose state is the response type of some variables. */
  private int addGroup(BitSet variables, BitSet children) {
    Map<Atom, Double> marginal = marginal(variables);
    List<Atom> states = List.copyOf(marginal.keySet());
    int cause =
        description.addCause(
            children, marginal.values().stream().mapToDouble(Double::doubleValue).toArray());
    variables.stream()
        .forEach(
            variable ->
                description.addMechanism(
                    variable,
                    List.of(cause),
                    (state, entry, value) -> certain(states.get(state), entry, value)));
    return cause;
  }

  private static double certain(Atom type, long entry, int value) {
    return Math.max(0, type.valueOf(entry)) == value ? 1 : 0;
  }

  /** The centre of a star sees the types of all leaves, and draws its own given them. */
  private void addCentre(
      int variable,
      BitSet centre,
      List<BitSet> leaves,
      List<Integer> causes,
      List<List<Atom>> states) {
    List<Atom> own = List.copyOf(marginal(centre).keySet());
    Map<Integer, double[]> conditionals = new HashMap<>();
    types.forEach(
        (type, weight) -> {
          int state = 0;
          for (int leaf = 0; leaf < leaves.size(); leaf++) {
            state =
                state * states.get(leaf).size()
                    + states.get(leaf).indexOf(type.on(leaves.get(leaf)));
          }
          conditionals
                  .computeIfAbsent(state, key -> new double[own.size()])[
                  own.indexOf(type.on(centre))] +=
              weight;
        });
    for (double[] weights : conditionals.values()) {
      double total = Arrays.stream(weights).sum();
      Arrays.setAll(weights, place -> weights[place] / total);
    }
    Quantiles noise = new Quantiles(conditionals.values());
    List<Integer> all = new ArrayList<>(causes);
    all.add(description.addNoise(variable, noise.probabilities()));
    description.addMechanism(
        variable,
        all,
        (state, entry, value) ->
            certain(
                own.get(
                    noise.outcome(
                        conditionals.getOrDefault(state / noise.states(), new double[] {1}),
                        state % noise.states())),
                entry,
                value));
  }
}
