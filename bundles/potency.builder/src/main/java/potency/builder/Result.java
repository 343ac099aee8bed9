package potency.builder;

import java.time.Instant;
import java.util.Optional;
import potency.builder.digest.Digest;
import potency.engine.Answer;

/**
 * The end of a run.
 *
 * @param request what was asked
 * @param origin the study at that moment
 * @param digest the answer, ready to be shown
 * @param solved the answer in full; empty for a result of an earlier session
 * @param cancelled whether the user stopped the run, which leaves the brackets reached so far
 * @param time when the run ended
 */
public record Result(
    Request request,
    Origin origin,
    Digest digest,
    Optional<Solved> solved,
    boolean cancelled,
    Instant time) {
  /** An answer, and the reading of the study that it refers to. */
  public record Solved(Snapshot snapshot, Answer answer) {}

  Result withoutAnswer() {
    return new Result(request, origin, digest, Optional.empty(), cancelled, time);
  }
}
