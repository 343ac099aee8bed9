package potency.study;

import java.util.List;
import java.util.Map;
import potency.graph.Admg;
import potency.study.dominance.Substitutes;

/**
 * Compares what candidates reveal, so that a search can leave out those that add nothing.
 *
 * <p>A step of the search that was not meant to be public. A design tells which candidates were
 * dominated.
 */
public final class Dominance {
  private Dominance() {}

  /**
   * Whether two candidates assume the same, and any two models that agree on {@code more} also
   * agree on {@code less}. The answer errs only towards false.
   */
  public static boolean revealsNoMore(Admg graph, Candidate less, Candidate more) {
    return Substitutes.revealsNoMore(graph, less, more);
  }

  /**
   * Maps each candidate that a search can leave out to one that reveals as much at no higher cost
   * in any resource, and is not itself left out.
   */
  public static Map<Candidate, Candidate> substitutes(Study study, List<Candidate> candidates) {
    return Substitutes.of(study, candidates, () -> false);
  }
}
