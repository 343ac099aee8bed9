package potency.formats.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import potency.formats.internal.Spelling;

/** Finds the row of headings, which may stand below a title. */
public final class Headings {
  /** The last row in which headings are sought. */
  public static final int MAX_ROW = 100;

  private static final int MAX_QUIET_TITLE = 10;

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

  /**
   * Whether a row above the headings is less like a title than like a row of another table: it has
   * several fields, and all are values, or it has three or more and ends in a number.
   */
  public static boolean readsAsData(List<String> row, Predicate<String> isValue) {
    List<String> fields = row.stream().filter(field -> !field.isBlank()).toList();
    return fields.size() > 1
        && (fields.stream().allMatch(isValue.or(Spelling::isNumber))
            || (fields.size() > 2 && Spelling.isNumber(fields.get(fields.size() - 1))));
  }

  /**
   * One of {@link Sheet#notes}, if what stands above the headings may be more than a title.
   *
   * @param unit "line" or "row"
   * @param position where the headings stand, from 1
   * @param skipsData whether a row above them {@link #readsAsData}
   */
  public static Optional<String> doubt(String unit, long position, boolean skipsData) {
    String text =
        "has its headings on "
            + unit
            + " "
            + position
            + ". All above it was taken as a title and skipped";
    if (skipsData) {
      return Optional.of(
          text + ", though some of it reads as data. Keep each table in a file of its own.");
    }
    return position > MAX_QUIET_TITLE ? Optional.of(text + ".") : Optional.empty();
  }

  private static long filled(List<String> row) {
    return row.stream().filter(field -> !field.isBlank()).count();
  }
}
