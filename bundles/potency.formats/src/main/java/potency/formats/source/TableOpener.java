package potency.formats.source;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Opens the files that are not text. Its one implementation lies in a bundle of its own, and is
 * loaded by name when the first such file is met.
 */
public interface TableOpener {
  /** The class that implements this, with a public constructor that takes nothing. */
  String IMPLEMENTATION = "potency.readers.Readers";

  /**
   * Opens a file whose first bytes show a format.
   *
   * @throws IOException with a message that continues "Cannot read 'file': ", without a full stop
   */
  TableSource open(Path file, Format format) throws IOException;
}
