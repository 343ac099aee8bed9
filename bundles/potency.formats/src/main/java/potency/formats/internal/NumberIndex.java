package potency.formats.internal;

import java.util.Arrays;

/** Numbers the different numbers that it meets from 0 on, in a hash table without boxes. */
public final class NumberIndex {
  private double[] numbers = new double[8];

  /** One more than the place of a number, or 0; at most half are taken. */
  private int[] slots = new int[16];

  private int size;

  /** How many there are. */
  public int size() {
    return size;
  }

  /** The number at a place. */
  public double get(int place) {
    return numbers[place];
  }

  /** The place of a number other than NaN, or -1. */
  public int find(double number) {
    return slots[slotOf(number)] - 1;
  }

  /** The place of a number other than NaN, which is the next one if it is new. */
  public int add(double number) {
    int slot = slotOf(number);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
      slots = new int[4 * size];
      for (int place = 0; place < size; place++) {
        slots[slotOf(numbers[place])] = place + 1;
      }
      slot = slotOf(number);
    }
    numbers[size++] = number;
    slots[slot] = size;
    return size - 1;
  }

  private int slotOf(double number) {
    // Adding zero makes -0 into 0. Whole numbers differ in their high bits alone, hence the fold.
    long bits = Double.doubleToRawLongBits(number + 0.0);
    long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    int mask = slots.length - 1;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] > 0 && numbers[slots[slot] - 1] != number) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
