package potency.engine.internal.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * Answers on a selected sample as if it were not selected, where the query cannot tell: the odds
 * ratio of a case-control study (Cornfield, 1951), whose likelihood interval is unchanged too
 * (Prentice and Pyke, 1979).
 *
 * <p>With the arms' shares fixed, an identified query is a rational function of those shares. It is
 * taken to be constant if it has one value at several scattered points, which is an identity test.
 */
final class Retrospective extends Decorator {
  private static final int POINTS = 5;

  /** The arms' shares are scattered over about this many powers of e. */
  private static final double SPREAD = 6;

  private static final double SAME = 1e-9;

  private final Analysis prospective;
  private final boolean ownGraph;

  private Retrospective(Analysis whole, Analysis prospective, boolean ownGraph) {
    super(whole);
    this.prospective = prospective;
    this.ownGraph = ownGraph;
  }

  /** The given analysis, or a better one if the study is of that kind. */
  static Analysis of(Request request, Analysis whole) {
    Study study = request.study();
    if (study.tables().size() != 1 || !study.known().isEmpty()) {
      return whole;
    }
    Table table = study.tables().get(0);
    BitSet given = Named.of(table.given());
    BitSet selecting = new Neighbourhood(study).ancestorsOf(given);
    if (selecting.equals(given)
        || !table.randomised().isEmpty()
        || table.cells().stream()
                .filter(cell -> cell.weight() > 0)
                .map(cell -> Cells.arm(table, cell.values()))
                .distinct()
                .count()
            < Cells.count(table.given())) {
      return whole;
    }
    Study open = study.withGraph(complete(study.graph(), selecting)).withCandidates(List.of());
    try {
      if (!isInvariant(request, open, table)) {
        return whole;
      }
      return new Retrospective(
          whole,
          request
              .on(open.withTables(List.of(unselected(table, table.kind(), cell -> 1))))
              .analyse(),
          open.graph().edges().size() == study.graph().edges().size());
    } catch (Refuted | StudyFault e) {
      return whole;
    }
  }

  /** Selection makes its causes depend on each other, so they get every edge. */
  private static Admg complete(Admg graph, BitSet selecting) {
    List<Variable> order =
        graph.topologicalOrder().stream().filter(each -> selecting.get(each.index())).toList();
    List<Edge> edges = new ArrayList<>(graph.edges());
    for (int later = 0; later < order.size(); later++) {
      for (Variable earlier : order.subList(0, later)) {
        edges.add(new Edge(earlier, order.get(later)));
      }
    }
    return new Admg(graph.variables(), edges, graph.hiddenCauses());
  }

  private static boolean isInvariant(Request request, Study open, Table table) {
    Random random = new Random(0);
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (int point = 0; point < POINTS; point++) {
      Map<List<Integer>, Double> factors = new HashMap<>();
      Table scattered =
          unselected(
              table,
              Table.Kind.COUNTS,
              cell ->
                  factors.computeIfAbsent(
                      Cells.arm(table, cell.values()),
                      arm -> Math.exp(-SPREAD * random.nextDouble())));
      OptionalDouble value =
          request
              .on(open.withTables(List.of(scattered)))
              .atPoint()
              .analyse()
              .fixed(open.query(), request.deadline());
      value.ifPresent(values);
      if (value.isEmpty() || values.getMax() - values.getMin() > SAME * Math.abs(values.getMax())) {
        return false;
      }
    }
    return true;
  }

  private static Table unselected(
      Table table, Table.Kind kind, ToDoubleFunction<Table.Cell> factor) {
    return new Table(
        table.columns(),
        List.of(),
        List.of(),
        table.cells().stream()
            .map(
                cell ->
                    new Table.Cell(
                        cell.values(),
                        factor.applyAsDouble(cell) * cell.weight(),
                        cell.squares(),
                        cell.rounding()))
            .toList(),
        kind,
        table.line(),
        table.account());
  }

  @Override
  public Range bounds(Deadline deadline) {
    Range range = prospective.bounds(deadline);
    return ownGraph ? range : new Range(range.bounds(), Optional.empty(), Optional.empty());
  }

  @Override
  public Bracket boundsAtMost(Deadline deadline) {
    return prospective.boundsAtMost(deadline);
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    Bracket now = bounds(deadline).bounds().width();
    if (now.max() <= Bracket.TOLERANCE
        && set.stream().allMatch(member -> member.assumes().isEmpty())) {
      return Optional.of(now);
    }
    inner.limitWidth(set, now.max());
    return inner
        .width(set, deadline)
        .map(own -> new Bracket(Math.min(own.min(), now.max()), Math.min(own.max(), now.max())));
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return width(set, deadline)
        .map(after -> Intervals.less(bounds(deadline).bounds().width(), after));
  }

  @Override
  public double widthAtMost(List<Candidate> set, Deadline deadline) {
    return Math.min(inner.widthAtMost(set, deadline), Intervals.gap(boundsAtMost(deadline)));
  }
}
