package potency.formats.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The format of a table file, as its first bytes show it. */
public enum Format {
  /** Stata: tagged from version 117, and before it a version, a byte order and the type 1. */
  STATA("<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01"),
  /** SPSS, also compressed or encrypted. */
  SPSS("\\$FL[23]@\\(#\\)|\\$FL[23].{0,200}\\x00|\\x1c\\x00{7}ENCRYPTED"),
  /** A SAS data set. */
  SAS("\\x00{12}\\xc2\\xea\\x81\\x60"),
  /** A SAS transport file. */
  SAS_TRANSPORT("HEADER RECORD\\*{7}LIB|\\*\\*COMPRESSED\\*\\* "),
  /** A zip archive, which may be a workbook. */
  XLSX("PK(\\x03\\x04|\\x05\\x06)"),
  /** A compound document, which may be a workbook of Excel 97, or a later one that is encrypted. */
  XLS("\\xd0\\xcf\\x11\\xe0"),
  /** R, also in gzip; and whatever is packed by bzip2 or xz. */
  R("RD[ABX][23]\\n|[BX]\\n(\\x00{3}[\\x02\\x03]|[\\x02\\x03]\\x00{3})|BZh[1-9]1AY&SY|\\xfd7zXZ"),
  /** Parquet, also encrypted. */
  PARQUET("PAR[1E].{0,200}[\\x00-\\x08\\x15]|PARE.{0,200}[\\x0e-\\x1f]"),
  /** Anything else in gzip. */
  GZIPPED_TEXT("\\x1f\\x8b"),
  /** Anything else. */
  TEXT("");

  private static final int START = 256;

  private final String signature;

  Format(String signature) {
    this.signature = signature;
  }

  /** The format of a regular file. */
  public static Format of(Path file) throws IOException {
    Format format;
    try (InputStream in = Files.newInputStream(file)) {
      format = of(in.readNBytes(START));
    }
    if (format != GZIPPED_TEXT) {
      return format;
    }
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(packed)) {
      return of(in.readNBytes(START)) == R ? R : GZIPPED_TEXT;
    }
  }

  private static Format of(byte[] bytes) {
    String start = new String(bytes, ISO_8859_1);
    for (Format format : values()) {
      if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(start).lookingAt()) {
        return format;
      }
    }
    return TEXT;
  }
}
