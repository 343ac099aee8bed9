package potency.engine.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs independent tasks on several threads, so that the results do not depend on how many. A task
 * that runs tasks of its own gets only the cores that the outermost call has to spare.
 */
public final class Workers {
  private static final ThreadLocal<Semaphore> SPARE_CORES = new ThreadLocal<>();

  private Workers() {}

  /** The results, in order, of the tasks that start before the deadline. */
  public static <T> List<T> map(int tasks, int threads, Deadline deadline, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    run(tasks, threads, deadline, at -> results.set(at, task.apply(at)));
    return IntStream.range(0, tasks).mapToObj(results::get).filter(Objects::nonNull).toList();
  }

  /** Starts tasks in order until the deadline. A failure is thrown once all threads have ended. */
  public static void run(int tasks, int threads, Deadline deadline, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    together(
        Math.min(tasks, threads),
        threads,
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
        });
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    }
    if (failure.get() instanceof Error fault) {
      throw fault;
    }
  }

  /** Runs the same work here and on spare cores, at most so many times in all. */
  private static void together(int copies, int threads, Runnable work) {
    boolean outermost = SPARE_CORES.get() == null;
    Semaphore spare = outermost ? new Semaphore(Math.max(0, threads - 1), true) : SPARE_CORES.get();
    SPARE_CORES.set(spare);
    try {
      List<CompletableFuture<Void>> others = new ArrayList<>();
      while (others.size() + 1 < copies && !spare.hasQueuedThreads() && spare.tryAcquire()) {
        others.add(CompletableFuture.runAsync(work, copy -> start(copy, spare)));
      }
      work.run();
      if (!others.isEmpty()) {
        // A thread that only waits lends its core.
        spare.release();
        others.forEach(CompletableFuture::join);
        spare.acquireUninterruptibly();
      }
    } finally {
      if (outermost) {
        SPARE_CORES.remove();
      }
    }
  }

  private static void start(Runnable work, Semaphore spare) {
    Thread thread =
        new Thread(
            () -> {
              SPARE_CORES.set(spare);
              try {
                work.run();
              } finally {
                spare.release();
              }
            },
            "potency-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
