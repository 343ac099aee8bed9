package potency.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/**
 * Runs one request at a time, keeps the last few results across sessions, and knows which are out
 * of date.
 */
public final class Results {
  private static final int KEPT = 10;
  private static final Results INSTANCE = new Results();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicReference<SolveJob> running = new AtomicReference<>();
  private final Job recheck = new Recheck();
  private volatile List<Result> history = List.of();
  private volatile Set<Result> outdated = Set.of();

  private Results() {
    Studies.get().addListener(snapshot -> recheck());
    recheck.schedule();
  }

  /** The one instance. */
  public static Results get() {
    return INSTANCE;
  }

  /** Tells a listener, on any thread, when a run starts or ends or a result goes out of date. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Starts a run. One that is under way is dropped, as both would want every core. */
  public void start(Request request) {
    SolveJob job = new SolveJob(request);
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            running.compareAndSet(job, null);
            listeners.forEach(Runnable::run);
          }
        });
    Optional.ofNullable(running.getAndSet(job)).ifPresent(Job::cancel);
    job.schedule();
    listeners.forEach(Runnable::run);
  }

  /** The run under way. */
  public Optional<SolveJob> running() {
    return Optional.ofNullable(running.get());
  }

  /** The results, the newest first. */
  public List<Result> history() {
    return history;
  }

  /** Whether the study or its data have changed since a result. */
  public boolean isOutOfDate(Result result) {
    return outdated.contains(result);
  }

  synchronized void add(SolveJob job, Result result) {
    if (running.get() == job) {
      keep(List.of(result));
      recheck();
    }
  }

  private synchronized void keep(List<Result> more) {
    history =
        Stream.concat(history.stream(), more.stream())
            .sorted(Comparator.comparing(Result::time).reversed())
            .limit(KEPT)
            .toList();
  }

  /** A new study that takes a deleted one's name must not be offered its results and options. */
  private synchronized void forgetDeleted() {
    history = history.stream().filter(it -> Files.exists(it.request().file().location())).toList();
  }

  void recheck() {
    if (!history.isEmpty()) {
      recheck.schedule();
    }
  }

  /** Brings the store and the marks up to date; on its first run, it reads the store. */
  private final class Recheck extends Job {
    private ResultStore store;

    Recheck() {
      super("Comparing results with their studies");
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        List<Result> earlier = List.of();
        if (store == null) {
          store = new ResultStore();
          earlier = store.load();
        }
        Set<Result> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream.concat(history.stream(), earlier.stream())
            .filter(it -> !Studies.get().isCurrent(it.request().file(), it.origin()))
            .forEach(found::add);
        // Marked before it is shown, so that no stale result ever looks current.
        outdated = found;
        keep(earlier);
        forgetDeleted();
        listeners.forEach(Runnable::run);
        store.save(history());
        return Status.OK_STATUS;
      } catch (IOException failure) {
        return Status.warning("The results cannot be kept for the next session.", failure);
      }
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == Studies.class;
    }
  }
}
