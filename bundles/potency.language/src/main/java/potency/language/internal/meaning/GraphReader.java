package potency.language.internal.meaning;

import static potency.model.CausalPackage.Literals.LATENT__CHILDREN;
import static potency.model.CausalPackage.Literals.LINK__SOURCE;
import static potency.model.CausalPackage.Literals.LINK__TARGET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Source;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Statement;
import potency.model.StudyModel;

/** Reads the edges and the hidden causes. */
final class GraphReader {
  private final Scope scope;
  private final Problems problems;
  private final Source source;
  private final Map<Edge, Link> edges = new LinkedHashMap<>();
  private final Map<Set<Variable>, Link> pairs = new HashMap<>();
  private final List<HiddenCause> causes = new ArrayList<>();

  GraphReader(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    this.source = problems.source();
  }

  /** The graph with its hidden variables, unless it or its variables have an error. */
  Optional<Admg> read(StudyModel model) {
    problems.attemptEach(model.getStatements(), this::add);
    List<Variable> variables = scope.nodes();
    while (!problems.isFull()) {
      List<Edge> cycle = Cycles.find(variables.size(), edges.keySet());
      if (cycle.isEmpty()) {
        break;
      }
      breakCycle(cycle);
    }
    return problems.hasErrors()
        ? Optional.empty()
        : Optional.of(new Admg(variables, List.copyOf(edges.keySet()), causes));
  }

  private Statement add(Statement statement) {
    if (statement instanceof Link link) {
      addLink(link, scope.variable(link, LINK__SOURCE), scope.variable(link, LINK__TARGET));
    } else if (statement instanceof Latent latent) {
      List<Variable> children = scope.variables(latent, LATENT__CHILDREN);
      if (children.size() > 1) {
        causes.add(new HiddenCause(latent.getName(), children));
      } else {
        String text =
            "'%s' has one child, so it changes nothing: every variable has noise of its own.";
        problems.warning(Code.NO_EFFECT, source.nameOf(latent), text.formatted(latent.getName()));
      }
    }
    return statement;
  }

  private void addLink(Link link, Variable from, Variable to) {
    boolean directed = link instanceof DirectedEdge;
    if (from.equals(to)) {
      String text =
          directed
              ? "'%s' cannot be its own cause."
              : "'%s' cannot share a hidden cause with itself.";
      throw problems.error(Code.CYCLE, source.rangeOf(link), text.formatted(from));
    }
    Link first =
        directed
            ? edges.putIfAbsent(new Edge(from, to), link)
            : pairs.putIfAbsent(Set.of(from, to), link);
    if (first != null) {
      String text = "This edge is already on line %s.".formatted(source.lineOf(first));
      problems.warning(Code.DUPLICATE, source.rangeOf(link), text);
    } else if (!directed) {
      causes.add(new HiddenCause("", List.of(from, to)));
    }
  }

  /** Blames the edge that was written last, and takes it out so that other cycles can be found. */
  private void breakCycle(List<Edge> cycle) {
    Edge last =
        Collections.max(cycle, Comparator.comparingInt(e -> source.rangeOf(edges.get(e)).offset()));
    Collections.rotate(cycle, -cycle.indexOf(last));
    StringJoiner path = new StringJoiner(" -> ").add(Names.quote(last.from().name()));
    cycle.forEach(edge -> path.add(Names.quote(edge.to().name())));
    problems.error(
        Code.CYCLE,
        source.rangeOf(edges.remove(last)),
        "This edge closes a cycle, so '%s' would be its own cause: %s."
            .formatted(last.from(), path));
  }
}
