package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;

/** A model of a district whose hidden causes have finitely many states. */
public final class LatentModel implements BlockModel {
  private final Layout layout;
  private final double[] parameters;
  private final Map<Atom, Double> known = new ConcurrentHashMap<>();

  LatentModel(Layout layout, double[] parameters) {
    this.layout = layout;
    this.parameters = parameters;
  }

  @Override
  public double probability(Atom atom) {
    return known.computeIfAbsent(
        atom.inCopy(0), key -> new LatentFamily(layout, List.of(key)).evaluate(parameters)[0]);
  }

  /** The number of states of a cause that carry weight. */
  public int statesInUse(int cause) {
    return (int) Arrays.stream(weights(cause)).filter(weight -> weight > 1e-6).count();
  }

  double[] weights(int cause) {
    return Arrays.copyOfRange(
        parameters, layout.offsets[cause], layout.offsets[cause] + layout.states[cause]);
  }

  /** The chance of a response of one variable, in each joint state of its causes. */
  double[] chances(Atom asked) {
    return new Response(layout, asked).chances(parameters);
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
