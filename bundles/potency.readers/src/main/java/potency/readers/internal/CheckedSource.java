package potency.readers.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import potency.formats.source.Column;
import potency.formats.source.Reading;
import potency.formats.source.RowCursor;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;

/** Turns whatever a reader or its library throws at a damaged file into a worded fault. */
public final class CheckedSource implements TableSource {
  /** A step of reading. */
  public interface Step<T> {
    /** Takes the step. */
    T take() throws IOException;
  }

  private final TableSource source;

  private CheckedSource(TableSource source) {
    this.source = source;
  }

  /** Opens a source. */
  public static TableSource open(Step<TableSource> opening) throws IOException {
    return new CheckedSource(checked(opening));
  }

  private static <T> T checked(Step<T> step) throws IOException {
    try {
      return step.take();
    } catch (OutOfMemoryError e) {
      // A damaged length makes a library ask for one huge array, and nothing else is harmed.
      throw Faults.tooLarge("it is damaged, or does not fit in memory");
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw worded(e);
    }
  }

  private static IOException worded(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CancellationException stop) {
        throw stop;
      } else if (cause instanceof ClosedByInterruptException) {
        Reading.check();
      } else if (cause instanceof Faults.Worded || cause instanceof FileSystemException) {
        return (IOException) cause;
      } else if (cause instanceof EOFException) {
        return Faults.cutOff();
      }
    }
    IOException fault = Faults.damaged("its content does not follow its format");
    fault.addSuppressed(thrown);
    return fault;
  }

  @Override
  public List<String> sheets() throws IOException {
    return checked(source::sheets);
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    return new CheckedSheet(checked(() -> source.sheet(name, wanted)));
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private record CheckedSheet(Sheet sheet) implements Sheet {
    @Override
    public List<Column> columns() {
      return sheet.columns();
    }

    @Override
    public List<String> notes() {
      return sheet.notes();
    }

    @Override
    public RowCursor rows(int[] wanted) throws IOException {
      return new CheckedCursor(checked(() -> sheet.rows(wanted)));
    }
  }

  private static final class CheckedCursor implements RowCursor {
    private final RowCursor cursor;
    private final Step<Boolean> next;

    CheckedCursor(RowCursor cursor) {
      this.cursor = cursor;
      next = cursor::next;
    }

    @Override
    public boolean next() throws IOException {
      return checked(next);
    }

    @Override
    public long position() {
      return cursor.position();
    }

    @Override
    public Content content(int field) {
      return cursor.content(field);
    }

    @Override
    public double number(int field) {
      return cursor.number(field);
    }

    @Override
    public String text(int field) {
      return cursor.text(field);
    }

    @Override
    public void close() throws IOException {
      cursor.close();
    }
  }
}
