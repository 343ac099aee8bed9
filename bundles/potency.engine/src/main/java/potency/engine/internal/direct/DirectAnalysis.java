package potency.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Tolerances;
import potency.program.Limits;
import potency.program.Point;
import potency.program.Solution;
import potency.program.Solver;
import potency.program.Termination;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Table;

/**
 * Answers by the direct formulation: each question is one polynomial program over all response
 * types, handed whole to the solver. It shares no algorithm with the reduced formulation, and so
 * can check it.
 */
public final class DirectAnalysis implements Analysis {

  /**
   * What one solve proved and found.
   *
   * @param outer the proved bound
   * @param inner the objective of the models
   * @param models real models; empty if none were found
   * @param finished whether more time would not help
   */
  private record End(double outer, double inner, List<KnownModel> models, boolean finished) {
    double innerOr(double otherwise) {
      return models.isEmpty() ? otherwise : inner;
    }

    Optional<Witness> witness() {
      return models.stream().<Witness>map(model -> model).findFirst();
    }
  }

  private final Study study;
  private final Solver solver;
  private final Expander expander;
  private final Set<Message> messages = new CopyOnWriteArraySet<>();
  private final Map<Set<Candidate>, End> widths = new ConcurrentHashMap<>();
  private final Deadline leastForBounds;
  private Range bounds;

  private DirectAnalysis(Study study, Solver solver, Deadline deadline) {
    leastForBounds = deadline.share(TimeShares.DIRECT_BOUNDS);
    this.study = study;
    this.solver = solver;
    expander = new Expander(study.graph());
    if (!expander.types().merged().isEmpty()) {
      warn(
          "The hidden causes of %s form a cycle. The direct formulation merges some of them, so it proves only the outer end of each bracket."
              .formatted(ResponseTypes.names(expander.types().merged())));
    }
  }

  /** The direct analysis of a study, for a run that ends at the deadline. */
  public static Analysis of(Study study, Settings settings, Deadline deadline) {
    if (settings.confidence().isPresent()) {
      throw new StudyFault("The direct formulation has no confidence regions.", 0);
    }
    if (study.tables().stream()
        .flatMap(table -> table.cells().stream())
        .anyMatch(cell -> cell.values().contains(Table.MISSING))) {
      throw new StudyFault("The direct formulation cannot keep rows with missing cells.", 0);
    }
    return new DirectAnalysis(study, settings.solver(), deadline);
  }

  @Override
  public List<Message> messages() {
    List<Message> all = new ArrayList<>(messages);
    all.add(
        Message.warning(
            "The direct formulation is a cross-check. Its outer ends are the solver's own claims, which cannot be verified and have been seen to be wrong; rely on the default formulation.",
            0));
    return List.copyOf(all);
  }

  @Override
  public synchronized Range bounds(Deadline deadline) {
    // The solvers cannot resume, so there is one try, and it is never a short one.
    if (bounds == null) {
      Deadline allowed =
          deadline.secondsLeft() > leastForBounds.secondsLeft() ? deadline : leastForBounds;
      bounds = range(study.query(), List.of(), allowed).orElseThrow(() -> noModel(allowed));
    }
    return bounds;
  }

  private RuntimeException noModel(Deadline deadline) {
    boolean exact = study.tables().stream().allMatch(table -> table.kind() == Table.Kind.SHARES);
    if (exact && solve(DirectProgram.withinRounding(study, expander), deadline).isEmpty()) {
      return new Refuted("No model of the graph fits the evidence.", 0);
    }
    return new StudyFault(
        "No model fits the evidence exactly and defines the query. The direct formulation takes each table as an exact distribution; the default one allows for sampling error and rounding.",
        0);
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    DirectProgram direct = DirectProgram.range(study, expander, quantity, given);
    Optional<End> least = solve(direct, deadline.share(TimeShares.ONE_OF_TWO_SEARCHES));
    direct.program().maximise(direct.program().objective());
    return least.flatMap(
        low -> solve(direct, deadline).map(high -> range(low, high, PlainRange.of(quantity))));
  }

