package potency.editing.services;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import potency.editing.Deletion;
import potency.editing.Draft;
import potency.editing.Elements;
import potency.editing.GraphEdits;
import potency.editing.Objections;
import potency.editing.QuestionEdits;
import potency.editing.Refusal;
import potency.editing.Renaming;
import potency.editing.Roles;
import potency.editing.StudyResource;
import potency.editing.Titles;
import potency.editing.VariableEdits;
import potency.language.Names;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.Latent;
import potency.model.Named;
import potency.model.Statement;
import potency.model.StudyModel;
import potency.model.VariableDecl;

/**
 * The tools of the viewpoint, and when each applies. An edit that cannot be made changes nothing,
 * and the user is told why. An edit returns the study, or null if its element has been deleted.
 */
public final class ToolServices {
  /** A name, then perhaps a title in quotes, and perhaps values in braces or brackets. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(`(?:[^`]|``)*`|.*?)(?:\\s+(\".*\"|'.*'|“.*”|‘.*’))?\\s*(\\{.*}|\\[.*])?",
          Pattern.DOTALL);

  /** Whether an edge may end here. One that may not be drawn is refused later, with the reason. */
  public boolean mayJoin(Named from, EObject to) {
    return to instanceof VariableDecl && !from.equals(to);
  }

  /** Whether the end of an edge may move. */
  public boolean mayReconnect(Statement edge, VariableDecl from, EObject to) {
    return to instanceof VariableDecl variable
        && Objections.toReconnection(edge, from, variable).isEmpty();
  }

  /** Whether an element is a candidate that can set or measure more variables. */
  public boolean isExtensible(EObject element) {
    return Roles.isExtensible(element);
  }

  /** Whether a candidate may set or measure a variable: it does not name it yet. */
  public boolean mayInvolve(EObject card, EObject other) {
    return isExtensible(card)
        && other instanceof VariableDecl variable
        && !Elements.mentioned(card).contains(variable);
  }

  /** Whether a budget may be added. */
  public boolean lacksBudget(EObject clicked) {
    return Elements.statements(clicked, Budget.class).isEmpty();
  }

  /** What to select after a tool for which Sirius would select the verdicts that it causes. */
  public List<EObject> nothing(EObject element) {
    return List.of();
  }

  /** Adds a variable. */
  public StudyModel addVariable(StudyModel study) {
    return edit(study, GraphEdits::addVariable);
  }

  /** Whether an element is a variable. */
  public boolean isVariable(EObject element) {
    return element instanceof VariableDecl;
  }

  /** Marks a recorded variable as hidden, or a hidden one as recorded. */
  public StudyModel toggleHidden(VariableDecl variable) {
    boolean hidden = !Elements.isHidden(variable);
    return edit(
        variable,
        draft -> VariableEdits.setHidden(draft, draft.twin(variable, VariableDecl.class), hidden));
  }

  /** Adds a budget. */
  public StudyModel addBudget(EObject clicked) {
    return edit(clicked, QuestionEdits::addBudget);
  }

  /** Adds a directed edge, or a child to a latent. */
  public StudyModel addCause(Named cause, VariableDecl effect) {
    return edit(cause, Named.class, effect, GraphEdits::addCause);
  }

  /** Adds a bidirected edge. */
  public StudyModel addConfounding(VariableDecl one, VariableDecl other) {
    return edit(one, VariableDecl.class, other, GraphEdits::addConfounding);
  }

  /** Adds a latent with two children. */
  public StudyModel addLatent(VariableDecl one, VariableDecl other) {
    return edit(one, VariableDecl.class, other, GraphEdits::addLatent);
  }

  /** Makes the query the effect of a treatment on an outcome. */
  public StudyModel setQuery(VariableDecl treatment, VariableDecl outcome) {
    return edit(treatment, VariableDecl.class, outcome, QuestionEdits::setQuery);
  }

  /** Adds an experiment. */
  public StudyModel addExperiment(VariableDecl set, VariableDecl measured) {
    return edit(set, VariableDecl.class, measured, QuestionEdits::addExperiment);
  }

  /** Adds an assumption of monotonicity. */
  public StudyModel addAssumption(VariableDecl cause, VariableDecl outcome) {
    return edit(cause, VariableDecl.class, outcome, QuestionEdits::addAssumption);
  }

