package potency.engine.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.CausalModel;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;

/** Evaluates quantities in an explicit model by running it, with none of the engine's code. */
final class Sceptic {
  /** One entry of a response function. */
  record Entry(Variable variable, int setting) {}

  private final Admg graph;
  private final CausalModel model;

  Sceptic(Admg graph, CausalModel model) {
    this.graph = graph;
    this.model = model;
  }

  double value(Quantity quantity) {
    return value(quantity, this::probability);
  }

  static double value(Quantity quantity, ToDoubleFunction<List<Event>> probability) {
    if (quantity instanceof Quantity.Constant constant) {
      return constant.value();
    }
    if (quantity instanceof Quantity.Probability chance) {
      return probability.applyAsDouble(
              Stream.concat(chance.events().stream(), chance.conditions().stream()).toList())
          / probability.applyAsDouble(chance.conditions());
    }
    if (quantity instanceof Quantity.Mean mean) {
      List<String> values = mean.outcome().variable().values();
      return IntStream.range(0, values.size())
          .mapToDouble(
              place ->
                  Integer.parseInt(values.get(place))
                      * value(
                          new Quantity.Probability(
                              List.of(Event.is(mean.outcome(), place)), mean.conditions()),
                          probability))
          .sum();
    }
    if (quantity instanceof Quantity.Sum sum) {
      return sum.terms().stream().mapToDouble(term -> value(term, probability)).sum();
    }
    if (quantity instanceof Quantity.Product product) {
      return value(product.left(), probability) * value(product.right(), probability);
    }
    Quantity.Ratio ratio = (Quantity.Ratio) quantity;
    return value(ratio.numerator(), probability) / value(ratio.denominator(), probability);
  }

  /** The value of an outcome in a unit with these response functions. */
  static int run(Admg graph, Outcome outcome, ToIntFunction<Entry> response) {
    for (Setting setting : outcome.settings()) {
      if (setting.variable().equals(outcome.variable())) {
        return setting instanceof Setting.Nested nested
            ? run(graph, nested.source(), response)
            : ((Setting.Fixed) setting).value();
      }
    }
    int setting = 0;
    for (Variable parent : graph.parents(outcome.variable())) {
      setting =
          setting * parent.size() + run(graph, new Outcome(parent, outcome.settings()), response);
    }
    return response.applyAsInt(new Entry(outcome.variable(), setting));
  }

  static boolean holds(Admg graph, Event event, ToIntFunction<Entry> response) {
    return event.holds(run(graph, event.outcome(), response));
  }

  double probability(List<Event> events) {
    return probability(events, new HashMap<>(), new HashMap<>());
  }

  /** Draws each cause and each entry only when an event needs it. */
  private double probability(
      List<Event> events, Map<Integer, Integer> states, Map<Entry, Integer> drawn) {
    List<Entry> missing = new ArrayList<>();
    for (Event event : events) {
      boolean holds =
          holds(
              graph,
              event,
              entry -> {
                if (!drawn.containsKey(entry)) {
                  missing.add(entry);
                }
                return drawn.getOrDefault(entry, 0);
              });
      if (!missing.isEmpty()) {
        return draw(missing.get(0), events, states, drawn);
      }
      if (!holds) {
        return 0;
      }
    }
    return 1;
  }

  private double draw(
      Entry entry, List<Event> events, Map<Integer, Integer> states, Map<Entry, Integer> drawn) {
    CausalModel.Mechanism mechanism = model.mechanisms().get(entry.variable().index());
    double sum = 0;
    int row = 0;
    for (int cause : mechanism.causes()) {
      List<Double> weights = model.causes().get(cause).probabilities();
      if (!states.containsKey(cause)) {
        for (int state = 0; state < weights.size(); state++) {
          states.put(cause, state);
          sum += weights.get(state) * draw(entry, events, states, drawn);
        }
        states.remove(cause);
        return sum;
      }
      row = row * weights.size() + states.get(cause);
    }
    row = row * settings(graph, entry.variable()) + entry.setting();
    for (int value = 0; value < entry.variable().size(); value++) {
      double chance = mechanism.chances().get(row * entry.variable().size() + value);
      drawn.put(entry, value);
      sum += chance == 0 ? 0 : chance * probability(events, states, drawn);
    }
    drawn.remove(entry);
    return sum;
  }

  static int settings(Admg graph, Variable variable) {
    return graph.parents(variable).stream().mapToInt(Variable::size).reduce(1, (a, b) -> a * b);
  }

  /**
   * Whether each cause is a distribution, and acts only where the graph has a hidden cause or
   * noise.
   */
  boolean respectsTheGraph() {
    return IntStream.range(0, model.causes().size())
        .allMatch(
            cause -> {
              List<Variable> users =
                  model.mechanisms().stream()
                      .filter(mechanism -> mechanism.causes().contains(cause))
                      .map(CausalModel.Mechanism::variable)
                      .toList();
              List<Double> weights = model.causes().get(cause).probabilities();
              return (users.size() <= 1
                      || graph.hiddenCauses().stream()
                          .anyMatch(hidden -> hidden.children().containsAll(users)))
                  && weights.stream().allMatch(weight -> weight >= 0)
                  && Math.abs(weights.stream().mapToDouble(Double::doubleValue).sum() - 1) < 1e-9;
            });
  }

  /** The probability of a cell of a table within its arm. */
  static Quantity.Probability cell(
      List<Variable> columns,
      List<Variable> randomised,
      List<Variable> given,
      List<Integer> values) {
    List<Setting> world =
        randomised.stream()
            .<Setting>map(
                variable -> new Setting.Fixed(variable, values.get(columns.indexOf(variable))))
            .toList();
    Function<Stream<Variable>, List<Event>> events =
        variables ->
            variables
                .map(
                    variable ->
                        Event.is(
                            new Outcome(variable, world), values.get(columns.indexOf(variable))))
                .toList();
    return new Quantity.Probability(
        events.apply(
            columns.stream()
                .filter(column -> !randomised.contains(column) && !given.contains(column))),
        events.apply(given.stream()));
  }
}
