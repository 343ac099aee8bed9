package potency.readers.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import potency.formats.source.Reading;

/** Buffered numbers and bytes in either byte order. No length from a file is trusted. */
public final class BinaryInput {
  /** The most bytes of one row, text or record. */
  public static final int MAX_PIECE = 64 << 20;

  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private ByteBuffer buffer;
  private long fetched;

  /** Reads a stream, whose first byte has the position 0. */
  public BinaryInput(InputStream in, ByteOrder order) {
    this(in, 0, order, BUFFER);
  }

  /** Reads a file from a position. */
  public BinaryInput(FileChannel file, long position, ByteOrder order) {
    this(file, position, order, BUFFER);
  }

  /** Reads a file from a position, with a buffer of some size. */
  public BinaryInput(FileChannel file, long position, ByteOrder order, int size) {
    this(new FileStream(file, position), position, order, size);
  }

  private BinaryInput(InputStream in, long position, ByteOrder order, int size) {
    this.in = in;
    fetched = position;
    buffer = ByteBuffer.allocate(size).order(order).limit(0);
  }

  /** The byte order. */
  public ByteOrder order() {
    return buffer.order();
  }

  /** Changes the byte order. */
  public void order(ByteOrder order) {
    buffer.order(order);
  }

  /** Where the next byte lies. */
  public long position() {
    return fetched - buffer.remaining();
  }

  /** Whether so many bytes are left. */
  public boolean has(int count) throws IOException {
    while (buffer.remaining() < count) {
      if (buffer.remaining() == buffer.capacity()) {
        // Grown only as bytes arrive, so that a false length costs no memory.
        buffer = ByteBuffer.allocate(2 * buffer.capacity()).order(order()).put(buffer);
      } else {
        buffer.compact();
      }
      int read = in.read(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + Math.max(0, read)).flip();
      if (read < 0) {
        return false;
      }
      fetched += read;
      if (fetched > Reading.MAX_BYTES) {
        throw Faults.unpacksTooFar();
      }
    }
    return true;
  }

  /** Passes some bytes, and gives their place in {@link #window}, valid until the next read. */
  public int take(long count) throws IOException {
    Faults.require(count >= 0 && count <= MAX_PIECE, "a length is negative, or above 64 MB");
    if (!has((int) count)) {
      throw Faults.cutOff();
    }
    int start = buffer.position();
    buffer.position(start + (int) count);
    return start;
  }

  /** The buffer, for absolute reads after {@link #take}. */
  public ByteBuffer window() {
    return buffer;
  }

  /** An unsigned byte. */
  public int u8() throws IOException {
    int at = take(1);
    return buffer.get(at) & 0xff;
  }

  /** An unsigned integer of two bytes. */
  public int u16() throws IOException {
    int at = take(2);
    return buffer.getShort(at) & 0xffff;
  }

  /** A signed integer of four bytes. */
  public int i32() throws IOException {
    int at = take(4);
    return buffer.getInt(at);
  }

  /** A signed integer of eight bytes. */
  public long i64() throws IOException {
    int at = take(8);
    return buffer.getLong(at);
  }

  /** A double. */
  public double f64() throws IOException {
    return Double.longBitsToDouble(i64());
  }

  /** A copy of some bytes. */
  public byte[] bytes(long count) throws IOException {
    int at = take(count);
    return Arrays.copyOfRange(buffer.array(), at, at + (int) count);
  }

  /** Some bytes, each as one character. */
  public String latin(long count) throws IOException {
    return new String(bytes(count), ISO_8859_1);
  }

  /** Passes a tag if it comes next. */
  public boolean accept(String tag) throws IOException {
    int length = tag.length();
    boolean found =
        has(length)
            && tag.equals(new String(buffer.array(), buffer.position(), length, ISO_8859_1));
    if (found) {
      take(length);
    }
    return found;
  }

  /** Passes a tag that must come next. */
  public void expect(String tag) throws IOException {
    Faults.require(tag.equals(latin(tag.length())), "'" + tag + "' is missing");
  }

  /** Passes any number of bytes. */
  public void skip(long count) throws IOException {
    Faults.require(count >= 0, "a length is negative");
    int buffered = (int) Math.min(count, buffer.remaining());
    take(buffered);
    if (count > buffered) {
      in.skipNBytes(count - buffered);
      fetched += count - buffered;
    }
  }
}
