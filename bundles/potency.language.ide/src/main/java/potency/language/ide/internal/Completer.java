package potency.language.ide.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import potency.formats.CsvTable;
import potency.formats.TablePreview;
import potency.formats.source.Column;
import potency.language.Names;
import potency.language.Reading;
import potency.language.ide.Completion;
import potency.language.ide.Kind;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.language.internal.meaning.Translation;
import potency.language.internal.syntax.Descriptions;
import potency.language.internal.syntax.Keywords;
import potency.model.CandidateDecl;
import potency.model.Experiment;
import potency.model.ResourceDecl;
import potency.model.StudyModel;
import potency.model.VariableDecl;

/** Proposes the names, values, columns and keywords that the grammar allows at a cursor. */
public final class Completer {
  private static final int MAX_PROPOSALS = 2_000;

  private static final int ROWS_FOR_CODES = 50_000;

  private final Reading reading;
  private final StudyModel model;
  private final Path folder;
  private final Cursor cursor;
  private final Map<String, Completion> proposals = new LinkedHashMap<>();

  public Completer(Reading reading, Path folder, int offset) {
    this.reading = reading;
    this.model = reading.model();
    this.folder = folder;
    this.cursor = new Cursor(reading.text(), offset);
  }

  /** Names before keywords, each in the order of the study or of the grammar. */
  public List<Completion> proposals() {
    if (!cursor.isOpen()) {
      return List.of();
    }
    Expectations.after(cursor.statement()).forEach(this::propose);
    if (proposals.isEmpty() && cursor.startsLine()) {
      // The statement above may be broken.
      Expectations.after("").forEach(this::propose);
    }
    return proposals.values().stream()
        .sorted(Comparator.comparing(each -> each.kind() == Kind.KEYWORD))
        .toList();
  }

  private void propose(AbstractElement element) {
    String rule = GrammarUtil.containingRule(element).getName();
    if (element instanceof Keyword keyword && !Keywords.isSoft(keyword)) {
      keyword(keyword.getValue(), rule);
    } else if (element instanceof Assignment assignment) {
      if (assignment.getTerminal() instanceof CrossReference) {
        mention(rule, assignment.getFeature());
      } else {
        attribute(rule + "." + assignment.getFeature());
      }
    }
  }

  private void keyword(String word, String rule) {
    boolean fits;
    if (Keywords.ofStatements().contains(word)) {
      fits = cursor.startsLine();
    } else if (word.endsWith("->")) {
      fits = rule.equals("Latent") || cursor.followsLoneName();
    } else {
      fits = Character.isLetter(word.charAt(0));
    }
    if (fits) {
      add(word, Kind.KEYWORD, Descriptions.meaning(word).orElse(""), word);
    }
  }

  private void mention(String rule, String feature) {
    if (rule.equals("Amount")) {
      for (ResourceDecl resource : Statements.of(model, ResourceDecl.class)) {
        add(resource.getName(), Kind.RESOURCE, "resource", Names.resource(resource.getName()));
      }
    } else if (rule.equals("Counterfactual")) {
      // The values of the variable are what is wanted there, nearly always.
      return;
    } else if (cursor.startsLine() || !feature.equals("source")) {
      for (VariableDecl variable : Statements.variables(model)) {
        String values =
            Statements.valuesOf(variable).stream().limit(6).collect(Collectors.joining(", "));
        addName(variable.getName(), Kind.VARIABLE, values);
      }
    }
  }

  private void attribute(String feature) {
    switch (feature) {
      case "Proposition.value", "Assignment.value", "FixedValue.value" ->
          cursor.comparedVariable().ifPresent(this::values);
      case "Row.values" -> cursor.column().ifPresent(this::values);
      case "Together.members", "Never.members" -> candidates();
      case "DataStatement.file", "Join.file" -> files();
      case "DataStatement.weight", "Join.keys", "Recoding.column", "ColumnTest.column" ->
          cursor.files(folder).forEach(this::allColumns);
      case "DataStatement.sheet", "Join.sheet" ->
          cursor.files(folder).stream().reduce((earlier, later) -> later).ifPresent(this::sheets);
      case "ColumnTest.value" -> cursor.testedColumn(false).ifPresent(this::codes);
      case "CodeRule.codes" -> cursor.testedColumn(true).ifPresent(this::codes);
      case "CodeRule.value" -> cursor.recodedVariable().ifPresent(this::values);
      case "VariableDecl.name" -> reading.dataFiles().forEach(this::columns);
      default -> {
        // New names and numbers cannot be proposed.
      }
    }
  }

  private void values(String name) {
    Statements.variables(model).stream()
        .filter(variable -> variable.getName().equals(name))
        .flatMap(variable -> Statements.valuesOf(variable).stream())
        .forEach(value -> add(value, Kind.VALUE, "value of " + name, Names.value(value)));
  }

  private void candidates() {
    for (CandidateDecl candidate : Statements.of(model, CandidateDecl.class)) {
      addName(
          candidate.getName(),
          Kind.CANDIDATE,
          candidate instanceof Experiment ? "experiment" : "assumption");
    }
    for (String name : Translation.pooledNames(model, new Source(reading.text()))) {
      addName(name, Kind.CANDIDATE, "from a pool");
    }
  }

  /** The headings of a file that are not variables yet. */
  private void columns(Path file) {
    Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Statements.variables(model).forEach(variable -> declared.add(variable.getName()));
    for (String heading : CsvTable.headings(file)) {
      if (!declared.contains(heading)) {
        addName(heading, Kind.COLUMN, "column of " + file.getFileName());
      }
    }
  }

  private void allColumns(DataSources.Named file) {
    for (Column column : TablePreview.columnsOf(file.source())) {
      addName(
          file.alias().map(alias -> alias + ".").orElse("") + column.name().strip(),
          Kind.COLUMN,
          column.description().isBlank()
              ? "column of " + file.source().path().getFileName()
              : column.description());
    }
  }

  private void sheets(DataSources.Named file) {
    TablePreview.sheetsOf(file.source().path())
        .forEach(name -> add(name, Kind.DATA, "sheet", Names.code(name)));
  }

  private void codes(String column) {
    cursor.files(folder).stream()
        .flatMap(file -> file.preview(column, ROWS_FOR_CODES).stream())
        .forEach(
            preview ->
                preview
                    .columns()
                    .get(0)
                    .counts()
                    .forEach(
                        (code, count) -> add(code, Kind.VALUE, "in " + column, Names.code(code))));
  }

  private void files() {
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(
              name ->
                  name.matches(
                      "(?i)[^\"]*\\.(csv|tsv|txt|gz|dta|z?sav|sas7bdat|xpt|xlsx?|rds|rda|rdata|parquet)"))
          .sorted()
          .forEach(name -> add(name, Kind.DATA, "data file", "\"" + name + "\""));
    } catch (IOException | UncheckedIOException unreadable) {
      // A study that has not been saved yet may have no folder.
    }
  }

  private void addName(String name, Kind kind, String detail) {
    if (cursor.matches(name) && proposals.size() < MAX_PROPOSALS) {
      add(name, kind, detail, Names.quote(name));
    }
  }

  private void add(String label, Kind kind, String detail, String text) {
    if (cursor.matches(label)) {
      proposals.putIfAbsent(kind + label, new Completion(label, kind, detail, cursor.edit(text)));
    }
  }
}
