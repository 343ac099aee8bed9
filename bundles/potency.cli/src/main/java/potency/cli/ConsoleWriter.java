package potency.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;

/** Writes in a console's own character set, with ASCII for the signs that it lacks. */
final class ConsoleWriter extends FilterWriter {
  private static final Map<Character, String> STAND_INS =
      Map.ofEntries(
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('─', "-"),
          Map.entry('∞', "inf"),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('≠', "!="),
          Map.entry('→', "->"),
          Map.entry('↔', "<->"),
          Map.entry('…', "..."),
          Map.entry('×', "x"),
          Map.entry('±', "+/-"));

  private final CharsetEncoder encoder;

  ConsoleWriter(OutputStream stream, Charset charset) {
    super(new OutputStreamWriter(stream, charset));
    encoder = charset.newEncoder();
  }

  @Override
  public void write(int letter) throws IOException {
    String standIn = STAND_INS.get((char) letter);
    if (standIn == null || encoder.canEncode((char) letter)) {
      out.write(letter);
    } else {
      out.write(standIn);
    }
  }

  @Override
  public void write(char[] letters, int offset, int length) throws IOException {
    write(new String(letters), offset, length);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      write(text.charAt(at));
    }
  }
}
