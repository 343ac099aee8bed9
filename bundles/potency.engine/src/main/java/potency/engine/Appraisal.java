package potency.engine;

import java.util.Optional;
import potency.study.Candidate;
import potency.study.Verdict;

/**
 * Why one candidate is or is not in a design.
 *
 * @param candidate the candidate, with its cost; one with a size has that of {@code alone}
 * @param verdict what the graph alone says of it; empty if pruning is off, or if it was screened
 *     out of a large pool
 * @param alone its potency on its own, where that was computed: at its chosen size, or else at the
 *     largest that the budget allows
 * @param standing why it was taken or left out
 * @param explanation the same as a sentence for the user, with names but no computed figures
 */
public record Appraisal(
    Candidate candidate,
    Optional<Verdict> verdict,
    Optional<Bracket> alone,
    Standing standing,
    String explanation) {
  /** Why a candidate was taken or left out. */
  public enum Standing {
    /** It is in the chosen set. */
    CHOSEN,
    /** It cannot narrow the bounds in any set. */
    USELESS,
    /** The evidence contradicts what it assumes. */
    CONTRADICTED,
    /** It costs more than the budget, or {@code infinite}. */
    UNAFFORDABLE,
    /** Another candidate reveals as much at no higher cost. */
    DOMINATED,
    /** A {@code never} or a contradiction keeps it from joining the chosen set. */
    EXCLUDED,
    /** The chosen set needs nothing from it. */
    NEEDLESS,
    /** No set with it was found that does better within the budget. */
    OUTDONE
  }
}
