package potency.readers.internal.spss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import potency.formats.source.Reading;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;

/** The bytes of a .zsav file's cases: zlib streams, one after another. */
final class Blocks extends InputStream {
  private final BinaryInput in;
  private final long end;
  private final Inflater inflater = new Inflater();
  private ByteBuffer pending = ByteBuffer.allocate(0);

  /** Takes an input that stands at the header of the blocks. */
  Blocks(BinaryInput in) throws IOException {
    this.in = in;
    in.skip(8);
    end = in.i64();
    in.skip(8);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int made = 0;
    while (made == 0 && length > 0) {
      Reading.check();
      if (inflater.finished()) {
        if (inflater.getRemaining() == 0 && in.position() >= end) {
          return -1;
        }
        inflater.reset();
        inflater.setInput(pending);
      }
      if (inflater.needsInput()) {
        Faults.require(in.position() < end, "a block of cases is incomplete");
        pending = ByteBuffer.wrap(in.bytes(Math.min(1 << 14, end - in.position())));
        inflater.setInput(pending);
      }
      try {
        made = inflater.inflate(into, offset, length);
      } catch (DataFormatException e) {
        throw Faults.damaged("a block of cases does not unpack");
      }
      Faults.require(!inflater.needsDictionary(), "a block of cases does not unpack");
    }
    return made;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
