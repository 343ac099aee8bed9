package potency.editing.canvas;

import static potency.editing.canvas.Parts.variable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import potency.editing.Deletion;
import potency.editing.Draft;
import potency.editing.GraphEdits;
import potency.editing.Merger;
import potency.editing.Positions;
import potency.editing.QueryRoles;
import potency.editing.QuestionEdits;
import potency.editing.Refusal;
import potency.editing.Renaming;
import potency.editing.Titles;
import potency.editing.VariableEdits;
import potency.language.Names;
import potency.model.CandidateDecl;
import potency.model.Latent;
import potency.model.Named;
import potency.model.Statement;
import potency.model.VariableDecl;
import potency.study.Presentation.Position;

/** Something that a user does to a {@link Picture}. It names what it acts on. */
public final class Gesture {
  private final String done;
  private final boolean reshapes;
  private final UnaryOperator<Draft> edit;

  private Gesture(String done, boolean reshapes, UnaryOperator<Draft> edit) {
    this.done = done;
    this.reshapes = reshapes;
    this.edit = edit;
  }

  /** Adds a variable of the name that was typed. */
  public static Gesture addVariable(String typed, Position at) {
    String name = nameOf(typed);
    return new Gesture(
        "Added %s.".formatted(name),
        true,
        draft -> Positions.place(GraphEdits.addVariable(draft, name), Map.of(name, at)));
  }

  /** Gives nodes other positions. */
  public static Gesture move(Map<String, Position> positions) {
    return new Gesture(
        "",
        true,
        draft -> {
          positions.keySet().forEach(name -> Parts.get(draft, Part.node(name), Named.class));
          return Positions.place(draft, positions);
        });
  }

  /** Forgets all positions. */
  public static Gesture layOut() {
    return new Gesture("Laid out again.", false, Positions::clear);
  }

  /** Draws an arrow, or else a hidden common cause. */
  public static Gesture connect(String from, String to, boolean twoHeaded) {
    return new Gesture(
        "Added %s %s %s.".formatted(from, twoHeaded ? "↔" : "→", to),
        true,
        draft ->
            twoHeaded
                ? GraphEdits.addConfounding(draft, variable(draft, from), variable(draft, to))
                : GraphEdits.addCause(
                    draft, Parts.get(draft, Part.node(from), Named.class), variable(draft, to)));
  }

  /** Turns an arrow round. */
  public static Gesture reverse(Part arrow) {
    Gesture both = delete(List.of(arrow)).then(connect(arrow.other(), arrow.name(), false));
    return new Gesture("Reversed %s.".formatted(arrow), true, both.edit);
  }

  /** Deletes parts, and whatever would be left naming them. */
  public static Gesture delete(Collection<Part> parts) {
    // Nodes come first, so that what goes with them is told.
    List<Part> ordered = parts.stream().sorted(Comparator.comparing(Part::kind)).toList();
    boolean nodes = ordered.stream().anyMatch(part -> part.kind() == Part.Kind.NODE);
    String what = ordered.size() == 1 ? ordered.get(0).toString() : ordered.size() + " things";
    return new Gesture(
        "Deleted %s%s.".formatted(what, nodes ? ", with any edges" : ""),
        ordered.stream().anyMatch(part -> part.kind() != Part.Kind.CARD),
        draft -> {
          Draft next = draft;
          for (Part part : ordered) {
            next = deleted(next, part);
          }
          return next;
        });
  }

  /** An edge may have been written more than once. */
  private static Draft deleted(Draft draft, Part part) {
    Draft next = draft;
    for (EObject found = Parts.find(next, part).orElse(null);
        found != null;
        found = Parts.find(next, part).orElse(null)) {
      next =
          part.kind() == Part.Kind.ARROW && found instanceof Latent latent
              ? Deletion.removeChild(next, latent, variable(next, part.other()))
              : Deletion.delete(next, found);
    }
    return next;
  }

  /** Renames a node or a card. */
  public static Gesture rename(Part part, String typed) {
    return new Gesture(
        "Renamed %s to %s.".formatted(part, nameOf(typed)),
        part.kind() == Part.Kind.NODE,
        draft -> Renaming.rename(draft, Parts.get(draft, part, Named.class), nameOf(typed)));
  }

