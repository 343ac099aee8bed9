package potency.formats.internal.fields;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import potency.formats.internal.NumberIndex;
import potency.formats.source.Column;
import potency.formats.source.RowCursor.Content;

/** The needed columns of a joined file, kept in memory by key: a hash join. */
public final class JoinedRows {
  /** The most memory that one join may take. Its arrays double as they grow, so it needs more. */
  static final long MAX_BYTES = 100L << 20;

  private static final int ROW_BYTES = 32;
  private static final int FIELD_BYTES = 13;
  private static final int TEXT_BYTES = 96;
  private static final int MAX_SHARED_TEXTS = 1 << 14;

  /** Whole numbers of so many digits are exact as doubles. */
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,15}([.,]0{0,2})?");

  private static final double MAX_WHOLE = 1e15;

  private final OpenTable table;
  private final Key own;
  private final Key sought;
  private final Stored[] stored;
  private final NumberIndex numberKeys = new NumberIndex();
  private final Map<String, Integer> textKeys = new HashMap<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private int[] rowOfNumber = new int[0];
  private long[] positions = new long[0];
  private int size;
  private long bytes;

  /**
   * Reads the fields that were asked of a table.
   *
   * @param keys its key
   * @param sought the fields of earlier files that hold the key to look up
   */
  public JoinedRows(OpenTable table, List<Field> keys, List<Field> sought) {
    this.table = table;
    own = new Key(keys);
    this.sought = new Key(sought);
    stored = table.fields().stream().map(Stored::new).toArray(Stored[]::new);
    table.forEachRow(this::store);
  }

  private boolean store() {
    if (!own.read()) {
      return true;
    }
    int earlier = find(own);
    if (earlier >= 0) {
      throw own.fields[0].fault(
          "the key %s is also on %s. A joined file needs one row for each key: join on more"
              + " columns, or make this the first file.",
          own.shown(), table.remarks().place(positions[earlier]));
    }
    if (size == positions.length) {
      positions = Arrays.copyOf(positions, 16 + size + size / 2);
      rowOfNumber = Arrays.copyOf(rowOfNumber, positions.length);
    }
    if (own.text == null) {
      rowOfNumber[numberKeys.add(own.number)] = size;
    } else {
      textKeys.put(own.text, size);
      bytes += TEXT_BYTES + own.text.length();
    }
    positions[size] = own.fields[0].position();
    for (Stored column : stored) {
      column.store(size);
    }
    size++;
    bytes += ROW_BYTES + (long) FIELD_BYTES * stored.length;
    if (bytes > MAX_BYTES) {
      throw table
          .remarks()
          .fault(
              "needs more than %d MB to be joined, after %,d rows. Make it the first file, whose"
                  + " length costs no memory.",
              MAX_BYTES >> 20, size);
    }
    return true;
  }

  private int find(Key key) {
    if (key.text != null) {
      return textKeys.getOrDefault(key.text, -1);
    }
    int place = numberKeys.find(key.number);
    return place < 0 ? -1 : rowOfNumber[place];
  }

  /** Fills the fields from the partner of the current row, or as missing; false if it has none. */
  public boolean match() {
    int row = sought.read() ? find(sought) : -1;
    for (Stored column : stored) {
      column.load(row);
    }
    return row >= 0;
  }

  /** The key of the current row: a whole number if it is one, in text too, and else a text. */
  private static final class Key {
    private final Field[] fields;
    private double number;
    private String text;

    Key(List<Field> fields) {
      this.fields = fields.toArray(Field[]::new);
    }

    /** False if some of it is missing. */
    boolean read() {
      if (fields.length == 1) {
        return read(fields[0]);
      }
      StringBuilder parts = new StringBuilder();
      for (Field field : fields) {
        if (!read(field)) {
          return false;
        }
        String part = text == null ? Column.code(number) : text;
        parts.append(part.length()).append(':').append(part);
      }
      text = parts.toString();
      return true;
    }

    private boolean read(Field field) {
      number = field.number();
      text = null;
      if (field.content() == Content.NUMBER
          && number == Math.rint(number)
          && Math.abs(number) < MAX_WHOLE) {
        return true;
      }
      Code code = field.code();
      text = code.text();
      if (WHOLE.matcher(text).matches()) {
        number = Double.parseDouble(text.replace(',', '.'));
        text = null;
      }
      return !code.isMissing();
    }

    String shown() {
      return Arrays.stream(fields)
          .map(field -> field.code().shown())
          .collect(Collectors.joining(", "));
    }
  }

  private final class Stored {
    private final Field field;
    private boolean[] missing = new boolean[0];
    private double[] numbers = new double[0];

    /** Null for a number. */
    private String[] texts = new String[0];

    Stored(Field field) {
      this.field = field;
    }

    void store(int row) {
      if (row == numbers.length) {
        missing = Arrays.copyOf(missing, positions.length);
        numbers = Arrays.copyOf(numbers, positions.length);
        texts = Arrays.copyOf(texts, positions.length);
      }
      missing[row] = field.content() == Content.MISSING;
      numbers[row] = field.number();
      texts[row] = field.content() == Content.NUMBER ? null : shared(field.text());
    }

    private String shared(String text) {
      String known = sharedTexts.get(text);
      if (known != null) {
        return known;
      }
      if (sharedTexts.size() < MAX_SHARED_TEXTS) {
        sharedTexts.put(text, text);
      }
      bytes += TEXT_BYTES / 2 + text.length();
      return text;
    }

    void load(int row) {
      if (row < 0) {
        field.set(Content.MISSING, "", Field.NO_ROW);
      } else if (texts[row] == null) {
        field.set(numbers[row], positions[row]);
      } else {
        field.set(missing[row] ? Content.MISSING : Content.TEXT, texts[row], positions[row]);
      }
    }
  }
}
