package potency.formats.internal.fields;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import potency.formats.internal.NumberIndex;
import potency.formats.source.RowCursor.Content;

/** A function of what a field holds, worked out once for each of its first different contents. */
public final class Memo {
  private static final int MAX_REMEMBERED = 1 << 14;
  private static final int MAX_REMEMBERED_LENGTH = 200;

  private final Field field;
  private final ToIntFunction<Code> function;
  private final NumberIndex numbers = new NumberIndex();
  private final Map<String, Integer> texts = new HashMap<>();
  private final Map<String, Integer> missing = new HashMap<>();
  private int[] byNumber = new int[8];

  public Memo(Field field, ToIntFunction<Code> function) {
    this.field = field;
    this.function = function;
  }

  /** Its value in the current row. */
  public int get() {
    if (field.content() == Content.NUMBER) {
      int place = numbers.find(field.number());
      return place >= 0 ? byNumber[place] : newNumber();
    }
    Map<String, Integer> known = field.content() == Content.TEXT ? texts : missing;
    Integer value = known.get(field.text());
    if (value == null) {
      value = function.applyAsInt(field.code());
      if (known.size() < MAX_REMEMBERED && field.text().length() < MAX_REMEMBERED_LENGTH) {
        known.put(field.text(), value);
      }
    }
    return value;
  }

  private int newNumber() {
    int value = function.applyAsInt(field.code());
    if (numbers.size() < MAX_REMEMBERED) {
      int place = numbers.add(field.number());
      byNumber = place < byNumber.length ? byNumber : Arrays.copyOf(byNumber, 2 * place);
      byNumber[place] = value;
    }
    return value;
  }
}
