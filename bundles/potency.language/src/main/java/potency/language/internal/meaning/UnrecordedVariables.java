package potency.language.internal.meaning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.language.internal.Statements;
import potency.model.Latent;
import potency.model.Link;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.study.Study;

/** Finds the variables that nobody recorded, and whose number of values may narrow the answer. */
public final class UnrecordedVariables {
  private static final int MOST_NAMED = 8;

  private final Admg graph;
  private final Map<Variable, List<Variable>> children = new HashMap<>();
  private final Map<Variable, List<HiddenCause>> causes = new HashMap<>();

  private UnrecordedVariables(Admg graph, BitSet relevant) {
    this.graph = graph;
    for (Edge edge : graph.edges()) {
      if (relevant.get(edge.to().index())) {
        children.computeIfAbsent(edge.from(), unseen -> new ArrayList<>()).add(edge.to());
      }
    }
    for (HiddenCause cause : graph.hiddenCauses()) {
      cause
          .children()
          .forEach(child -> causes.computeIfAbsent(child, unseen -> new ArrayList<>()).add(cause));
    }
  }

  /**
   * Those that are in no table and no quantity, and through which more could pass if they had more
   * values. A study without tables has none, since it says of no variable that it was recorded.
   */
  public static List<Variable> narrowing(StudyModel model, Study study) {
    if (study.tables().isEmpty()) {
      return List.of();
    }
    Admg graph = study.graph();
    Set<String> mentioned = new HashSet<>();
    study.tables().forEach(table -> table.columns().forEach(each -> mentioned.add(each.name())));
    model.eAllContents().forEachRemaining(element -> addMentions(element, mentioned));
    BitSet used = new BitSet();
    graph.variables().forEach(each -> used.set(each.index(), mentioned.contains(each.name())));
    UnrecordedVariables search =
        new UnrecordedVariables(graph, graph.identification().ancestors(used, new BitSet()));
    return graph.variables().stream()
        .filter(each -> !used.get(each.index()) && search.isBottleneck(each))
        .toList();
  }

  private static void addMentions(EObject element, Set<String> mentioned) {
    if (!(element instanceof Link || element instanceof Latent)) {
      for (EObject target : element.eCrossReferences()) {
        if (target instanceof VariableDecl variable) {
          mentioned.add(variable.getName());
        }
      }
    }
  }

  /** With one child, a variable that can copy all that the child does not see itself is none. */
  private boolean isBottleneck(Variable variable) {
    List<Variable> effects = children.getOrDefault(variable, List.of());
    if (effects.size() != 1) {
      return effects.size() > 1;
    }
    Variable child = effects.get(0);
    Set<Variable> seenByChild = new HashSet<>(graph.parents(child));
    double inputs =
        graph.parents(variable).stream()
            .filter(parent -> !seenByChild.contains(parent))
            .mapToDouble(Variable::size)
            .reduce(1, (a, b) -> a * b);
    return inputs > variable.size()
        || causes.getOrDefault(variable, List.of()).stream()
            .anyMatch(cause -> !cause.children().contains(child));
  }

  /** One warning for all of them, at the first. */
  static void warn(StudyModel model, Study study, Problems problems) {
    List<Variable> found = narrowing(model, study);
    if (found.isEmpty()) {
      return;
    }
    Variable first = found.get(0);
    String names =
        found.stream()
            .limit(MOST_NAMED)
            .map(each -> Names.quote(each.name()))
            .collect(Collectors.joining(", ", "", found.size() > MOST_NAMED ? ", …" : ""));
    String text =
        found.size() == 1
            ? "'%s' is in no table, yet the bounds assume that it has just %s values, which may narrow them. If nobody recorded it, declare it as: hidden %s"
                .formatted(first, first.size(), names)
            : "%s variables are in no table, yet the bounds assume that they have just their declared values, which may narrow them. If nobody recorded them, declare them as: hidden %s"
                .formatted(found.size(), names);
    Statements.variables(model).stream()
        .filter(each -> each.getName().equals(first.name()))
        .forEach(
            each -> problems.warning(Code.HIDDEN_VARIABLE, problems.source().nameOf(each), text));
  }
}
