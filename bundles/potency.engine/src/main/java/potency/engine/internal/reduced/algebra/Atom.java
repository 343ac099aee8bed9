package potency.engine.internal.reduced.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The event that some entries of one district have given values. Its probability is the unknown of
 * every program. A coupled program has two copies of each district; each copy is a block.
 */
public final class Atom implements Comparable<Atom> {
  private final int block;
  private final long[] literals;
  private final int hash;

  private Atom(int block, long[] literals) {
    this.block = block;
    this.literals = literals;
    long mixed = block;
    for (long literal : literals) {
      mixed = (mixed ^ literal) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 29;
    }
    hash = Long.hashCode(mixed);
  }

  /** The atom of these literals, each of another entry; it takes over the array. */
  public static Atom of(int district, long... literals) {
    Arrays.sort(literals);
    return new Atom(block(district, 0), literals);
  }

  public static int block(int district, int copy) {
    return 2 * district + copy;
  }

  public int block() {
    return block;
  }

  public static int districtOf(int block) {
    return block / 2;
  }

  public static int copyOf(int block) {
    return block % 2;
  }

  public int district() {
    return districtOf(block);
  }

  public Atom inCopy(int copy) {
    return copyOf(block) == copy ? this : new Atom(block(district(), copy), literals);
  }

  public int size() {
    return literals.length;
  }

  public long literal(int place) {
    return literals[place];
  }

  public LongStream literals() {
    return Arrays.stream(literals);
  }

  /** The value that this gives an entry, or -1. */
  public int valueOf(long entry) {
    int found = Arrays.binarySearch(literals, entry);
    int place = found >= 0 ? found : -found - 1;
    return place < literals.length && Literal.entry(literals[place]) == entry
        ? Literal.value(literals[place])
        : -1;
  }

  /** This with a value for one more entry. */
  public Atom with(long literal) {
    int place = -Arrays.binarySearch(literals, literal) - 1;
    long[] longer = Arrays.copyOf(literals, literals.length + 1);
    System.arraycopy(literals, place, longer, place + 1, literals.length - place);
    longer[place] = literal;
    return new Atom(block, longer);
  }

  /** Both atoms at once; they must read different entries. */
  public Atom and(Atom other) {
    long[] both = Arrays.copyOf(literals, literals.length + other.literals.length);
    System.arraycopy(other.literals, 0, both, literals.length, other.literals.length);
    Arrays.sort(both);
    return new Atom(block, both);
  }

  /** What this says of some variables. */
  public Atom on(BitSet variables) {
    long[] kept = new long[literals.length];
    int count = 0;
    for (long literal : literals) {
      if (variables.get(Literal.variable(literal))) {
        kept[count++] = literal;
      }
    }
    return count == literals.length ? this : new Atom(block, Arrays.copyOf(kept, count));
  }

  public BitSet variables() {
    BitSet variables = new BitSet();
    for (long literal : literals) {
      variables.set(Literal.variable(literal));
    }
    return variables;
  }

  @Override
  public int compareTo(Atom other) {
    return block != other.block
        ? Integer.compare(block, other.block)
        : Arrays.compare(literals, other.literals);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom that
        && hash == that.hash
        && block == that.block
        && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return literals()
        .mapToObj(
            l -> "v" + Literal.variable(l) + "[" + Literal.setting(l) + "]=" + Literal.value(l))
        .collect(Collectors.joining(",", block + ":{", "}"));
  }
}
