package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Fraction;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.branching.Problem;
import potency.engine.internal.reduced.evidence.Evidence;

/**
 * Under a confidence region, fixes the shares of a confounded root where they cannot matter. If a
 * problem reads the root's partners only given its value, its hidden cause can be reweighted to any
 * positive shares with no other effect. Left free, those shares are a flat direction on which
 * branching never ends.
 */
final class Anchors {
  private Anchors() {}

  /** The problem with such roots held at their shares in the fitted evidence. */
  static Problem apply(Problem problem, Evidence region, Evidence fitted) {
    IndexedAdmg admg = region.admg();
    List<Rule> rules = new ArrayList<>(problem.rules());
    problem.blocks().stream()
        .filter(
            block ->
                admg.causes(Atom.districtOf(block)).size() > 1
                    && region.cells(Atom.districtOf(block)).isEmpty())
        .forEach(
            block -> {
              int district = Atom.districtOf(block);
              admg.members(district).stream()
                  .filter(
                      root ->
                          admg.parents(root).length == 0
                              && admg.causes(district).stream()
                                      .filter(cause -> cause.get(root))
                                      .count()
                                  == 1)
                  .forEach(
                      root -> {
                        Map<Atom, Double> shares = new LinkedHashMap<>();
                        fitted
                            .kernels()
                            .cells(IndexedAdmg.only(root))
                            .forEach(
                                (cell, share) ->
                                    shares.put(cell.inCopy(Atom.copyOf(block)), share));
                        if (shares.size() == admg.size(root)
                            && !shares.containsValue(0.0)
                            && isIdle(problem, shares, admg.around(IndexedAdmg.only(root)))) {
                          shares.forEach((cell, share) -> rules.add(Rule.equal(cell, share)));
                        }
                      });
            });
    return new Problem(problem.objective(), rules, problem.blocks(), problem.limits());
  }

  private static boolean isIdle(Problem problem, Map<Atom, Double> shares, BitSet partners) {
    int block = shares.keySet().iterator().next().block();
    Predicate<Atom> affected =
        atom -> atom.block() == block && atom.variables().intersects(partners);
    Predicate<Formula> unmoved =
        formula ->
            formula.whole().atoms().noneMatch(affected)
                && formula.fractions().stream()
                    .allMatch(fraction -> isGiven(fraction, shares.keySet(), affected));
    // A likelihood of cells that hold the root factorises into its shares and the rest.
    Predicate<Formula> factorises =
        cell ->
            unmoved.test(cell)
                || (cell.isLinear()
                    && shares.keySet().stream()
                        .anyMatch(
                            value ->
                                cell.atoms()
                                    .allMatch(atom -> atom.on(value.variables()).equals(value))));
    return unmoved.test(problem.objective())
        && problem.limits().stream()
            .allMatch(
                limit ->
                    limit.sides().stream()
                            .flatMap(side -> side.present().formulas())
                            .allMatch(factorises)
                        && limit.arms().stream()
                            .flatMap(arm -> arm.cells(Atom.copyOf(block)).stream())
                            .allMatch(unmoved))
        && problem.rules().stream()
            .allMatch(
                rule ->
                    unmoved.test(rule.formula())
                        || (rule.formula().atoms().allMatch(shares::containsKey)
                            && rule.miss(shares::get) <= Tolerances.FEASIBILITY));
  }

  /**
   * Whether every term of a ratio holds the same one value of the root, once, or none is affected.
   */
  private static boolean isGiven(Fraction fraction, Set<Atom> values, Predicate<Atom> affected) {
    List<List<Atom>> terms =
        Stream.of(fraction.numerator(), fraction.denominator())
            .flatMap(side -> side.terms().keySet().stream())
            .map(monomial -> monomial.stream().filter(affected).toList())
            .toList();
    return terms.stream().allMatch(List::isEmpty)
        || values.stream()
            .anyMatch(
                value ->
                    terms.stream()
                        .allMatch(
                            term ->
                                term.size() == 1
                                    && term.get(0).on(value.variables()).equals(value)));
  }
}
