package potency.language.ide;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import potency.language.Range;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.language.ide.internal.Completer;
import potency.language.ide.internal.Formatter;
import potency.language.ide.internal.Hovers;
import potency.language.ide.internal.Outline;
import potency.language.ide.internal.QuickFixes;
import potency.language.ide.internal.Renamer;
import potency.language.ide.internal.Symbols;
import potency.language.ide.internal.Verdicts;
import potency.study.Verdict;

/** One version of a study's text. Offsets count {@code char}s from 0. */
public final class Document {
  private final Reading reading;
  private final Path folder;
  private final Supplier<Symbols> symbols;
  private final Supplier<Verdicts> verdicts;

  Document(Reading reading, Path folder) {
    this.reading = reading;
    this.folder = folder;
    this.symbols = Suppliers.memoize(() -> new Symbols(reading));
    this.verdicts = Suppliers.memoize(() -> new Verdicts(reading));
  }

  /** The study, its problems and the places of its parts. */
  public Reading reading() {
    return reading;
  }

  /** The verdict on each candidate; none while the study has an error. */
  public List<Verdict> verdicts() {
    return verdicts.get().all();
  }

  /** The problems, and then the verdicts on useless candidates. */
  public List<Diagnostic> diagnostics() {
    Stream<Diagnostic> problems =
        reading.problems().stream()
            .map(p -> new Diagnostic(p.code().label(), p.severity(), p.text(), p.range()));
    return Stream.concat(problems, verdicts.get().diagnostics().stream()).toList();
  }

  /** The quick fixes for one of {@link #diagnostics()}, the likeliest first. */
  public List<Fix> fixes(Diagnostic diagnostic) {
    return new QuickFixes(reading, verdicts.get()).of(diagnostic);
  }

  /** What can be typed at a cursor. */
  public List<Completion> complete(int offset) {
    boolean possible =
        offset >= 0
            && offset <= reading.text().length()
            && reading.text().length() <= StudyReader.MAX_LENGTH;
    return possible ? new Completer(reading, folder, offset).proposals() : List.of();
  }

  /** What there is to say about the word at an offset. */
  public Optional<Hover> hover(int offset) {
    return new Hovers(reading, verdicts.get(), folder).at(offset, symbols.get());
  }

  /** Where the name at an offset is declared, or the data file that is named there. */
  public Optional<Target> definition(int offset) {
    return symbols.get().at(offset).flatMap(mention -> symbols.get().definition(mention, folder));
  }

  /** Every place where the name at an offset stands, its declaration included. */
  public List<Range> references(int offset) {
    return symbols.get().at(offset).stream()
        .flatMap(mention -> symbols.get().occurrences(mention.symbol()).stream())
        .map(Symbols.Occurrence::range)
        .toList();
  }

  /** The name at an offset, if it is one that the study declares. */
  public Optional<Range> renameRange(int offset) {
    return new Renamer(reading, symbols.get(), folder)
        .target(offset)
        .map(Symbols.Occurrence::range);
  }

  /** Renames what stands at an offset. The new name gets backticks if it needs them. */
  public Rename rename(int offset, String newName) {
    return new Renamer(reading, symbols.get(), folder).rename(offset, newName);
  }

  /** The statements, grouped by what they are about. */
  public List<OutlineItem> outline() {
    return new Outline(reading).items();
  }

  /** The edits that tidy the spacing; none while there is a syntax error. */
  public List<Edit> format() {
    return reading.isParsed() ? Formatter.edits(reading) : List.of();
  }
}
