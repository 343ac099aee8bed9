package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Table;

/** One multinomial of a table: how its units with one context fall among some outcomes. */
final class Stratum {
  private static final int MOST_OUTCOMES = 1_000_000;

  /** What the context and the outcomes are, in the graph's terms. */
  sealed interface Shape {}

  /** The outcomes are the values of one entry, and the context is an atom of its district. */
  record Direct(Atom context, long entry) implements Shape {
    Atom cell(int value) {
      return context.with(entry | value);
    }
  }

  /** Variables outside the table lie between its columns, so the events must be expanded. */
  record Indirect(List<Event> context, List<List<Event>> outcomes) implements Shape {}

  /** One outcome of an earlier stratum. */
  record Step(Stratum stratum, int outcome) {}

  final Table table;
  final Shape shape;

  /** The columns that it speaks of. */
  final BitSet variables;

  /** The districts that its probabilities may depend on. */
  final BitSet districts;

  /** The counts, effective counts or shares of the outcomes. */
  final double[] weights;

  final double[] roundings;

  /** The sums of the units' squared weights; for counts, the counts. */
  final double[] squares;

  /** The steps whose shares multiply to the context's probability; empty if the table hides it. */
  final Optional<List<Step>> steps;

  /**
   * Whether the outcomes are all that the context allows, so that any one follows from the rest.
   */
  final boolean complete;

  Stratum(
      Table table,
      Shape shape,
      BitSet variables,
      BitSet districts,
      Optional<List<Step>> steps,
      boolean complete,
      int outcomes) {
    this.table = table;
    this.shape = shape;
    this.variables = variables;
    this.districts = districts;
    this.steps = steps;
    this.complete = complete;
    weights = new double[outcomes];
    roundings = new double[outcomes];
    squares = new double[outcomes];
  }

  boolean isSampled() {
    return table.kind() != Table.Kind.SHARES;
  }

  double total() {
    return sum(weights);
  }

  static double sum(double[] numbers) {
    double sum = 0;
    for (double number : numbers) {
      sum += number;
    }
    return sum;
  }

  /**
   * The size of a simple sample that is as precise. With survey weights it is the least of Kish's
   * size and those that give each share its variance (Korn and Graubard, 1998).
   */
  double effectiveSize() {
    return table.kind() == Table.Kind.WEIGHTS ? effectiveSize(weights, squares) : total();
  }

  static double effectiveSize(double[] weights, double[] squares) {
    double total = sum(weights);
    double all = sum(squares);
    double least = total * total / all;
    for (int outcome = 0; outcome < weights.length; outcome++) {
      double share = weights[outcome] / total;
      double variance =
          (squares[outcome] * (1 - share) * (1 - share) + (all - squares[outcome]) * share * share)
              / (total * total);
      least = share > 0 && share < 1 ? Math.min(least, share * (1 - share) / variance) : least;
    }
    return least;
  }

  /** The last step in each independent part of the context; their cells multiply to the context. */
  List<Step> lastSteps() {
    Set<Stratum> passed = new HashSet<>();
    List<Step> last = new ArrayList<>();
    List<Step> all = steps.orElse(List.of());
    for (int place = all.size() - 1; place >= 0; place--) {
      Step step = all.get(place);
      if (!passed.contains(step.stratum())) {
        last.add(step);
        step.stratum().steps.orElseThrow().forEach(earlier -> passed.add(earlier.stratum()));
      }
    }
    return last;
  }

  double[] shares() {
    double total = total();
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, outcome -> weights[outcome] / total);
    return shares;
  }

  /** The shares that the rounding of the printed digits allows an outcome. */
  Bracket rounded(int outcome) {
    return rounded(weights, roundings, outcome);
  }

  static Bracket rounded(double[] weights, double[] roundings, int outcome) {
    double others = sum(weights) - weights[outcome];
    double slack = sum(roundings) - roundings[outcome];
    double least = Math.max(0, weights[outcome] - roundings[outcome]);
    double most = weights[outcome] + roundings[outcome];
    return new Bracket(
        least == 0 ? (others == 0 ? 1 : 0) : least / (least + others + slack),
        most == 0 ? 0 : most / (most + Math.max(0, others - slack)));
  }

  /** The probability of the context and an outcome. */
  Polynomial joint(int outcome, Expander expander, Deadline deadline) {
    if (shape instanceof Direct direct) {
      return Polynomial.of(direct.cell(outcome));
    }
    Indirect indirect = (Indirect) shape;
    return expander.probability(
        Expander.both(indirect.context(), indirect.outcomes().get(outcome)), deadline);
  }

  /** The probability of an outcome given the context. */
  Formula conditional(int outcome, Expander expander, Deadline deadline) {
    Polynomial context =
        shape instanceof Direct direct
            ? direct.context().size() == 0 ? Polynomial.ONE : Polynomial.of(direct.context())
            : expander.probability(((Indirect) shape).context(), deadline);
    return Formula.ratio(joint(outcome, expander, deadline), context, Intervals.UNIT);
  }

  /** How many outcomes a unit can have, seen or not. */
  int possibleOutcomes() {
    if (complete) {
      return weights.length;
    }
    double cells =
        table.columns().stream()
            .filter(
                column -> !table.given().contains(column) && !table.randomised().contains(column))
            .mapToDouble(Variable::size)
            .reduce(1, (a, b) -> a * b);
    return (int) Math.max(weights.length, Math.min(MOST_OUTCOMES, cells));
  }

  /** Whether sampling or rounding may have moved its shares. */
  boolean isRough() {
    return isSampled() || sum(roundings) > Tolerances.SAME_VALUE * total();
  }
}
