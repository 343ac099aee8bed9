package potency.formats.internal.text;

import java.io.IOException;
import java.util.List;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;

/** The table below the headings of a text. */
final class CsvSheet implements Sheet {
  private static final int ROWS_TO_JUDGE_BY = 50;

  private final CsvFile file;
  private final Header header;

  CsvSheet(CsvFile file, Header header) {
    this.file = file;
    this.header = header;
  }

  @Override
  public List<Column> columns() {
    return header.headings().stream().map(Column::named).toList();
  }

  @Override
  public RowCursor rows(int[] wanted) throws IOException {
    return new CsvCursor(file, header, hasRowNames() ? 1 : 0, wanted);
  }

  /** R's write.table gives each row a distinct name in front, and that column no heading. */
  private boolean hasRowNames() throws IOException {
    int width = header.headings().size();
    List<Row> plain = sample(false);
    List<Row> escaped = file.sample().contains("\\\"") ? sample(true) : plain;
    List<Row> sample = escaped.size() > plain.size() ? escaped : plain;
    if (sample.stream().anyMatch(row -> row.fields().size() != width + 1)
        || sample.stream().allMatch(row -> row.isBlankFrom(width))) {
      return false;
    }
    List<String> names =
        sample.stream().map(row -> file.text(row.fields().get(0))).distinct().toList();
    return names.size() == sample.size()
        && (file.vocabulary().refuses(header.headings().get(0), names)
            || sample.stream().allMatch(Row::startsQuoted));
  }

  private List<Row> sample(boolean backslashes) throws IOException {
    return file
        .sampleRows(
            header.offset(), header.separator(), header.line(), ROWS_TO_JUDGE_BY, backslashes)
        .stream()
        .skip(1)
        .filter(row -> !row.isBlankFrom(0))
        .toList();
  }
}
