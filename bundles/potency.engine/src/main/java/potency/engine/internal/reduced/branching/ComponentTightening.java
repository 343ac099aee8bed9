package potency.engine.internal.reduced.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Program;
import potency.program.Row;
import potency.program.Session;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Unknown;

/**
 * Narrows factors by solving only the few rows that are connected to each. A study with many strata
 * has thousands of factors, and each lies on a tiny island of its program.
 */
final class ComponentTightening {
  private static final int MOST_UNKNOWNS = 200;

  private ComponentTightening() {}

  /** The box with each linear factor on a small island narrowed to the range that it has there. */
  static List<Bracket> narrow(Relaxation relaxation, Solver solver, Deadline deadline) {
    Program whole = relaxation.program;
    Set<Row> envelopes =
        relaxation.products.products().stream()
            .flatMap(product -> product.rows().stream())
            .collect(Collectors.toSet());
    int guard = relaxation.leastGuard.map(Unknown::index).orElse(-1);
    List<Row> rows =
        whole.rows().stream()
            .filter(
                row ->
                    !envelopes.contains(row)
                        && unknowns(row).findAny().isPresent()
                        && unknowns(row).noneMatch(unknown -> unknown == guard))
            .toList();
    UnionFind<Integer> islands =
        new UnionFind<>(whole.unknowns().stream().map(Unknown::index).collect(Collectors.toSet()));
    rows.forEach(row -> unknowns(row).forEach(unknown -> islands.union(first(row), unknown)));
    Map<Integer, List<Row>> rowsOf =
        rows.stream().collect(Collectors.groupingBy(row -> islands.find(first(row))));
    List<Bracket> box = new ArrayList<>(relaxation.products.box());
    relaxation.products.factors().stream()
        .filter(factor -> factor.denominator().isEmpty())
        .collect(Collectors.groupingBy(factor -> islands.find(factor.unknown().index())))
        .forEach(
            (island, factors) -> {
              List<Row> own = rowsOf.getOrDefault(island, List.of());
              if (!own.isEmpty()
                  && own.stream().flatMapToInt(ComponentTightening::unknowns).distinct().count()
                      <= MOST_UNKNOWNS
                  && !deadline.passed()) {
                Program part = new Program();
                Map<Integer, Unknown> copies = copy(whole, own, part);
                try (Session session = solver.open(part)) {
                  ToDoubleFunction<Expression> most =
                      objective -> {
                        part.maximise(objective);
                        return session
                            .solve(
                                new Limits(
                                    Math.max(1e-3, deadline.secondsLeft()), deadline.cancelled()))
                            .provedBound();
                      };
                  for (McCormickEnvelopes.Factor factor : factors) {
                    Unknown copy = copies.get(factor.unknown().index());
                    box.set(
                        factor.index(),
                        Intervals.meet(
                            box.get(factor.index()),
                            new Bracket(
                                -most.applyAsDouble(copy.times(-1)), most.applyAsDouble(copy))));
                  }
                }
              }
            });
    return box;
  }

  private static int first(Row row) {
    return row.condition().expression().factor(0, 0);
  }

  private static IntStream unknowns(Row row) {
    Expression expression = row.condition().expression();
    return IntStream.range(0, expression.termCount()).map(term -> expression.factor(term, 0));
  }

  private static Map<Integer, Unknown> copy(Program whole, List<Row> rows, Program part) {
    Map<Integer, Unknown> copies = new HashMap<>();
    for (Row row : rows) {
      Expression expression = row.condition().expression();
      Sum sum = Expression.sum().add(expression.constant());
      for (int term = 0; term < expression.termCount(); term++) {
        Unknown original = whole.unknowns().get(expression.factor(term, 0));
        sum.add(
            expression.coefficient(term),
            copies.computeIfAbsent(
                original.index(), key -> part.variable(original.lower(), original.upper())));
      }
      part.require(sum.build(), row.condition().lower(), row.condition().upper());
    }
    return copies;
  }
}
