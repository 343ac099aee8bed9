package potency.language.internal.meaning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.language.Problem;
import potency.language.Range;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.CandidateDecl;
import potency.model.DataStatement;
import potency.model.Join;
import potency.model.Known;
import potency.model.Named;
import potency.model.Query;
import potency.model.StudyModel;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Presentation;
import potency.study.Pricing;
import potency.study.Quantity;
import potency.study.Realisability;
import potency.study.Study;
import potency.study.Table;

/**
 * What a model means.
 *
 * @param parsed whether the model holds all of its text
 * @param graph the graph without its hidden variables, unless it has an error
 * @param presentation the titles and the picture
 * @param study the study, unless anything has an error
 * @param dataFiles the files that its {@code data} statements name
 * @param candidates the statement that declares each candidate
 */
public record Translation(
    boolean parsed,
    Optional<Admg> graph,
    Presentation presentation,
    Optional<Study> study,
    List<Path> dataFiles,
    Map<String, Named> candidates) {
  /**
   * For a text with syntax errors. What is missing from its model would only cause false errors.
   */
  public static Translation unparsed(StudyModel model, Path folder) {
    Map<String, Named> candidates = new HashMap<>();
    Statements.of(model, CandidateDecl.class).forEach(c -> candidates.putIfAbsent(c.getName(), c));
    return new Translation(
        false,
        Optional.empty(),
        Presentation.PLAIN,
        Optional.empty(),
        filesOf(model, folder),
        candidates);
  }

  /** Checks a model and makes its study. */
  public static Translation of(StudyModel model, Path folder, DataFiles files, Problems problems) {
    Source source = problems.source();
    Scope scope = new Scope(model, problems);
    Optional<Admg> declared = new GraphReader(scope, problems).read(model);
    Supports supports = new Supports(model, scope, problems);
    List<Table> read = tablesOf(model, scope, folder, files, problems);
    supports.complete(read, declared);
    List<Table> tables = read.stream().map(supports::applyTo).toList();
    Optional<Admg> whole = declared.map(supports::applyTo);
    Optional<Admg> graph = whole.map(each -> withoutHidden(each, scope));
    Optional<Admg> drawn = whole.filter(each -> each.variables().size() > scope.variables().size());
    Presentation presentation = PresentationReader.read(model, drawn, problems);
    Optional<Confidence> confidence = Sampling.confidence(model, problems);
    model.getStatements().forEach(each -> Clauses.requireOnce(each, problems));

    QuantityReader quantities = new QuantityReader(scope, tables, problems, false);
    Optional<Query> statement = queryOf(model, problems);
    Optional<Quantity> query =
        statement.flatMap(each -> problems.attempt(() -> quantities.read(each.getExpression())));
    List<Constraint> known = new ArrayList<>();
    problems
        .attemptEach(
            Statements.of(model, Known.class),
            each -> quantities.read(each.getClaim(), source.lineOf(each)))
        .forEach(known::addAll);
    CandidateReader offers = new CandidateReader(model, scope, tables, problems);
    List<Candidate> candidates = offers.candidates();
    Pricing pricing = offers.pricing();
    graph.ifPresent(each -> warnOfUnrealisable(each, candidates, offers.declarations(), problems));
    Optional<Study> study = Optional.empty();
    if (!problems.hasErrors()) {
      int line = source.lineOf(statement.orElseThrow());
      study =
          Optional.of(
              new Study(
                  graph.orElseThrow(),
                  tables,
                  known,
                  query.orElseThrow(),
                  line,
                  candidates,
                  pricing,
                  confidence,
                  presentation));
    }
    if (tables.size() == Statements.of(model, DataStatement.class).size()) {
      study.ifPresent(each -> UnrecordedVariables.warn(model, each, problems));
    }
    return new Translation(
        true, graph, presentation, study, filesOf(model, folder), offers.declarations());
  }

  private static List<Table> tablesOf(
      StudyModel model, Scope scope, Path folder, DataFiles files, Problems problems) {
    TableReader data = new TableReader(scope, problems, folder, files);
    List<Table> tables = new ArrayList<>();
    problems
        .attemptEach(Statements.of(model, DataStatement.class), data::read)
        .forEach(table -> table.ifPresent(tables::add));
    data.noteSharedKeys();
    return tables;
  }

  private static Admg withoutHidden(Admg graph, Scope scope) {
    List<Variable> recorded = scope.variables();
    return graph.variables().size() > recorded.size() ? graph.project(recorded) : graph;
  }

  /** The names of the experiments that a model's pools make, whatever errors it has elsewhere. */
  public static List<String> pooledNames(StudyModel model, Source source) {
    Problems ignored = new Problems(source);
    return new CandidateReader(model, new Scope(model, ignored), List.of(), ignored)
        .candidates().stream()
            .filter(candidate -> candidate.kind() == Candidate.Kind.POOLED)
            .map(Candidate::name)
            .toList();
  }

  private static Optional<Query> queryOf(StudyModel model, Problems problems) {
    List<Query> queries = Statements.of(model, Query.class);
    if (queries.isEmpty()) {
      problems.error(
          Problem.Code.MISSING_QUERY,
          problems.source().lineRange(1),
          "The study has no query. Add the quantity to bound, such as: query ATE(X, Y)");
    }
    return Declarations.single(queries, "query", problems);
  }

  private static void warnOfUnrealisable(
      Admg graph, List<Candidate> candidates, Map<String, Named> declarations, Problems problems) {
    for (Candidate candidate : candidates) {
      Optional<Message> warning = Realisability.warning(graph, candidate);
      if (warning.isPresent()) {
        Range range = problems.source().nameOf(declarations.get(candidate.name()));
        problems.add(Problem.Code.UNREALISABLE, warning.get(), range);
      }
    }
  }

  private static List<Path> filesOf(StudyModel model, Path folder) {
    return Statements.of(model, DataStatement.class).stream()
        .flatMap(
            statement ->
                Stream.concat(
                    Stream.ofNullable(statement.getFile()),
                    statement.getJoins().stream().map(Join::getFile)))
        .filter(Objects::nonNull)
        .flatMap(file -> DataFiles.resolve(folder, file).stream())
        .distinct()
        .toList();
  }
}
