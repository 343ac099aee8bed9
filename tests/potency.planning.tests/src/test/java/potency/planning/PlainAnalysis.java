package potency.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.CausalModel;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.evaluation.Context;
import potency.program.Expression;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Program;
import potency.program.Solver;
import potency.program.Sum;
import potency.program.Unknown;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Message;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Reach;
import potency.study.Study;
import potency.study.Table;

/** An analysis that shares nothing with the engine's: linear programs over all response types. */
class PlainAnalysis implements Analysis {
  private static final double APART = 1e-9;

  private final Study study;
  private final Solver solver;
  private final ResponseTypes types;
  private final List<Constraint> evidence = new ArrayList<>();
  private final Range bounds;

  /** A distribution over the types. */
  private final class Model implements Witness {
    private final double[] shares;

    Model(Point point, List<Unknown> copy) {
      shares = copy.stream().mapToDouble(point::value).toArray();
    }

    @Override
    public OptionalDouble value(Quantity quantity) {
      double[] form = types.form(quantity);
      return OptionalDouble.of(
          form[shares.length]
              + IntStream.range(0, shares.length)
                  .mapToDouble(type -> form[type] * shares[type])
                  .sum());
    }

    @Override
    public Optional<CausalModel> model() {
      return Optional.empty();
    }

    double excess(Constraint constraint) {
      double difference = value(constraint.left().minus(constraint.right())).orElseThrow();
      return switch (constraint.relation()) {
        case EQUAL -> Math.abs(difference);
        case AT_MOST -> difference;
        case AT_LEAST -> -difference;
      };
    }
  }

  /** Two copies that agree on a set. */
  private final class Coupled {
    private final Program program = new Program();
    private final List<Unknown> low;
    private final List<Unknown> high;

    Coupled(List<Candidate> set) {
      low = copy(program, Context.assumedBy(set));
      high = copy(program, Context.assumedBy(set));
      set.forEach(
          member ->
              Quantities.cells(member).forEach(cell -> program.require(gap(cell).equalTo(0))));
    }

    Expression gap(Quantity quantity) {
      return expression(types.form(quantity), high).minus(expression(types.form(quantity), low));
    }
  }

  PlainAnalysis(Study study, Settings settings, Deadline deadline) {
    this.study = study;
    solver = settings.solver();
    types = new ResponseTypes(study.graph());
    evidence.addAll(study.known());
    for (Table table : study.tables()) {
      double total = table.cells().stream().mapToDouble(Table.Cell::weight).sum();
      for (Table.Cell cell : table.cells()) {
        List<Event> events =
            IntStream.range(0, table.columns().size())
                .mapToObj(
                    column ->
                        Event.is(
                            Outcome.observed(table.columns().get(column)),
                            cell.values().get(column)))
                .toList();
        evidence.add(
            new Constraint(
                new Quantity.Probability(events, List.of()),
                Constraint.Relation.EQUAL,
                new Quantity.Constant(cell.weight() / total),
                0));
      }
    }
    bounds =
        solveRange(study.query(), List.of()).orElseThrow(() -> new Refuted("No model fits.", 0));
  }

  private List<Unknown> copy(Program program, List<Constraint> given) {
    List<Unknown> copy = Stream.generate(() -> program.variable(0, 1)).limit(types.size()).toList();
    for (int part = 0; part < types.parts(); part++) {
      program.require(expression(types.indicator(part, List.of()), copy).equalTo(1));
    }
    for (Constraint constraint : Stream.concat(evidence.stream(), given.stream()).toList()) {
      Expression difference =
          expression(types.form(constraint.left().minus(constraint.right())), copy);
      program.require(
          switch (constraint.relation()) {
            case EQUAL -> difference.equalTo(0);
            case AT_MOST -> difference.atMost(0);
            case AT_LEAST -> difference.atLeast(0);
          });
    }
    return copy;
  }

  private static Expression expression(double[] form, List<Unknown> copy) {
    Sum sum = Expression.sum().add(form[copy.size()]);
    IntStream.range(0, copy.size())
        .filter(type -> form[type] != 0)
        .forEach(type -> sum.add(form[type], copy.get(type)));
    return sum.build();
  }

  private Optional<Point> solve(Program program) {
    return solver.solve(program, Limits.NONE).point();
  }

  @Override
  public List<Message> messages() {
    return List.of();
  }

  @Override
  public Range bounds(Deadline deadline) {
    return bounds;
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    return solveRange(quantity, given);
  }

  private Optional<Range> solveRange(Quantity quantity, List<Constraint> given) {
    Program program = new Program();
    List<Unknown> copy = copy(program, given);
    program.minimise(expression(types.form(quantity), copy));
    Optional<Point> least = solve(program);
    program.maximise(expression(types.form(quantity), copy));
    return least.flatMap(
        low ->
            solve(program)
                .map(
                    high ->
                        new Range(
                            new Bounds(Bracket.of(low.objective()), Bracket.of(high.objective())),
                            Optional.of(new Model(low, copy)),
                            Optional.of(new Model(high, copy)))));
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    Coupled coupled = new Coupled(set);
    coupled.program.maximise(coupled.gap(study.query()));
    return solve(coupled.program).map(point -> Bracket.of(Math.max(0, point.objective())));
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return width(set, deadline)
        .map(width -> Intervals.less(bounds(deadline).bounds().width(), width));
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    Coupled coupled = new Coupled(set);
    coupled.program.require(coupled.gap(study.query()).atLeast(apart));
    Sum disagreement = Expression.sum();
    for (Quantity cell :
        others.stream().flatMap(other -> Quantities.cells(other).stream()).toList()) {
      Unknown up = coupled.program.variable(0, 2);
      Unknown down = coupled.program.variable(0, 2);
      coupled.program.require(coupled.gap(cell).equalTo(up.minus(down)));
      disagreement.add(1, up).add(1, down);
    }
    coupled.program.minimise(disagreement.build());
    return solve(coupled.program)
        .map(
            point -> {
              Model low = new Model(point, coupled.low);
              Model high = new Model(point, coupled.high);
              return new Pair(
                  point.value(coupled.gap(study.query())),
                  others.stream().filter(other -> separates(other, low, high)).toList());
            });
  }

  private static boolean separates(Candidate candidate, Model low, Model high) {
    return Quantities.cells(candidate).stream()
            .anyMatch(
                cell ->
                    Math.abs(low.value(cell).orElseThrow() - high.value(cell).orElseThrow())
                        > APART)
        || candidate.assumes().stream()
            .anyMatch(assumed -> Math.max(low.excess(assumed), high.excess(assumed)) > APART);
  }

  @Override
  public boolean pins(Candidate candidate) {
    return false;
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    return true;
  }

  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    if (candidates.stream().anyMatch(candidate -> parts(candidate).size() > 1)) {
      return List.of(candidates);
    }
    return List.copyOf(
        candidates.stream()
            .collect(Collectors.groupingBy(this::parts, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private List<Integer> parts(Candidate candidate) {
    return Reach.of(study.graph(), candidate).districts();
  }
}
