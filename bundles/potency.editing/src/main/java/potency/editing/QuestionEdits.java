package potency.editing;

import static potency.editing.GraphEdits.word;
import static potency.editing.VariableEdits.firstValue;
import static potency.editing.VariableEdits.isBinary;
import static potency.editing.VariableEdits.isNumeric;
import static potency.editing.VariableEdits.lastValue;
import static potency.model.CausalPackage.Literals.CANDIDATE_DECL__CLAIMS;
import static potency.model.CausalPackage.Literals.EFFECT__CAUSE;
import static potency.model.CausalPackage.Literals.EFFECT__OUTCOME;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;
import potency.language.Names;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.DataStatement;
import potency.model.Effect;
import potency.model.Named;
import potency.model.Query;
import potency.model.Statement;
import potency.model.VariableDecl;

/**
 * Edits of the query, the candidates and the budget. The elements passed in belong to the draft's
 * own model.
 */
public final class QuestionEdits {
  private static final Pattern TERM = Pattern.compile("\\b(cost|size|each)\\b");

  private QuestionEdits() {}

  /**
   * Makes the query the effect of the treatment's last value, against its first, on the outcome's
   * last value or, if it is a number, on its mean. A query such as {@code RR(X, Y)} keeps its kind
   * while both variables are binary.
   */
  public static Draft setQuery(Draft draft, VariableDecl treatment, VariableDecl outcome) {
    checkPair(treatment, outcome);
    List<Query> queries = Elements.statements(draft.model(), Query.class);
    Rewrite rewrite = new Rewrite(draft);
    if (queries.isEmpty()) {
      rewrite.add("query " + effect(treatment, outcome), List.of(DataStatement.class));
    } else if (queries.get(0).getExpression() instanceof Effect named
        && Elements.mentioned(named).size() == 2
        && named.getConditions().isEmpty()
        && isBinary(treatment)
        && isBinary(outcome)) {
      rewrite.replace(Syntax.last(named, EFFECT__CAUSE), word(treatment));
      rewrite.replace(Syntax.last(named, EFFECT__OUTCOME), word(outcome));
    } else {
      replaceContent(draft, rewrite, queries.get(0), effect(treatment, outcome));
    }
    return draft.withoutNewErrors(rewrite.apply());
  }

  private static String effect(VariableDecl treatment, VariableDecl outcome) {
    if (isBinary(treatment) && (isBinary(outcome) || isNumeric(outcome))) {
      return "ATE(%s, %s)".formatted(word(treatment), word(outcome));
    }
    String term =
        (isNumeric(outcome)
                ? "E(" + word(outcome)
                : "P(" + word(outcome) + " = " + lastValue(outcome))
            + " | do("
            + word(treatment)
            + " = ";
    return term + lastValue(treatment) + ")) - " + term + firstValue(treatment) + "))";
  }

  /** Adds an experiment that sets one variable to each value and measures another. */
  public static Draft addExperiment(Draft draft, VariableDecl set, VariableDecl measured) {
    checkPair(set, measured);
    String term = isNumeric(measured) ? "E(%s | do(%s))" : "P(%s | do(%s))";
    return addCandidate(
        draft, "experiment", "set_" + set.getName(), term.formatted(word(measured), word(set)));
  }

  /** Adds a survey, which sets nothing and measures some variables together. */
  public static Draft addSurvey(Draft draft, List<VariableDecl> measured) {
    measured.forEach(QuestionEdits::checkRecorded);
    String names = measured.stream().map(GraphEdits::word).collect(Collectors.joining(", "));
    return addCandidate(
        draft, "experiment", "measure_" + measured.get(0).getName(), "P(" + names + ")");
  }

  /** Adds the assumption that raising the cause never lowers the outcome. */
  public static Draft addAssumption(Draft draft, VariableDecl cause, VariableDecl outcome) {
    checkPair(cause, outcome);
    String claim = "increasing(%s, %s)".formatted(word(cause), word(outcome));
    return addCandidate(draft, "assumption", "monotone_" + cause.getName(), claim);
  }

