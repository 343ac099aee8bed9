package potency.solver.ortools.internal;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import potency.program.Program;
import potency.program.Solution;
import potency.program.Termination;
import potency.program.internal.Clock;
import potency.program.internal.Incumbent;

/** Solves a linear program, trying one engine after another until an answer passes the checks. */
final class LinearMethod implements AutoCloseable {
  private static final double FEASIBILITY = 1e-9;
  private static final double GAP = 1e-7;

  /** From this many rows on, presolve pays for the first solve of a session. */
  private static final int LARGE = 1000;

  /** While presolve leaves less than one pivot for so many rows, it also beats a warm start. */
  private static final int ROWS_PER_PIVOT = 10;

  /** A session that goes on for longer is worth one slow start. */
  private static final int MOST_PRESOLVES = 4;

  private final Program program;
  private final Map<Engine, Mirror> mirrors = new EnumMap<>(Engine.class);

  private int presolvesLeft = MOST_PRESOLVES;

  LinearMethod(Program program) {
    this.program = program;
  }

  Solution solve(Clock clock) {
    Incumbent best = new Incumbent(program, FEASIBILITY, GAP);
    for (Engine engine : EnumSet.range(firstEngine(), Engine.CAREFUL)) {
      ResultStatus status = run(engine, clock, best);
      if (Mirror.hasValues(status)) {
        double[] values = mirror(engine).values();
        Optional<Refinement> refined = Refinement.of(program, values, clock);
        best.offerPoint(refined.map(Refinement::values).orElse(values));
        best.offerBound(Certificate.bound(program, mirror(engine).duals(), values));
        refined.ifPresent(
            finer -> best.offerBound(Certificate.bound(program, finer.duals(), finer.values())));
      }
      if (best.isOptimal()) {
        return best.solution(Termination.OPTIMAL);
      }
      if (clock.mustStop()) {
        break;
      }
      Optional<Termination> hopeless = diagnose(status, clock, best);
      if (hopeless.isPresent()) {
        return best.without(hopeless.get());
      }
      discard(engine);
    }
    double[] noDuals = new double[program.rows().size()];
    best.offerBound(Certificate.bound(program, noDuals, new double[program.unknowns().size()]));
    return best.solution(clock.shortfall());
  }

  private Engine firstEngine() {
    int rows = program.rows().size();
    Mirror presolved = mirrors.get(Engine.PRESOLVED);
    boolean pays = presolved == null || presolved.pivots() * ROWS_PER_PIVOT < rows;
    if (rows >= LARGE && pays && presolvesLeft > 0) {
      presolvesLeft--;
      return Engine.PRESOLVED;
    }
    presolvesLeft = 0;
    if (presolved != null) {
      discard(Engine.PRESOLVED);
    }
    return Engine.WARM;
  }

  /** Looks for a proof that the program has no optimum. */
  private Optional<Termination> diagnose(ResultStatus status, Clock clock, Incumbent best) {
    if (best.point().isEmpty()) {
      if (Mirror.hasValues(run(Engine.ELASTIC, clock, best))) {
        double[] values = mirror(Engine.ELASTIC).values();
        if (Certificate.refutes(program, mirror(Engine.ELASTIC).duals(), values)) {
          return Optional.of(Termination.INFEASIBLE);
        }
        best.offerPoint(values);
      }
      if (best.point().isEmpty()) {
        discard(Engine.ELASTIC);
      }
    }
    boolean unbounded =
        !Mirror.hasValues(status) && best.point().isPresent() && Rays.improve(program, clock);
    return unbounded ? Optional.of(Termination.UNBOUNDED) : Optional.empty();
  }

  private ResultStatus run(Engine engine, Clock clock, Incumbent best) {
    ResultStatus status = mirror(engine).solve(clock);
    best.note(engine + " " + status);
    return status;
  }

  private Mirror mirror(Engine engine) {
    return mirrors.computeIfAbsent(engine, key -> new Mirror(program, key));
  }

  /** A basis that led to trouble is a bad start for the next solve. */
  private void discard(Engine engine) {
    mirrors.remove(engine).close();
  }

  @Override
  public void close() {
    mirrors.values().forEach(Mirror::close);
    mirrors.clear();
  }
}
