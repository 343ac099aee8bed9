package potency.engine.internal.reduced.leastsquares;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import potency.engine.internal.reduced.witness.Family;

/** One family of models for each of some blocks, with the parameters to start at. */
public final class Families {
  final SortedMap<Integer, Family> byBlock = new TreeMap<>();
  private final SortedMap<Integer, double[]> starts = new TreeMap<>();

  public void add(int block, Family family, double[] start) {
    byBlock.put(block, family);
    starts.put(block, start);
  }

  /** The starts of all blocks as one point. */
  public double[] start() {
    return starts.values().stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
