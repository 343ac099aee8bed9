package potency.readers.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import potency.readers.internal.Faults;
import potency.readers.internal.FileStream;

/** The pages of one column in one row group. Only the present page is in memory. */
final class Pages implements PageReader {
  private static final int MAX_PAGE_MEGABYTES = 256;

  private final ColumnMetaData chunk;
  private final InputStream in;
  private PageHeader next;

  Pages(FileChannel file, ColumnMetaData chunk) throws IOException {
    this.chunk = chunk;
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    in =
        new BufferedInputStream(
            new FileStream(file, dictionary > 0 && dictionary < data ? dictionary : data), 512);
    next = Util.readPageHeader(in);
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DictionaryPage readDictionaryPage() {
    if (next.getType() != PageType.DICTIONARY_PAGE) {
      return null;
    }
    try {
      PageHeader page = header();
      DictionaryPageHeader header = page.getDictionary_page_header();
      Faults.require(
          header.getNum_values() <= page.getUncompressed_page_size(), "a dictionary is short");
      return new DictionaryPage(
          unpack(body(page), 0, page), header.getNum_values(), encoding(header.getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader page = header();
        byte[] body = body(page);
        if (page.getType() == PageType.DATA_PAGE
            && page.getData_page_header().getNum_values() != 0) {
          return firstVersion(page, body);
        } else if (page.getType() == PageType.DATA_PAGE_V2) {
          return secondVersion(page, body);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage firstVersion(PageHeader page, byte[] body) throws IOException {
    DataPageHeader header = page.getData_page_header();
    return new DataPageV1(
        unpack(body, 0, page),
        header.getNum_values(),
        page.getUncompressed_page_size(),
        null,
        encoding(header.getRepetition_level_encoding()),
        encoding(header.getDefinition_level_encoding()),
        encoding(header.getEncoding()));
  }

  /** Here the levels come first, and are never packed. */
  private DataPage secondVersion(PageHeader page, byte[] body) throws IOException {
    DataPageHeaderV2 header = page.getData_page_header_v2();
    int repetitions = header.getRepetition_levels_byte_length();
    int levels = repetitions + header.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        header.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(header.getEncoding()),
        header.isIs_compressed() && body.length > levels
            ? unpack(body, levels, page)
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private PageHeader header() throws IOException {
    PageHeader header = next == null ? Util.readPageHeader(in) : next;
    next = null;
    if (Math.max(header.getCompressed_page_size(), header.getUncompressed_page_size()) >> 20
        >= MAX_PAGE_MEGABYTES) {
      throw Faults.tooLarge(
          "it is damaged, or has a page of more than " + MAX_PAGE_MEGABYTES + " MB");
    }
    return header;
  }

  private byte[] body(PageHeader page) throws IOException {
    byte[] body = in.readNBytes(page.getCompressed_page_size());
    if (body.length < page.getCompressed_page_size()) {
      throw Faults.cutOff();
    }
    if (page.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(body);
      Faults.require((int) checksum.getValue() == page.getCrc(), "a checksum is wrong");
    }
    return body;
  }

  private BytesInput unpack(byte[] body, int from, PageHeader page) throws IOException {
    int size = page.getUncompressed_page_size() - from;
    byte[] bytes =
        switch (chunk.getCodec()) {
          case UNCOMPRESSED -> Arrays.copyOfRange(body, from, body.length);
          case SNAPPY -> unpack(new SnappyDecompressor(), body, from, size);
          case ZSTD -> unpack(new ZstdDecompressor(), body, from, size);
          case LZ4_RAW -> unpack(new Lz4Decompressor(), body, from, size);
          case GZIP -> {
            try (InputStream gzip =
                new GZIPInputStream(new ByteArrayInputStream(body, from, body.length - from))) {
              yield gzip.readNBytes(size + 1);
            }
          }
          default ->
              throw Faults.of(
                  "it is packed by " + chunk.getCodec() + "; save it with Snappy, gzip or zstd");
        };
    Faults.require(bytes.length == size, "a page has the wrong size");
    return BytesInput.from(bytes);
  }

  private static byte[] unpack(Decompressor codec, byte[] body, int from, int size)
      throws IOException {
    byte[] bytes = new byte[size];
    int made = codec.decompress(body, from, body.length - from, bytes, 0, size);
    Faults.require(made == size, "a page has the wrong size");
    return bytes;
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
