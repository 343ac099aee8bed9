package potency.formats.source;

import java.io.IOException;
import java.util.List;

/** One table of a file. */
public interface Sheet {
  /** Its columns, in the file's order. Names may be empty, or repeated. */
  List<Column> columns();

  /**
   * Starts a pass over the rows. There may be several, one after another.
   *
   * @param wanted places among {@link #columns}, ascending and each once; the cursor's field {@code
   *     i} is the column {@code wanted[i]}
   */
  RowCursor rows(int[] wanted) throws IOException;

  /** What the user should know of how it was read, as sentences that continue the file's name. */
  default List<String> notes() {
    return List.of();
  }
}
