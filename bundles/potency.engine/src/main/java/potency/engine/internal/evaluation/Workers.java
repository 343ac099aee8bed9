package potency.engine.internal.evaluation;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import potency.engine.internal.analysis.Deadline;

/** Forwards to {@link potency.engine.internal.analysis.Workers}. */
public final class Workers {
  private Workers() {}

  /** The results, in order, of the tasks that start before the deadline. */
  public static <T> List<T> map(int tasks, int threads, Deadline deadline, IntFunction<T> task) {
    return potency.engine.internal.analysis.Workers.map(tasks, threads, deadline, task);
  }

  static void run(int tasks, int threads, Deadline deadline, IntConsumer task) {
    potency.engine.internal.analysis.Workers.run(tasks, threads, deadline, task);
  }
}
