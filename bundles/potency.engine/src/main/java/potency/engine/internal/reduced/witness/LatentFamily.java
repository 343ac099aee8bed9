package potency.engine.internal.reduced.witness;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;

/** The models of a district in which each hidden cause has a given number of states. */
public final class LatentFamily implements Family {
  private static final int MOST_PARAMETERS = 30_000;

  private final Layout layout;
  private final List<Atom> atoms;
  private final Circuit circuit;
  private final Circuit.Node[] outputs;

  /**
   * @throws TooLarge if the parameters or the sums are too many
   */
  public LatentFamily(
      IndexedAdmg admg, int district, Collection<Atom> atoms, IntUnaryOperator states) {
    layout = new Layout(admg, district, atoms, states, MOST_PARAMETERS);
    this.atoms = List.copyOf(atoms);
    circuit = new Circuit(layout);
    outputs = atoms.stream().map(circuit::add).toArray(Circuit.Node[]::new);
  }

  @Override
  public List<Atom> atoms() {
    return atoms;
  }

  @Override
  public int[] vectors() {
    return layout.vectors;
  }

  @Override
  public double[] shares() {
    double[] shares = new double[layout.vectors[layout.vectors.length - 1]];
    for (int cause = 0; cause < layout.states.length; cause++) {
      int states = layout.states[cause];
      Arrays.fill(shares, layout.offsets[cause], layout.offsets[cause] + states, 1.0 / states);
    }
    Map<Integer, Integer> sizes = new HashMap<>();
    layout.groups.forEach(group -> sizes.merge(group.variable(), size(group), Integer::sum));
    for (Layout.Group group : layout.groups) {
      Arrays.fill(
          shares, group.offset(), group.offset() + size(group), 1.0 / sizes.get(group.variable()));
    }
    return shares;
  }

  private int size(Layout.Group group) {
    return layout.jointStates(group.variable()) * group.values().size();
  }

  /** About how many multiplications the gradients of all atoms take. */
  public long terms() {
    return circuit.terms();
  }

  @Override
  public double[] evaluate(double[] parameters) {
    circuit.evaluate(parameters.clone());
    return Arrays.stream(outputs).mapToDouble(output -> output.table[0]).toArray();
  }

  @Override
  public void addGradient(int atom, double weight, Gradient gradient) {
    circuit.addGradient(outputs[atom], weight, gradient);
  }

  @Override
  public BlockModel model(double[] parameters) {
    return new LatentModel(layout, parameters);
  }

  /** Random parameters, but a leaf nearly follows the state that stands for its type. */
  public double[] start(Random random) {
    double[] start = random(random, 1);
    layout.leafTypes.forEach(
        (cause, types) -> {
          Arrays.fill(
              start,
              layout.offsets[cause],
              layout.offsets[cause] + types.size(),
              1.0 / types.size());
          for (Layout.Group group : layout.groups) {
            for (int place = 0;
                group.variable() == Literal.variable(types.get(0).literal(0))
                    && place < types.size() * group.values().size();
                place++) {
              start[group.offset() + place] =
                  Response.agree(
                          group.values().get(place % group.values().size()),
                          types.get(place / group.values().size()))
                      ? 1
                      : 1e-4;
            }
          }
        });
    return start;
  }

  /**
   * The parameters that imitate another model; a state that it lacks starts as a copy of one of its
   * own.
   */
  public double[] imitate(LatentModel model) {
    double[] imitation = new double[layout.vectors[layout.vectors.length - 1]];
    int[][] origins = new int[layout.states.length][];
    for (int cause = 0; cause < origins.length; cause++) {
      double[] weights = model.mergedWeights(cause);
      int[] origin = split(weights, layout.states[cause]);
      double total = Arrays.stream(origin).distinct().mapToDouble(state -> weights[state]).sum();
      for (int state = 0; state < origin.length; state++) {
        int old = origin[state];
        imitation[layout.offsets[cause] + state] =
            weights[old]
                / total
                / (double) Arrays.stream(origin).filter(other -> other == old).count();
      }
      origins[cause] = origin;
    }
    for (Layout.Group group : layout.groups) {
      for (int place = 0; place < group.values().size(); place++) {
        double[] chances = model.chances(group.values().get(place));
        for (int state = 0; state < layout.jointStates(group.variable()); state++) {
          imitation[group.offset() + state * group.values().size() + place] =
              chances[
                  model.jointState(group.variable(), originsOf(group.variable(), state, origins))];
        }
      }
    }
    return imitation;
  }

  /** The old state behind each new one: the heaviest once each, and then the heaviest again. */
  private static int[] split(double[] weights, int states) {
    int[] copies = new int[weights.length];
    int[] origins = new int[states];
    for (int state = 0; state < states; state++) {
      origins[state] =
          IntStream.range(0, weights.length)
              .filter(old -> weights[old] > 0)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      old -> copies[old] == 0 ? 1 + weights[old] : weights[old] / copies[old]))
              .orElseThrow();
      copies[origins[state]]++;
    }
    return origins;
  }

  private int[] originsOf(int variable, int jointState, int[][] origins) {
    int[] old = Arrays.stream(origins).mapToInt(origin -> origin[0]).toArray();
    int[] causes = layout.causesOf(variable);
    int rest = jointState;
    for (int place = causes.length - 1; place >= 0; place--) {
      old[causes[place]] = origins[causes[place]][rest % layout.states[causes[place]]];
      rest /= layout.states[causes[place]];
    }
    return old;
  }
}
