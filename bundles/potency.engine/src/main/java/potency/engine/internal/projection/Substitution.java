package potency.engine.internal.projection;

import java.util.List;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantity;
import potency.study.Setting;

/** Puts other variables in the place of those that statements name. */
abstract class Substitution implements Quantity.Visitor<Quantity> {
  @Override
  public final Quantity constant(Quantity.Constant constant) {
    return constant;
  }

  @Override
  public final Quantity sum(Quantity.Sum sum) {
    return new Quantity.Sum(sum.terms().stream().map(term -> term.accept(this)).toList());
  }

  @Override
  public final Quantity product(Quantity.Product product) {
    return new Quantity.Product(product.left().accept(this), product.right().accept(this));
  }

  @Override
  public final Quantity ratio(Quantity.Ratio ratio) {
    return new Quantity.Ratio(ratio.numerator().accept(this), ratio.denominator().accept(this));
  }

  final Constraint constraint(Constraint constraint) {
    return new Constraint(
        constraint.left().accept(this),
        constraint.relation(),
        constraint.right().accept(this),
        constraint.line());
  }

  /** What takes the place of a variable. */
  abstract Variable variable(Variable original);

  /** What takes the place of a value that an event names. */
  int value(Variable original, int value) {
    return value;
  }

  Candidate candidate(Candidate candidate) {
    return new Candidate(
        candidate.name(),
        candidate.kind(),
        candidate.reveals().stream().map(quantity -> quantity.accept(this)).toList(),
        candidate.assumes().stream().map(this::constraint).toList(),
        candidate.cost(),
        candidate.line(),
        candidate.size());
  }

  @Override
  public Quantity probability(Quantity.Probability term) {
    return new Quantity.Probability(events(term.events()), events(term.conditions()));
  }

  @Override
  public Quantity mean(Quantity.Mean mean) {
    return new Quantity.Mean(outcome(mean.outcome()), events(mean.conditions()));
  }

  private List<Event> events(List<Event> events) {
    return events.stream()
        .map(
            event ->
                new Event(
                    outcome(event.outcome()),
                    event.test(),
                    value(event.outcome().variable(), event.value())))
        .toList();
  }

  private Outcome outcome(Outcome outcome) {
    return new Outcome(
        variable(outcome.variable()), outcome.settings().stream().map(this::setting).toList());
  }

  private Setting setting(Setting setting) {
    if (setting instanceof Setting.Fixed fixed) {
      return new Setting.Fixed(variable(fixed.variable()), fixed.value());
    }
    return setting instanceof Setting.Nested nested
        ? new Setting.Nested(outcome(nested.source()))
        : new Setting.Each(variable(setting.variable()));
  }
}
