package potency.readers.internal.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;
import potency.readers.internal.Faults;

/** The worksheets of either kind of workbook. */
final class Workbook implements TableSource {
  private final Map<String, Worksheet.Lines> worksheets;
  private final Closeable file;

  Workbook(Map<String, Worksheet.Lines> worksheets, Closeable file) {
    this.worksheets = worksheets;
    this.file = file;
  }

  @Override
  public List<String> sheets() throws IOException {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Worksheet.Lines> sheet : worksheets.entrySet()) {
      if (sheet.getValue().holdsTable()) {
        names.add(sheet.getKey());
      }
    }
    if (names.isEmpty()) {
      throw Faults.of("none of its sheets has headings with a row below them");
    }
    return names;
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    return new Worksheet(worksheets.get(name), wanted);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
