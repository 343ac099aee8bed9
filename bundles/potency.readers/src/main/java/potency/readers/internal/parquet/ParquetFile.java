package potency.readers.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.PrimitiveConverter;
import potency.formats.source.Column;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** A Parquet file. Only the chunks of the wanted columns are read. */
public final class ParquetFile implements Sheet {
  /** The values are pulled from the readers, which nonetheless ask for a converter. */
  private static final class NoConverter extends PrimitiveConverter {}

  private final FileChannel file;
  private final FileMetaData footer;
  private final List<Leaf> leaves = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** Reads the footer. */
  public ParquetFile(FileChannel file) throws IOException {
    this.file = file;
    BinaryInput end = new BinaryInput(file, Math.max(0, file.size() - 8), ByteOrder.LITTLE_ENDIAN);
    int length = end.i32();
    if (end.accept("PARE")) {
      throw Faults.encrypted();
    } else if (!end.accept("PAR1")) {
      throw Faults.cutOff();
    }
    Faults.require(length > 0 && length <= file.size() - 12, "its footer has the wrong length");
    byte[] bytes = new BinaryInput(file, file.size() - 8 - length, end.order()).bytes(length);
    footer = Util.readFileMetaData(new ByteArrayInputStream(bytes), length);
    if (footer.isSetEncryption_algorithm()) {
      throw Faults.encrypted();
    }
    Iterator<SchemaElement> schema = footer.getSchema().iterator();
    int chunk = 0;
    for (int left = Faults.columns(schema.next().getNum_children()); left > 0; left--) {
      SchemaElement element = schema.next();
      if (Leaf.isFlat(element)) {
        leaves.add(new Leaf(element, chunk));
      } else {
        leftOut.add(element.getName());
      }
      chunk += passLeaves(element, schema);
    }
  }

  /** Passes the elements below one, and counts their chunks. */
  private static int passLeaves(SchemaElement top, Iterator<SchemaElement> schema) {
    int count = top.getNum_children() == 0 ? 1 : 0;
    for (long left = top.getNum_children(); left > 0; left--) {
      int children = schema.next().getNum_children();
      left += children;
      count += children == 0 ? 1 : 0;
    }
    return count;
  }

  @Override
  public List<Column> columns() {
    return leaves.stream().map(Leaf::column).toList();
  }

  @Override
  public List<String> notes() {
    return Faults.notFlat(leftOut);
  }

  @Override
  public RowCursor rows(int[] wanted) {
    Leaf[] read = Arrays.stream(wanted).mapToObj(leaves::get).toArray(Leaf[]::new);
    ColumnReader[] readers = new ColumnReader[read.length];
    Iterator<RowGroup> groups = footer.getRow_groups().iterator();
    return new FieldCursor(read.length) {
      private long left;

      @Override
      protected boolean read(long index) throws IOException {
        while (left <= 0) {
          if (!groups.hasNext()) {
            return false;
          }
          RowGroup group = groups.next();
          left = group.getNum_rows();
          Faults.require(
              left >= 0 && index + left <= Integer.MAX_VALUE, "it counts billions of rows");
          for (int field = 0; left > 0 && field < read.length; field++) {
            readers[field] = reader(group, read[field]);
          }
        }
        left--;
        for (int field = 0; field < read.length; field++) {
          read[field].next(readers[field], this, field);
        }
        return true;
      }
    };
  }

  private ColumnReader reader(RowGroup group, Leaf leaf) throws IOException {
    ColumnChunk chunk = group.getColumns().get(leaf.chunk);
    if (chunk.isSetFile_path()) {
      throw Faults.of("it only points to other files; name one of those, or save one whole file");
    }
    Faults.require(
        chunk.getMeta_data().getNum_values() == group.getNum_rows(), "a column is short");
    return new ColumnReaderImpl(
        leaf.descriptor(), new Pages(file, chunk.getMeta_data()), new NoConverter(), null);
  }
}
