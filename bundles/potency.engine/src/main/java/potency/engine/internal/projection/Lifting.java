package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.CausalModel;
import potency.graph.Admg;
import potency.graph.Variable;

/** Turns a model of a projection that loses nothing into a model of the whole graph. */
final class Lifting {
  private static final double MOST_NUMBERS = 4_000_000;

  private final Margin margin;
  private final Relays relays;
  private final Admg whole;

  Lifting(Margin margin, Relays relays) {
    this.margin = margin;
    this.relays = relays;
    whole = margin.whole.graph();
  }

  /** Empty if it is too large to spell out. */
  Optional<CausalModel> lift(CausalModel model) {
    double numbers = 0;
    for (Variable variable : whole.variables()) {
      numbers += settings(whole.parents(variable)) * variable.size() * states(model, variable);
    }
    if (numbers > MOST_NUMBERS) {
      return Optional.empty();
    }
    return Optional.of(
        new CausalModel(
            model.causes().stream()
                .map(
                    cause ->
                        new CausalModel.Cause(
                            margin.originals(cause.children()), cause.probabilities()))
                .toList(),
            whole.variables().stream()
                .map(variable -> isKept(variable) ? kept(model, variable) : relay(variable))
                .toList()));
  }

  private boolean isKept(Variable variable) {
    return margin.kept.get(variable.index());
  }

  private static double settings(List<Variable> parents) {
    return parents.stream().mapToDouble(Variable::size).reduce(1, (a, b) -> a * b);
  }

  private double states(CausalModel model, Variable variable) {
    return !isKept(variable)
        ? 1
        : model.mechanisms().get(margin.variable(variable).index()).causes().stream()
            .mapToDouble(cause -> model.causes().get(cause).probabilities().size())
            .reduce(1, (a, b) -> a * b);
  }

  private CausalModel.Mechanism kept(CausalModel model, Variable variable) {
    Variable projected = margin.variable(variable);
    CausalModel.Mechanism own = model.mechanisms().get(projected.index());
    List<Variable> sources = margin.originals(margin.graph.parents(projected));
    int rows = (int) settings(sources);
    int[] codes = codes(variable, sources);
    List<Double> chances = new ArrayList<>();
    for (int state = 0; state < own.chances().size() / rows / variable.size(); state++) {
      for (int code : codes) {
        int start = (state * rows + code) * variable.size();
        chances.addAll(own.chances().subList(start, start + variable.size()));
      }
    }
    return new CausalModel.Mechanism(variable, own.causes(), chances);
  }

  private CausalModel.Mechanism relay(Variable variable) {
    List<Double> chances = new ArrayList<>();
    for (int code : codes(variable, carried(variable))) {
      for (int value = 0; value < variable.size(); value++) {
        chances.add(value == code ? 1.0 : 0.0);
      }
    }
    return new CausalModel.Mechanism(variable, List.of(), chances);
  }

  private List<Variable> carried(Variable relay) {
    return relays.copies(relay).stream().map(Relays.Copy::source).toList();
  }

  /**
   * For each setting of a variable's parents, the joint value of some sources that it stands for.
   */
  private int[] codes(Variable variable, List<Variable> sources) {
    List<Variable> parents = whole.parents(variable);
    Map<Variable, Variable> readFrom = new HashMap<>();
    relays.copies(variable).forEach(copy -> readFrom.put(copy.source(), copy.from()));
    int[] codes = new int[(int) settings(parents)];
    for (Variable source : sources) {
      Variable parent = readFrom.getOrDefault(source, source);
      List<Variable> within = parent.equals(source) ? List.of(source) : carried(parent);
      for (int setting = 0; setting < codes.length; setting++) {
        codes[setting] =
            codes[setting] * source.size() + digit(digit(setting, parents, parent), within, source);
      }
    }
    return codes;
  }

  private static int digit(int code, List<Variable> variables, Variable wanted) {
    int stride = (int) settings(variables.subList(variables.indexOf(wanted) + 1, variables.size()));
    return code / stride % wanted.size();
  }
}