  /** Gives a variable or a candidate a title, or none. */
  public static Gesture setTitle(Part part, String typed) {
    return new Gesture(
        "Changed the title of %s.".formatted(part),
        false,
        draft -> Titles.change(draft, Parts.get(draft, part, Named.class), typed));
  }

  /** Gives a variable other values. */
  public static Gesture setValues(String name, String typed) {
    return new Gesture(
        "Changed the values of %s.".formatted(name),
        true,
        draft -> VariableEdits.changeDomain(draft, variable(draft, name), typed));
  }

  /** Marks a variable as hidden, or as recorded. */
  public static Gesture setHidden(String name, boolean hidden) {
    return new Gesture(
        "%s is now %s.".formatted(name, hidden ? "hidden" : "recorded"),
        true,
        draft -> VariableEdits.setHidden(draft, variable(draft, name), hidden));
  }

  /** Makes the query the effect of one variable on another. */
  public static Gesture setQuery(String exposure, String outcome) {
    return new Gesture(
        "The query is now the effect of %s on %s.".formatted(exposure, outcome),
        false,
        draft ->
            QuestionEdits.setQuery(draft, variable(draft, exposure), variable(draft, outcome)));
  }

  /** Adds an experiment that sets a variable and measures the outcome. */
  public static Gesture addExperiment(String name) {
    return new Gesture(
        "Added an experiment that sets %s.".formatted(name),
        false,
        draft -> QuestionEdits.addExperiment(draft, variable(draft, name), outcome(draft)));
  }

  /** Adds a survey that measures a variable together with those of the query. */
  public static Gesture addSurvey(String name) {
    return new Gesture(
        "Added a survey that measures %s.".formatted(name),
        false,
        draft -> {
          QueryRoles roles = QueryRoles.of(draft.model());
          List<VariableDecl> measured = new ArrayList<>(List.of(variable(draft, name)));
          Stream.concat(roles.exposures().stream(), roles.outcomes().stream())
              .filter(each -> !each.equals(measured.get(0)))
              .forEach(measured::add);
          return QuestionEdits.addSurvey(draft, measured);
        });
  }

  /** Adds the assumption that raising a variable never lowers the outcome. */
  public static Gesture addAssumption(String name) {
    return new Gesture(
        "Added the assumption that %s never lowers the outcome.".formatted(name),
        false,
        draft -> QuestionEdits.addAssumption(draft, variable(draft, name), outcome(draft)));
  }

  /** Changes what a candidate or a pool reveals. */
  public static Gesture setContent(Part card, String typed) {
    return new Gesture(
        "Changed %s.".formatted(card),
        false,
        draft ->
            QuestionEdits.changeContent(draft, Parts.get(draft, card, Statement.class), typed));
  }

  /** Changes the cost and the size of a candidate. */
  public static Gesture setTerms(Part card, String typed) {
    return new Gesture(
        "Changed the cost or size of %s.".formatted(card),
        false,
        draft ->
            QuestionEdits.changeTerms(draft, Parts.get(draft, card, CandidateDecl.class), typed));
  }

  /** Adds a graph in DAGitty's code. */
  public static Gesture paste(String code) {
    return new Gesture("Pasted the graph.", false, draft -> Merger.paste(draft, code));
  }

  /** This and then another, as one. */
  public Gesture then(Gesture next) {
    return new Gesture(
        (done + " " + next.done).strip(),
        reshapes || next.reshapes,
        draft -> next.edit.apply(edit.apply(draft)));
  }

  /** The name that a typed one stands for. */
  public static String nameOf(String typed) {
    return Names.unquote(typed.strip());
  }

  /** What to tell the user when it has been made. */
  String done() {
    return done;
  }

  /** Whether an automatic layout could come out otherwise afterwards. */
  boolean reshapes() {
    return reshapes;
  }

  Draft applyTo(Draft draft) {
    return edit.apply(draft);
  }

  private static VariableDecl outcome(Draft draft) {
    return QueryRoles.of(draft.model()).outcomes().stream()
        .findFirst()
        .orElseThrow(() -> new Refusal("Mark the exposure and the outcome first."));
  }
}
