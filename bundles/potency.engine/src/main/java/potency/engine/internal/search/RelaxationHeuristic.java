package potency.engine.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;

/**
 * Explores sets by their relaxations alone, which take far less time than a search for real models.
 * This finds good guarantees, but proves nothing about the sets that it passes over.
 */
final class RelaxationHeuristic {
  /** How many relaxations may go into growing one set. */
  private static final int MOST_TRIES = 24;

  private final SetEvaluator evaluator;
  private final CostModel costModel;
  private final double slice;
  private final Deadline deadline;
  private final List<List<Candidate>> leaders = new ArrayList<>();
  private double best;

  RelaxationHeuristic(
      SetEvaluator evaluator, CostModel costModel, double slice, Deadline deadline) {
    this.evaluator = evaluator;
    this.costModel = costModel;
    this.slice = slice;
    this.deadline = deadline;
  }

  /** Affordable sets that guarantee less than this width, each better than the one before. */
  List<List<Candidate>> leaders(double width) {
    best = width;
    List<BitSet> cuts = new ArrayList<>();

    while (!deadline.passed()) {
      HittingSetMaster master = new HittingSetMaster(costModel, cuts, List.of());
      Optional<BitSet> proposed =
          master.solve(evaluator.context().solver(), deadline).set().map(master::fill);
      if (proposed.isEmpty()) {
        break;
      }
      look(proposed.get());
      BitSet cut = grow(proposed.get(), best - Choice.TIE);
      cut.flip(0, costModel.size());
      cuts.add(cut);
    }
    return leaders;
  }

  /** The width of a set's relaxation. If the set is affordable and the best so far, it leads. */
  private double look(BitSet bits) {
    List<Candidate> set = costModel.members(bits);
    evaluator.check(set, slice, deadline);
    double width = evaluator.relaxedWidth(set, slice, deadline);
    if (width < best - Choice.TIE && costModel.affords(bits)) {
      best = width;
      leaders.add(set);
    }
    return width;
  }

  /** A set with all further experiments that still leave its relaxation at least this wide. */
  BitSet grow(BitSet set, double width) {
    BitSet grown = (BitSet) set.clone();
    List<Candidate> others =
        IntStream.range(0, costModel.size())
            .filter(member -> !set.get(member))
            .mapToObj(costModel.candidates()::get)
            .filter(member -> member.assumes().isEmpty())
            .toList();
    Deque<List<Candidate>> parts = new ArrayDeque<>(others.isEmpty() ? List.of() : List.of(others));
    for (int tries = 0; tries < MOST_TRIES && !parts.isEmpty() && !deadline.passed(); tries++) {
      List<Candidate> part = parts.removeFirst();
      BitSet larger = costModel.bits(part);
      larger.or(grown);
      if (look(larger) >= width && evaluator.isRelaxed(costModel.members(larger))) {
        grown = larger;
      } else if (part.size() > 1) {
        parts.addLast(part.subList(0, part.size() / 2));
        parts.addLast(part.subList(part.size() / 2, part.size()));
      }
    }
    return grown;
  }
}
