package potency.study;

import java.util.List;

/** A number that every causal model determines. {@code ATE} and its kin are spelled out. */
public sealed interface Quantity {
  /** A plain number. */
  record Constant(double value) implements Quantity {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.constant(this);
    }
  }

  /** The probability of all the events, given all the conditions. */
  record Probability(List<Event> events, List<Event> conditions) implements Quantity {
    public Probability {
      events = List.copyOf(events);
      conditions = List.copyOf(conditions);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.probability(this);
    }
  }

  /** The mean of an outcome whose values are numbers, given all the conditions. */
  record Mean(Outcome outcome, List<Event> conditions) implements Quantity {
    public Mean {
      conditions = List.copyOf(conditions);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.mean(this);
    }
  }

  /** A sum, kept flat so that a long one needs no deep recursion. */
  record Sum(List<Quantity> terms) implements Quantity {
    public Sum {
      terms = List.copyOf(terms);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sum(this);
    }
  }

  /** A product. */
  record Product(Quantity left, Quantity right) implements Quantity {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.product(this);
    }
  }

  /** A ratio, defined where the denominator is not zero. */
  record Ratio(Quantity numerator, Quantity denominator) implements Quantity {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.ratio(this);
    }
  }

  /** This quantity times a number. */
  default Quantity times(double factor) {
    return new Product(new Constant(factor), this);
  }

  /** This quantity less another. */
  default Quantity minus(Quantity other) {
    return new Sum(List.of(this, other.times(-1)));
  }

  /** Calls the method of the visitor that is for this kind. */
  <T> T accept(Visitor<T> visitor);

  /** A function of quantities with a case for each kind, so that none can be forgotten. */
  interface Visitor<T> {
    T constant(Constant constant);

    T probability(Probability probability);

    T mean(Mean mean);

    T sum(Sum sum);

    T product(Product product);

    T ratio(Ratio ratio);
  }
}
