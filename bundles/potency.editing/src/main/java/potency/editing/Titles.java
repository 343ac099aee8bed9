package potency.editing;

import static potency.model.CausalPackage.Literals.NAMED__NAME;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import potency.model.CandidateDecl;
import potency.model.Named;
import potency.model.VariableDecl;

/** The titles in words of variables and candidates. */
public final class Titles {
  private static final List<String> QUOTES = List.of("\"\"", "''", "“”", "‘’");

  private Titles() {}

  /** The title of an element; empty if it has none. */
  public static String of(EObject element) {
    String title = null;
    if (element instanceof VariableDecl variable) {
      title = variable.getTitle();
    } else if (element instanceof CandidateDecl candidate) {
      title = candidate.getTitle();
    }
    return Objects.requireNonNullElse(title, "");
  }

  /** Gives an element of the draft's own model a title; a blank one takes its title away. */
  public static Draft change(Draft draft, Named element, String typed) {
    String title = typed.strip();
    if (title.equals(of(element))) {
      return draft;
    }
    if (!(element instanceof VariableDecl || element instanceof CandidateDecl)) {
      throw new Refusal("Only variables, experiments and assumptions have titles.");
    }
    int start = Syntax.last(element, NAMED__NAME).getEndOffset();
    List<INode> old = Syntax.nodes(element, element.eClass().getEStructuralFeature("title"));
    int end = old.isEmpty() ? start : old.get(0).getEndOffset();
    return draft.accept(new Rewrite(draft).replace(start, end, written(title)).apply(), 0);
  }

  /** A title as it follows a name: nothing, or a space and the words in quotes that they lack. */
  public static String written(String title) {
    if (title.isEmpty()) {
      return "";
    }
    return QUOTES.stream()
        .filter(pair -> title.indexOf(pair.charAt(1)) < 0 && title.lines().count() == 1)
        .map(pair -> " " + pair.charAt(0) + title + pair.charAt(1))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("A title must be one line, and lack one kind of quotation mark."));
  }
}
