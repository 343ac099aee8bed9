package potency.engine.internal.reduced.witness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;

/**
 * The fewest cells that make a real model of a district fit them all: Evans and Richardson's
 * parameters, one group for each intrinsic set. Sparse hidden causes leave far fewer than the table
 * has.
 */
public final class IndependentCells {
  private static final int MOST_SETS = 2000;

  /** The table's own cells are better conditioned, so a small saving is not taken. */
  private static final double WORTHWHILE = 0.8;

  private IndependentCells() {}

  /**
   * The cells of a district that a search must meet.
   *
   * @throws TooLarge once the deadline has passed
   */
  public static List<Evidence.Cell> of(Evidence evidence, int district, Deadline deadline) {
    List<Evidence.Cell> all = evidence.cells(district);
    List<Evidence.Cell> plain = all.stream().filter(cell -> !cell.implied()).toList();
    if (all.stream().anyMatch(cell -> cell.value() == 0)) {
      return plain;
    }
    Set<BitSet> found = new LinkedHashSet<>();
    plain.forEach(cell -> found.add(cell.atom().variables()));
    Deque<BitSet> waiting = new ArrayDeque<>(found);
    List<Evidence.Cell> basis = new ArrayList<>();
    while (!waiting.isEmpty()) {
      if (deadline.passed()) {
        throw new TooLarge(district);
      }
      if (found.size() > MOST_SETS || basis.size() >= WORTHWHILE * plain.size()) {
        return plain;
      }
      BitSet set = waiting.poll();
      evidence
          .kernels()
          .basis(set)
          .forEach((cell, value) -> basis.add(new Evidence.Cell(cell, value, false)));
      smaller(evidence.admg(), set).stream().filter(found::add).forEach(waiting::add);
    }
    return basis.size() < WORTHWHILE * plain.size() ? basis : plain;
  }

  /** The parts that are left when one childless member is summed out. */
  private static List<BitSet> smaller(IndexedAdmg admg, BitSet set) {
    BitSet childless = IndexedAdmg.copy(set);
    set.stream().forEach(member -> Arrays.stream(admg.parents(member)).forEach(childless::clear));
    List<BitSet> parts = new ArrayList<>();
    for (int member : childless.stream().toArray()) {
      BitSet rest = IndexedAdmg.copy(set);
      rest.clear(member);
      parts.addAll(admg.parts(rest));
    }
    return parts;
  }
}
