package potency.readers.internal.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import potency.formats.source.Reading;
import potency.formats.source.TableSource;
import potency.readers.internal.Faults;

/** A workbook of Excel 97 to 2003. Its cells are held in memory: it has at most 65,536 rows. */
public final class XlsFile {
  private static final int MAX_MEGABYTES = 128;

  private final List<BoundSheetRecord> names = new ArrayList<>();

  /** The rows of each substream: first the workbook's own, then one for each sheet. */
  private final List<SortedMap<Integer, List<Object>>> substreams = new ArrayList<>();

  private SSTRecord strings;
  private FormulaRecord formula;
  private int depth;

  private XlsFile() {}

  /** Reads a workbook. */
  public static TableSource open(Path file) throws IOException {
    if (Files.size(file) >> 20 >= MAX_MEGABYTES) {
      throw Faults.tooLarge("it is an .xls workbook of more than " + MAX_MEGABYTES + " MB");
    }
    // From a stream, since a mapped file stays locked on Windows.
    try (InputStream in = Files.newInputStream(file);
        POIFSFileSystem document = new POIFSFileSystem(in)) {
      return new XlsFile().read(document.getRoot());
    } catch (EncryptedDocumentException e) {
      throw Faults.encrypted();
    } catch (OldExcelFormatException e) {
      throw Faults.of("it is a workbook of Excel 95 or earlier; save it as .xlsx");
    }
  }

  private TableSource read(DirectoryNode root) throws IOException {
    try (InputStream in =
        root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      for (Object record = records.nextRecord(); record != null; record = records.nextRecord()) {
        Reading.check();
        accept(record);
      }
    }
    if (depth != 0 || substreams.size() <= names.size()) {
      throw Faults.cutOff();
    }
    Map<String, Worksheet.Lines> worksheets = new LinkedHashMap<>();
    int place = 1;
    for (BoundSheetRecord name : BoundSheetRecord.orderByBofPosition(names)) {
      SortedMap<Integer, List<Object>> rows = substreams.get(place++);
      worksheets.put(
          name.getSheetname(),
          () -> rows.entrySet().stream().map(row -> new Line(row.getKey() + 1, row.getValue())));
    }
    return new Workbook(worksheets, () -> {});
  }

  private void accept(Object record) throws IOException {
    if (record instanceof BOFRecord) {
      if (depth++ == 0) {
        substreams.add(new TreeMap<>());
      }
    } else if (record instanceof EOFRecord) {
      depth--;
    } else if (record instanceof BoundSheetRecord name) {
      names.add(name);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (depth == 1) {
      // Deeper cells are the cached data of a chart.
      acceptCell(record);
    }
  }

  private void acceptCell(Object record) throws IOException {
    if (record instanceof NumberRecord cell) {
      put(cell, cell.getValue());
    } else if (record instanceof LabelSSTRecord cell) {
      put(cell, strings.getString(cell.getSSTIndex()).getString());
    } else if (record instanceof LabelRecord cell) {
      put(cell, cell.getValue());
    } else if (record instanceof BoolErrRecord cell && cell.isBoolean()) {
      put(cell, cell.getBooleanValue() ? "TRUE" : "FALSE");
    } else if (record instanceof StringRecord text) {
      put(formula, text.getString());
    } else if (record instanceof FormulaRecord cell) {
      formula = cell;
      switch (cell.getCachedResultTypeEnum()) {
        case NUMERIC -> put(cell, cell.getValue());
        case BOOLEAN -> put(cell, cell.getCachedBooleanValue() ? "TRUE" : "FALSE");
        default -> {
          // A text follows in a record of its own, and an error is missing.
        }
      }
    }
  }

  private void put(CellValueRecordInterface cell, Object value) throws IOException {
    int column = cell.getColumn();
    Faults.require(column >= 0 && column < 256, "a cell lies outside its sheet");
    List<Object> row =
        substreams
            .get(substreams.size() - 1)
            .computeIfAbsent(cell.getRow(), r -> new ArrayList<>());
    while (row.size() <= column) {
      row.add(null);
    }
    row.set(column, value);
  }
}
