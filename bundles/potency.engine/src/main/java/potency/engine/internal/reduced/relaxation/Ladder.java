package potency.engine.internal.reduced.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;

/** Ever larger parts of a district around some atoms, for when the whole is too large. */
final class Ladder {
  private static final int MOST_RUNGS = 16;

  private final IndexedAdmg admg;
  private final BitSet members;

  Ladder(IndexedAdmg admg, int district) {
    this.admg = admg;
    members = admg.members(district);
  }

  /**
   * After the first, each part holds its members' causes in the district, so the data fix its
   * cells.
   */
  List<BitSet> around(Collection<Atom> targets) {
    BitSet read = new BitSet();
    targets.forEach(target -> read.or(target.variables()));
    if (read.isEmpty()) {
      read.set(members.nextSetBit(0));
    }
    Set<BitSet> rungs = new LinkedHashSet<>(List.of(read, withCauses(read)));
    Types types = new Types(admg);
    for (BitSet rung = withCauses(read);
        !rung.equals(members) && rungs.size() < MOST_RUNGS;
        rungs.add(rung)) {
      BitSet below = rung;
      rung =
          admg.around(below).stream()
              .filter(variable -> !below.get(variable))
              .mapToObj(
                  variable -> {
                    BitSet larger = IndexedAdmg.copy(below);
                    larger.set(variable);
                    return withCauses(larger);
                  })
              .min(Comparator.comparingDouble(types::count))
              .orElseThrow();
    }
    return List.copyOf(rungs);
  }

  private BitSet withCauses(BitSet variables) {
    BitSet closed = IndexedAdmg.copy(variables);
    for (int variable = closed.length() - 1;
        variable >= 0;
        variable = closed.previousSetBit(variable - 1)) {
      Arrays.stream(admg.parents(variable)).filter(members::get).forEach(closed::set);
    }
    return closed;
  }
}
