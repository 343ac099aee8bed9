package potency.solver.couenne;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import potency.program.Program;
import potency.program.Solver;
import potency.program.SolverException;
import potency.program.internal.ObservedSolver;
import potency.solver.couenne.internal.NlFile;

/**
 * Writes programs in AMPL's textual {@code .nl} format, which most nonlinear solvers read. The
 * format prescribes the order of unknowns and rows, so a comment names each unknown.
 */
public final class NlFormat {
  private NlFormat() {}

  /** The text of a program's file. */
  public static String text(Program program) {
    return new NlFile(program).text();
  }

  /** Writes the text of a program's file. */
  public static void write(Program program, Appendable out) throws IOException {
    out.append(text(program));
  }

  /**
   * A solver that saves each program into a folder, as {@code program-000001.nl} and so on, and
   * then hands it to another solver. It throws {@link SolverException} if a file cannot be written.
   */
  public static Solver recording(Solver solver, Path folder) {
    AtomicInteger count = new AtomicInteger();
    return new ObservedSolver(solver, program -> save(program, folder, count.incrementAndGet()));
  }

  private static void save(Program program, Path folder, int number) {
    String name = String.format(Locale.ROOT, "program-%06d.nl", number);
    try {
      Files.writeString(Files.createDirectories(folder).resolve(name), text(program));
    } catch (IOException failure) {
      throw new SolverException("Cannot write " + folder.resolve(name) + ".", failure);
    }
  }
}
