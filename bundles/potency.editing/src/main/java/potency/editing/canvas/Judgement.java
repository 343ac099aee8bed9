package potency.editing.canvas;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import potency.language.ide.Document;
import potency.model.PoolDecl;
import potency.study.Verdict;

/**
 * What the graph says of the use of a candidate or a pool.
 *
 * @param useless whether it, or all of the pool, cannot narrow the bounds alone
 * @param sentence why, or how much of the pool cannot; empty for a candidate that may
 */
public record Judgement(boolean useless, String sentence) {
  /** Of the verdict of a candidate, or those of a pool. There must be one. */
  public static Judgement of(List<Verdict> verdicts, boolean pool) {
    long useless = verdicts.stream().filter(Verdict::useless).count();
    Verdict first = verdicts.get(0);
    String sentence = first.explanation();
    if (pool) {
      sentence = "Experiments: %d. Useless alone: %d.".formatted(verdicts.size(), useless);
    } else if (first.useless()) {
      sentence = (first.inert() ? "Useless in any set. " : "Useless alone. ") + sentence;
    }
    return new Judgement(useless == verdicts.size(), sentence);
  }

  /** Those of a study, by the name of the card; none while it has an error. */
  public static Map<String, Judgement> of(Document document) {
    return document.verdicts().stream()
        .collect(
            Collectors.groupingBy(
                verdict ->
                    document.reading().declarationOf(verdict.candidate().name()).orElseThrow()))
        .entrySet()
        .stream()
        .collect(
            Collectors.toMap(
                card -> card.getKey().getName(),
                card -> of(card.getValue(), card.getKey() instanceof PoolDecl)));
  }
}
