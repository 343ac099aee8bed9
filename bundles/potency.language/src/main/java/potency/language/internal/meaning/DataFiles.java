package potency.language.internal.meaning;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import potency.formats.DataRequest;
import potency.formats.DataTable;

/** Where the tables of data files come from. */
@FunctionalInterface
public interface DataFiles {
  /** Reads the file every time. */
  DataFiles FRESH = DataTable::read;

  /** Opens no file. */
  DataFiles SKIPPED = (request, line) -> new DataTable(Optional.empty(), List.of());

  /** Reads the table of the {@code data} statement at a line. */
  DataTable read(DataRequest request, int line);

  /** The file that a written path names. A path that was written on Windows works everywhere. */
  static Optional<Path> resolve(Path folder, String written) {
    if (written.isBlank()) {
      return Optional.empty();
    }
    try {
      Path literal = folder.resolve(written);
      return Optional.of(
          Files.exists(literal) ? literal : folder.resolve(written.replace('\\', '/')));
    } catch (InvalidPathException notPath) {
      return Optional.empty();
    }
  }
}
