package potency.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Text from the bytes of a field. */
public final class Decoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Decoding() {}

  /** UTF-8 where the bytes are that, and otherwise the Western code page of older files. */
  public static String guess(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, from, length, WESTERN);
  }

  /** A field that ends at its first zero byte. */
  public static String terminated(byte[] bytes, int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    return guess(bytes, from, length);
  }

  /** Such a field, read next. */
  public static String terminated(BinaryInput in, long width) throws IOException {
    int at = in.take(width);
    return terminated(in.window().array(), at, (int) width);
  }

  /** The character set of a name, if Java has it. */
  public static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
