package potency.formats.source;

import java.util.List;
import java.util.function.Predicate;

/** Finds the row of headings, which may stand below a title. */
public final class Headings {
  /** The last row in which headings are sought. */
  public static final int MAX_ROW = 100;

  private Headings() {}

  /**
   * The place of the first row with the most wanted headings; if none has any, of the first that is
   * about the fullest.
   *
   * @param rows the first rows, at least one, with the empty text for an empty field
   */
  public static int find(List<List<String>> rows, Predicate<String> wanted) {
    int best = 0;
    long most = 0;
    long fullest = 0;
    for (int row = 0; row < rows.size(); row++) {
      long matches = rows.get(row).stream().filter(wanted).distinct().count();
      if (matches > most) {
        best = row;
        most = matches;
      }
      fullest = Math.max(fullest, filled(rows.get(row)));
    }
    // R leaves the first heading empty, so the headings may be one short of the rows.
    long enough = fullest > 2 ? fullest - 1 : fullest;
    while (most == 0 && filled(rows.get(best)) < enough) {
      best++;
    }
    return best;
  }

  private static long filled(List<String> row) {
    return row.stream().filter(field -> !field.isBlank()).count();
  }
}
