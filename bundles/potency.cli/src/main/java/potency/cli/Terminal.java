package potency.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import potency.report.text.TextReport;
import potency.study.Message;

/**
 * Where output goes.
 *
 * @param out for answers
 * @param err for messages and progress
 * @param columns the width that answers are wrapped to
 * @param progressColumns the width of the terminal on {@code err}; 0 if that is none
 */
record Terminal(PrintWriter out, PrintWriter err, int columns, int progressColumns) {
  private static final int USUAL_COLUMNS = 100;
  private static final int MOST_COLUMNS = 120;
  private static final int NARROW_TERMINAL = 80;

  /** The standard streams. The launcher knows their widths; without it, Java guesses. */
  @SuppressWarnings("SystemConsoleNull") // jvm.options keeps it null without a terminal.
  static Terminal system() {
    int guess = System.console() == null ? 0 : NARROW_TERMINAL;
    int columns = Integer.getInteger("potency.columns", guess);
    return new Terminal(
        writer(FileDescriptor.out, "sun.stdout.encoding"),
        writer(FileDescriptor.err, "sun.stderr.encoding"),
        columns > 0 ? Math.min(columns - 1, MOST_COLUMNS) : USUAL_COLUMNS,
        Integer.getInteger("potency.progress", guess));
  }

  void print(String text) {
    out.print(text);
    out.flush();
  }

  /** Tells the messages of a file. */
  void tell(String file, List<Message> messages) {
    messages.forEach(message -> err.println(TextReport.message(file, message)));
  }

  /** Files and pipes get UTF-8. Java 17 sets the property only for a stream that is a console. */
  @SuppressWarnings("SystemConsoleNull")
  private static PrintWriter writer(FileDescriptor stream, String property) {
    String console =
        System.getProperty(
            property, System.console() == null ? "UTF-8" : System.console().charset().name());
    Charset charset =
        Charset.isSupported(console) ? Charset.forName(console) : StandardCharsets.UTF_8;
    OutputStream bytes = new FileOutputStream(stream);
    return charset.equals(StandardCharsets.UTF_8)
        ? new PrintWriter(bytes, true, charset)
        : new PrintWriter(new ConsoleWriter(bytes, charset), true);
  }
}
