package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Links;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.witness.BlockModel;

/** A share of an objective and of some rules that nothing ties to the rest, with its two ends. */
final class Part {
  final Formula formula;
  final List<Rule> rules;
  final BitSet districts;
  final Maximisation greatest;

  /** The greatest value of the negated formula. */
  final Maximisation least;

  Part(Formula formula, List<Rule> rules, AnalysisContext context) {
    this.formula = formula;
    this.rules = rules;
    greatest = context.maximise(formula, rules);
    least = formula.isFixed() ? greatest : context.maximise(formula.times(-1), rules);
    districts = new BitSet();
    greatest.districts().forEach(districts::set);
  }

  /** Splits a formula, less its constant, and some rules into independent parts. */
  static List<Part> split(Formula formula, List<Rule> rules, AnalysisContext context) {
    List<Formula> terms = new ArrayList<>();
    formula
        .whole()
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              if (!monomial.isEmpty()) {
                terms.add(Formula.of(new Polynomial.Builder().add(monomial, coefficient).build()));
              }
            });
    formula
        .fractions()
        .forEach(
            fraction ->
                terms.add(
                    new Formula(
                        Polynomial.ZERO, List.of(fraction), List.of(fraction.denominator()))));
    formula
        .guards()
        .forEach(guard -> terms.add(new Formula(Polynomial.ZERO, List.of(), List.of(guard))));
    Links links = context.evidence.links();
    Stream.concat(terms.stream(), rules.stream().map(Rule::formula))
        .forEach(term -> links.tie(term.districts()));
    Map<Integer, List<Formula>> termsOf = links.sort(terms, Formula::districts);
    Map<Integer, List<Rule>> rulesOf = links.sort(rules, rule -> rule.formula().districts());
    return Stream.concat(termsOf.keySet().stream(), rulesOf.keySet().stream())
        .distinct()
        .map(
            group ->
                new Part(
                    Formula.sum(termsOf.getOrDefault(group, List.of())),
                    rulesOf.getOrDefault(group, List.of()),
                    context))
        .toList();
  }

  static List<Maximisation> ends(List<Part> parts) {
    return parts.stream().flatMap(part -> Stream.of(part.greatest, part.least)).distinct().toList();
  }

  /** A model at either end bounds both. */
  Bounds bounds() {
    double[] reached =
        DoubleStream.of(
                least.witness().isPresent() ? -least.inner() : Double.NaN,
                greatest.witness().isPresent() ? greatest.inner() : Double.NaN)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    if (least != greatest) {
      for (double value : reached) {
        greatest.check(value);
        least.check(-value);
      }
    }
    double low = -least.outer();
    double high = greatest.outer();
    if (reached.length == 0) {
      Bracket whole = new Bracket(Math.min(low, high), Math.max(low, high));
      return new Bounds(whole, whole);
    }
    return new Bounds(
        new Bracket(Math.min(low, reached[0]), reached[0]),
        new Bracket(reached[reached.length - 1], Math.max(high, reached[reached.length - 1])));
  }

  /** The models at the inner end of one bound. */
  Optional<Map<Integer, BlockModel>> witness(boolean upper) {
    boolean crossed =
        greatest.witness().isPresent()
            && least.witness().isPresent()
            && greatest.inner() < -least.inner();
    return upper != crossed
        ? greatest.witness().or(least::witness)
        : least.witness().or(greatest::witness);
  }

  static Bounds bounds(List<Part> parts, double constant) {
    return parts.stream()
        .map(Part::bounds)
        .reduce(
            new Bounds(Bracket.of(constant), Bracket.of(constant)),
            (a, b) ->
                new Bounds(
                    Intervals.plus(a.lower(), b.lower()), Intervals.plus(a.upper(), b.upper())));
  }

  /** The models of all parts at one end, in the first copy; empty unless each has one. */
  static Optional<Map<Integer, BlockModel>> witness(List<Part> parts, boolean upper) {
    return merge(parts.stream().map(part -> part.witness(upper)));
  }

  /** The models at the upper end as the first copy, and those at the lower end as the second. */
  static Optional<Map<Integer, BlockModel>> extremes(List<Part> parts) {
    return merge(
        Stream.of(
            witness(parts, true),
            witness(parts, false)
                .map(
                    models ->
                        models.entrySet().stream()
                            .collect(
                                Collectors.toMap(
                                    model -> Atom.block(Atom.districtOf(model.getKey()), 1),
                                    Map.Entry::getValue)))));
  }

  static Optional<Map<Integer, BlockModel>> merge(
      Stream<Optional<Map<Integer, BlockModel>>> pieces) {
    Map<Integer, BlockModel> all = new HashMap<>();
    return pieces.allMatch(
            piece -> {
              piece.ifPresent(all::putAll);
              return piece.isPresent();
            })
        ? Optional.of(all)
        : Optional.empty();
  }
}
