package potency.language.ide;

import java.nio.file.Path;
import java.util.List;
import potency.language.StudyReader;
import potency.language.ide.internal.Expectations;
import potency.language.ide.internal.Highlighter;

/**
 * The editing features of the study language, for any editor. One instance serves many threads and
 * files, and keeps the tables of recent data files. Broken text never makes it throw.
 */
public final class LanguageService {
  private final StudyReader reader;

  /** A service that reads the data files. */
  public LanguageService() {
    this(StudyReader.caching());
  }

  private LanguageService(StudyReader reader) {
    this.reader = reader;
  }

  /** A service whose studies lack the tables of files. A rename still minds their headings. */
  public static LanguageService withoutDataFiles() {
    return new LanguageService(StudyReader.withoutDataFiles());
  }

  /** The colours of a text, in order. It needs no parse, so it can run on every keystroke. */
  public static List<Highlight> highlight(String text) {
    return text.length() > StudyReader.MAX_LENGTH ? List.of() : Highlighter.of(text);
  }

  /** Loads what completion needs, which takes about a second. Call it on a background thread. */
  public static void prepareCompletion() {
    Expectations.after("");
  }

  /** Reads one version of the text of a study file. The file itself need not exist. */
  public Document open(String text, Path studyFile) {
    Path parent = studyFile.toAbsolutePath().getParent();
    Path folder = parent == null ? studyFile : parent;
    return new Document(reader.read(text, folder), folder);
  }
}
