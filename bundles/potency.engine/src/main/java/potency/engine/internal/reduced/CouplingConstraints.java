package potency.engine.internal.reduced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Quantity;

/**
 * What choosing a candidate demands of two models.
 *
 * @param agreements that they agree on each revealed quantity that the evidence leaves open
 * @param assumptions that the first, and likewise the second, keep these rules
 * @param whole false if something was too large to expand, and is missing
 */
record CouplingConstraints(List<Rule> agreements, List<Rule> assumptions, boolean whole) {
  static CouplingConstraints of(Candidate candidate, AnalysisContext context, Deadline deadline) {
    Expander expander = context.evidence.expander();
    Set<Rule> agreements = new LinkedHashSet<>();
    List<Rule> assumptions = new ArrayList<>();
    try {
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
      return new CouplingConstraints(List.copyOf(agreements), assumptions, true);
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
      return new CouplingConstraints(List.copyOf(agreements), assumptions, false);
    }
  }

  static CouplingConstraints sum(List<CouplingConstraints> all) {
    return all.size() == 1
        ? all.get(0)
        : new CouplingConstraints(
            all.stream().flatMap(each -> each.agreements.stream()).distinct().toList(),
            all.stream().flatMap(each -> each.assumptions.stream()).distinct().toList(),
            all.stream().allMatch(CouplingConstraints::whole));
  }

  Stream<Formula> formulas() {
    return Stream.concat(agreements.stream(), assumptions.stream()).map(Rule::formula);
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
    if (!whole) {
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