  /** Lets a candidate set one more variable. */
  public StudyModel addSet(Statement card, VariableDecl variable) {
    return edit(card, Statement.class, variable, Roles::addSet);
  }

  /** Lets a candidate measure one more variable. */
  public StudyModel addMeasured(Statement card, VariableDecl variable) {
    return edit(card, Statement.class, variable, Roles::addMeasured);
  }

  /** Takes a child from a latent; nothing if it has gone in the same selection already. */
  public StudyModel removeChild(Latent latent, VariableDecl child) {
    return latent.getChildren().contains(child)
        ? edit(latent, Latent.class, child, Deletion::removeChild)
        : null;
  }

  /** Moves the end of an edge. */
  public StudyModel reconnect(Statement edge, VariableDecl from, VariableDecl to) {
    return edit(
        edge,
        Statement.class,
        from,
        (draft, parsed, end) ->
            GraphEdits.reconnect(draft, parsed, end, draft.twin(to, VariableDecl.class)));
  }

  /** Deletes an element and what refers to it; nothing if it has gone with another already. */
  public StudyModel delete(EObject element) {
    return edit(element, draft -> Deletion.delete(draft, draft.twin(element, EObject.class)));
  }

  /** Renames a latent. */
  public StudyModel rename(Named element, String typed) {
    return edit(
        element, draft -> Renaming.rename(draft, draft.twin(element, Named.class), name(typed)));
  }

  /**
   * Gives an element the name, the title and the values typed, as in {@code Dose "Daily dose" {
   * low, high }}.
   */
  public StudyModel redeclare(Named element, String typed) {
    Matcher parts = DECLARATION.matcher(typed.strip());
    if (!parts.matches()) {
      throw new IllegalStateException("The pattern takes any text for a name.");
    }
    String title = parts.group(2) == null ? "" : parts.group(2).replaceAll("(?s)^.|.$", "");
    String domain = Objects.requireNonNullElse(parts.group(3), "");
    return edit(
        element,
        draft -> {
          Draft next = Titles.change(draft, draft.twin(element, Named.class), title);
          if (element instanceof VariableDecl) {
            next = VariableEdits.changeDomain(next, next.twin(element, VariableDecl.class), domain);
          } else if (!domain.isEmpty()) {
            throw new Refusal("Only a variable has values. Put such a name in backticks.");
          }
          return Renaming.rename(next, next.twin(element, Named.class), name(parts.group(1)));
        });
  }

  /** Replaces the title of a candidate. */
  public StudyModel changeTitle(CandidateDecl card, String typed) {
    return edit(card, draft -> Titles.change(draft, draft.twin(card, Named.class), typed));
  }

  /** Replaces the body of a card. */
  public StudyModel changeContent(Statement card, String typed) {
    return edit(
        card,
        draft -> QuestionEdits.changeContent(draft, draft.twin(card, Statement.class), typed));
  }

  /** Edits the heading of a card: its name and title or, if it has none, its body. */
  public StudyModel changeHeading(Statement card, String typed) {
    return card instanceof Named named ? redeclare(named, typed) : changeContent(card, typed);
  }

  /** Replaces the cost and the size of a candidate. */
  public StudyModel changeCost(CandidateDecl card, String typed) {
    return edit(
        card,
        draft -> QuestionEdits.changeTerms(draft, draft.twin(card, CandidateDecl.class), typed));
  }

  private static String name(String typed) {
    return Names.unquote(typed.strip());
  }

  private static <T extends EObject> StudyModel edit(
      T element, Class<T> type, VariableDecl variable, PairEdit<T> edit) {
    return edit(
        element,
        draft ->
            edit.apply(draft, draft.twin(element, type), draft.twin(variable, VariableDecl.class)));
  }

  private static StudyModel edit(EObject element, UnaryOperator<Draft> edit) {
    StudyResource resource = StudyResource.of(element).orElse(null);
    if (resource == null) {
      return null;
    }
    resource.edit(edit);
    return resource.model();
  }

  private interface PairEdit<T> {
    Draft apply(Draft draft, T element, VariableDecl variable);
  }
}
