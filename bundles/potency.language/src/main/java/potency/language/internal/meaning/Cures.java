package potency.language.internal.meaning;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.formats.Finding;
import potency.language.Names;
import potency.language.Problem;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.DataStatement;
import potency.model.StudyModel;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/** Turns the advice about a table into an edit of the study. */
final class Cures {
  private Cures() {}

  static Problem.Cure of(Finding.Cure advice, DataStatement statement, Source source) {
    if (advice instanceof Finding.Clause clause) {
      return new Problem.Cure(
          "Add '" + clause.text() + "'",
          source.range(source.rangeOf(statement).end(), 0),
          " " + clause.text());
    }
    Finding.Values values = (Finding.Values) advice;
    VariableDecl variable =
        Statements.variables((StudyModel) statement.eContainer()).stream()
            .filter(each -> each.getName().equals(values.variable()))
            .findFirst()
            .orElseThrow();
    VariableStatement shared = (VariableStatement) variable.eContainer();
    String own = "variable " + written(variable) + " " + values.text();
    String label =
        "Declare "
            + Names.quote(variable.getName())
            + " "
            + (values.text().length() > 60 ? "with the values found" : values.text());
    if (shared.getVariables().size() == 1) {
      return new Problem.Cure(label, source.rangeOf(shared), own);
    }
    // The others keep their values, in a statement of their own.
    List<VariableDecl> all = shared.getVariables();
    int start = source.rangeOf(shared).offset();
    String others =
        all.stream()
            .filter(each -> !each.equals(variable))
            .map(Cures::written)
            .collect(Collectors.joining(", "));
    return new Problem.Cure(
        label,
        source.range(start, source.rangeOf(all.get(all.size() - 1)).end() - start),
        own
            + (NodeModelUtils.getNode(shared).getRootNode().getText().contains("\r\n")
                ? "\r\n"
                : "\n")
            + "variable "
            + others);
  }

  private static String written(VariableDecl variable) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(variable));
  }
}
