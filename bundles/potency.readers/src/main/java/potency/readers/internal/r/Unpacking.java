package potency.readers.internal.r;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;
import potency.formats.source.Reading;
import potency.readers.internal.Faults;

/** Unpacks an R file once, since its names come after its columns, and its rows cross them all. */
final class Unpacking {
  /** The largest dictionary of xz's presets is 64 MB. */
  private static final int XZ_KILOBYTES = 128 << 10;

  /** Real tables shrink far less; a file that shrinks more is refused at the lower limit. */
  private static final int MAX_RATIO = 500;

  private static final long ANY_RATIO_BYTES = 256 << 20;

  private Unpacking() {}

  /** The file itself, or a private temporary copy that vanishes when it is closed. */
  static FileChannel open(Path file) throws IOException {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      raw.mark(2);
      String start = new String(raw.readNBytes(2), ISO_8859_1);
      raw.reset();
      long limit = Math.max(ANY_RATIO_BYTES, MAX_RATIO * Files.size(file));
      return switch (start) {
        case "\u001f\u008b" -> copy(new GZIPInputStream(raw, 1 << 16), limit);
        case "BZ" -> copy(new BZip2CompressorInputStream(raw, true), limit);
        case "\u00fd7" -> copy(new XZInputStream(raw, XZ_KILOBYTES), limit);
        default -> FileChannel.open(file);
      };
    }
  }

  private static FileChannel copy(InputStream packed, long limit) throws IOException {
    FileChannel copy =
        FileChannel.open(
            Files.createTempFile("potency", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try (packed) {
      byte[] buffer = new byte[1 << 16];
      for (int read = packed.read(buffer); read >= 0; read = packed.read(buffer)) {
        Reading.check();
        if (copy.position() > Reading.MAX_BYTES) {
          throw Faults.unpacksTooFar();
        } else if (copy.position() > limit) {
          throw Faults.tooLarge(
              "it unpacks to more than 256 MB and " + MAX_RATIO + " times its size");
        }
        write(copy, ByteBuffer.wrap(buffer, 0, read));
      }
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  private static void write(FileChannel copy, ByteBuffer bytes) throws IOException {
    try {
      while (bytes.hasRemaining()) {
        copy.write(bytes);
      }
    } catch (IOException e) {
      Reading.check();
      throw Faults.of("it could not be unpacked into the temporary folder; make room there");
    }
  }
}
