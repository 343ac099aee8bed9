package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.PlannedArm;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Quantity;

/**
 * What choosing a candidate demands of two models.
 *
 * @param agreements that they agree on each revealed quantity that the evidence leaves open
 * @param assumptions that the first, and likewise the second, keep these rules
 * @param arms the samples that it will draw, some outcome of which must leave both standing
 * @param whole false if something was too large to expand, and is missing
 */
record CouplingConstraints(
    List<Rule> agreements, List<Rule> assumptions, List<PlannedArm> arms, boolean whole) {
  static CouplingConstraints of(Candidate candidate, AnalysisContext context, Deadline deadline) {
    Expander expander = context.evidence.expander();
    Set<Rule> agreements = new LinkedHashSet<>();
    List<Rule> assumptions = new ArrayList<>();
    try {
      if (candidate.size().isPresent() && context.plain.isPresent()) {
        return SizedArms.of(candidate, context, deadline);
      }
      candidate
          .assumes()
          .forEach(constraint -> assumptions.add(expander.rule(constraint, deadline)));
      if (candidate.reveals().stream().mapToDouble(Quantities::cellCount).sum()
          > Quantities.MAX_CELLS) {
        throw new TooLarge(-1);
      }
      Map<Polynomial, Boolean> vanishes = new HashMap<>();
      for (Quantity cell : Quantities.cells(candidate)) {
        if (deadline.passed()) {
          throw new TooLarge(-1);
        }
        Formula formula = expander.formula(cell, deadline).withoutCancelledGuards();
        boolean undefined =
            formula.guards().stream()
                .anyMatch(
                    guard ->
                        vanishes.computeIfAbsent(
                            guard,
                            key ->
                                key.range().min() >= 0
                                    && context.provesAtMost(key, Tolerances.VANISHING, deadline)));
        if (!formula.isFixed() && !undefined) {
          agreements.add(Rule.equal(formula.minus(formula.inCopy(1)), 0));
        }
      }
      return new CouplingConstraints(List.copyOf(agreements), assumptions, List.of(), true);
    } catch (TooLarge e) {
      if (!deadline.passed()) {
        context.note(
            Message.warning(
                "'"
                    + candidate.name()
                    + "' is too large to expand in "
                    + context.district(e.district())
                    + ", so its potency is only bracketed.",
                candidate.line()));
      }
      return new CouplingConstraints(List.copyOf(agreements), assumptions, List.of(), false);
    }
  }

  static CouplingConstraints sum(List<CouplingConstraints> all) {
    return all.size() == 1
        ? all.get(0)
        : new CouplingConstraints(
            all.stream().flatMap(each -> each.agreements.stream()).distinct().toList(),
            all.stream().flatMap(each -> each.assumptions.stream()).distinct().toList(),
            all.stream().flatMap(each -> each.arms.stream()).toList(),
            all.stream().allMatch(CouplingConstraints::whole));
  }

  /** Whether it holds the two models together. */
  boolean couples() {
    return !agreements.isEmpty() || !arms.isEmpty();
  }

  Stream<Formula> formulas() {
    return Stream.concat(
        Stream.concat(agreements.stream(), assumptions.stream()).map(Rule::formula),
        arms.stream().flatMap(arm -> arm.cells().stream()));
  }

  /** The districts that share one limit on the deviance with the arms; none without arms. */
  BitSet armDistricts(Evidence evidence) {
    BitSet districts = arms.isEmpty() ? new BitSet() : evidence.sampled();
    arms.forEach(arm -> arm.cells().forEach(cell -> districts.or(cell.districts())));
    return districts;
  }

  /** This without the agreements on some ratios. */
  CouplingConstraints without(Predicate<Polynomial> denominator) {
    return new CouplingConstraints(
        agreements.stream()
            .filter(rule -> rule.formula().guards().stream().noneMatch(denominator))
            .toList(),
        assumptions,
        arms,
        whole);
  }

  /** This without the agreements on ratios that the assumptions are proved to leave undefined. */
  CouplingConstraints defined(AnalysisContext context) {
    Map<Polynomial, Boolean> vanishes = new HashMap<>();
    return assumptions.isEmpty()
        ? this
        : without(
            guard ->
                vanishes.computeIfAbsent(
                    guard.inCopy(0),
                    key ->
                        key.range().min() >= 0
                            && context.provesAtMost(
                                key, 10 * Tolerances.VANISHING, assumptions, context.deadline)));
  }

  BitSet districts() {
    BitSet districts = new BitSet();
    formulas().forEach(formula -> districts.or(formula.districts()));
    return districts;
  }

  /** All of it as rules on the two copies. */
  List<Rule> coupled() {
    return Stream.of(
            agreements.stream(),
            assumptions.stream(),
            assumptions.stream().map(rule -> rule.inCopy(1)))
        .flatMap(rules -> rules)
        .toList();
  }

  /** Whether two models fail these demands, or are not known to meet them. */
  boolean separates(JointModel first, JointModel second) {
    if (!whole || !arms.isEmpty()) {
      return true;
    }
    ToDoubleFunction<Atom> probability =
        atom -> (Atom.copyOf(atom.block()) == 0 ? first : second).probability(atom);
    Stream<Rule> open =
        Stream.concat(
            agreements.stream()
                .filter(
                    rule ->
                        rule.formula()
                            .atoms()
                            .anyMatch(atom -> !first.shares(atom.district(), second))),
            assumptions.stream().flatMap(rule -> Stream.of(rule, rule.inCopy(1))));
    return open.anyMatch(rule -> !(rule.miss(probability) <= Tolerances.FEASIBILITY));
  }
}
