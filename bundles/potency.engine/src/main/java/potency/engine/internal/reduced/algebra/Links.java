package potency.engine.internal.reduced.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.alg.util.UnionFind;

/** Groups districts that something ties together. */
public final class Links {
  private final UnionFind<Integer> groups = new UnionFind<>(Set.of());
  private final BitSet present = new BitSet();

  /** Ties these districts. */
  public void tie(BitSet districts) {
    int first = districts.nextSetBit(0);
    for (int district = first; district >= 0; district = districts.nextSetBit(district + 1)) {
      if (!present.get(district)) {
        present.set(district);
        groups.addElement(district);
      }
      groups.union(first, district);
    }
  }

  /** A name for the group of some tied districts, which lasts until the next tie; -1 for none. */
  public int group(BitSet tied) {
    return group(tied.nextSetBit(0));
  }

  public synchronized int group(int district) {
    return district >= 0 && present.get(district) ? groups.find(district) : district;
  }

  /** Sorts things by the group of their districts, in their order. */
  public <T> Map<Integer, List<T>> sort(Collection<T> things, Function<T, BitSet> districts) {
    Map<Integer, List<T>> sorted = new LinkedHashMap<>();
    things.forEach(
        thing ->
            sorted
                .computeIfAbsent(group(districts.apply(thing)), key -> new ArrayList<>())
                .add(thing));
    return sorted;
  }
}
