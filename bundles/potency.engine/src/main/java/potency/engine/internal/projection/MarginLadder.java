package potency.engine.internal.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.study.StudyFault;

/**
 * Ever better outer ends of the query: from its own variables, from its ancestors, and then with
 * one confounded neighbour at a time. The margins that give the best ends are then branched on. It
 * can be resumed, and is for one thread at a time.
 */
final class MarginLadder {
  /** Past so many cells, the ancestors' program is seldom solved in full, so the floor is grown. */
  private static final double LARGE_MARGIN = 100;

  private static final double MOST_CELLS = 4096;

  /** One margin must leave time for the others. */
  private static final double ONE_MARGIN = 0.5;

  /** A margin with the outer ends that it has given. */
  private record Rung(BitSet kept, Analysis analysis, Bracket outer) {}

  private final Margins margins;
  private final Neighbourhood around;
  private final Deque<BitSet> waiting = new ArrayDeque<>();
  private final Set<BitSet> offered = new HashSet<>();
  private final List<Rung> rungs = new ArrayList<>();
  private final Set<BitSet> solved = new HashSet<>();
  private Optional<BitSet> growing = Optional.empty();
  private volatile Bracket outer = Intervals.ALL;
  private volatile List<BitSet> best = List.of();

  MarginLadder(Margins margins, boolean hard) {
    this.margins = margins;
    around = margins.around;
    BitSet floor = around.floor(List.of());
    offer(floor);
    if (hard) {
      BitSet ancestors = around.ancestors(List.of());
      offer(ancestors);
      if (around.cells(ancestors) > LARGE_MARGIN) {
        growing = Optional.of(floor);
        around.neighbours(floor).stream().forEach(next -> offer(around.plus(floor, next)));
      }
      around.spouses(ancestors).stream().forEach(next -> offer(around.plus(ancestors, next)));
    }
  }

  private void offer(BitSet kept) {
    if (!margins.isWhole(kept) && around.cells(kept) <= MOST_CELLS && offered.add(kept)) {
      waiting.add(kept);
    }
  }

  /** An interval that holds the query. */
  Bracket outer() {
    return outer;
  }

  /** The margins that give its two ends. */
  List<BitSet> best() {
    return best;
  }

  /** Solves the next margin's first relaxation; false if there is none, or no time. */
  boolean climb(Deadline deadline) {
    if (waiting.isEmpty()) {
      grow();
    }
    if (waiting.isEmpty() || deadline.passed()) {
      return false;
    }
    Deadline slice = waiting.size() > 1 ? deadline.share(ONE_MARGIN) : deadline;
    BitSet kept = waiting.poll();
    margins.of(kept, slice).ifPresent(own -> note(kept, own, () -> own.boundsAtMost(slice)));
    if (slice.passed()) {
      waiting.add(kept);
    }
    return true;
  }

  /** Goes on from whichever neighbour narrowed the grown margin most. */
  private void grow() {
    Optional<BitSet> from = growing;
    growing =
        from.flatMap(
            last ->
                rungs.stream()
                    .filter(rung -> rung.kept().cardinality() == last.cardinality() + 1)
                    .filter(rung -> Named.contains(rung.kept(), last))
                    .min(Comparator.comparingDouble(rung -> Intervals.gap(rung.outer())))
                    .map(Rung::kept)
                    .filter(kept -> around.cells(kept) <= LARGE_MARGIN));
    growing.ifPresent(
        kept -> around.neighbours(kept).stream().forEach(next -> offer(around.plus(kept, next))));
  }

  /** Branches on the smallest margins that give the best ends; false if none can improve. */
  boolean branch(Deadline deadline) {
    List<Rung> open =
        Stream.of(leader(Bracket::max), leader(ends -> -ends.min()))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    for (int place = 0; place < open.size(); place++) {
      Rung rung = open.get(place);
      Deadline slice = deadline.share(1.0 / (open.size() - place));
      note(rung.kept(), rung.analysis(), () -> rung.analysis().bounds(slice).bounds().safe());
      if (!slice.passed()) {
        solved.add(rung.kept());
      }
    }
    return !open.isEmpty();
  }

  private Optional<Rung> leader(ToDoubleFunction<Bracket> end) {
    return smallestBest(rungs.stream().filter(rung -> !solved.contains(rung.kept())).toList(), end);
  }

  private static Optional<Rung> smallestBest(List<Rung> some, ToDoubleFunction<Bracket> end) {
    double least =
        some.stream().mapToDouble(rung -> end.applyAsDouble(rung.outer())).min().orElse(0);
    return some.stream()
        .filter(rung -> end.applyAsDouble(rung.outer()) <= least + Bracket.TOLERANCE)
        .min(Comparator.comparingInt(rung -> rung.kept().cardinality()));
  }

  private void note(BitSet kept, Analysis analysis, Supplier<Bracket> solve) {
    rungs.removeIf(rung -> rung.kept().equals(kept));
    try {
      Bracket found = solve.get();
      rungs.add(new Rung(kept, analysis, found));
      outer = Intervals.meet(outer, found);
    } catch (Refuted | StudyFault e) {
      // The whole study's own analysis is the judge of its evidence.
    }
    best =
        Stream.of(smallestBest(rungs, Bracket::max), smallestBest(rungs, ends -> -ends.min()))
            .flatMap(Optional::stream)
            .map(Rung::kept)
            .distinct()
            .toList();
  }
}
