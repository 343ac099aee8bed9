package potency.language.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.Addition;
import potency.model.Claim;
import potency.model.Effect;
import potency.model.Expression;
import potency.model.Literal;
import potency.model.Multiplication;
import potency.model.Negation;
import potency.model.Operator;
import potency.model.Relation;
import potency.model.Term;
import potency.study.Constraint;
import potency.study.Quantity;
import potency.study.Table;

/** Reads arithmetic and comparisons. */
final class QuantityReader {
  /** Products nest in a {@link Quantity}, and whatever walks one recurses that deep. */
  private static final int MAX_DEPTH = 200;

  private final TermReader terms;
  private final EffectReader effects;
  private final Problems problems;
  private final Source source;

  QuantityReader(Scope scope, List<Table> tables, Problems problems, boolean inCandidate) {
    this.terms = new TermReader(scope, problems, inCandidate);
    this.effects = new EffectReader(scope, terms, tables, problems);
    this.problems = problems;
    this.source = problems.source();
  }

  /** What a comparison or a named assumption says. */
  List<Constraint> read(Claim claim, int line) {
    if (claim.getRelation() == Relation.NONE && EffectReader.isAssumption(claim.getLeft())) {
      return effects.constraints((Effect) claim.getLeft(), line);
    }
    Constraint.Relation relation =
        switch (claim.getRelation()) {
          case EQUAL -> Constraint.Relation.EQUAL;
          case AT_MOST -> Constraint.Relation.AT_MOST;
          case AT_LEAST -> Constraint.Relation.AT_LEAST;
          case NONE ->
              throw problems.error(
                  Code.QUANTITY,
                  source.rangeOf(claim),
                  "Say what is known of this quantity: follow it with =, <= or >= and a value.");
        };
    return List.of(new Constraint(read(claim.getLeft()), relation, read(claim.getRight()), line));
  }

  Quantity read(Expression expression) {
    return read(expression, 0);
  }

  private Quantity read(Expression expression, int depth) {
    if (expression instanceof Term term) {
      return terms.read(term);
    } else if (expression instanceof Effect effect) {
      return effects.quantity(effect);
    } else if (expression instanceof Literal literal) {
      return constant(literal.getValue(), literal);
    } else if (expression instanceof Negation negation) {
      return negative(read(negation.getOperand(), depth + 1));
    } else if (expression instanceof Addition addition) {
      return sum(addition, depth + 1);
    }
    return product((Multiplication) expression, depth);
  }

  private Quantity sum(Addition addition, int depth) {
    List<Quantity> parts = new ArrayList<>();
    for (Expression operand : addition.getOperands()) {
      Quantity part = read(operand, depth);
      boolean minus =
          !parts.isEmpty() && addition.getOperators().get(parts.size() - 1) == Operator.MINUS;
      parts.add(minus ? negative(part) : part);
    }
    if (parts.stream().allMatch(Quantity.Constant.class::isInstance)) {
      return constant(
          parts.stream().mapToDouble(p -> ((Quantity.Constant) p).value()).sum(), addition);
    }
    return new Quantity.Sum(parts);
  }

  private Quantity product(Multiplication chain, int depth) {
    List<Expression> operands = chain.getOperands();
    int deeper = depth + chain.getOperators().size();
    if (deeper > MAX_DEPTH) {
      String text =
          "This quantity has more than %s multiplications and divisions within each other.";
      throw problems.error(Code.LIMIT, source.rangeOf(chain), text.formatted(MAX_DEPTH));
    }
    Quantity result = read(operands.get(0), deeper);
    for (int place = 1; place < operands.size(); place++) {
      Quantity next = read(operands.get(place), deeper);
      boolean over = chain.getOperators().get(place - 1) == Operator.OVER;
      if (over && next instanceof Quantity.Constant below && below.value() == 0) {
        throw problems.error(
            Code.QUANTITY, source.rangeOf(operands.get(place)), "This divides by zero.");
      }
      if (result instanceof Quantity.Constant left && next instanceof Quantity.Constant right) {
        result =
            constant(over ? left.value() / right.value() : left.value() * right.value(), chain);
      } else {
        result = over ? new Quantity.Ratio(result, next) : new Quantity.Product(result, next);
      }
    }
    return result;
  }

  private static Quantity negative(Quantity quantity) {
    return quantity instanceof Quantity.Constant constant
        ? new Quantity.Constant(0 - constant.value())
        : quantity.times(-1);
  }

  private Quantity constant(double value, Expression written) {
    if (!Double.isFinite(value)) {
      throw problems.error(Code.AMOUNT, source.rangeOf(written), "This number is too large.");
    }
    return new Quantity.Constant(value);
  }
}
