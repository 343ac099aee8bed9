package potency.formats.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Turns each \" of a text, as R's write.table escapes a quote, into the "" of CSV. */
final class Backslashes extends Reader {
  private final BufferedReader text;

  Backslashes(Reader text) {
    this.text = new BufferedReader(text);
  }

  @Override
  public int read(char[] buffer, int from, int count) throws IOException {
    int read = text.read(buffer, from, count);
    for (int at = from; at < from + read; at++) {
      if (buffer[at] == '\\' && (at + 1 < from + read ? buffer[at + 1] : peek()) == '"') {
        buffer[at] = '"';
      }
    }
    return read;
  }

  private int peek() throws IOException {
    text.mark(1);
    int next = text.read();
    text.reset();
    return next;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
