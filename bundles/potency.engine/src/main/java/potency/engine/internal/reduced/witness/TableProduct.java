package potency.engine.internal.reduced.witness;

import java.util.BitSet;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * The product of two tables over hidden causes, with some causes summed out. In a table, the last
 * cause varies fastest.
 */
final class TableProduct {
  private static final int MOST_TERMS = 400_000;

  /** Where the terms of each number of the result start in the two tables. */
  private final int[] leftStarts;

  private final int[] rightStarts;

  /** How far from there each term lies. */
  private final int[] leftOffsets;

  private final int[] rightOffsets;

  /**
   * @throws TooLarge if the terms are too many
   */
  TableProduct(Layout layout, BitSet left, BitSet right, BitSet kept) {
    BitSet summed = IndexedAdmg.copy(left);
    summed.or(right);
    if (summed.stream().mapToDouble(cause -> layout.states[cause]).reduce(1, (a, b) -> a * b)
        > MOST_TERMS) {
      throw new TooLarge(layout.district);
    }
    summed.andNot(kept);
    leftStarts = places(layout.states, kept, left);
    rightStarts = places(layout.states, kept, right);
    leftOffsets = places(layout.states, summed, left);
    rightOffsets = places(layout.states, summed, right);
  }

  /** For each joint state of some causes, its place in a table whose other causes are at zero. */
  private static int[] places(int[] states, BitSet causes, BitSet table) {
    int[] places = {0};
    for (int cause : causes.stream().toArray()) {
      int stride =
          table.stream()
              .filter(later -> later > cause)
              .reduce(table.get(cause) ? 1 : 0, (product, later) -> product * states[later]);
      int[] longer = new int[places.length * states[cause]];
      for (int place = 0; place < longer.length; place++) {
        longer[place] = places[place / states[cause]] + place % states[cause] * stride;
      }
      places = longer;
    }
    return places;
  }

  int size() {
    return leftStarts.length;
  }

  long terms() {
    return (long) leftStarts.length * leftOffsets.length;
  }

  void multiply(double[] left, double[] right, double[] result) {
    if (leftOffsets.length > result.length) {
      for (int place = 0; place < result.length; place++) {
        double sum = 0;
        for (int term = 0; term < leftOffsets.length; term++) {
          sum +=
              left[leftStarts[place] + leftOffsets[term]]
                  * right[rightStarts[place] + rightOffsets[term]];
        }
        result[place] = sum;
      }
      return;
    }
    for (int term = 0; term < leftOffsets.length; term++) {
      int ofLeft = leftOffsets[term];
      int ofRight = rightOffsets[term];
      for (int place = 0; place < result.length; place++) {
        result[place] =
            (term == 0 ? 0 : result[place])
                + left[leftStarts[place] + ofLeft] * right[rightStarts[place] + ofRight];
      }
    }
  }

  /** Adds the derivatives by the two tables, given those by the result. */
  void differentiate(
      double[] left, double[] right, double[] byResult, double[] byLeft, double[] byRight) {
    for (int place = 0; place < byResult.length; place++) {
      double outer = byResult[place];
      int leftStart = leftStarts[place];
      int rightStart = rightStarts[place];
      for (int term = 0; term < leftOffsets.length; term++) {
        int inLeft = leftStart + leftOffsets[term];
        int inRight = rightStart + rightOffsets[term];
        byLeft[inLeft] += outer * right[inRight];
        byRight[inRight] += outer * left[inLeft];
      }
    }
  }
}
