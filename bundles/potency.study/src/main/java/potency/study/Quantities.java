package potency.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.study.internal.Paraphrase;
import potency.study.internal.Printer;
import potency.study.internal.Wildcards;
import potency.study.internal.WorldComparison;
import potency.study.text.Quoting;

/** Expands, takes apart and prints quantities. */
public final class Quantities {
  /** The most cells that one quantity may stand for. */
  public static final int MAX_CELLS = 100_000;

  private Quantities() {}

  /**
   * The quantities without wildcards that a quantity stands for.
   *
   * <p>All wildcard settings of a variable take the same value. The wildcard events of one term
   * vary independently, and the k-th of a variable in one term goes with its k-th in the others.
   *
   * @throws StudyFault if there are more than {@link #MAX_CELLS}
   */
  public static List<Quantity> cells(Quantity quantity) {
    return cells(quantity, 0);
  }

  /**
   * The cells of everything that a candidate reveals.
   *
   * @throws StudyFault at the candidate's line, if a quantity has more than {@link #MAX_CELLS}
   */
  public static List<Quantity> cells(Candidate candidate) {
    return candidate.reveals().stream()
        .flatMap(quantity -> cells(quantity, candidate.line()).stream())
        .toList();
  }

  private static List<Quantity> cells(Quantity quantity, int line) {
    Wildcards wildcards = new Wildcards(quantity);
    if (wildcards.count() > MAX_CELLS) {
      throw new StudyFault(
          "%s stands for more than %s cells. Measure fewer variables, or give some a value."
              .formatted(text(quantity), MAX_CELLS),
          line);
    }
    return wildcards.cells();
  }

  /** The number of cells, without listing them; 1 for a quantity without wildcards. */
  public static double cellCount(Quantity quantity) {
    return new Wildcards(quantity).count();
  }

  /** The probabilities and means in a quantity, from left to right. */
  public static List<Quantity> terms(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<List<Quantity>>() {
          @Override
          public List<Quantity> constant(Quantity.Constant constant) {
            return List.of();
          }

          @Override
          public List<Quantity> probability(Quantity.Probability term) {
            return List.of(term);
          }

          @Override
          public List<Quantity> mean(Quantity.Mean mean) {
            return List.of(mean);
          }

          @Override
          public List<Quantity> sum(Quantity.Sum sum) {
            return terms(sum.terms());
          }

          @Override
          public List<Quantity> product(Quantity.Product product) {
            return terms(List.of(product.left(), product.right()));
          }

          @Override
          public List<Quantity> ratio(Quantity.Ratio ratio) {
            return terms(List.of(ratio.numerator(), ratio.denominator()));
          }
        });
  }

  private static List<Quantity> terms(List<Quantity> operands) {
    return operands.stream().flatMap(operand -> terms(operand).stream()).toList();
  }

  /** The outcomes that a quantity measures or conditions on; nested ones stay inside them. */
  public static List<Outcome> outcomes(Quantity quantity) {
    return quantity.accept(
        new Quantity.Visitor<List<Outcome>>() {
          @Override
          public List<Outcome> constant(Quantity.Constant constant) {
            return List.of();
          }

          @Override
          public List<Outcome> probability(Quantity.Probability term) {
            return Stream.concat(term.events().stream(), term.conditions().stream())
                .map(Event::outcome)
                .toList();
          }

          @Override
          public List<Outcome> mean(Quantity.Mean mean) {
            return Stream.concat(
                    Stream.of(mean.outcome()), mean.conditions().stream().map(Event::outcome))
                .toList();
          }

          @Override
          public List<Outcome> sum(Quantity.Sum sum) {
            return outcomes(sum.terms());
          }

          @Override
          public List<Outcome> product(Quantity.Product product) {
            return outcomes(List.of(product.left(), product.right()));
          }

          @Override
          public List<Outcome> ratio(Quantity.Ratio ratio) {
            return outcomes(List.of(ratio.numerator(), ratio.denominator()));
          }
        });
  }

  private static List<Outcome> outcomes(List<Quantity> operands) {
    return operands.stream().flatMap(operand -> outcomes(operand).stream()).toList();
  }

  /**
   * The ways in which a variable in one world can compare so with itself in another. They exclude
   * each other, so the probability of the comparison is the sum of theirs, and prints as one term.
   */
  public static List<List<Event>> cases(Outcome left, Event.Test test, Outcome right) {
    if (!left.variable().equals(right.variable()) || test == Event.Test.EACH) {
      throw new IllegalArgumentException("Only two worlds of one variable can be compared.");
    }
    return new WorldComparison(left, test, right).cases();
  }

  /**
   * A noun phrase that says which value a query compares with which. Only a term about an
   * intervention, the difference or ratio of two, and an odds ratio have one.
   */
  public static Optional<String> inWords(Quantity query) {
    return Paraphrase.of(query);
  }

  /** A quantity in the study language. */
  public static String text(Quantity quantity) {
    return Printer.quantity(quantity);
  }

  /** A constraint in the study language, as it follows {@code known}. */
  public static String text(Constraint constraint) {
    String relation =
        switch (constraint.relation()) {
          case EQUAL -> " = ";
          case AT_MOST -> " <= ";
          case AT_LEAST -> " >= ";
        };
    return text(constraint.left()) + relation + text(constraint.right());
  }

  /** What a candidate reveals and assumes, as it follows the colon. */
  public static String text(Candidate candidate) {
    List<String> parts = new ArrayList<>();
    candidate.reveals().forEach(quantity -> parts.add(text(quantity)));
    candidate.assumes().forEach(constraint -> parts.add(text(constraint)));
    return String.join(", ", parts);
  }

  /** A name in the study language: in backticks where it needs them. */
  public static String name(String name) {
    return Quoting.name(name);
  }

  /** A value in the study language: a number, or else a name. */
  public static String value(String value) {
    return Quoting.value(value);
  }
}
