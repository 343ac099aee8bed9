package potency.language.internal.meaning;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.language.Problem.Code;
import potency.language.internal.Problems;
import potency.model.DataStatement;
import potency.model.Sizable;
import potency.model.Statement;

/**
 * Checks the clauses that may come in any order, where the parser keeps only the last of a kind.
 */
final class Clauses {
  private Clauses() {}

  /** Reports each clause that a statement has twice, unless it is one that adds to a list. */
  static void requireOnce(Statement statement, Problems problems) {
    if (!(statement instanceof Sizable || statement instanceof DataStatement)) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (INode child : NodeModelUtils.getNode(statement).getChildren()) {
      Assignment assignment = GrammarUtil.containingAssignment(child.getGrammarElement());
      boolean hidden = child instanceof ILeafNode leaf && leaf.isHidden();
      if (!hidden
          && assignment != null
          && assignment.getOperator().equals("=")
          && !seen.add(assignment.getFeature())) {
        problems.error(
            Code.DUPLICATE,
            problems.source().rangeOf(child),
            "The statement has this clause already. Keep one of them"
                + (assignment.getFeature().equals("filter")
                    ? ", and join the conditions with 'and'."
                    : "."));
      }
    }
  }
}
