package potency.engine.internal.analysis;

import potency.program.Limits;
import potency.program.Program;
import potency.program.Session;
import potency.program.Solution;
import potency.program.Solver;

/** A solver that counts its programs in a log. */
record CountingSolver(Solver solver, WorkLog log) implements Solver {
  @Override
  public Solution solve(Program program, Limits limits) {
    log.countProgram();
    return solver.solve(program, limits);
  }

  @Override
  public Session open(Program program) {
    Session session = solver.open(program);
    return new Session() {
      @Override
      public Solution solve(Limits limits) {
        log.countProgram();
        return session.solve(limits);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
