package potency.readers.internal.sas;

import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;
import potency.readers.internal.FileStream;

/** A SAS data set. Parso only logs what is wrong with one, so its counts are checked here. */
public final class SasFile implements Sheet {
  private final FileChannel file;
  private final List<Column> columns;

  /** Reads all but the rows. */
  public SasFile(FileChannel file) throws IOException {
    this.file = file;
    SasFileReader reader = reader();
    SasFileProperties properties = reader.getSasFileProperties();
    long size =
        properties.getHeaderLength() + properties.getPageCount() * properties.getPageLength();
    if (properties.getPageLength() == 0 || size > file.size()) {
      throw Faults.cutOff();
    }
    if (reader.getColumns().isEmpty()
        || reader.getColumns().size() != Faults.columns(properties.getColumnsCount())) {
      throw Faults.of("it is damaged or encrypted; save it anew, without a password");
    }
    // No compression makes a row shorter than a byte.
    Faults.require(properties.getRowCount() <= size, "it counts more rows than it can hold");
    columns =
        reader.getColumns().stream()
            .map(c -> new Column(c.getName(), Objects.toString(c.getLabel(), ""), Map.of(), false))
            .toList();
  }

  private SasFileReader reader() {
    return new SasFileReaderImpl(
        new BufferedInputStream(new FileStream(file, 0), 1 << 16), null, OutputDateType.SAS_VALUE);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public RowCursor rows(int[] wanted) {
    SasFileReader reader = reader();
    SasFileProperties properties = reader.getSasFileProperties();
    return new FieldCursor(wanted.length) {
      private long stored;

      @Override
      protected boolean read(long index) throws IOException {
        Object[] row = null;
        // A deleted row is read as null.
        for (; row == null && stored < properties.getRowCount(); stored++) {
          row = reader.readNext();
        }
        if (row == null) {
          Faults.require(
              index == properties.getRowCount() - properties.getDeletedRowCount(),
              "rows are missing");
          return false;
        }
        for (int field = 0; field < wanted.length; field++) {
          Object value = row[wanted[field]];
          if (value == null) {
            setMissing(field, "");
          } else if (value instanceof Number number) {
            setNumber(field, number.doubleValue());
          } else {
            setText(field, value.toString());
          }
        }
        return true;
      }
    };
  }
}
