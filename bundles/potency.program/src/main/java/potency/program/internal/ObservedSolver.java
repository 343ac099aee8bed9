package potency.program.internal;

import java.util.function.Consumer;
import potency.program.Limits;
import potency.program.Program;
import potency.program.Session;
import potency.program.Solution;
import potency.program.Solver;

/** A solver that shows each program to an observer before it is solved. */
public record ObservedSolver(Solver solver, Consumer<Program> observer) implements Solver {
  @Override
  public Solution solve(Program program, Limits limits) {
    observer.accept(program);
    return solver.solve(program, limits);
  }

  @Override
  public Session open(Program program) {
    Session session = solver.open(program);
    return new Session() {
      @Override
      public Solution solve(Limits limits) {
        observer.accept(program);
        return session.solve(limits);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