  private static Draft addCandidate(Draft draft, String keyword, String stem, String claim) {
    String name = Names.quote(Renaming.unlessTaken(draft, stem));
    return draft.withoutNewErrors(
        new Rewrite(draft)
            .add("%s %s: %s cost 1".formatted(keyword, name, claim), List.of(CandidateDecl.class))
            .apply());
  }

  private static void checkPair(VariableDecl cause, VariableDecl effect) {
    checkRecorded(cause);
    checkRecorded(effect);
    if (cause.equals(effect)) {
      throw new Refusal("'%s' cannot be both cause and outcome.".formatted(cause.getName()));
    }
  }

  /** Refuses a hidden variable. */
  public static void checkRecorded(VariableDecl variable) {
    if (Elements.isHidden(variable)) {
      throw new Refusal(
          "'%s' is hidden, so it can be neither set nor measured. Mark it as recorded first."
              .formatted(variable.getName()));
    }
  }

  /** Adds a budget of 1. */
  public static Draft addBudget(Draft draft) {
    if (!Elements.statements(draft.model(), Budget.class).isEmpty()) {
      throw new Refusal("The study has a budget already.");
    }
    return new Rewrite(draft).add("budget 1", List.of()).apply();
  }

  /** What a query, candidate, pool or budget says after its name and before its cost. */
  public static String content(Statement statement) {
    return Syntax.oneLine(Syntax.node(statement), contentStart(statement), contentEnd(statement));
  }

  /** Replaces the {@link #content} with what the user typed. */
  public static Draft changeContent(Draft draft, Statement statement, String typed) {
    return typed.strip().equals(content(statement))
        ? draft
        : draft.accept(
            replaceContent(draft, new Rewrite(draft), statement, typed.strip()).apply(), 0);
  }

  /** The cost, the size and the price of a unit, as written; the default cost if there is none. */
  public static String terms(CandidateDecl candidate) {
    INode node = Syntax.node(candidate);
    String written = Syntax.oneLine(node, contentEnd(candidate), node.getEndOffset());
    return candidate.getPrice() == null ? ("cost 1 " + written).strip() : written;
  }

  /** Replaces the {@link #terms} with what the user typed. A bare price replaces only the cost. */
  public static Draft changeTerms(Draft draft, CandidateDecl candidate, String typed) {
    String terms = typed.strip();
    if (terms.equals(terms(candidate))) {
      return draft;
    }
    Rewrite rewrite = new Rewrite(draft);
    int start = contentEnd(candidate);
    if (TERM.matcher(terms).find()) {
      String whole = TERM.matcher(terms).lookingAt() ? " " + terms : " cost " + terms;
      rewrite.replace(start, Syntax.node(candidate).getEndOffset(), whole);
    } else if (candidate.getPrice() == null) {
      rewrite.insert(start, " cost " + terms);
    } else {
      rewrite.replace(Syntax.node(candidate.getPrice()), terms);
    }
    return draft.accept(rewrite.apply(), 0);
  }

  private static Rewrite replaceContent(
      Draft draft, Rewrite rewrite, Statement statement, String content) {
    int start = contentStart(statement);
    boolean touchesKeyword = Character.isLetter(draft.text().charAt(start - 1));
    return rewrite.replace(start, contentEnd(statement), (touchesKeyword ? " " : "") + content);
  }

  /** Past the keyword, and past the name, the title and the colon if there are any. */
  private static int contentStart(Statement statement) {
    List<INode> tokens = Syntax.tokens(Syntax.node(statement));
    int head =
        statement instanceof Named ? tokens.stream().map(INode::getText).toList().indexOf(":") : 0;
    return tokens.get(Math.min(head + 1, tokens.size() - 1)).getOffset();
  }

  private static int contentEnd(Statement statement) {
    return statement instanceof CandidateDecl candidate && !candidate.getClaims().isEmpty()
        ? Syntax.last(statement, CANDIDATE_DECL__CLAIMS).getEndOffset()
        : Syntax.node(statement).getEndOffset();
  }
}
