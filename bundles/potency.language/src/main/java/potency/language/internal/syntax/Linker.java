package potency.language.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.language.Names;
import potency.language.internal.Statements;
import potency.model.CausalPackage;
import potency.model.Named;
import potency.model.ResourceDecl;
import potency.model.StudyModel;

/**
 * Links every mention to its declaration, in one pass. A study has a single flat scope for each
 * kind of name, so it needs no index and no lazy proxies. An unknown name gets a proxy that carries
 * the name; reporting it is left to the translation, which knows what was meant.
 */
public final class Linker implements ILinker {
  @Override
  public void linkModel(EObject root, IDiagnosticConsumer unused) {
    if (root instanceof StudyModel model) {
      link(model);
    }
  }

  static void link(StudyModel model) {
    Map<String, Named> variables = byName(Statements.variables(model));
    Map<String, Named> resources = byName(Statements.of(model, ResourceDecl.class));
    Map<CrossReference, String> features = new HashMap<>();
    Map<Slot, List<Named>> lists = new HashMap<>();
    for (INode node : NodeModelUtils.getNode(model).getAsTreeIterable()) {
      if (node.getGrammarElement() instanceof CrossReference mention) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
        String feature =
            features.computeIfAbsent(
                mention, m -> GrammarUtil.containingAssignment(m).getFeature());
        EReference reference = (EReference) owner.eClass().getEStructuralFeature(feature);
        String name = Names.unquote(NodeModelUtils.getTokenText(node));
        boolean resource =
            reference.getEReferenceType().equals(CausalPackage.Literals.RESOURCE_DECL);
        Named declared = (resource ? resources : variables).get(name);
        Named target = declared != null ? declared : proxy(reference, name);
        if (reference.isMany()) {
          lists.computeIfAbsent(new Slot(owner, reference), slot -> new ArrayList<>()).add(target);
        } else {
          owner.eSet(reference, target);
        }
      }
    }
    // Adding would drop a repeated name, which must stay in its list so that it can be reported.
    lists.forEach(
        (slot, targets) ->
            ((BasicEList<?>) slot.owner().eGet(slot.reference()))
                .setData(targets.size(), targets.toArray()));
  }

  private record Slot(EObject owner, EReference reference) {}

  private static Map<String, Named> byName(List<? extends Named> declarations) {
    Map<String, Named> named = new HashMap<>();
    declarations.forEach(declaration -> named.putIfAbsent(declaration.getName(), declaration));
    return named;
  }

  private static Named proxy(EReference reference, String name) {
    Named proxy = (Named) EcoreUtil.create(reference.getEReferenceType());
    proxy.setName(name);
    ((InternalEObject) proxy).eSetProxyURI(URI.createURI("unknown:name"));
    return proxy;
  }
}
