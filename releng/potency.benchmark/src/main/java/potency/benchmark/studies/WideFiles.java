package potency.benchmark.studies;

import com.google.common.io.CountingOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/**
 * Writes tables of fifty random 0/1 columns, named c0 to c49, in the simplest form of each format.
 */
public final class WideFiles {
  private static final int COLUMNS = 50;
  private static final int ROW_GROUP = 50_000;

  private WideFiles() {}

  /** Release 114 of Stata's format, with a byte for each cell. */
  public static void stata(Path file, int rows, Random random) throws IOException {
    ByteBuffer head =
        ByteBuffer.allocate(109 + COLUMNS * 199 + 2 + 5).order(ByteOrder.LITTLE_ENDIAN);
    head.put(new byte[] {114, 2, 1, 0}).putShort((short) COLUMNS).putInt(rows);
    for (int column = 0; column < COLUMNS; column++) {
      head.put(109 + column, (byte) 251);
      head.put(109 + COLUMNS + 33 * column, ("c" + column).getBytes(StandardCharsets.US_ASCII));
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(head.array());
      byte[] cells = new byte[COLUMNS];
      for (int row = 0; row < rows; row++) {
        long bits = random.nextLong();
        for (int column = 0; column < COLUMNS; column++) {
          cells[column] = (byte) ((bits >> column) & 1);
        }
        out.write(cells);
      }
    }
  }

  /** Parquet with plain 32-bit integers, not compressed. */
  public static void parquet(Path file, int rows, Random random) throws IOException {
    byte[] magic = "PAR1".getBytes(StandardCharsets.US_ASCII);
    List<SchemaElement> schema =
        new ArrayList<>(List.of(new SchemaElement("table").setNum_children(COLUMNS)));
    for (int column = 0; column < COLUMNS; column++) {
      schema.add(
          new SchemaElement("c" + column)
              .setType(Type.INT32)
              .setRepetition_type(FieldRepetitionType.REQUIRED));
    }
    try (CountingOutputStream out =
        new CountingOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write(magic);
      List<RowGroup> groups = new ArrayList<>();
      for (int done = 0; done < rows; done += ROW_GROUP) {
        int count = Math.min(ROW_GROUP, rows - done);
        long start = out.getCount();
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
          chunks.add(chunk(out, "c" + column, count, random));
        }
        groups.add(new RowGroup(chunks, out.getCount() - start, count));
      }
      long start = out.getCount();
      Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups), out);
      out.write(
          ByteBuffer.allocate(4)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt((int) (out.getCount() - start))
              .array());
      out.write(magic);
    }
  }

  private static ColumnChunk chunk(CountingOutputStream out, String name, int count, Random random)
      throws IOException {
    byte[] values = new byte[Integer.BYTES * count];
    for (int row = 0; row < count; row++) {
      values[Integer.BYTES * row] = (byte) random.nextInt(2);
    }
    long start = out.getCount();
    Util.writePageHeader(
        new PageHeader(PageType.DATA_PAGE, values.length, values.length)
            .setData_page_header(
                new DataPageHeader(count, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
        out);
    out.write(values);
    long size = out.getCount() - start;
    return new ColumnChunk(start)
        .setMeta_data(
            new ColumnMetaData(
                Type.INT32,
                List.of(Encoding.PLAIN),
                List.of(name),
                CompressionCodec.UNCOMPRESSED,
                count,
                size,
                size,
                start));
  }
}
