package potency.formats.internal.text;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.formats.internal.Spelling;
import potency.formats.source.Headings;

/**
 * The row of headings, which may stand below a title.
 *
 * @param offset where it starts in the text
 * @param line its line, from 1
 * @param separator what parts its fields
 * @param headings its fields
 */
record Header(int offset, long line, char separator, List<String> headings) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n|$)");

  /** The first row that names the most of the wanted columns, by any separator; else a guess. */
  static Header find(CsvFile file, Predicate<String> wanted) throws IOException {
    List<Header> readings = readings(file, SEPARATORS);
    Optional<Header> found = best(readings, wanted);
    if (found.isEmpty()) {
      // Spaces come last, since they would also split a title into the names of variables.
      List<Header> spaced = readings(file, List.of(' '));
      found = best(spaced, wanted).or(() -> guess(readings, spaced));
    }
    Header header =
        found.orElseThrow(
            () -> file.remarks().fault("has no headings in its first %d lines.", Headings.MAX_ROW));
    List<Header> above =
        (header.separator == ' ' ? readings(file, List.of(' ')) : readings)
            .stream().filter(r -> r.separator == header.separator && r.line < header.line).toList();
    header.warnOfTitle(file, above);
    return header;
  }

  private static Optional<Header> best(List<Header> readings, Predicate<String> wanted) {
    Header best = null;
    long most = 0;
    for (Header header : readings) {
      long matches =
          header.headings.stream().filter(wanted).map(Spelling::foldHeading).distinct().count();
      if (matches > most) {
        best = header;
        most = matches;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Goes by the separator that splits the most lines alike. */
  private static Optional<Header> guess(List<Header> readings, List<Header> spaced) {
    List<Header> lines =
        SEPARATORS.stream()
            .map(separator -> readings.stream().filter(r -> r.separator == separator).toList())
            .max(Comparator.comparingLong(Header::splitAlike))
            .orElseThrow();
    // Row names make the rows one wider than the headings.
    if (splitAlike(lines) == 0 && splitAlike(spaced) >= Math.max(2, lines.size() - 1)) {
      lines = spaced;
    }
    List<List<String>> rows = lines.stream().map(Header::headings).toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(lines.get(Headings.find(rows, heading -> false)));
  }

  private static long splitAlike(List<Header> lines) {
    Map<Integer, Long> byWidth =
        lines.stream()
            .filter(line -> line.headings.size() > 1)
            .collect(groupingBy(line -> line.headings.size(), counting()));
    return byWidth.values().stream().max(Long::compare).orElse(0L);
  }

  private void warnOfTitle(CsvFile file, List<Header> above) {
    boolean skipsData =
        above.stream()
            .anyMatch(row -> Headings.readsAsData(row.headings, file.vocabulary()::isValue));
    Headings.doubt("line", line, skipsData).ifPresent(text -> file.remarks().warn("%s", text));
  }

  /** Each of the first lines as a header, by each separator that it holds. */
  private static List<Header> readings(CsvFile file, List<Character> separators)
      throws IOException {
    List<Header> readings = new ArrayList<>();
    Matcher lines = LINE.matcher(file.sample());
    for (int line = 1; line <= Headings.MAX_ROW && lines.find(); line++) {
      String text = lines.group(1);
      for (char separator : separators) {
        boolean possible =
            separator == ',' || text.indexOf(separator) >= 0 || text.indexOf('"') >= 0;
        if (possible && !text.isBlank()) {
          for (Row row : file.sampleRows(lines.start(), separator, line, 1, false)) {
            List<String> fields = row.fields().stream().map(file::text).toList();
            readings.add(new Header(lines.start(), line, separator, fields));
          }
        }
      }
    }
    return readings;
  }
}
