package potency.builder;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import potency.builder.digest.Digest;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Evaluation;
import potency.engine.Monitor;
import potency.study.Message;
import potency.study.StudyFault;

/** One run of the engine. Its family is {@code Results.class}. */
public final class SolveJob extends Job {
  private final Request request;
  private volatile String step = "Reading the study";
  private volatile double share;
  private volatile Optional<Bounds> bounds = Optional.empty();
  private volatile Optional<Evaluation> leader = Optional.empty();
  private volatile OptionalLong began = OptionalLong.empty();

  SolveJob(Request request) {
    super(request.title());
    this.request = request;
  }

  /** What was asked. */
  public Request request() {
    return request;
  }

  /** The query's bounds so far. */
  public Optional<Bounds> bounds() {
    return bounds;
  }

  /** The best set so far. */
  public Optional<Evaluation> leader() {
    return leader;
  }

  /** The time that has counted against the limit. */
  public long seconds() {
    return began.isEmpty()
        ? 0
        : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began.getAsLong());
  }

  /** What the engine is doing. */
  public String step() {
    return step;
  }

  /** How much is done, from 0 to 1. */
  public double share() {
    return share;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Monitor job = new JobMonitor(monitor, "");
    Monitor both =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return job.isCancelled();
          }

          @Override
          public void progress(String text, double fraction) {
            step = text;
            share = fraction;
            job.progress(text, fraction);
          }

          @Override
          public void bounds(Bounds soFar) {
            bounds = Optional.of(soFar);
          }

          @Override
          public void leader(Evaluation bestSoFar) {
            leader = Optional.of(bestSoFar);
          }

          @Override
          public boolean followsBounds() {
            return true;
          }
        };
    Snapshot snapshot = Studies.get().current(request.file());
    began = OptionalLong.of(System.nanoTime());
    Answer answer = answer(snapshot, both);
    Digest digest = Digest.of(request, snapshot, answer);
    Optional<Result.Solved> solved = Optional.of(new Result.Solved(snapshot, answer));
    Results.get()
        .add(
            this,
            new Result(
                request, snapshot.origin(), digest, solved, monitor.isCanceled(), Instant.now()));
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private Answer answer(Snapshot snapshot, Monitor monitor) {
    try {
      return snapshot
          .study()
          .map(study -> request.answer(study, monitor))
          .orElseGet(() -> failed(snapshot.errors()));
    } catch (StudyFault fault) {
      return failed(List.of(fault.message()));
    }
  }

  private static Answer failed(List<Message> messages) {
    return Answer.failed(potency.engine.Status.ERROR, 0, messages);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Results.class;
  }
}
