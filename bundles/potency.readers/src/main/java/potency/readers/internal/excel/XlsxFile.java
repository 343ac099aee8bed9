package potency.readers.internal.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import potency.formats.source.Reading;
import potency.formats.source.TableSource;
import potency.readers.internal.Faults;

/** A workbook of Excel 2007 or later. Its XML parser takes no DTD, so it expands no entity. */
public final class XlsxFile {
  /** The shared strings are held in memory. */
  private static final int MAX_STRING_MEGABYTES = 128;

  private XlsxFile() {}

  /** Opens a workbook. */
  public static TableSource open(Path file) throws IOException {
    checkArchive(file);
    ReadableWorkbook book = new ReadableWorkbook(file.toFile());
    Map<String, Worksheet.Lines> worksheets = new LinkedHashMap<>();
    book.getSheets()
        .forEach(s -> worksheets.put(s.getName(), () -> s.openStream().map(XlsxFile::line)));
    return new Workbook(worksheets, book);
  }

  /** The library checks neither sizes nor checksums, so a first pass does. */
  private static void checkArchive(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw Faults.of(
            "it is a zip archive, but no .xlsx workbook; unpack it, or save it as .xlsx");
      }
      if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > (double) Reading.MAX_BYTES) {
        throw Faults.unpacksTooFar();
      }
      for (ZipEntry entry : entries) {
        if (entry.getName().contains("sharedStrings")
            && entry.getSize() >> 20 >= MAX_STRING_MEGABYTES) {
          throw Faults.tooLarge("its texts unpack to more than " + MAX_STRING_MEGABYTES + " MB");
        }
        checkEntry(zip, entry);
      }
    } catch (ZipException e) {
      throw Faults.of("it is a zip archive that is cut off, damaged or encrypted; save it anew");
    }
  }

  private static void checkEntry(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        Reading.check();
        checksum.update(buffer, 0, read);
        size += read;
        Faults.require(size <= entry.getSize(), "a part is larger than it says");
      }
    }
    Faults.require(checksum.getValue() == entry.getCrc(), "a checksum is wrong");
  }

  private static Line line(Row row) {
    List<Object> cells = new ArrayList<>(row.getCellCount());
    for (Cell cell : row) {
      cells.add(cell == null ? null : value(cell));
    }
    return new Line(row.getRowNum(), cells);
  }

  private static Object value(Cell cell) {
    Object value = cell.getValue();
    return switch (cell.getType()) {
      case EMPTY, ERROR -> null;
      case NUMBER, STRING, BOOLEAN, FORMULA -> {
        if (value instanceof Number number) {
          yield number.doubleValue();
        } else if (value instanceof Boolean truth) {
          yield truth ? "TRUE" : "FALSE";
        }
        // A formula whose stored value is an error has that error's name as its text.
        yield value instanceof String text && text.matches("#[A-Z/0]+[!?A]") ? null : value;
      }
    };
  }
}
