package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;

/**
 * Chooses how many states the hidden causes of a district get. Those near the objective's variables
 * get most, since the others have only to fit the data.
 */
public final class StateCounts {
  private static final int MOST_STATES = 256;

  /** The states that a variable's own noise starts with, if it needs any. */
  private static final int NOISE_STATES = 3;

  /** A district's only cause can afford so many times as many states. */
  private static final int ALONE = 4;

  /** The mechanisms of a grown model are at most so many times as large. */
  private static final double GROWTH = 2.5;

  /** The size of a fresh start, for each state of its least relevant causes. */
  private static final int FRESH_SIZE = 200;

  /** With fewer states, causes seldom fit a table. */
  private static final int FITTING_STATES = 3;

  /** The children of each cause; after the graph's causes comes each member's own noise. */
  private final List<BitSet> causes;

  private final int shared;
  private final BitSet members;

  /** For each cause, how many of its children, up to two, are read or are causes of what is. */
  private final int[] relevance;

  public StateCounts(IndexedAdmg admg, int district, Collection<Atom> read) {
    members = admg.members(district);
    causes = new ArrayList<>(admg.causes(district));
    shared = causes.size();
    members.stream().forEach(member -> causes.add(IndexedAdmg.only(member)));
    BitSet relevant = new BitSet();
    read.forEach(atom -> relevant.or(atom.variables()));
    for (int at = relevant.length() - 1; at >= 0; at = relevant.previousSetBit(at - 1)) {
      Arrays.stream(admg.parents(at)).forEach(relevant::set);
    }
    relevance =
        causes.stream()
            .mapToInt(children -> (int) children.stream().filter(relevant::get).limit(2).count())
            .toArray();
  }

  /** The counts for a fresh start, of which the least relevant causes get so many. */
  public int[] fresh(int fewest) {
    int[] counts =
        IntStream.range(0, causes.size())
            .map(
                cause ->
                    cause >= shared
                        ? NOISE_STATES
                        : (shared > 1 ? 1 : ALONE) * (fewest + relevance[cause]))
            .toArray();
    // A member with many causes would make every step slow, so those give up states first.
    while (size(counts) > FRESH_SIZE * fewest) {
      Optional<Integer> costliest =
          IntStream.range(0, shared)
              .filter(cause -> counts[cause] > Math.min(fewest, FITTING_STATES))
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      cause -> saving(counts, cause) * counts[cause] / (2 + relevance[cause])));
      if (costliest.isEmpty()) {
        break;
      }
      counts[costliest.get()]--;
    }
    return counts;
  }

  private double saving(int[] counts, int cause) {
    int[] fewer = counts.clone();
    fewer[cause]--;
    return size(counts) - size(fewer);
  }

  /**
   * The counts for a start from a model: its distinct states, and then more of them, up to twice as
   * many, while all mechanisms together stay within a multiple of the model's size.
   */
  public int[] grown(LatentModel model) {
    int[] distinct = IntStream.range(0, causes.size()).map(model::distinctStates).toArray();
    int[] counts = distinct.clone();
    int[] before = IntStream.range(0, causes.size()).map(model::states).toArray();
    BitSet open = new BitSet();
    IntStream.range(0, counts.length).filter(cause -> before[cause] > 1).forEach(open::set);
    open.stream().forEach(cause -> counts[cause] = Math.max(2, counts[cause]));
    double budget = GROWTH * size(before);
    while (!open.isEmpty()) {
      int next =
          open.stream()
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      cause ->
                          (counts[cause] + 1.0 - distinct[cause])
                              / distinct[cause]
                              / (1 + relevance[cause])))
              .orElseThrow();
      counts[next]++;
      if (counts[next] > Math.min(MOST_STATES, 2 * distinct[next] + 1) || size(counts) > budget) {
        counts[next]--;
        open.clear(next);
      }
    }
    return counts;
  }

  /** The joint states of each member's causes, summed: about the slopes in one equation. */
  private double size(int[] counts) {
    return members.stream()
        .mapToDouble(
            member ->
                IntStream.range(0, counts.length)
                    .filter(cause -> causes.get(cause).get(member))
                    .mapToDouble(cause -> counts[cause])
                    .reduce(1, (a, b) -> a * b))
        .sum();
  }
}
