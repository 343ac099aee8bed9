package potency.engine.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import potency.engine.Bracket;
import potency.engine.CausalModel;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.direct.ResponseTypes.Response;
import potency.graph.Variable;
import potency.program.Expression;
import potency.study.Quantity;
import potency.study.StudyFault;

/** A model with a number for the probability of each response type. */
final class KnownModel extends Model implements Analysis.Witness {
  private static final double ZERO = 1e-9;

  private final List<double[]> probabilities;

  KnownModel(Expander expander, List<double[]> weights) {
    super(expander);
    probabilities = weights.stream().map(KnownModel::normalised).toList();
  }

  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  @Override
  Expression mass(Factor factor) {
    double[] states = probabilities.get(factor.disturbance().index());
    return Expression.of(Arrays.stream(factor.states()).mapToDouble(state -> states[state]).sum());
  }

  @Override
  Expression product(Expression left, Expression right) {
    return left.times(right);
  }

  @Override
  Expression ratio(Expression numerator, Expression denominator, Bracket range) {
    if (Math.abs(denominator.constant()) < ZERO) {
      throw new ArithmeticException("The denominator is zero.");
    }
    return numerator.times(1 / denominator.constant());
  }

  @Override
  public OptionalDouble value(Quantity quantity) {
    try {
      return OptionalDouble.of(expression(quantity).constant());
    } catch (ArithmeticException | StudyFault undefinedOrTooLarge) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public Optional<CausalModel> model() {
    List<CausalModel.Cause> causes = new ArrayList<>();
    for (Disturbance disturbance : expander.types().disturbances()) {
      double[] states = probabilities.get(disturbance.index());
      causes.add(
          new CausalModel.Cause(
              disturbance.children(),
              support(disturbance).stream().map(state -> states[state]).toList()));
    }
    return Optional.of(
        new CausalModel(
            causes, expander.types().graph().variables().stream().map(this::mechanism).toList()));
  }

  private List<Integer> support(Disturbance disturbance) {
    double[] states = probabilities.get(disturbance.index());
    return IntStream.range(0, states.length).filter(state -> states[state] > 0).boxed().toList();
  }

  private CausalModel.Mechanism mechanism(Variable variable) {
    Response response = expander.types().response(variable);
    List<Integer> causes = new ArrayList<>(List.of(response.owner().index()));
    List<Integer> slots = List.of(0);
    for (Disturbance input : response.inputs()) {
      causes.add(input.index());
      slots = extend(slots, input.states(), support(input));
    }
    for (Variable parent : expander.types().graph().parents(variable)) {
      slots = extend(slots, parent.size(), IntStream.range(0, parent.size()).boxed().toList());
    }
    List<Double> chances = new ArrayList<>();
    for (int state : support(response.owner())) {
      for (int slot : slots) {
        int chosen = response.owner().value(state, response.firstSlot() + slot);
        IntStream.range(0, variable.size())
            .forEach(value -> chances.add(value == chosen ? 1.0 : 0.0));
      }
    }
    return new CausalModel.Mechanism(variable, causes, chances);
  }

  private static List<Integer> extend(List<Integer> slots, int radix, List<Integer> digits) {
    return slots.stream()
        .flatMap(slot -> digits.stream().map(digit -> slot * radix + digit))
        .toList();
  }
}
