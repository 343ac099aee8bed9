package potency.language.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import potency.formats.TablePreview;
import potency.language.Names;
import potency.language.Problem;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.language.ide.Edit;
import potency.language.ide.Kind;
import potency.language.ide.PooledName;
import potency.language.ide.Rename;
import potency.language.ide.internal.Symbols.Occurrence;
import potency.language.ide.internal.Symbols.Symbol;
import potency.language.internal.Statements;
import potency.model.DataStatement;
import potency.model.PoolDecl;

/** Renames a declaration with its mentions, unless that would break the study or change it. */
public final class Renamer {
  private final Reading reading;
  private final Symbols symbols;
  private final Path folder;

  public Renamer(Reading reading, Symbols symbols, Path folder) {
    this.reading = reading;
    this.symbols = symbols;
    this.folder = folder;
  }

  /** The name at an offset, if the study declares it. */
  public Optional<Occurrence> target(int offset) {
    return symbols.at(offset).filter(each -> symbols.declaration(each.symbol()).isPresent());
  }

  /** The edits, or the reason for having none. */
  public Rename rename(int offset, String typed) {
    String name = Names.unquote(typed.strip());
    Optional<Occurrence> target = target(offset);
    if (!reading.isParsed()) {
      return refused("Mend the syntax errors first: they may hide mentions of the name.");
    } else if (target.isEmpty()) {
      return refused("There is no declared name here.");
    } else if (name.isBlank() || name.lines().count() > 1) {
      return refused("A name cannot be empty, or have more than one line.");
    }
    Symbol symbol = target.get().symbol();
    String written =
        switch (symbol.kind()) {
          case VALUE -> Names.value(name);
          case RESOURCE -> Names.resource(name);
          default -> Names.quote(name);
        };
    List<Edit> edits =
        Stream.concat(
                symbols.occurrences(symbol).stream().map(each -> Edit.of(each.range(), written)),
                Stream.concat(keptColumns(symbol, name), pooledNames(symbol, name)))
            .sorted(Comparator.comparingInt(Edit::offset))
            .toList();
    return newError(edits)
        .or(() -> lostValue(symbol, edits))
        .map(Renamer::refused)
        .orElse(new Rename(edits, Optional.empty()));
  }

  private Optional<String> newError(List<Edit> edits) {
    StudyReader reader = StudyReader.withoutDataFiles();
    List<Problem> before = reader.read(reading.text(), folder).problems();
    List<Problem> after = reader.read(Edit.apply(reading.text(), edits), folder).problems();
    return after.stream()
        .filter(Problem::isError)
        .filter(error -> errors(after, error.code()) > errors(before, error.code()))
        .findFirst()
        .map(error -> "That would break the study. " + error.text());
  }

  private static long errors(List<Problem> problems, Problem.Code code) {
    return problems.stream().filter(each -> each.isError() && each.code() == code).count();
  }

  /** The names that a pool makes hold its own name and its variables'. */
  private Stream<Edit> pooledNames(Symbol symbol, String name) {
    List<String> pools =
        Statements.of(reading.model(), PoolDecl.class).stream().map(PoolDecl::getName).toList();
    List<Edit> edits = new ArrayList<>();
    for (Occurrence member : symbols.ofKind(Kind.CANDIDATE)) {
      PooledName pooled = new PooledName(member.symbol().name());
      if (symbol.kind() == Kind.POOL && pooled.isOfPool(symbol.name())) {
        edits.add(Edit.of(member.range(), Names.quote(pooled.inPool(name))));
      } else if (symbol.kind() == Kind.VARIABLE
          && pools.stream().anyMatch(pooled::isOfPool)
          && pooled.mentions(symbol.name())) {
        edits.add(Edit.of(member.range(), Names.quote(pooled.withVariable(symbol.name(), name))));
      }
    }
    return edits.stream();
  }

  /**
   * Columns are matched by name, so each statement that read the variable's is told its old one.
   */
  private Stream<Edit> keptColumns(Symbol symbol, String name) {
    if (symbol.kind() != Kind.VARIABLE || symbol.name().equalsIgnoreCase(name)) {
      return Stream.empty();
    }
    return Statements.of(reading.model(), DataStatement.class).stream()
        .filter(
            data ->
                data.getRecodings().stream()
                    .noneMatch(rule -> symbol.name().equals(rule.getVariable().getName())))
        .filter(
            data ->
                DataSources.of(data, folder).stream()
                    .flatMap(file -> TablePreview.columnsOf(file.source()).stream())
                    .anyMatch(column -> loosely(column.name()).equals(loosely(symbol.name()))))
        .map(
            data ->
                new Edit(
                    reading.rangeOf(data).end(),
                    0,
                    " with " + Names.quote(name) + " = " + Names.quote(symbol.name())));
  }

  private Optional<String> lostValue(Symbol symbol, List<Edit> edits) {
    if (reading.dataFiles().isEmpty() || symbol.kind() != Kind.VALUE) {
      return Optional.empty();
    }
    Reading after = new StudyReader().read(Edit.apply(reading.text(), edits), folder);
    return after.problems().stream()
        .filter(each -> reading.study().isPresent() && each.isError())
        .findFirst()
        .map(error -> "A data file uses the old name. " + error.text());
  }

  /** As lenient as the matching of headings to variables. */
  private static String loosely(String name) {
    return Names.unquote(name).toLowerCase(Locale.ROOT).replaceAll("[\\h_.]+", " ");
  }

  private static Rename refused(String reason) {
    return new Rename(List.of(), Optional.of(reason));
  }
}
