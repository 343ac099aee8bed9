package potency.engine.internal.projection;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;
import potency.study.Table;

/** The variables that statements name, as sets of their indices. */
final class Named {
  private Named() {}

  static BitSet of(Collection<Variable> variables) {
    BitSet named = new BitSet();
    variables.forEach(variable -> named.set(variable.index()));
    return named;
  }

  static BitSet in(Quantity quantity) {
    BitSet named = new BitSet();
    Quantities.outcomes(quantity).forEach(outcome -> add(outcome, named));
    return named;
  }

  private static void add(Outcome outcome, BitSet named) {
    named.set(outcome.variable().index());
    for (Setting setting : outcome.settings()) {
      named.set(setting.variable().index());
      if (setting instanceof Setting.Nested nested) {
        add(nested.source(), named);
      }
    }
  }

  static BitSet in(Constraint constraint) {
    return union(in(constraint.left()), in(constraint.right()));
  }

  static BitSet in(List<Candidate> candidates) {
    BitSet named = new BitSet();
    for (Candidate candidate : candidates) {
      candidate.reveals().forEach(quantity -> named.or(in(quantity)));
      candidate.assumes().forEach(constraint -> named.or(in(constraint)));
    }
    return named;
  }

  /** The tables' columns, and the variables of the {@code known} statements. */
  static BitSet inEvidence(Study study) {
    BitSet named = new BitSet();
    study.tables().forEach(table -> named.or(of(table.columns())));
    study.known().forEach(constraint -> named.or(in(constraint)));
    return named;
  }

  /** The columns whose values a table's design chose. */
  static BitSet inArms(Table table) {
    return union(of(table.randomised()), of(table.given()));
  }

  static BitSet union(BitSet first, BitSet second) {
    BitSet union = (BitSet) first.clone();
    union.or(second);
    return union;
  }

  static BitSet without(BitSet first, BitSet second) {
    BitSet rest = (BitSet) first.clone();
    rest.andNot(second);
    return rest;
  }

  static boolean contains(BitSet whole, BitSet part) {
    return without(part, whole).isEmpty();
  }

  static List<Variable> variables(Admg graph, BitSet indices) {
    return indices.stream().mapToObj(graph.variables()::get).toList();
  }

  /** Their names, for a message. */
  static String text(Admg graph, BitSet indices) {
    int shown = 12;
    String names =
        variables(graph, indices).stream()
            .limit(shown)
            .map(Variable::name)
            .collect(Collectors.joining(", "));
    int more = indices.cardinality() - shown;
    return more > 0 ? names + " and " + more + " more" : names;
  }
}
