package potency.study;

import java.util.List;
import java.util.Optional;
import potency.study.internal.Arms;

/**
 * The units of an experiment that get the same intervention.
 *
 * @param settings what is set, each to a value; none for a survey
 * @param cells the chances of what a unit can show, without wildcards. They are linear in the
 *     probabilities of one world, and sum to 1.
 */
public record Arm(List<Setting> settings, List<Quantity> cells) {
  public Arm {
    settings = List.copyOf(settings);
    cells = List.copyOf(cells);
  }

  /** Why a candidate cannot have a size, in a sentence with the cure; empty if it can. */
  public static Optional<String> fault(Candidate candidate) {
    return Arms.fault(candidate);
  }
}
