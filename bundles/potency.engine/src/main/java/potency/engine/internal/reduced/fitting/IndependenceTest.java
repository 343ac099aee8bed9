package potency.engine.internal.reduced.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.graph.Variable;
import potency.study.Table;

/** Tests that each column of a table depends on the earlier ones only through its context. */
final class IndependenceTest {
  /** With fewer units per cell, the chi-squared law is no guide. */
  private static final double UNITS_PER_CELL = 5;

  private static final int SPARSE_PARTNERS = 6;
  private static final double NEGLIGIBLE = 1e-9;

  private final Rows rows;
  private final IndexedAdmg admg;
  private final BitSet earlier = new BitSet();
  private final List<Misfit> joint = new ArrayList<>();
  private final List<Misfit> pairwise = new ArrayList<>();
  private int[] prefixes;
  private double largestMove;

  IndependenceTest(Rows rows, IndexedAdmg admg, Projection projection) {
    this.rows = rows;
    this.admg = admg;
    prefixes = rows.arms;
    earlier.or(projection.randomised());
    earlier.or(projection.given());
  }

  /** The misfits of the columns that had enough units to be tested against all earlier ones. */
  List<Misfit> joint() {
    return joint;
  }

  /** The misfits of the other columns, each against one earlier column. */
  List<Misfit> pairwise() {
    return pairwise;
  }

  /** How far a table of shares must move to have the independences. */
  double largestMove() {
    return largestMove;
  }

  void skip(int column) {
    prefixes = Rows.count(prefixes) == rows.size() ? prefixes : rows.split(prefixes, column);
    earlier.set(column);
  }

  void add(int column, BitSet variables, int[] contexts) {
    BitSet others = IndexedAdmg.copy(earlier);
    others.andNot(variables);
    if (Rows.count(prefixes) > Rows.count(contexts)) {
      if (rows.table.kind() == Table.Kind.SHARES) {
        checkShares(column, others, variables, contexts);
      } else if (Stratum.sum(rows.weights)
          >= UNITS_PER_CELL * Rows.count(prefixes) * admg.size(column)) {
        joint.add(
            blamed(
                misfit(column, contexts, prefixes, dependence(column, others, variables)),
                column,
                others,
                variables,
                contexts));
      } else {
        int partner = others.length();
        for (int count = 0;
            count < SPARSE_PARTNERS && (partner = others.previousSetBit(partner - 1)) >= 0;
            count++) {
          BitSet one = new BitSet();
          one.set(partner);
          pairwise.add(
              misfit(
                  column,
                  contexts,
                  rows.split(contexts, partner),
                  dependence(column, one, variables)));
        }
      }
    }
    skip(column);
  }

  private Refuted.Dependence dependence(int column, BitSet others, BitSet variables) {
    return new Refuted.Dependence(
        admg.variable(column),
        others.stream().mapToObj(admg::variable).toList(),
        variables.stream().filter(other -> other != column).mapToObj(admg::variable).toList());
  }

  private String clause(Refuted.Dependence fault) {
    return fault.variable()
        + " should be independent of "
        + names(fault.others())
        + (fault.given().isEmpty() ? "" : " given " + names(fault.given()));
  }

  private String names(List<Variable> variables) {
    BitSet ranks = new BitSet();
    variables.forEach(variable -> ranks.set(admg.rank(variable)));
    return admg.names(ranks);
  }

  private double[][] tally(int column, int[] groups, double[] amounts) {
    double[][] sums = new double[Rows.count(groups)][admg.size(column)];
    int[] values = rows.column(column);
    for (int row = 0; row < groups.length; row++) {
      sums[groups[row]][values[row]] += amounts[row];
    }
    return sums;
  }

  private static int[] contextOf(int[] finer, int[] contexts) {
    int[] contextOf = new int[Rows.count(finer)];
    for (int row = 0; row < finer.length; row++) {
      contextOf[finer[row]] = contexts[row];
    }
    return contextOf;
  }

  /** With survey weights, each group counts for its effective size. */
  private Misfit misfit(int column, int[] contexts, int[] finer, Refuted.Dependence fault) {
    double[][] counts = tally(column, finer, rows.weights);
    if (rows.table.kind() == Table.Kind.WEIGHTS) {
      double[][] squares = tally(column, finer, rows.squares);
      for (int group = 0; group < counts.length; group++) {
        double scale =
            Stratum.effectiveSize(counts[group], squares[group]) / Stratum.sum(counts[group]);
        counts[group] = Arrays.stream(counts[group]).map(count -> count * scale).toArray();
      }
    }
    Contingency table = new Contingency(counts, contextOf(finer, contexts));
    double statistic = table.statistic();
    return new Misfit(
        statistic,
        statistic,
        table.freedom(),
        table.thinLaw(column),
        clause(fault),
        rows.table.line(),
        List.of(fault));
  }

  /** The test of a column against one other, given some more. */
  Misfit against(int column, int partner, BitSet given) {
    int[] contexts = rows.groups(given.stream());
    return misfit(
        column,
        contexts,
        rows.split(contexts, partner),
        dependence(column, IndexedAdmg.only(partner), given));
  }

  /** Puts first the others on which a column plainly depends, if it does so on any alone. */
  private Misfit blamed(
      Misfit misfit, int column, BitSet others, BitSet variables, int[] contexts) {
    if (others.cardinality() < 2 || !misfit.refutes(Misfit.LEVEL)) {
      return misfit;
    }
    Misfit worst =
        Misfit.gravest(
            others.stream()
                .mapToObj(
                    other ->
                        misfit(
                            column,
                            contexts,
                            rows.split(contexts, other),
                            dependence(column, IndexedAdmg.only(other), variables)))
                .toList());
    return worst.refutes(Misfit.LEVEL)
        ? new Misfit(
            misfit.statistic(),
            misfit.proved(),
            misfit.freedom(),
            misfit.thin(),
            worst.what(),
            misfit.line(),
            worst.faults())
        : misfit;
  }

  private void checkShares(int column, BitSet others, BitSet variables, int[] contexts) {
    double[][] pooled = tally(column, contexts, rows.weights);
    double[][] shares = tally(column, prefixes, rows.weights);
    double[][] roundings = tally(column, prefixes, rows.roundings);
    int[] contextOf = contextOf(prefixes, contexts);
    for (int value = 0; value < admg.size(column); value++) {
      Bracket[] common = new Bracket[pooled.length];
      Arrays.fill(common, Intervals.UNIT);
      for (int group = 0; group < shares.length; group++) {
        int context = contextOf[group];
        Bracket allowed = Stratum.rounded(shares[group], roundings[group], value);
        double min = Math.max(common[context].min(), allowed.min());
        double max = Math.min(common[context].max(), allowed.max());
        common[context] = new Bracket(min, max);
        if (min > max + NEGLIGIBLE) {
          throw new Refuted(
              "The shares refute the graph, by more than their rounding: "
                  + clause(dependence(column, others, variables))
                  + ". If they come from a sample, give its counts.",
              rows.table.line(),
              List.of(dependence(column, others, variables)));
        }
        double fitted =
            Stratum.sum(shares[group]) * pooled[context][value] / Stratum.sum(pooled[context]);
        largestMove = Math.max(largestMove, Math.abs(fitted - shares[group][value]));
      }
    }
  }
}
