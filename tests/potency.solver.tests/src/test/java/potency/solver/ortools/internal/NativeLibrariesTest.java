package potency.solver.ortools.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import potency.program.SolverException;

class NativeLibrariesTest {
  @TempDir Path scratch;

  private Path cached() {
    return scratch.resolve("cache/a.so");
  }

  private LibraryCache cache() throws IOException {
    Path jar = scratch.resolve("natives.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("here/a.so", "elsewhere/b.so")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write("a library".getBytes(StandardCharsets.UTF_8));
      }
    }
    LibraryCache cache = new LibraryCache(jar, "here", cached().getParent());
    cache.mend();
    return cache;
  }

  @Test
  void mendsALibraryThatIsCutOffOrOverwritten() throws IOException {
    try (LibraryCache cache = cache()) {
      for (String damaged : List.of("a lib", "000000000")) {
        Files.writeString(cached(), damaged);
        cache.mend();
        assertEquals("a library", Files.readString(cached()));
      }
    }
    assertFalse(Files.exists(cached().resolveSibling("b.so")));
  }

  @Test
  void replacesALibraryWhoseDamageLeftNoTrace() throws IOException {
    try (LibraryCache cache = cache()) {
      FileTime time = Files.getLastModifiedTime(cached());
      Files.writeString(cached(), "000000000");
      Files.setLastModifiedTime(cached(), time);
      cache.replaceAll();
      assertEquals("a library", Files.readString(cached()));
    }
  }

  @Test
  void removesOnlyAbandonedDrafts() throws IOException {
    Path old = Files.createDirectories(cached().resolveSibling("unpacking1"));
    Files.writeString(old.resolve("a.so"), "a");
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Path fresh = Files.writeString(cached().resolveSibling("unpacking2"), "a");
    cache().close();
    assertFalse(Files.exists(old));
    assertTrue(Files.exists(fresh));
  }

  @Test
  void refusesAnOldVisualRuntimeOnly() throws IOException {
    assertDoesNotThrow(() -> VisualRuntime.requireRecent(scratch));
    writeRuntime(40);
    assertDoesNotThrow(() -> VisualRuntime.requireRecent(scratch));
    writeRuntime(29);
    String message =
        assertThrows(SolverException.class, () -> VisualRuntime.requireRecent(scratch))
            .getMessage();
    assertTrue(message.contains("14.29"), message);
  }

  private void writeRuntime(int minor) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(16, 0xFEEF04BD).putInt(20, 0x10000).putInt(24, 14 << 16 | minor);
    Files.write(
        Files.createDirectories(scratch.resolve("bin")).resolve("msvcp140.dll"), bytes.array());
  }
}
