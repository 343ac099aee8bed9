package potency.study;

import java.util.List;
import java.util.Optional;
import potency.graph.Admg;
import potency.graph.Variable;

/**
 * Everything that a {@code .causal} file says, with its tables read and its pools expanded.
 *
 * @param graph the variables and their causes, with the {@code hidden} ones projected out
 * @param tables the {@code data} statements
 * @param known the {@code known} statements
 * @param query the quantity to bound
 * @param queryLine the line of the query; 0 if it has none
 * @param candidates what can be chosen
 * @param pricing the costs of sets, and the budget
 * @param confidence the {@code confidence} statement
 * @param presentation the titles and the picture
 */
public record Study(
    Admg graph,
    List<Table> tables,
    List<Constraint> known,
    Quantity query,
    int queryLine,
    List<Candidate> candidates,
    Pricing pricing,
    Optional<Confidence> confidence,
    Presentation presentation) {
  public Study {
    tables = List.copyOf(tables);
    known = List.copyOf(known);
    candidates = List.copyOf(candidates);
  }

  /** A study with no {@code confidence} statement and no titles. */
  public Study(
      Admg graph,
      List<Table> tables,
      List<Constraint> known,
      Quantity query,
      int queryLine,
      List<Candidate> candidates,
      Pricing pricing) {
    this(
        graph,
        tables,
        known,
        query,
        queryLine,
        candidates,
        pricing,
        Optional.empty(),
        Presentation.PLAIN);
  }

  /** The graph as it was declared, with its {@code hidden} variables. */
  public Admg drawnGraph() {
    return presentation.drawn().orElse(graph);
  }

  /** Whether a variable of {@link #drawnGraph()} is declared {@code hidden}. */
  public boolean isHidden(Variable variable) {
    return variable.index() >= graph.variables().size();
  }

  /** This study on other edges and hidden causes among the same variables. */
  public Study withGraph(Admg other) {
    return new Study(
        other, tables, known, query, queryLine, candidates, pricing, confidence, presentation);
  }

  /** This study with other candidates. */
  public Study withCandidates(List<Candidate> others) {
    return new Study(
        graph, tables, known, query, queryLine, others, pricing, confidence, presentation);
  }

  /** Whether any candidate has a size. */
  public boolean hasSizes() {
    return candidates.stream().anyMatch(candidate -> candidate.size().isPresent());
  }

  /** This study with other tables. */
  public Study withTables(List<Table> others) {
    return new Study(
        graph, others, known, query, queryLine, candidates, pricing, confidence, presentation);
  }
}
