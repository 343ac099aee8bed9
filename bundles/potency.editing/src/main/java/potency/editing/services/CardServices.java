package potency.editing.services;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import potency.editing.Elements;
import potency.editing.QuestionEdits;
import potency.editing.StudyResource;
import potency.editing.Titles;
import potency.editing.canvas.Judgement;
import potency.model.Budget;
import potency.model.CandidateDecl;
import potency.model.Named;
import potency.model.PoolDecl;
import potency.model.Query;
import potency.model.Statement;
import potency.model.StudyModel;

/**
 * What the viewpoint asks about the cards: the query, the budget, the candidates and the pools.
 * These services change nothing.
 */
public final class CardServices {
  /** The statements that are drawn as cards: the query, the budget, and then the choices. */
  public List<Statement> cards(StudyModel study) {
    return study.getStatements().stream()
        .filter(Elements::isCard)
        .sorted(Comparator.comparing(card -> card instanceof Query ? 0 : isQuestion(card) ? 1 : 2))
        .toList();
  }

  /** The heading of a card: the keyword, and the name if there is one. */
  public String title(Statement card) {
    String keyword =
        card instanceof PoolDecl ? "pool" : card.eClass().getName().toLowerCase(Locale.ROOT);
    return card instanceof Named named ? keyword + " " + named.getName() : keyword;
  }

  /** The text that direct edit of the heading starts from: the name and title, or else the body. */
  public String headingText(Statement card) {
    return card instanceof Named named
        ? Wording.plain(named.getName()) + Titles.written(Titles.of(card))
        : contentText(card);
  }

  /** Whether a card has a line for its title. */
  public boolean hasWords(Statement card) {
    return !words(card).isEmpty();
  }

  /** The title of a candidate, which direct edit starts from. */
  public String words(Statement card) {
    return Titles.of(card);
  }

  /** The line for the title. */
  public String wordsLine(Statement card) {
    return Wording.wrap(Wording.shorten(words(card), 200));
  }

  /** Whether a card states the problem, as against offering a choice. */
  public boolean isQuestion(Statement card) {
    return card instanceof Query || card instanceof Budget;
  }

  /** The body of a card, in short lines. */
  public String content(Statement card) {
    return Wording.wrap(Wording.shorten(contentText(card), 400));
  }

  /** The text that direct edit of the body starts from. */
  public String contentText(Statement card) {
    return parsed(card).map(QuestionEdits::content).orElse("");
  }

  /** The line for the cost and the size. */
  public String costLine(Statement card) {
    return Wording.wrap(costText(card));
  }

  /** The text that direct edit of the cost starts from. */
  public String costText(Statement card) {
    return parsed(card).orElse(null) instanceof CandidateDecl candidate
        ? QuestionEdits.terms(candidate)
        : "";
  }

  /** Whether the graph shows that a candidate, or all of a pool, cannot narrow the query alone. */
  public boolean isPruned(Statement card) {
    return judgement(card).filter(Judgement::useless).isPresent();
  }

  /** Whether a candidate has no verdict, because the study has an error. */
  public boolean isUnjudged(Statement card) {
    return !isQuestion(card) && judgement(card).isEmpty();
  }

  /** Whether a card has a line for its verdict. */
  public boolean hasVerdict(Statement card) {
    return !verdictLine(card).isEmpty();
  }

  /** Why a candidate is pruned, or how much of a pool is. */
  public String verdictLine(Statement card) {
    return isUnjudged(card)
        ? "No verdict while the study has an error."
        : judgement(card).map(Judgement::sentence).map(Wording::wrap).orElse("");
  }

  /** Whether the diagram must say that something is wrong. */
  public boolean hasNotice(StudyModel study) {
    return !notice(study).isEmpty();
  }

  /** Says that a syntax error freezes the diagram, or that another error keeps verdicts away. */
  public String noticeTitle(StudyModel study) {
    return StudyResource.of(study).flatMap(StudyResource::syntaxError).isPresent()
        ? "Read-only until the text is mended"
        : "No verdicts yet";
  }

  /** The first error of the study. */
  public String notice(StudyModel study) {
    return StudyResource.of(study)
        .flatMap(file -> file.syntaxError().or(() -> file.draft().findings().firstError()))
        .map(Wording::wrap)
        .orElse("");
  }

  private static Optional<Judgement> judgement(Statement card) {
    return StudyResource.of(card)
        .map(StudyResource::draft)
        .flatMap(draft -> draft.find(card, Statement.class).map(draft.findings()::verdicts))
        .filter(verdicts -> !verdicts.isEmpty())
        .map(verdicts -> Judgement.of(verdicts, card instanceof PoolDecl));
  }

  private static Optional<Statement> parsed(Statement card) {
    return StudyResource.of(card).flatMap(file -> file.draft().find(card, Statement.class));
  }
}
