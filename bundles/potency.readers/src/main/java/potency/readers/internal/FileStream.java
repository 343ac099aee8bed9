package potency.readers.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import potency.formats.source.Reading;

/** A file's bytes from some place on. Several may share one channel, and none closes it. */
public final class FileStream extends InputStream {
  private final FileChannel file;
  private long position;

  /** The stream from a place. */
  public FileStream(FileChannel file, long position) {
    this.file = file;
    this.position = position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Reading.check();
    int read = file.read(ByteBuffer.wrap(into, offset, length), position);
    position += Math.max(0, read);
    return read;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = Math.max(0, Math.min(count, file.size() - position));
    position += skipped;
    return skipped;
  }

  @Override
  public int available() throws IOException {
    return Math.toIntExact(Math.max(0, Math.min(Integer.MAX_VALUE, file.size() - position)));
  }
}
