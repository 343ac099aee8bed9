package potency.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import potency.language.Problem;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Document;
import potency.language.ide.Edit;
import potency.language.ide.LanguageService;
import potency.model.StudyModel;

/** One version of a study's text, parsed. It never changes: an edit makes another draft. */
public final class Draft {
  private static final LanguageService WITH_DATA = new LanguageService();
  private static final LanguageService WITHOUT_DATA = LanguageService.withoutDataFiles();

  private final LanguageService language;
  private final Path file;
  private final Document document;
  private final Reading reading;
  private final Map<String, EObject> elements;
  private final List<Long> dataStamps;
  private final List<Edit> edits;
  private final List<String> remarks;
  private Findings findings;

  private Draft(
      LanguageService language, String text, Path file, List<Edit> edits, List<String> remarks) {
    this.language = language;
    this.file = file;
    this.edits = edits;
    this.remarks = remarks;
    document = language.open(text, file);
    reading = document.reading();
    elements = Identities.of(reading.model());
    dataStamps = dataStamps();
  }

  /** Parses a text for a study file, which need not exist. */
  public static Draft of(String text, Path file) {
    return new Draft(WITH_DATA, text, file, List.of(), List.of());
  }

  /** As {@link #of}, but as quick with large data files as without: it reads none of them. */
  public static Draft withoutData(String text, Path file) {
    return new Draft(WITHOUT_DATA, text, file, List.of(), List.of());
  }

  /** What leads here from a draft that this one was made from, to be applied one after another. */
  public List<Edit> editsSince(Draft earlier) {
    return edits.subList(earlier.edits.size(), edits.size());
  }

  /** What those edits did besides, which the user should be told, in whole sentences. */
  public List<String> remarksSince(Draft earlier) {
    return remarks.subList(earlier.remarks.size(), remarks.size());
  }

  /** The text. */
  public String text() {
    return reading.text();
  }

  /** The draft's own model, which knows its text and must not be changed. */
  public StudyModel model() {
    return reading.model();
  }

  /** What the language makes of the text. */
  public Reading reading() {
    return reading;
  }

  /** The problems and verdicts, by element. */
  public synchronized Findings findings() {
    if (findings == null) {
      findings = new Findings(document);
    }
    return findings;
  }

  /** The first syntax error, with its line. */
  public Optional<String> syntaxError() {
    return reading.isParsed() ? Optional.empty() : findings().firstError();
  }

  /** The draft's own version of an element of another model of this study. */
  public <T> Optional<T> find(EObject element, Class<T> type) {
    EObject found = null;
    if (element instanceof StudyModel) {
      found = model();
    } else if (Identities.hasKey(element)) {
      found = elements.get(Identities.keyOf(element));
    }
    return Optional.ofNullable(found).filter(type::isInstance).map(type::cast);
  }

  /** As {@link #find}, for an edit, which is refused if there is none. */
  public <T> T twin(EObject element, Class<T> type) {
    return find(element, type).orElseThrow(() -> new Refusal("That is no longer in the study."));
  }

  /** Where an element of any model of this study stands in the text. */
  public Optional<Range> rangeOf(EObject element) {
    return find(element, EObject.class).filter(Identities::hasKey).map(reading::rangeOf);
  }

  /** Whether a data file has changed since this was read. */
  boolean isStale() {
    return !dataStamps.equals(dataStamps());
  }

  Document document() {
    return document;
  }

  /** The draft after some edits of this text that do not overlap. It must parse. */
  Draft next(List<Edit> changes, List<String> said) {
    if (changes.isEmpty()) {
      return this;
    }
    // From the end backward, so that no edit moves the text of a later one.
    Stream<Edit> backward =
        changes.stream().sorted(Comparator.comparingInt(Edit::offset).reversed());
    Draft next =
        new Draft(
            language,
            Edit.apply(text(), changes),
            file,
            Stream.concat(edits.stream(), backward).toList(),
            Stream.concat(remarks.stream(), said.stream()).toList());
    if (!next.reading.isParsed()) {
      throw new Refusal(next.errors().get(0).text());
    }
    return next;
  }

  /**
   * Passes an edit that holds text from the user, unless that text causes an error or reaches
   * beyond its own statement.
   */
  Draft accept(Draft next, int addedStatements) {
    if (next.model().getStatements().size() != model().getStatements().size() + addedStatements
        || next.comments() != comments()) {
      throw new Refusal("Comments and further statements can be typed only in the text.");
    }
    return withoutNewErrors(next);
  }

  /** Passes an edit unless it causes an error. */
  Draft withoutNewErrors(Draft next) {
    // Messages hold names and lines, which an edit changes; so old errors are known by their kind.
    List<Problem.Code> known = new ArrayList<>(errors().stream().map(Problem::code).toList());
    for (Problem error : next.errors()) {
      if (!known.remove(error.code())) {
        throw new Refusal(error.text());
      }
    }
    return next;
  }

  private List<Problem> errors() {
    return reading.problems().stream().filter(Problem::isError).toList();
  }

  private long comments() {
    return StreamSupport.stream(Syntax.node(model()).getLeafNodes().spliterator(), false)
        .filter(Syntax::isComment)
        .count();
  }

  private List<Long> dataStamps() {
    return reading.dataFiles().stream().map(data -> data.toFile().lastModified()).toList();
  }
}
