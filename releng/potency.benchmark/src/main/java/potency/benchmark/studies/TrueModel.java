package potency.benchmark.studies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model whose every distribution is uniform over its simplex, for graphs with too many hidden
 * causes to list their joint states. Variables are numbered in causal order.
 */
final class TrueModel {
  private static final int STATES = 3;

  private final Random random;
  private final int[] sizes;
  private final List<BitSet> parents;
  private final List<BitSet> causes;
  private final Map<Integer, Integer> settings = new HashMap<>();
  private Map<List<Integer>, double[]> distributions = new HashMap<>();

  /** The lists hold the parents of each variable, and the children of each hidden cause. */
  TrueModel(Random random, int[] sizes, List<BitSet> parents, List<BitSet> causes) {
    this.random = random;
    this.sizes = sizes;
    this.parents = parents;
    this.causes = causes;
  }

  /** The same model with one variable set. */
  TrueModel under(int variable, int value) {
    TrueModel set = new TrueModel(random, sizes, parents, causes);
    set.distributions = distributions;
    set.settings.put(variable, value);
    return set;
  }

  /** The values of one unit. */
  int[] draw() {
    long states = 0;
    for (int cause = 0; cause < causes.size(); cause++) {
      states = withState(states, cause, outcome(weights(cause)));
    }
    int[] values = new int[sizes.length];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = outcome(mechanism(variable, values, states));
    }
    return values;
  }

  /** Gives every cell of the joint table with its probability. */
  void forEachCell(ObjDoubleConsumer<int[]> cell) {
    extend(0, new int[sizes.length], Map.of(0L, 1.0), cell);
  }

  /** The table is over the states of the causes with children on both sides of the variable. */
  private void extend(
      int variable, int[] values, Map<Long, Double> table, ObjDoubleConsumer<int[]> cell) {
    if (variable == values.length) {
      cell.accept(values, table.get(0L));
      return;
    }
    Map<Long, Double> wider = table;
    long kept = -1;
    for (int cause = 0; cause < causes.size(); cause++) {
      wider = causes.get(cause).nextSetBit(0) == variable ? withCause(wider, cause) : wider;
      kept = causes.get(cause).length() - 1 == variable ? withState(kept, cause, 0) : kept;
    }
    for (values[variable] = 0; values[variable] < sizes[variable]; values[variable]++) {
      Map<Long, Double> after = new HashMap<>();
      for (Map.Entry<Long, Double> states : wider.entrySet()) {
        double chance = mechanism(variable, values, states.getKey())[values[variable]];
        after.merge(states.getKey() & kept, states.getValue() * chance, Double::sum);
      }
      extend(variable + 1, values, after, cell);
    }
  }

  private Map<Long, Double> withCause(Map<Long, Double> table, int cause) {
    Map<Long, Double> wider = new HashMap<>();
    double[] weights = weights(cause);
    table.forEach(
        (states, mass) ->
            IntStream.range(0, STATES)
                .forEach(
                    state -> wider.put(withState(states, cause, state), mass * weights[state])));
    return wider;
  }

  /** A joint state has two bits for each cause. */
  private static long withState(long states, int cause, int state) {
    return (states & ~(3L << (2 * cause))) | ((long) state << (2 * cause));
  }

  private double[] weights(int cause) {
    return distribution(List.of(-1 - cause), STATES);
  }

  private double[] mechanism(int variable, int[] values, long states) {
    if (settings.containsKey(variable)) {
      double[] sure = new double[sizes[variable]];
      sure[settings.get(variable)] = 1;
      return sure;
    }
    List<Integer> context = new ArrayList<>(List.of(variable));
    parents.get(variable).stream().forEach(parent -> context.add(values[parent]));
    for (int cause = 0; cause < causes.size(); cause++) {
      if (causes.get(cause).get(variable)) {
        context.add((int) ((states >> (2 * cause)) & 3));
      }
    }
    return distribution(context, sizes[variable]);
  }

  private double[] distribution(List<Integer> context, int size) {
    return distributions.computeIfAbsent(
        context,
        unseen -> {
          double[] weights = random.doubles(size).map(share -> -Math.log1p(-share)).toArray();
          double total = DoubleStream.of(weights).sum();
          return DoubleStream.of(weights).map(weight -> weight / total).toArray();
        });
  }

  private int outcome(double[] distribution) {
    double left = random.nextDouble();
    int outcome = 0;
    while (outcome < distribution.length - 1 && (left -= distribution[outcome]) > 0) {
      outcome++;
    }
    return outcome;
  }
}
