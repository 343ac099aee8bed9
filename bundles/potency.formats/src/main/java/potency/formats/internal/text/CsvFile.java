package potency.formats.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import potency.formats.internal.Encoding;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.internal.Vocabulary;
import potency.formats.source.Reading;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;
import potency.study.StudyFault;

/**
 * A text file that holds a table, and its encoding.
 *
 * <p>Unless it is UTF-16 or UTF-32, it is split into fields as bytes, and only the fields that
 * matter are decoded: as UTF-8 or else in the code page that makes them a word of the study. So
 * neither a late accent nor one in an ignored column can spoil the reading.
 */
public final class CsvFile implements TableSource {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Beyond this size, a file may unpack only to {@link #MAX_RATIO} times its own. */
  private static final long FREELY_UNPACKED_BYTES = 256L << 20;

  private static final int MAX_RATIO = 100;
  private static final List<String> CODE_PAGES =
      List.of(
          ("windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255"
                  + " windows-1256 windows-1257 windows-1258 x-windows-874 windows-31j GBK"
                  + " x-windows-949 x-windows-950")
              .split(" ", -1));

  private final Path path;
  private final boolean packed;
  private final Remarks remarks;
  private final Vocabulary vocabulary;
  private final Encoding encoding;
  private final String sample;
  private boolean measured;
  private boolean codePageNoted;

  /** Reads the start of a file, which may be packed by gzip. */
  public CsvFile(Path path, boolean packed, Remarks remarks, Vocabulary vocabulary)
      throws IOException {
    this.path = path;
    this.packed = packed;
    this.remarks = remarks;
    this.vocabulary = vocabulary;
    byte[] start;
    try (InputStream in = bytes()) {
      start = in.readNBytes(SAMPLE_BYTES);
    }
    Encoding shown = Encoding.of(start).orElse(new Encoding(UTF_8, 0));
    encoding = shown.charset().equals(UTF_8) ? new Encoding(ISO_8859_1, shown.mark()) : shown;
    sample = new String(start, encoding.mark(), start.length - encoding.mark(), encoding.charset());
    if (sample.indexOf('\0') >= 0) {
      throw remarks.fault(
          "is not plain text, nor a table of Stata, SPSS, SAS, Excel, R or Parquet. %s as CSV.",
          packed ? "Unpack it, or save the table" : "Save the table");
    }
    if (sample.isBlank()) {
      throw remarks.fault("is empty.");
    }
  }

  @Override
  public List<String> sheets() {
    return List.of("");
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    return new CsvSheet(this, Header.find(this, wanted));
  }

  Remarks remarks() {
    return remarks;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The start of the file, not yet decoded. */
  String sample() {
    return sample;
  }

  /** The first records of the sample from an offset on, up to the first that is malformed. */
  List<Row> sampleRows(int offset, char separator, long line, int most, boolean backslashes)
      throws IOException {
    List<Row> found = new ArrayList<>();
    Reader text = new StringReader(sample);
    skip(text, offset);
    List<String> fields = new ArrayList<>();
    Rows.Fields all = (place, buffer, from, count) -> fields.add(new String(buffer, from, count));
    try (Rows rows =
        new Rows(remarks, backslashes ? new Backslashes(text) : text, separator, line, all)) {
      while (found.size() < most && rows.next()) {
        found.add(new Row(rows.line(), List.copyOf(fields), rows.startsQuoted()));
        fields.clear();
      }
    } catch (StudyFault malformed) {
      // A title, or the cut end of the sample; a real fault is met again when the rows are read.
    }
    return found;
  }

  /** Opens the text from an offset on. */
  Reader textFrom(int offset) throws IOException {
    if (packed && !measured) {
      measure();
      measured = true;
    }
    InputStream in = bytes();
    try {
      in.skipNBytes(encoding.mark());
      Reader text = new InputStreamReader(in, encoding.charset());
      skip(text, offset);
      return text;
    } catch (IOException | RuntimeException fault) {
      in.close();
      throw fault;
    }
  }

  /** Unpacking alone is many times faster than parsing, so a hopeless file is refused soon. */
  private void measure() throws IOException {
    long limit =
        Math.min(Reading.MAX_BYTES, Math.max(FREELY_UNPACKED_BYTES, MAX_RATIO * Files.size(path)));
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = bytes()) {
      long size = 0;
      for (int read = 0; read >= 0; read = in.read(buffer)) {
        Reading.check();
        size += read;
        if (size > limit) {
          throw remarks.fault(
              "unpacks to more than %,d MB, the limit for a file of its size. Unpack it yourself.",
              limit >> 20);
        }
      }
    }
  }

  private InputStream bytes() throws IOException {
    InputStream in = Files.newInputStream(path);
    try {
      return packed ? new GZIPInputStream(in, BUFFER_BYTES) : in;
    } catch (IOException fault) {
      in.close();
      throw fault;
    }
  }

  private static void skip(Reader text, int count) throws IOException {
    if (text.skip(count) != count) {
      throw new IOException("it changed while it was read");
    }
  }

  /** A field as trimmed text. */
  String text(String field) {
    if (!encoding.charset().equals(ISO_8859_1) || Spelling.isAscii(field)) {
      return Spelling.trim(field);
    }
    byte[] bytes = field.getBytes(ISO_8859_1);
    return Spelling.trim(
        Encoding.decode(bytes, 0, UTF_8)
            .or(() -> wordOfStudy(bytes))
            .orElseGet(() -> new String(bytes, Encoding.WESTERN)));
  }

  private Optional<String> wordOfStudy(byte[] bytes) {
    Map<String, String> words = new LinkedHashMap<>();
    for (String page : CODE_PAGES) {
      Optional<String> word =
          Optional.of(page)
              .filter(Charset::isSupported)
              .flatMap(name -> Encoding.decode(bytes, 0, Charset.forName(name)))
              .map(Spelling::trim)
              .filter(text -> vocabulary.isHeading(text) || vocabulary.isValue(text));
      word.ifPresent(text -> words.putIfAbsent(Spelling.foldHeading(text), text));
      if (word.isPresent() && !codePageNoted) {
        codePageNoted = true;
        remarks.note("is not UTF-8. Its names match the study's in the code page %s.", page);
      }
    }
    if (words.size() > 1) {
      throw remarks.fault(
          "is not UTF-8, and has a word that could be any of %s. Save it in UTF-8.",
          Spelling.listed(words.values()));
    }
    return words.values().stream().findFirst();
  }
}
