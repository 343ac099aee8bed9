package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.program.Expression;
import potency.program.Point;
import potency.program.Program;
import potency.program.Row;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * Writes formulas into a linear program. Each product of two factors becomes an unknown within
 * McCormick's envelope over the factors' ranges, which is exact where either is at an end of its
 * range.
 */
final class McCormickEnvelopes {
  /** An unknown that is multiplied: a linear form, or the ratio of two expressions. */
  record Factor(int index, Unknown unknown, Expression numerator, Optional<Factor> denominator) {}

  /** The demand that an expression equal the product of two factors. */
  record Product(Expression result, Factor left, Factor right, List<Row> rows) {}

  private final Program program;
  private final Function<Atom, Expression> probability;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();
  private final Map<Polynomial, Factor> forms = new HashMap<>();
  private final Map<List<Polynomial>, Factor> quotients = new HashMap<>();
  private final Map<Set<Factor>, Unknown> results = new HashMap<>();
  private boolean tangents;

  McCormickEnvelopes(Program program, Function<Atom, Expression> probability) {
    this.program = program;
    this.probability = probability;
  }

  /** The factors, each after those that it is made of. */
  List<Factor> factors() {
    return factors;
  }

  List<Product> products() {
    return products;
  }

  Expression of(Formula formula) {
    Sum sum = Expression.sum().add(1, of(formula.whole()));
    for (Fraction fraction : formula.fractions()) {
      sum.add(
          1,
          quotients
              .computeIfAbsent(
                  List.of(fraction.numerator(), fraction.denominator()), key -> quotient(fraction))
              .unknown());
    }
    return sum.build();
  }

  /**
   * Takes out the most frequent atom first, as Horner would, which makes few and tight products.
   */
  Expression of(Polynomial polynomial) {
    Sum sum = Expression.sum();
    Map<Atom, Set<List<Atom>>> holders = new LinkedHashMap<>();
    polynomial
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              if (monomial.isEmpty()) {
                sum.add(coefficient);
              } else if (monomial.size() == 1) {
                sum.add(coefficient, probability.apply(monomial.get(0)));
              } else {
                monomial.forEach(
                    atom ->
                        holders.computeIfAbsent(atom, key -> new LinkedHashSet<>()).add(monomial));
              }
            });
    List<Atom> frequent = new ArrayList<>(holders.keySet());
    frequent.sort(Comparator.comparingInt(atom -> -holders.get(atom).size()));
    Set<List<Atom>> done = new HashSet<>();
    for (Atom atom : frequent) {
      List<List<Atom>> monomials = holders.get(atom).stream().filter(done::add).toList();
      if (!monomials.isEmpty()) {
        double scale =
            monomials.stream()
                .map(polynomial.terms()::get)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        Polynomial.Builder rest = new Polynomial.Builder();
        monomials.forEach(
            monomial ->
                rest.add(
                    Polynomial.without(monomial, atom), polynomial.terms().get(monomial) / scale));
        sum.add(scale, product(form(Polynomial.of(atom)), form(rest.build())));
      }
    }
    return sum.build();
  }

  private Factor form(Polynomial polynomial) {
    Factor factor = forms.get(polynomial);
    if (factor == null) {
      factor = addFactor(of(polynomial), Optional.empty(), polynomial.range());
      program.require(factor.numerator().minus(factor.unknown()), 0, 0);
      forms.put(polynomial, factor);
    }
    return factor;
  }

  private Factor quotient(Fraction fraction) {
    Factor denominator = form(fraction.denominator());
    Factor quotient =
        addFactor(of(fraction.numerator()), Optional.of(denominator), fraction.range());
    addProduct(quotient.numerator(), quotient, denominator);
    return quotient;
  }

  private Factor addFactor(Expression numerator, Optional<Factor> denominator, Bracket range) {
    factors.add(
        new Factor(
            factors.size(), program.variable(range.min(), range.max()), numerator, denominator));
    return factors.get(factors.size() - 1);
  }

  private Unknown product(Factor left, Factor right) {
    return results.computeIfAbsent(
        Set.copyOf(List.of(left, right)),
        key -> {
          Bracket range = Intervals.times(range(left), range(right));
          Unknown result = program.variable(range.min(), range.max());
          addProduct(result, left, right);
          return result;
        });
  }

  private void addProduct(Expression result, Factor left, Factor right) {
    Product product =
        new Product(
            result,
            left,
            right,
            Stream.generate(() -> program.require(Expression.of(0), 0, 0)).limit(4).toList());
    products.add(product);
    envelop(product);
  }

  static Bracket range(Factor factor) {
    return new Bracket(factor.unknown().lower(), factor.unknown().upper());
  }

  /** The range of every factor. */
  List<Bracket> box() {
    return factors.stream().map(McCormickEnvelopes::range).toList();
  }

  /** Gives the factors these ranges, and fits the envelopes to them. */
  void confine(List<Bracket> box) {
    BitSet changed = new BitSet();
    for (Factor factor : factors) {
      Bracket range = box.get(factor.index());
      if (tangents || !range.equals(range(factor))) {
        program.setBounds(factor.unknown(), range.min(), range.max());
        changed.set(factor.index());
      }
    }
    tangents = false;
    products.stream()
        .filter(
            product -> changed.get(product.left().index()) || changed.get(product.right().index()))
        .forEach(this::envelop);
  }

  void confine(Factor factor, Bracket range) {
    List<Bracket> box = new ArrayList<>(box());
    box.set(factor.index(), range);
    confine(box);
  }

  private void envelop(Product product) {
    Bracket left = range(product.left());
    Bracket right = range(product.right());
    plane(product, 0, left.min(), right.min(), 0, Double.POSITIVE_INFINITY);
    plane(product, 1, left.max(), right.max(), 0, Double.POSITIVE_INFINITY);
    plane(product, 2, left.min(), right.max(), Double.NEGATIVE_INFINITY, 0);
    plane(product, 3, left.max(), right.min(), Double.NEGATIVE_INFINITY, 0);
  }

  /** Bounds the product less its tangent plane at one point. */
  private void plane(
      Product product, int row, double left, double right, double least, double most) {
    Sum excess = Expression.sum();
    if (Double.isFinite(left) && Double.isFinite(right)) {
      excess
          .add(1, product.result())
          .add(-left, product.right().unknown())
          .add(-right, product.left().unknown())
          .add(left * right);
    }
    program.replace(product.rows().get(row), excess.build(), least, most);
  }

  /** Replaces each product by its tangent at a point, within a box, until the next confinement. */
  void linearise(double[] point, List<Bracket> box) {
    tangents = true;
    factors.forEach(
        factor ->
            program.setBounds(
                factor.unknown(), box.get(factor.index()).min(), box.get(factor.index()).max()));
    for (Product product : products) {
      plane(
          product,
          0,
          point[product.left().unknown().index()],
          point[product.right().unknown().index()],
          0,
          0);
      product.rows().subList(1, 4).forEach(row -> program.replace(row, Expression.of(0), 0, 0));
    }
  }

  /** How far a point is from a product, in the units of the product or of the quotient. */
  static double violation(Product product, Point point) {
    double right = point.value(product.right().unknown());
    double miss =
        Math.abs(point.value(product.result()) - point.value(product.left().unknown()) * right);
    return product.left().denominator().isPresent() ? miss / Math.max(1e-3, Math.abs(right)) : miss;
  }
}
