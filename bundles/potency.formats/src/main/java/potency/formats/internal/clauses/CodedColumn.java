package potency.formats.internal.clauses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import potency.formats.internal.fields.Code;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.Memo;
import potency.graph.Variable;
import potency.study.Table;

/**
 * Reads a variable from codes or labels. It collects the unknown ones, so that one run names them
 * all.
 */
abstract class CodedColumn implements ValueReader {
  /** What {@link #lookUp} gives for a code that has no value. */
  static final int UNKNOWN = -2;

  private static final int MOST_COLLECTED = 1000;

  final Field field;
  final Variable variable;

  /** The different codes that were read, the known ones too, as far as there is room. */
  final Map<Code, Integer> seen = new LinkedHashMap<>();

  private final Memo memo;
  private long firstUnknown = -1;

  CodedColumn(Field field, Variable variable) {
    this.field = field;
    this.variable = variable;
    memo = new Memo(field, this::remember);
  }

  /** The place of a code's value, {@link Table#MISSING} or {@link #UNKNOWN}. */
  abstract int lookUp(Code code);

  /** Records the fault of some unknown codes, of which the first is at a position. */
  abstract void complain(List<Code> unknown, long position);

  private int remember(Code code) {
    int value = lookUp(code);
    if (seen.size() < MOST_COLLECTED || (value == UNKNOWN && firstUnknown < 0)) {
      seen.put(code, value);
    }
    firstUnknown = value == UNKNOWN && firstUnknown < 0 ? field.position() : firstUnknown;
    return value == UNKNOWN ? Table.MISSING : value;
  }

  /** Whether there were too many different codes to keep. */
  boolean isOverfull() {
    return seen.size() >= MOST_COLLECTED;
  }

  @Override
  public int read() {
    return memo.get();
  }

  @Override
  public String source() {
    return field.name();
  }

  @Override
  public boolean isUnmatched() {
    return field.isUnmatched();
  }

  @Override
  public void finish() {
    if (firstUnknown >= 0) {
      complain(
          seen.keySet().stream().filter(code -> seen.get(code) == UNKNOWN).toList(), firstUnknown);
    }
  }
}
