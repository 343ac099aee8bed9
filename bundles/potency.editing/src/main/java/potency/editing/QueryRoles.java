package potency.editing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import potency.model.Assignment;
import potency.model.Effect;
import potency.model.MeanTerm;
import potency.model.ProbabilityTerm;
import potency.model.Query;
import potency.model.VariableDecl;

/**
 * The parts that variables play in the query, read from a model that may have errors.
 *
 * @param exposures those that it sets to a value
 * @param outcomes the others whose response it asks about; not those that it is conditional on
 */
public record QueryRoles(List<VariableDecl> exposures, List<VariableDecl> outcomes) {
  /** For the study of an element. Both lists are empty if it has no query. */
  public static QueryRoles of(EObject element) {
    Set<VariableDecl> exposures = new LinkedHashSet<>();
    Set<VariableDecl> outcomes = new LinkedHashSet<>();
    for (Query query : Elements.statements(element, Query.class)) {
      for (EObject part : EcoreUtil2.eAllContentsAsList(query)) {
        if (part instanceof Effect effect) {
          exposures.add(effect.getCause());
          outcomes.add(effect.getOutcome());
        } else if (part instanceof Assignment setting && setting.getAssignments().isEmpty()) {
          exposures.add(setting.getVariable());
        } else if (part instanceof ProbabilityTerm term) {
          term.getPropositions().forEach(it -> outcomes.add(it.getResponse().getVariable()));
        } else if (part instanceof MeanTerm mean) {
          outcomes.add(mean.getResponse().getVariable());
        }
      }
    }
    outcomes.removeAll(exposures);
    return new QueryRoles(declared(exposures), declared(outcomes));
  }

  private static List<VariableDecl> declared(Set<VariableDecl> variables) {
    return variables.stream().filter(it -> it != null && it.eContainer() != null).toList();
  }
}
