package potency.builder;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import potency.language.Range;
import potency.language.ide.Diagnostic;
import potency.language.ide.Document;
import potency.language.ide.LanguageService;
import potency.language.ide.OutlineItem;
import potency.study.Message;
import potency.study.Study;

/** One version of a study, read and pruned. It never changes, so any thread may keep it. */
public final class Snapshot {
  private static final LanguageService LANGUAGE = new LanguageService();

  private final StudyFile file;
  private final String text;
  private final Document document;
  private final List<Diagnostic> diagnostics;
  private final List<OutlineItem> outline;
  private final DataFiles data;
  private final Instant time = Instant.now();

  private Snapshot(StudyFile file, String text, Function<Document, List<Diagnostic>> findings) {

    this.file = file;
    this.text = text;
    document = LANGUAGE.open(text, file.location());
    diagnostics = findings.apply(document);
    outline = document.outline();
    data = new DataFiles(document.reading().dataFiles(), time.toEpochMilli());
  }

  static Snapshot read(StudyFile file, String text) {
    return new Snapshot(file, text, Document::diagnostics);
  }

  static Snapshot unreadable(StudyFile file, String reason) {
    Diagnostic fault =
        new Diagnostic("file", Message.Severity.ERROR, reason, new Range(0, 0, 1, 1));
    return new Snapshot(file, "", empty -> List.of(fault));
  }

  /** The file. */
  public StudyFile file() {
    return file;
  }

  /** The text, which may not have been saved. */
  public String text() {
    return text;
  }

  /** The language's services on this text. */
  public Document document() {
    return document;
  }

  /** The problems and the pruning verdicts. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The statements, worked out here so that the UI thread need not. */
  public List<OutlineItem> outline() {
    return outline;
  }

  /** The data files, as they were when it was read. */
  public DataFiles data() {
    return data;
  }

  /** When the reading began. */
  public Instant time() {
    return time;
  }

  Origin origin() {
    return new Origin(text, data);
  }

  /** This study with more lines at its end, read anew. Not for the UI thread. */
  public Snapshot followedBy(List<String> lines) {
    return read(file, text + "\n" + String.join("\n", lines) + "\n");
  }

  /** The study, unless it has an error. */
  public Optional<Study> study() {
    return document.reading().study();
  }

  /** The errors. */
  public List<Message> errors() {
    return diagnostics.stream()
        .filter(found -> found.severity() == Message.Severity.ERROR)
        .map(error -> Message.error(error.text(), error.range().line()))
        .toList();
  }
}
