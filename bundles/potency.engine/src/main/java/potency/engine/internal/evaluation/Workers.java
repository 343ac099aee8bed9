package potency.engine.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;

/** Runs independent tasks on several threads, so that the results do not depend on how many. */
public final class Workers {
  private Workers() {}

  /** The results, in order, of the tasks that start before the deadline. */
  public static <T> List<T> map(int tasks, int threads, Deadline deadline, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    run(tasks, threads, deadline, at -> results.set(at, task.apply(at)));
    return IntStream.range(0, tasks).mapToObj(results::get).filter(Objects::nonNull).toList();
  }

  /** Starts tasks in order until the deadline. A failure is thrown once all threads have ended. */
  static void run(int tasks, int threads, Deadline deadline, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int at = next.getAndIncrement();
                at < tasks && !deadline.passed();
                at = next.getAndIncrement()) {
              task.accept(at);
            }
          } catch (RuntimeException | Error fault) {
            next.set(tasks);
            failure.compareAndSet(null, fault);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int started = 1; started < Math.min(tasks, threads); started++) {
      others.add(CompletableFuture.runAsync(work, Workers::start));
    }
    work.run();
    others.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    }
    if (failure.get() instanceof Error fault) {
      throw fault;
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "potency-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