  private static Range range(End low, End high, Bracket plain) {
    double floor = Math.max(plain.min(), Math.min(low.outer(), high.innerOr(low.outer())));
    double ceiling = Math.min(plain.max(), Math.max(high.outer(), low.innerOr(high.outer())));
    End least = low.models().isEmpty() ? high : low;
    End greatest = high.models().isEmpty() ? low : high;
    Bounds bounds =
        new Bounds(
            new Bracket(floor, Math.max(floor, least.innerOr(ceiling))),
            new Bracket(Math.min(ceiling, greatest.innerOr(floor)), ceiling));
    return new Range(bounds, least.witness(), greatest.witness());
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    Bracket before = bounds(deadline).bounds().width();
    if (set.isEmpty()) {
      return Optional.of(before);
    }
    return coupled(set, deadline)
        .map(
            end -> {
              double most = Math.max(0, Math.min(end.outer(), before.max()));
              return new Bracket(Math.max(0, Math.min(end.innerOr(0), most)), most);
            });
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    if (set.isEmpty()) {
      return Optional.of(Bracket.of(0));
    }
    Bracket before = bounds(deadline).bounds().width();
    return width(set, deadline)
        .map(
            after ->
                new Bracket(
                    before.min() > after.max() ? before.min() - after.max() : 0,
                    before.max() - after.min()));
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    return coupled(set, deadline)
        .filter(end -> !end.models().isEmpty() && end.inner() >= apart - Tolerances.SAME_VALUE)
        .map(
            end ->
                new Pair(
                    end.inner(),
                    others.stream().filter(other -> separates(other, end.models())).toList()));
  }

  private static boolean separates(Candidate candidate, List<KnownModel> pair) {
    for (Quantity cell : Quantities.cells(candidate)) {
      OptionalDouble first = pair.get(0).value(cell);
      OptionalDouble second = pair.get(1).value(cell);
      if (first.isEmpty()
          || second.isEmpty()
          || Math.abs(first.getAsDouble() - second.getAsDouble()) > Tolerances.SAME_VALUE) {
        return true;
      }
    }
    return !candidate.assumes().isEmpty();
  }

  @Override
  public boolean pins(Candidate candidate) {
    return false;
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    return false;
  }

  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    return candidates.isEmpty() ? List.of() : List.of(candidates);
  }

  private Optional<End> coupled(List<Candidate> set, Deadline deadline) {
    Set<Candidate> key = Set.copyOf(set);
    if (widths.containsKey(key)) {
      return Optional.of(widths.get(key));
    }
    Optional<End> end = solve(DirectProgram.width(study, expander, set), deadline);
    end.filter(End::finished).ifPresent(finished -> widths.put(key, finished));
    return end;
  }

  /** Empty if the program has no point. */
  private Optional<End> solve(DirectProgram direct, Deadline deadline) {
    Solution solution =
        solver.solve(direct.program(), new Limits(deadline.secondsLeft(), deadline.cancelled()));
    if (solution.why() == Termination.INFEASIBLE) {
      return Optional.empty();
    }
    List<KnownModel> models = solution.point().flatMap(direct::modelsAt).orElse(List.of());
    if (solution.why() == Termination.NUMERICAL_TROUBLE) {
      warn("The solver could not close a bracket of the direct formulation within its tolerances.");
    } else if (solution.point().isPresent()
        && models.isEmpty()
        && expander.types().merged().isEmpty()) {
      warn(
          "A denominator can come close to zero, so the direct formulation proves only an outer end.");
    }
    return Optional.of(
        new End(
            solution.provedBound(),
            solution.point().map(Point::objective).orElse(Double.NaN),
            models,
            solution.why() != Termination.TIME_LIMIT && solution.why() != Termination.CANCELLED));
  }

  private void warn(String text) {
    messages.add(Message.warning(text, 0));
  }
}
