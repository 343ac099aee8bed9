package potency.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import potency.formats.source.RowCursor;
import potency.formats.source.RowCursor.Content;
import potency.study.StudyFault;

/** A pass over the records below a header, which skips those that only decorate the table. */
final class CsvCursor implements RowCursor {
  /** Short fields are decoded once and then found again, so that most cost no allocation. */
  private static final int REMEMBERED = 1 << 12;

  private static final int MAX_REMEMBERED_LENGTH = 40;

  private final CsvFile file;
  private final Header header;
  private final int widest;
  private final int needed;
  private final int[] fieldAt;
  private final String[] texts;
  private final String[] knownRaw = new String[REMEMBERED];
  private final String[] knownText = new String[REMEMBERED];
  private Rows rows;
  private boolean backslashes;
  private long delivered;
  private long lastLine;

  /** The first field, unless it starts with a letter or digit. */
  private String oddStart;

  /** Whether the record so far could be the rule below the headings of a Markdown table. */
  private boolean isRule;

  /**
   * Starts a pass.
   *
   * @param shift how many fields stand before the one under the first heading
   */
  CsvCursor(CsvFile file, Header header, int shift, int[] wanted) throws IOException {
    this.file = file;
    this.header = header;
    int named = header.headings().size();
    widest = named + shift;
    while (named > 0 && header.headings().get(named - 1).isEmpty()) {
      named--;
    }
    needed = Math.max(named, Arrays.stream(wanted).max().orElse(0) + 1) + shift;
    fieldAt = new int[widest];
    Arrays.fill(fieldAt, -1);
    for (int field = 0; field < wanted.length; field++) {
      fieldAt[wanted[field] + shift] = field;
    }
    texts = new String[wanted.length];
    open();
  }

  private void open() throws IOException {
    Reader text = file.textFrom(header.offset());
    text = backslashes ? new Backslashes(text) : text;
    rows = new Rows(file.remarks(), text, header.separator(), header.line(), this::take);
    delivered = 0;
    lastLine = 0;
    try {
      rows.next();
    } catch (RuntimeException fault) {
      rows.close();
      throw fault;
    }
  }

  private void take(int place, char[] buffer, int from, int count) {
    if (place < widest && fieldAt[place] >= 0) {
      texts[fieldAt[place]] = text(buffer, from, count);
    }
    if (place == 0) {
      boolean usual = count > 0 && buffer[from] < 128 && Character.isLetterOrDigit(buffer[from]);
      oddStart = usual ? null : text(buffer, from, count);
    }
    if (isRule) {
      String rule = header.separator() == '|' ? " *(:?-+:?)? *" : " *(--+)? *";
      isRule = new String(buffer, from, count).matches(rule);
    }
  }

  private String text(char[] buffer, int from, int count) {
    if (count > MAX_REMEMBERED_LENGTH) {
      return file.text(new String(buffer, from, count));
    }
    int hash = 0;
    for (int at = from; at < from + count; at++) {
      hash = 31 * hash + buffer[at];
    }
    int slot = (hash ^ (hash >>> 12)) & (REMEMBERED - 1);
    String raw = knownRaw[slot];
    boolean same = raw != null && raw.length() == count;
    for (int at = 0; same && at < count; at++) {
      same = raw.charAt(at) == buffer[from + at];
    }
    if (!same) {
      raw = new String(buffer, from, count);
      knownText[slot] = file.text(raw);
      knownRaw[slot] = raw;
    }
    return knownText[slot];
  }

  @Override
  public boolean next() throws IOException {
    try {
      return advance();
    } catch (StudyFault fault) {
      if (backslashes || !resumeWithBackslashes()) {
        throw fault;
      }
      return true;
    }
  }

  /**
   * Since \" is also valid CSV, it is taken as an escape only once a row makes no sense otherwise,
   * and only if the rows before it lie on the same lines in both readings.
   */
  private boolean resumeWithBackslashes() throws IOException {
    long count = delivered;
    long line = lastLine;
    backslashes = true;
    rows.close();
    try {
      open();
      boolean more = true;
      while (more && delivered < count) {
        more = advance();
      }
      return more && lastLine == line && advance();
    } catch (StudyFault alsoSo) {
      return false;
    }
  }

  private boolean advance() {
    do {
      isRule = delivered == 0;
      if (!rows.next()) {
        return false;
      }
    } while (isRule || rows.filledWidth() == 0 || isDecoration());
    if (rows.width() < needed || rows.filledWidth() > widest) {
      throw file.remarks()
          .faultAt(
              rows.line(),
              "the row has %d %s, but the headings on line %d call for %d. Complete or remove the"
                  + " row, and put a field that holds the separator in quotes.",
              rows.width(),
              rows.width() == 1 ? "field" : "fields",
              header.line(),
              needed);
    }
    delivered++;
    lastLine = rows.line();
    return true;
  }

  /** The code fence of a pasted table, the end-of-file mark of DOS, or invisible spaces. */
  private boolean isDecoration() {
    return rows.width() == 1
        && oddStart != null
        && (oddStart.startsWith("```") || (needed > 1 && oddStart.isEmpty()));
  }

  @Override
  public long position() {
    return rows.line();
  }

  @Override
  public Content content(int field) {
    return Content.TEXT;
  }

  @Override
  public double number(int field) {
    return Double.NaN;
  }

  @Override
  public String text(int field) {
    return texts[field];
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
