package potency.formats.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * An open file of tables, for one thread.
 *
 * <p>Here and in {@link Sheet} and {@link RowCursor}, a fault of the file is an {@link IOException}
 * whose message continues "Cannot read 'file': ", without a full stop. Long work that yields no row
 * calls {@link Reading#check} now and then.
 */
public interface TableSource extends Closeable {
  /**
   * The names of the sheets or objects that hold a table; one empty name if the format has none.
   */
  List<String> sheets() throws IOException;

  /**
   * One of {@link #sheets}.
   *
   * @param wanted tells the headings that the caller seeks, for {@link Headings#find}
   */
  Sheet sheet(String name, Predicate<String> wanted) throws IOException;

  @Override
  default void close() throws IOException {}
}
