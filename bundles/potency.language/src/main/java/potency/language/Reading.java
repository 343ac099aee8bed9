package potency.language;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import potency.graph.Admg;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.language.internal.meaning.Translation;
import potency.model.Named;
import potency.model.Query;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.study.Message;
import potency.study.Presentation;
import potency.study.Study;

/** What a text came to: its problems, its study if none is an error, and where its parts stand. */
public final class Reading {
  private final Source source;
  private final StudyModel model;
  private final Translation translation;
  private final List<Problem> problems;
  private final Map<String, VariableDecl> variables = new HashMap<>();

  Reading(Source source, StudyModel model, Translation translation, List<Problem> problems) {
    this.source = source;
    this.model = model;
    this.translation = translation;
    this.problems = List.copyOf(problems);
    Statements.variables(model).forEach(each -> variables.putIfAbsent(each.getName(), each));
  }

  /** The text that was read, which all ranges refer to. */
  public String text() {
    return source.text();
  }

  /** The study, unless there is an error. */
  public Optional<Study> study() {
    return translation.study();
  }

  /**
   * The graph without its hidden variables. It survives errors in the data, the query and the
   * candidates.
   */
  public Optional<Admg> graph() {
    return translation.graph();
  }

  /**
   * The titles, the positions and the graph as drawn. They survive whatever {@link #graph()} does.
   */
  public Presentation presentation() {
    return translation.presentation();
  }

  /** The errors, warnings and notes, in the order of the text. */
  public List<Problem> problems() {
    return problems;
  }

  /** The problems as messages. */
  public List<Message> messages() {
    return problems.stream().map(Problem::message).toList();
  }

  /** Whether all of the text is in {@link #model()}: it could be read, and has no syntax error. */
  public boolean isParsed() {
    return translation.parsed();
  }

  /** The data files that the study names, also those that are missing. */
  public List<Path> dataFiles() {
    return translation.dataFiles();
  }

  /**
   * The linked EMF model, with Xtext's nodes attached. It lacks the statements that have a syntax
   * error. An unknown name is linked to a proxy of that name.
   */
  public StudyModel model() {
    return model;
  }

  /** Where a variable's name is declared. */
  public Optional<Range> variableRange(String name) {
    return Optional.ofNullable(variables.get(name)).map(source::nameOf);
  }

  /** The statement that declares a candidate: its own, or the pool that made it. */
  public Optional<Named> declarationOf(String candidate) {
    return Optional.ofNullable(translation.candidates().get(candidate));
  }

  /** Where a candidate's name is declared, or that of the pool that made it. */
  public Optional<Range> candidateRange(String name) {
    return declarationOf(name).map(source::nameOf);
  }

  /** The query's statement. */
  public Optional<Range> queryRange() {
    return Statements.of(model, Query.class).stream().findFirst().map(source::rangeOf);
  }

  /** The text of an element of {@link #model()}, without the comments and spaces around it. */
  public Range rangeOf(EObject element) {
    return source.rangeOf(element);
  }

  /** The range of this offset and length. */
  public Range range(int offset, int length) {
    return source.range(offset, length);
  }
}
