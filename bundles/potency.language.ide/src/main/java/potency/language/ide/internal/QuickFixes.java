package potency.language.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import potency.language.Names;
import potency.language.Problem;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Diagnostic;
import potency.language.ide.Edit;
import potency.language.ide.Fix;
import potency.language.internal.Statements;
import potency.model.CandidateDecl;
import potency.model.Experiment;
import potency.model.Latent;
import potency.model.Link;
import potency.model.ResourceDecl;
import potency.model.Statement;
import potency.model.VariableStatement;

/** The edits that answer diagnostics. */
public final class QuickFixes {
  private final Reading reading;
  private final Verdicts verdicts;
  private final String text;

  public QuickFixes(Reading reading, Verdicts verdicts) {
    this.reading = reading;
    this.verdicts = verdicts;
    this.text = reading.text();
  }

  /** The fixes of a diagnostic, the likeliest first. */
  public List<Fix> of(Diagnostic diagnostic) {
    Range range = diagnostic.range();
    List<Fix> fixes = new ArrayList<>();
    if (Set.of(Diagnostic.USELESS_IN_ANY_SET, Diagnostic.USELESS_ALONE)
        .contains(diagnostic.code())) {
      statementAt(range, CandidateDecl.class)
          .filter(candidate -> verdicts.isSafeToRemove(candidate.getName()))
          .ifPresent(c -> fixes.add(removal("Remove '%s'".formatted(c.getName()), c)));
    }
    for (Problem problem : reading.problems()) {
      if (problem.range().equals(range) && problem.code().label().equals(diagnostic.code())) {
        problem
            .replacement()
            .ifPresent(
                near -> fixes.add(fix("Change to '%s'".formatted(near), Edit.of(range, near))));
        problem
            .cure()
            .ifPresent(own -> fixes.add(fix(own.label(), Edit.of(own.range(), own.text()))));
        cure(problem).ifPresent(fixes::add);
      }
    }
    return fixes;
  }

  private Optional<Fix> cure(Problem problem) {
    Range range = problem.range();
    String written = text.substring(range.offset(), range.end());
    return switch (problem.code()) {
      case UNKNOWN_VARIABLE ->
          Statements.of(reading.model(), Latent.class).stream()
                  .anyMatch(latent -> latent.getName().equals(Names.unquote(written)))
              ? Optional.empty()
              : Optional.of(declaration("variable", written, VariableStatement.class));
      case UNKNOWN_RESOURCE -> Optional.of(declaration("resource", written, ResourceDecl.class));
      case CYCLE, DUPLICATE ->
          statementAt(range, Link.class).map(e -> removal("Remove this edge", e));
      case UNREALISABLE ->
          statementAt(range, Experiment.class)
              .map(e -> new Edit(reading.rangeOf(e).offset(), "experiment".length(), "assumption"))
              .map(edit -> fix("Make it an assumption", edit));
      default -> Optional.empty();
    };
  }

  /** Declares a name after the last of its kind, so that the first resource stays the first. */
  private Fix declaration(String keyword, String name, Class<? extends Statement> kind) {
    List<? extends Statement> others = Statements.of(reading.model(), kind);
    String label = "Declare the %s %s".formatted(keyword, name);
    String line = keyword + " " + name + Formatter.lineEnd(text);
    List<Statement> all = reading.model().getStatements();
    int next = others.isEmpty() ? 0 : all.indexOf(others.get(others.size() - 1)) + 1;
    if (next == all.size()) {
      return fix(label, new Edit(text.length(), 0, Formatter.lineEnd(text) + line));
    }
    if (next > 0) {
      int after = endOfLine(reading.rangeOf(all.get(next - 1)).end(), true);
      if (after >= 0) {
        return fix(label, new Edit(after, 0, line));
      }
    }
    return fix(label, new Edit(reading.rangeOf(all.get(next)).offset(), 0, line));
  }

  /** Removes a statement, with its line if nothing else stands there. A comment beside it stays. */
  private Fix removal(String label, Statement statement) {
    Range range = reading.rangeOf(statement);
    int lineStart = range.offset() - range.column() + 1;
    int after = endOfLine(range.end(), false);
    boolean alone = after >= 0 && text.substring(lineStart, range.offset()).isBlank();
    return fix(label, alone ? new Edit(lineStart, after - lineStart, "") : Edit.of(range, ""));
  }

  /** The start of the next line, if only spaces, or a line comment, come before it; else -1. */
  private int endOfLine(int from, boolean pastComment) {
    String comment = pastComment ? "(//[^\r\n]*)?" : "";
    Matcher rest = Pattern.compile("\\h*" + comment + "(\r\n|\r|\n|\\z)").matcher(text);
    return rest.region(from, text.length()).lookingAt() ? rest.end() : -1;
  }

  private <T extends Statement> Optional<T> statementAt(Range range, Class<T> kind) {
    INode root = NodeModelUtils.getNode(reading.model());
    INode leaf = root == null ? null : NodeModelUtils.findLeafNodeAtOffset(root, range.offset());
    EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, kind));
  }

  private static Fix fix(String label, Edit edit) {
    return new Fix(label, List.of(edit));
  }
}
