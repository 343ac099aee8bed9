package potency.engine;

import java.util.List;
import potency.study.Candidate;

/**
 * How an answer varies when its samples are redrawn.
 *
 * @param replicates how many were solved; at least two
 * @param lower the spread of the lower bound
 * @param upper the spread of the upper bound
 * @param potencies the sets evaluated; for a design, the chosen set and then single candidates. One
 *     whose replicates stayed too open is left out.
 * @param wins for a design, each set that won a replicate, the most frequent first; none where
 *     sizes are chosen
 * @param sameChoice for a design, the replicates that the chosen set won or tied
 */
public record Bootstrap(
    int replicates,
    Spread lower,
    Spread upper,
    List<Potency> potencies,
    List<Win> wins,
    int sameChoice) {
  public Bootstrap {
    potencies = List.copyOf(potencies);
    wins = List.copyOf(wins);
  }

  /**
   * The spread of a number over the replicates. Of an open bracket, the safe end counts.
   *
   * @param mean its mean
   * @param deviation its standard deviation
   * @param low its 2.5th percentile
   * @param high its 97.5th percentile
   */
  public record Spread(double mean, double deviation, double low, double high) {}

  /** The spread of one set's potency. */
  public record Potency(List<Candidate> set, Spread spread) {
    public Potency {
      set = List.copyOf(set);
    }
  }

  /** How many replicates a set won. */
  public record Win(List<Candidate> set, int count) {
    public Win {
      set = List.copyOf(set);
    }
  }
}
