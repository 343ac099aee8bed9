package potency.engine;

import java.util.List;
import java.util.Optional;
import potency.graph.HiddenCause;
import potency.study.Confidence;
import potency.study.Message;

/**
 * What an answer rests on, beside its study.
 *
 * @param confidence how sampling error entered; empty if the samples were taken as exact
 * @param loosening the hidden causes that {@link Options#loosens()} added or, in a refuted answer,
 *     those that would let the evidence fit
 * @param caveats those of the answer's messages that belong in its headline
 */
public record Basis(
    Optional<Confidence> confidence, List<HiddenCause> loosening, List<Message> caveats) {
  /** The study as it stands, with its samples taken as exact. */
  public static final Basis PLAIN = new Basis(Optional.empty(), List.of(), List.of());

  public Basis {
    loosening = List.copyOf(loosening);
    caveats = List.copyOf(caveats);
  }
}
