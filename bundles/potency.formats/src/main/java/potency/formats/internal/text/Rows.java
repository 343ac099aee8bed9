package potency.formats.internal.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Iterator;
import potency.formats.internal.Remarks;
import potency.formats.source.Reading;
import potency.study.StudyFault;

/** Streams the records of a text, and hands on their fields without copying them. */
final class Rows implements Closeable {
  static final int MAX_ROW_LENGTH = 1 << 20;

  /** Follows the text as a row of its own, unless a quote that is never closed swallows it. */
  private static final char[] END = "\0end".toCharArray();

  /** Takes the fields of a record, which are not yet decoded or trimmed. */
  @FunctionalInterface
  interface Fields {
    void take(int place, char[] buffer, int from, int count);
  }

  private final Remarks file;
  private final CsvReader<Boolean> reader;
  private final Iterator<Boolean> records;
  private final Collector collector;
  private boolean ended;

  Rows(Remarks file, Reader text, char separator, long firstLine, Fields fields) {
    this.file = file;
    collector = new Collector(separator == ' ', firstLine - 1, fields);
    reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != ' ')
            .maxBufferSize(MAX_ROW_LENGTH)
            .build(collector, new Ended(text));
    records = reader.iterator();
  }

  /** Reads the next record; false after the last. */
  boolean next() {
    if (ended) {
      return false;
    }
    boolean found;
    try {
      found = records.hasNext() && records.next();
    } catch (CsvParseException fault) {
      // The parser wraps whatever its handler or its reader throws.
      Reading.check();
      if (fault.getCause() instanceof StudyFault ours) {
        throw ours;
      }
      throw file.faultAt(
          collector.line,
          "the row has a stray quote, or is longer than %d characters. Put the whole field in"
              + " quotes, and double each quote inside it.",
          MAX_ROW_LENGTH);
    }
    if (!found || collector.swallowedEnd) {
      throw file.faultAt(collector.line, "a quote is opened and never closed. Close or remove it.");
    }
    ended = collector.isEnd && collector.width == 1;
    return !ended;
  }

  /** The line on which the record starts. */
  long line() {
    return collector.line;
  }

  /** The number of its fields. */
  int width() {
    return collector.width;
  }

  /** The number of its fields up to the last that is not blank. */
  int filledWidth() {
    return collector.filledWidth;
  }

  boolean startsQuoted() {
    return collector.startsQuoted;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private static final class Collector extends AbstractBaseCsvCallbackHandler<Boolean> {
    private final boolean joinsSeparators;
    private final long linesAbove;
    private final Fields fields;
    private boolean startsQuoted;
    private boolean isEnd;
    private boolean swallowedEnd;
    private long line;
    private int length;
    private int width;
    private int filledWidth;

    Collector(boolean joinsSeparators, long linesAbove, Fields fields) {
      this.joinsSeparators = joinsSeparators;
      this.linesAbove = linesAbove;
      this.fields = fields;
    }

    @Override
    protected void handleBegin(long startingLine) {
      line = linesAbove + startingLine;
      startsQuoted = false;
      length = 0;
      width = 0;
      filledWidth = 0;
    }

    @Override
    protected void handleField(int place, char[] buffer, int from, int count, boolean quoted) {
      length += count + 1;
      if (length > MAX_ROW_LENGTH) {
        throw new CsvParseException("The row is too long.");
      }
      if (count == 0 && !quoted && joinsSeparators) {
        return;
      }
      int to = from + count;
      boolean ends =
          count >= END.length
              && buffer[to - END.length] == END[0]
              && Arrays.equals(buffer, to - END.length, to, END, 0, END.length);
      isEnd = ends && count == END.length;
      swallowedEnd |= ends && quoted;
      startsQuoted |= quoted && width == 0;
      fields.take(width++, buffer, from, count);
      for (int at = from; at < to && filledWidth < width; at++) {
        filledWidth = Character.isWhitespace(buffer[at]) ? filledWidth : width;
      }
    }

    @Override
    protected Boolean buildRecord() {
      return true;
    }
  }

  /** A text with the closing row after it. */
  private static final class Ended extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + new String(END));

    Ended(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int from, int count) throws IOException {
      Reading.check();
      int read = text.read(buffer, from, count);
      return read < 0 ? end.read(buffer, from, count) : read;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
