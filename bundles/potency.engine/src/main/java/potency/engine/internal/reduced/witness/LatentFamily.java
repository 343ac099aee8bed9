package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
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
  private final Contraction[] contractions;

  /** For each atom and step, the place of its factor: first the causes, then the responses. */
  private final int[][] factorPlaces;

  private final List<Response> responses = new ArrayList<>();
  private double[] parameters;
  private double[][] factors;

  /**
   * @throws TooLarge if the parameters or the sums are too many
   */
  public LatentFamily(
      IndexedAdmg admg, int district, Collection<Atom> atoms, IntUnaryOperator states) {
    this(new Layout(admg, district, atoms, states, MOST_PARAMETERS), List.copyOf(atoms));
  }

  LatentFamily(Layout layout, List<Atom> atoms) {
    this.layout = layout;
    this.atoms = atoms;
    contractions =
        atoms.stream()
            .map(atom -> layout.contraction(atom.variables()))
            .toArray(Contraction[]::new);
    factorPlaces = new int[atoms.size()][];
    Map<Atom, Integer> places = new HashMap<>();
    for (int place = 0; place < factorPlaces.length; place++) {
      Atom atom = atoms.get(place);
      factorPlaces[place] =
          contractions[place].steps.stream()
              .mapToInt(
                  step ->
                      step.subject < 0
                          ? ~step.subject
                          : places.computeIfAbsent(
                              atom.on(IndexedAdmg.only(step.subject)), this::addResponse))
              .toArray();
    }
  }

  private int addResponse(Atom asked) {
    responses.add(new Response(layout, asked));
    return layout.states.length + responses.size() - 1;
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
  public double[] evaluate(double[] parameters) {
    this.parameters = parameters;
    int causes = layout.states.length;
    factors = new double[causes + responses.size()][];
    Arrays.setAll(
        factors,
        place ->
            place < causes
                ? Arrays.copyOfRange(
                    parameters, layout.offsets[place], layout.offsets[place] + layout.states[place])
                : responses.get(place - causes).chances(parameters));
    double[] probabilities = new double[atoms.size()];
    Arrays.setAll(probabilities, atom -> contractions[atom].sum(factorsOf(atom)));
    return probabilities;
  }

  private double[][] factorsOf(int atom) {
    double[][] own = new double[factorPlaces[atom].length][];
    for (int step = 0; step < own.length; step++) {
      own[step] = factors[factorPlaces[atom][step]];
    }
    return own;
  }

  @Override
  public void addGradient(int atom, double weight, Gradient gradient) {
    double[][] derivatives = contractions[atom].backward(factorsOf(atom), weight);
    for (int step = 0; step < derivatives.length; step++) {
      int place = factorPlaces[atom][step];
      if (place >= layout.states.length) {
        responses
            .get(place - layout.states.length)
            .addGradient(derivatives[step], parameters, gradient);
      } else {
        for (int state = 0; state < derivatives[step].length; state++) {
          gradient.add(layout.offsets[place] + state, derivatives[step][state]);
        }
      }
    }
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
  public double[] imitate(LatentModel model, Random random) {
    double[] imitation = new double[layout.vectors[layout.vectors.length - 1]];
    int[][] origins = new int[layout.states.length][];
    for (int cause = 0; cause < origins.length; cause++) {
      double[] weights = model.weights(cause);
      int[] heaviest =
          IntStream.range(0, weights.length)
              .boxed()
              .sorted(Comparator.comparingDouble(state -> -weights[state]))
              .mapToInt(Integer::intValue)
              .toArray();
      int[] origin =
          IntStream.range(0, layout.states[cause])
              .map(
                  state ->
                      heaviest[state < weights.length ? state : random.nextInt(weights.length)])
              .toArray();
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
