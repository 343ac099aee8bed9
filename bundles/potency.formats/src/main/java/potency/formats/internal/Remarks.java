package potency.formats.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import potency.formats.Finding;
import potency.study.Message;
import potency.study.Message.Severity;
import potency.study.StudyFault;

/** Words and collects what is said of one table. Each text continues the table's name. */
public final class Remarks {
  private final String subject;
  private final String unit;
  private final int line;
  private final Map<Message, Finding> findings;

  private Remarks(String subject, String unit, int line, Map<Message, Finding> findings) {
    this.subject = subject;
    this.unit = unit;
    this.line = line;
    this.findings = findings;
  }

  /** For the {@code data} statement at a line. */
  public Remarks(int line) {
    this("The table", "row", line, new LinkedHashMap<>());
  }

  /** For one of the statement's files, whose rows are lines if it is text. */
  public Remarks about(Path file, boolean text) {
    return new Remarks("'" + FileFaults.nameOf(file) + "'", text ? "line" : "row", line, findings);
  }

  /** The line of the statement. */
  public int line() {
    return line;
  }

  /** The file's name, in quotes. */
  public String subject() {
    return subject;
  }

  /** A place in the file, such as "line 3". */
  public String place(long position) {
    return unit + " " + position;
  }

  /** A fault of the whole table. */
  public StudyFault fault(String format, Object... parts) {
    return new StudyFault(sentence(format, parts), line);
  }

  /** A fault of one row; the text follows a colon. */
  public StudyFault faultAt(long position, String format, Object... parts) {
    String text = String.format(Locale.ROOT, format, parts);
    return new StudyFault(subject + ", " + place(position) + ": " + text, line);
  }

  /** Records a fault, so that others can be found in the same run. */
  public void record(StudyFault fault, Optional<Finding.Cure> cure) {
    add(fault.message(), cure);
  }

  /** Records a warning. */
  public void warn(String format, Object... parts) {
    add(Message.warning(sentence(format, parts), line), Optional.empty());
  }

  /** Records a warning that some text in the study would cure. */
  public void warn(Finding.Cure cure, String format, Object... parts) {
    add(Message.warning(sentence(format, parts), line), Optional.of(cure));
  }

  /** Records a note. */
  public void note(String format, Object... parts) {
    add(Message.info(sentence(format, parts), line), Optional.empty());
  }

  private void add(Message message, Optional<Finding.Cure> cure) {
    findings.putIfAbsent(message, new Finding(message, cure));
  }

  private String sentence(String format, Object... parts) {
    return subject + " " + String.format(Locale.ROOT, format, parts);
  }

  /** Whether a fault was recorded for any of the statement's files. */
  public boolean hasErrors() {
    return findings.keySet().stream().anyMatch(message -> message.severity() == Severity.ERROR);
  }

  /** All that was recorded for the statement. */
  public List<Finding> findings() {
    return List.copyOf(findings.values());
  }
}
