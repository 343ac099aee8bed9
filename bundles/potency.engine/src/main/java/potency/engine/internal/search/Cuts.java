package potency.engine.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What a search has proved about all sets. It holds under any budget, and only ever grows. */
final class Cuts {
  /** Two real models, so far apart, that only these candidates tell apart. */
  record Cut(BitSet separators, double apart) {}

  /** The first says that no set leaves less than no width. */
  private final List<Cut> cuts = new ArrayList<>(List.of(new Cut(new BitSet(), 0)));

  private final List<BitSet> conflicts = new ArrayList<>();

  void add(BitSet separators, double apart) {
    cuts.add(new Cut(separators, apart));
  }

  /** The cuts that a set must meet to leave less than this width. */
  List<Cut> atLeast(double width) {
    return cuts.stream().filter(cut -> cut.apart() >= width).toList();
  }

  /** Records assumptions that cannot all hold. */
  void addConflict(BitSet assumptions) {
    conflicts.add(assumptions);
  }

  List<BitSet> conflicts() {
    return List.copyOf(conflicts);
  }
}
