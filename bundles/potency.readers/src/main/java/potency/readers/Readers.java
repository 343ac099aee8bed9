package potency.readers;

import java.io.IOException;
import java.nio.file.Path;
import potency.formats.source.Format;
import potency.formats.source.TableOpener;
import potency.formats.source.TableSource;
import potency.readers.internal.CheckedSource;
import potency.readers.internal.SingleSheet;
import potency.readers.internal.excel.XlsFile;
import potency.readers.internal.excel.XlsxFile;
import potency.readers.internal.parquet.ParquetFile;
import potency.readers.internal.r.RFile;
import potency.readers.internal.sas.SasFile;
import potency.readers.internal.sas.TransportFile;
import potency.readers.internal.spss.SpssFile;
import potency.readers.internal.stata.StataFile;

/** Chooses the reader of a format. Only that reader's classes and libraries are loaded. */
public final class Readers implements TableOpener {
  /** Called by name. */
  public Readers() {}

  @Override
  public TableSource open(Path file, Format format) throws IOException {
    return CheckedSource.open(
        () ->
            switch (format) {
              case STATA -> SingleSheet.open(file, StataFile::new);
              case SPSS -> SingleSheet.open(file, SpssFile::new);
              case SAS -> SingleSheet.open(file, SasFile::new);
              case PARQUET -> SingleSheet.open(file, ParquetFile::new);
              case SAS_TRANSPORT -> TransportFile.open(file);
              case XLSX -> XlsxFile.open(file);
              case XLS -> XlsFile.open(file);
              case R -> RFile.open(file);
              case TEXT, GZIPPED_TEXT -> throw new IOException("it is text");
            });
  }
}
