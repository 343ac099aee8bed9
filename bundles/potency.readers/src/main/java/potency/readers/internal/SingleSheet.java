package potency.readers.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;

/** A file of a format that holds one table. */
public final class SingleSheet implements TableSource {
  /** Reads the description of the table. */
  public interface Reader {
    /** The table of an open file, which stays open while its rows are read. */
    Sheet read(FileChannel file) throws IOException;
  }

  private final FileChannel channel;
  private final Reader reader;

  private SingleSheet(FileChannel channel, Reader reader) {
    this.channel = channel;
    this.reader = reader;
  }

  /** Opens a file. */
  public static TableSource open(Path file, Reader reader) throws IOException {
    return new SingleSheet(FileChannel.open(file), reader);
  }

  @Override
  public List<String> sheets() {
    return List.of("");
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    return reader.read(channel);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
