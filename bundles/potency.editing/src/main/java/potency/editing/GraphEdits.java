package potency.editing;

import static potency.model.CausalPackage.Literals.LATENT__CHILDREN;
import static potency.model.CausalPackage.Literals.LINK__SOURCE;
import static potency.model.CausalPackage.Literals.LINK__TARGET;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.language.Names;
import potency.language.ide.Edit;
import potency.model.BidirectedEdge;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Named;
import potency.model.Statement;
import potency.model.VariableDecl;
import potency.model.VariableStatement;

/** Edits of the graph. The elements passed in belong to the draft's own model. */
public final class GraphEdits {
  static final List<Class<?>> AFTER_ARROWS = List.of(DirectedEdge.class, VariableStatement.class);
  static final List<Class<?>> AFTER_ARCS =
      List.of(BidirectedEdge.class, Link.class, VariableStatement.class);
  static final List<Class<?>> AFTER_LATENTS =
      List.of(Latent.class, Link.class, VariableStatement.class);

  private GraphEdits() {}

  /** Adds a binary variable with a name that is free. */
  public static Draft addVariable(Draft draft) {
    return addVariable(draft, Renaming.freeName(draft, "V"));
  }

  /** Adds a binary variable. The name has no backticks. */
  public static Draft addVariable(Draft draft, String name) {
    Renaming.checkFree(Elements.nodes(draft.model()), name);
    return draft.accept(
        new Rewrite(draft)
            .add("variable " + Names.quote(name), List.of(VariableStatement.class))
            .apply(),
        1);
  }

  /** Adds a directed edge, or a child to a latent. */
  public static Draft addCause(Draft draft, Named cause, VariableDecl effect) {
    Objections.heed(Objections.toCause(cause, effect));
    Rewrite rewrite = new Rewrite(draft);
    if (cause instanceof Latent latent) {
      return rewrite.insert(Syntax.node(latent).getEndOffset(), ", " + word(effect)).apply();
    }
    String edge = word(cause) + " -> " + word(effect);
    return rewrite.add(edge, AFTER_ARROWS).apply();
  }

  /** Adds a bidirected edge. */
  public static Draft addConfounding(Draft draft, VariableDecl one, VariableDecl other) {
    Objections.heed(Objections.toConfounding(one, other));
    return new Rewrite(draft).add(word(one) + " <-> " + word(other), AFTER_ARCS).apply();
  }

  /** Adds a latent of two children, with a name that is free. */
  public static Draft addLatent(Draft draft, VariableDecl one, VariableDecl other) {
    List<String> children = List.of(one.getName(), other.getName());
    return new Rewrite(draft)
        .add(latent(Renaming.freeName(draft, "U"), children), AFTER_LATENTS)
        .apply();
  }

  /**
   * The edits that add hidden causes to the text of a study: a {@code <->} for two variables, else
   * a {@code latent} with a name that is free. They do not overlap, and all refer to this text.
   *
   * @throws Refusal if the text has a syntax error, or lacks one of the variables
   */
  public static List<Edit> addHiddenCauses(String text, Path file, List<HiddenCause> causes) {
    Draft draft = Draft.withoutData(text, file);
    Objections.heed(draft.syntaxError().map(error -> "Mend the text of the study first. " + error));
    Rewrite rewrite = new Rewrite(draft);
    Iterator<String> names = Renaming.freeNames(draft, "U").iterator();
    for (HiddenCause cause : causes) {
      List<String> children = cause.children().stream().map(Variable::name).toList();
      if (children.size() == 2) {
        rewrite.add(
            Names.quote(children.get(0)) + " <-> " + Names.quote(children.get(1)), AFTER_ARCS);
      } else {
        rewrite.add(latent(names.next(), children), AFTER_LATENTS);
      }
    }
    return draft.withoutNewErrors(rewrite.apply()).editsSince(draft);
  }

  static String latent(String name, List<String> children) {
    return children.stream()
        .map(Names::quote)
        .collect(Collectors.joining(", ", "latent " + Names.quote(name) + " -> ", ""));
  }

  /** Moves one end of an edge, or one child of a latent, to another variable. */
  public static Draft reconnect(Draft draft, Statement edge, VariableDecl from, VariableDecl to) {
    Objections.heed(Objections.toReconnection(edge, from, to));
    INode end;
    if (edge instanceof Link link) {
      end = Syntax.last(link, from.equals(link.getSource()) ? LINK__SOURCE : LINK__TARGET);
    } else {
      end = Syntax.nodes(edge, LATENT__CHILDREN).get(((Latent) edge).getChildren().indexOf(from));
    }
    return new Rewrite(draft).replace(end, word(to)).apply();
  }

  static String word(Named named) {
    return Names.quote(named.getName());
  }
}
