package potency.solver.ortools.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import potency.program.SolverException;

/**
 * The Visual C++ runtime that a JDK for Windows brings along, and loads in place of the system's.
 */
final class VisualRuntime {
  /** OR-Tools' mutexes crash on a runtime older than 14.40. */
  private static final int LEAST_VERSION = 14 << 16 | 40;

  /** Opens a library's VS_FIXEDFILEINFO, in which the version comes two words later. */
  private static final int SIGNATURE = 0xFEEF04BD;

  private VisualRuntime() {}

  /** Refuses a JDK whose runtime would crash the process. One that cannot be read is let pass. */
  static void requireRecent(Path javaHome) {
    Path library = javaHome.resolve("bin").resolve("msvcp140.dll");
    OptionalInt version = version(library);
    if (version.isPresent() && version.getAsInt() < LEAST_VERSION) {
      throw new SolverException(
          String.format(
              Locale.ROOT,
              "This Java brings version %d.%d of the Visual C++ runtime ('%s'), and the embedded solver needs 14.40 or newer. Use a JDK that brings a newer one, and set JAVA_HOME to it.",
              version.getAsInt() >>> 16,
              version.getAsInt() & 0xFFFF,
              library));
    }
  }

  private static OptionalInt version(Path library) {
    try {
      IntBuffer words =
          ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      // The resources lie near the end, so a like word in the code is not met first.
      for (int at = words.limit() - 3; at >= 0; at--) {
        if (words.get(at) == SIGNATURE) {
          return OptionalInt.of(words.get(at + 2));
        }
      }
      return OptionalInt.empty();
    } catch (IOException absent) {
      return OptionalInt.empty();
    }
  }
}
