package potency.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import potency.model.BidirectedEdge;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.PoolDecl;
import potency.model.Query;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/** Questions about a model that need no text. The model may have errors. */
public final class Elements {
  private Elements() {}

  /** The study that holds an element. */
  public static StudyModel study(EObject element) {
    return (StudyModel) EcoreUtil.getRootContainer(element);
  }

  /** The statements of one kind in the study of an element, in the order of the text. */
  public static <T> List<T> statements(EObject element, Class<T> kind) {
    return study(element).getStatements().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The variables in the study of an element, in the order of the text. */
  public static List<VariableDecl> variables(EObject element) {
    return statements(element, VariableStatement.class).stream()
        .flatMap(statement -> statement.getVariables().stream())
        .toList();
  }

  /** Whether a statement is drawn as a card: a query, a budget, a candidate or a pool. */
  public static boolean isCard(EObject element) {
    return element instanceof Query
        || element instanceof Budget
        || element instanceof CandidateDecl
        || element instanceof PoolDecl;
  }

  /** The variables that an element names anywhere, each once. */
  public static List<VariableDecl> mentioned(EObject element) {
    return Stream.concat(Stream.of(element), EcoreUtil2.eAllContentsAsList(element).stream())
        .flatMap(part -> part.eCrossReferences().stream())
        .filter(VariableDecl.class::isInstance)
        .map(VariableDecl.class::cast)
        .distinct()
        .toList();
  }

  /** Whether a variable is declared {@code hidden}. */
  public static boolean isHidden(VariableDecl variable) {
    return ((VariableStatement) variable.eContainer()).isUnrecorded();
  }

  /** The variables and the latents in the study of an element, which share their names. */
  public static List<Named> nodes(EObject element) {
    return Stream.<Named>concat(
            variables(element).stream(), statements(element, Latent.class).stream())
        .toList();
  }

  /** Whether an edge leads from one variable to another; a {@code <->} leads both ways. */
  public static boolean joins(Link link, Named from, Named to) {
    return (from.equals(link.getSource()) && to.equals(link.getTarget()))
        || (link instanceof BidirectedEdge
            && to.equals(link.getSource())
            && from.equals(link.getTarget()));
  }
}
