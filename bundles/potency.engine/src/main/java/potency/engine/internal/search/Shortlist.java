package potency.engine.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.engine.Appraisal;
import potency.engine.Criterion;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Parts;
import potency.study.Candidate;
import potency.study.Pricing;
import potency.study.Study;
import potency.study.Verdict;
import potency.study.dominance.Substitutes;

/** Drops the candidates that no best set needs, from the graph and the prices. Solves nothing. */
final class Shortlist {
  /** Why a candidate was dropped. */
  record Dismissal(Appraisal.Standing standing, String explanation) {}

  private final Study study;
  private final Pricing pricing;
  private final Map<Candidate, Dismissal> dismissed = new HashMap<>();

  Shortlist(Context context, Pricing pricing, Map<Candidate, Verdict> verdicts) {
    study = context.study();
    this.pricing = pricing;
    for (Candidate candidate : study.candidates()) {
      Verdict verdict = verdicts.get(candidate);
      if (verdict != null && verdict.droppable() && !isBundled(candidate)) {
        dismiss(candidate, Appraisal.Standing.USELESS, verdict.explanation());
      } else if (candidate.cost().isInfinite()) {
        dismiss(candidate, Appraisal.Standing.UNAFFORDABLE, "Its infinite cost rules it out.");
      }
    }
    CostModel costModel = new CostModel(kept(), pricing);
    for (Candidate candidate : costModel.candidates()) {
      if (!costModel.mayAfford(costModel.bits(List.of(candidate)))) {
        dismiss(
            candidate,
            Appraisal.Standing.UNAFFORDABLE,
            pricing.permits(List.of(candidate))
                ? "It costs more than the budget."
                : "A 'never' rules it out.");
      }
    }
    if (context.options().pruning()) {
      merge(context.options().criterion());
    }
  }

  /** The candidates that are still in the running, in the study's order. */
  List<Candidate> kept() {
    return study.candidates().stream()
        .filter(candidate -> !dismissed.containsKey(candidate))
        .toList();
  }

  Optional<Dismissal> dismissal(Candidate candidate) {
    return Optional.ofNullable(dismissed.get(candidate));
  }

  /** Drops the candidates that the evidence at hand pins. */
  void dropIdle(Parts parts) {
    for (Candidate candidate : kept()) {
      if (parts.isIdle(candidate) && !isBundled(candidate)) {
        dismiss(
            candidate,
            Appraisal.Standing.USELESS,
            "With the evidence at hand, it cannot tell anything new about the query.");
      }
    }
  }

  private boolean isBundled(Candidate candidate) {
    return pricing.togethers().stream()
        .anyMatch(together -> together.names().contains(candidate.name()));
  }

  private void dismiss(Candidate candidate, Appraisal.Standing standing, String explanation) {
    dismissed.put(candidate, new Dismissal(standing, explanation));
  }

  /** Drops each candidate for which another reveals as much at no higher cost. */
  private void merge(Criterion criterion) {
    Substitutes.of(study, kept(), () -> false)
        .forEach(
            (candidate, better) -> {
              // More outcomes are weighed differently, so the mean width can rise with what is
              // revealed.
              if (criterion != Criterion.EXPECTED
                  || Substitutes.revealsNoMore(study.graph(), better, candidate)) {
                dismiss(
                    candidate,
                    Appraisal.Standing.DOMINATED,
                    "'" + better.name() + "' reveals as much at no higher cost.");
              }
            });
  }
}
