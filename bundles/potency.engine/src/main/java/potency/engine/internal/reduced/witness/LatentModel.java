package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;

/** A model of a district whose hidden causes have finitely many states. */
public final class LatentModel implements BlockModel {
  /** Tables are kept for the atoms that follow, up to so many numbers. */
  private static final int MOST_KEPT_NUMBERS = 100_000;

  private static final double LIGHTEST_STATE = 5e-4;

  /** States whose chances differ by less, on average, count as one. */
  private static final double ALIKE = 0.03;

  private final Layout layout;
  private final double[] parameters;
  private final Map<Atom, Double> known = new HashMap<>();
  private Circuit circuit;

  LatentModel(Layout layout, double[] parameters) {
    this.layout = layout;
    this.parameters = parameters;
    circuit = new Circuit(layout);
  }

  @Override
  public synchronized double probability(Atom atom) {
    return known.computeIfAbsent(
        atom.inCopy(0),
        key -> {
          circuit = circuit.numbers() > MOST_KEPT_NUMBERS ? new Circuit(layout) : circuit;
          Circuit.Node output = circuit.add(key);
          circuit.evaluate(parameters);
          return output.table[0];
        });
  }

  int states(int cause) {
    return layout.states[cause];
  }

  /** The number of states of a cause that carry weight and differ in their effects. */
  int distinctStates(int cause) {
    return (int) Arrays.stream(mergedWeights(cause)).filter(weight -> weight > 0).count();
  }

  /** The weights of a cause, with states that act alike joined and very light ones dropped. */
  double[] mergedWeights(int cause) {
    double[] weights = weights(cause);
    for (int state = 0; state < weights.length; state++) {
      weights[state] = weights[state] < LIGHTEST_STATE ? 0 : weights[state];
      for (int twin = 0; twin < state && weights[state] > 0; twin++) {
        if (weights[twin] > 0 && distance(cause, twin, state) < ALIKE) {
          weights[twin] += weights[state];
          weights[state] = 0;
        }
      }
    }
    return weights;
  }

  /** The most that two states differ in one mechanism, on average over the other causes. */
  private double distance(int cause, int first, int second) {
    double most = 0;
    for (Layout.Group group : layout.groups) {
      int[] causes = layout.causesOf(group.variable());
      int place = Arrays.binarySearch(causes, cause);
      if (place < 0) {
        continue;
      }
      int stride =
          Arrays.stream(causes, place + 1, causes.length)
              .reduce(1, (size, later) -> size * states(later));
      int size = group.values().size();
      int joint = layout.jointStates(group.variable());
      double sum = 0;
      for (int other = 0; other < joint / states(cause); other++) {
        int start =
            group.offset() + (other / stride * stride * states(cause) + other % stride) * size;
        for (int at = start; at < start + size; at++) {
          sum +=
              Math.abs(
                  parameters[at + first * stride * size] - parameters[at + second * stride * size]);
        }
      }
      most = Math.max(most, sum / 2 * states(cause) / joint);
    }
    return most;
  }

  double[] weights(int cause) {
    return Arrays.copyOfRange(
        parameters, layout.offsets[cause], layout.offsets[cause] + layout.states[cause]);
  }

  /** The chance of a response of one variable, in each joint state of its causes. */
  double[] chances(Atom asked) {
    Response response = new Response(layout, asked);
    response.evaluate(parameters);
    return response.table;
  }

  /** The joint state of a variable's causes, given the state of every cause. */
  int jointState(int variable, int[] states) {
    return Arrays.stream(layout.causesOf(variable))
        .reduce(0, (joint, cause) -> joint * layout.states[cause] + states[cause]);
  }

  @Override
  public void describe(Description description) {
    Map<Integer, Integer> places = new HashMap<>();
    layout.admg.members(layout.district).stream()
        .forEach(
            variable -> {
              List<Integer> causes = new ArrayList<>();
              for (int cause : layout.causesOf(variable)) {
                causes.add(
                    places.computeIfAbsent(
                        cause, key -> description.addCause(layout.causes.get(key), weights(key))));
              }
              describe(variable, causes, description);
            });
  }

  /** Entries that are drawn together are read off one noise variable. */
  private void describe(int variable, List<Integer> causes, Description description) {
    Quantiles noise =
        new Quantiles(
            layout.groups.stream()
                .filter(group -> group.variable() == variable && group.values().get(0).size() > 1)
                .flatMap(
                    group ->
                        IntStream.range(0, layout.jointStates(variable))
                            .mapToObj(state -> distribution(group, state)))
                .toList());
    if (noise.states() > 1) {
      causes.add(description.addNoise(variable, noise.probabilities()));
    }
    description.addMechanism(
        variable,
        causes,
        (state, entry, value) ->
            layout
                .group(entry)
                .map(
                    group -> {
                      double[] distribution = distribution(group, state / noise.states());
                      if (group.values().get(0).size() == 1) {
                        return distribution[value];
                      }
                      return group
                                  .values()
                                  .get(noise.outcome(distribution, state % noise.states()))
                                  .valueOf(entry)
                              == value
                          ? 1.0
                          : 0.0;
                    })
                .orElse(value == 0 ? 1.0 : 0.0));
  }

  private double[] distribution(Layout.Group group, int state) {
    int start = group.offset() + state * group.values().size();
    return Arrays.copyOfRange(parameters, start, start + group.values().size());
  }
}
