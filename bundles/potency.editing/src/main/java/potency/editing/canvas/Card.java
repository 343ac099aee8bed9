package potency.editing.canvas;

import java.util.List;
import potency.editing.Draft;
import potency.editing.QuestionEdits;
import potency.editing.Titles;
import potency.model.Assumption;
import potency.model.CandidateDecl;
import potency.model.Named;
import potency.model.Statement;

/**
 * A candidate or a pool, as it is written.
 *
 * @param name its name
 * @param title its title in words, or empty
 * @param assumption whether it is an assumption
 * @param content what it reveals
 * @param terms its cost and size; empty for a pool, whose content has them
 */
public record Card(String name, String title, boolean assumption, String content, String terms) {
  static List<Card> of(Draft draft) {
    return Parts.cards(draft).stream().map(Card::of).toList();
  }

  private static Card of(Named card) {
    return new Card(
        card.getName(),
        Titles.of(card),
        card instanceof Assumption,
        QuestionEdits.content((Statement) card),
        card instanceof CandidateDecl candidate ? QuestionEdits.terms(candidate) : "");
  }

  /** Whether it is a pool. */
  public boolean isPool() {
    return terms.isEmpty();
  }
}
