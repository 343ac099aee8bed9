package potency.solver.ortools.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A folder with the native libraries of one system, kept equal to those in their jar. */
final class LibraryCache implements AutoCloseable {
  private static final String DRAFT = "unpacking";

  /** A draft so old belongs to no process that is still at work. */
  private static final Duration ABANDONED = Duration.ofMinutes(1);

  /** Marks a file as ours and untouched, which is quicker to check than 70 MB of checksums. */
  private static final FileTime UNTOUCHED = FileTime.from(Instant.parse("2020-02-02T00:00:00Z"));

  private final ZipFile jar;
  private final List<? extends ZipEntry> libraries;
  private final Path folder;

  LibraryCache(Path archive, String platform, Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    jar = new ZipFile(archive.toFile());
    libraries =
        jar.stream()
            .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(platform + "/"))
            .toList();
  }

  /** Unpacks what is missing or changed. Loading a cut-off library would crash the process. */
  void mend() throws IOException {
    removeAbandonedDrafts();
    for (ZipEntry library : libraries) {
      if (!isIntact(library)) {
        unpack(library);
      }
    }
  }

  /** Unpacks everything anew, for damage that left no trace in a file's size or time. */
  void replaceAll() throws IOException {
    for (ZipEntry library : libraries) {
      unpack(library);
    }
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  private Path fileOf(ZipEntry library) {
    return folder.resolve(Path.of(library.getName()).getFileName());
  }

  private boolean isIntact(ZipEntry library) throws IOException {
    Path file = fileOf(library);
    if (!Files.isRegularFile(file) || Files.size(file) != library.getSize()) {
      return false;
    }
    if (Files.getLastModifiedTime(file).equals(UNTOUCHED)) {
      return true;
    }
    try (CheckedInputStream bytes =
        new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      if (bytes.getChecksum().getValue() != library.getCrc()) {
        return false;
      }
    }
    // A cache that cannot be written is still good; it is only checked at each start.
    file.toFile().setLastModified(UNTOUCHED.toMillis());
    return true;
  }

  /** Each file appears whole or not at all, so processes may race. */
  private void unpack(ZipEntry library) throws IOException {
    Path draft = folder.resolve(DRAFT + UUID.randomUUID());
    try (InputStream bytes = jar.getInputStream(library)) {
      Files.copy(bytes, draft);
      Files.move(draft, fileOf(library), StandardCopyOption.ATOMIC_MOVE);
      Files.setLastModifiedTime(fileOf(library), UNTOUCHED);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void removeAbandonedDrafts() throws IOException {
    long limit = Instant.now().minus(ABANDONED).toEpochMilli();
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
      for (Path draft : drafts) {
        if (draft.toFile().lastModified() < limit) {
          remove(draft.toFile());
        }
      }
    }
  }

  /** Earlier releases drafted in folders. What cannot be removed does no harm. */
  private static void remove(File draft) {
    Stream.ofNullable(draft.listFiles()).flatMap(Stream::of).forEach(File::delete);
    draft.delete();
  }
}
