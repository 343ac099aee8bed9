package potency.engine.internal.reduced.branching;

import potency.engine.internal.analysis.WorkLog;
import potency.program.Limits;
import potency.program.Program;
import potency.program.Session;
import potency.program.Solution;
import potency.program.Solver;

/** Counts the programs that a solver is given. One thread uses it at a time. */
final class MeteredSolver implements Solver {
  private final Solver solver;
  private final WorkLog log;

  MeteredSolver(Solver solver, WorkLog log) {
    this.solver = solver;
    this.log = log;
  }

  @Override
  public Solution solve(Program program, Limits limits) {
    try (Session session = open(program)) {
      return session.solve(limits);
    }
  }

  @Override
  public Session open(Program program) {
    Session session = solver.open(program);
    return new Session() {
      @Override
      public Solution solve(Limits limits) {
        Solution solution = session.solve(limits);
        log.countProgram();
        return solution;
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
