package potency.engine.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import potency.engine.Appraisal;
import potency.engine.Criterion;
import potency.engine.Options;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.evaluation.Parts;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Verdict;
import potency.study.dominance.BarrenVariables;
import potency.study.dominance.Substitutes;

/** Drops the candidates that no best set needs, from the graph and the prices. Solves nothing. */
final class Shortlist {
  /** Why a candidate was dropped. */
  record Dismissal(Appraisal.Standing standing, String explanation) {}

  private final Study study;
  private final Options options;
  private final Pricing pricing;
  private final Map<String, Dismissal> dismissed = new HashMap<>();
  private boolean complete = true;

  Shortlist(Study study, Options options) {
    this.study = study;
    this.options = options;
    Pricing own = study.pricing();
    pricing =
        own.withBudget(options.budget().map(budget -> inResources(budget, own)).or(own::budget));
  }

  /** The budget in the study's resources: an amount with no name is of the first. */
  private static Cost inResources(Cost budget, Pricing pricing) {
    List<String> names = pricing.resources().stream().map(Pricing.Resource::name).toList();
    Map<String, Double> limits = new LinkedHashMap<>();
    budget
        .amounts()
        .forEach(
            (name, limit) -> {
              if (!names.contains(name) && !name.equals(Pricing.Resource.UNNAMED.name())) {
                throw new StudyFault(
                    "The budget names '"
                        + name
                        + "', but the study's resources are: "
                        + String.join(", ", names)
                        + ".",
                    0);
              }
              limits.put(names.contains(name) ? name : names.get(0), limit);
            });
    return new Cost(limits);
  }

  /** The study's prices, with the budget in force. */
  Pricing pricing() {
    return pricing;
  }

  /** The candidates that are still in the running, in the study's order. */
  List<Candidate> kept() {
    return study.candidates().stream()
        .filter(candidate -> !dismissed.containsKey(candidate.name()))
        .toList();
  }

  List<Candidate> cheapestFirst() {
    String first = pricing.resources().get(0).name();
    return kept().stream().sorted(Comparator.comparingDouble(one -> one.cost().of(first))).toList();
  }

  /** Whether every candidate was dropped for a reason, and none for lack of time. */
  boolean isComplete() {
    return complete;
  }

  Optional<Dismissal> dismissal(Candidate candidate) {
    return Optional.ofNullable(dismissed.get(candidate.name()));
  }

  void dropUseless(Map<String, Verdict> verdicts) {
    for (Candidate candidate : kept()) {
      Verdict verdict = verdicts.get(candidate.name());
      if (verdict != null && verdict.droppable() && !isBundled(candidate)) {
        dismiss(candidate, Appraisal.Standing.USELESS, verdict.explanation());
      }
    }
  }

  void dropUnaffordable() {
    for (Candidate candidate : kept()) {
      if (candidate.price().isInfinite()) {
        dismiss(candidate, Appraisal.Standing.UNAFFORDABLE, "Its infinite cost rules it out.");
      }
    }
    CostModel costModel = new CostModel(kept(), pricing);
    for (int place = 0; place < costModel.size(); place++) {
      Candidate candidate = costModel.candidates().get(place);
      if (!costModel.mayAfford(place)) {
        boolean barred = pricing.names(candidate) && !pricing.permits(List.of(candidate));
        String dear =
            costModel.least(place) < costModel.most(place)
                ? "Even at its smallest size it costs more than the budget."
                : "It costs more than the budget.";
        dismiss(
            candidate, Appraisal.Standing.UNAFFORDABLE, barred ? "A 'never' rules it out." : dear);
      }
    }
  }

  /** Drops each table that adds to a cheaper one only variables on which nothing depends. */
  void dropBarren(Deadline deadline) {
    if (options.pruning() && options.criterion() == Criterion.WORST) {
      BarrenVariables.substitutes(study.withCandidates(kept()), deadline::passed)
          .forEach(
              (candidate, better) ->
                  dismiss(
                      candidate,
                      Appraisal.Standing.DOMINATED,
                      "'" + better.name() + "' guarantees as much at no higher cost."));
    }
  }

  /** Drops each candidate for which another reveals as much at no higher cost. */
  void dropDominated(Deadline deadline) {
    if (!options.pruning()) {
      return;
    }
    Substitutes.of(study, kept(), deadline::passed)
        .forEach(
            (candidate, better) -> {
              // More outcomes are weighed differently, so the mean width can rise with them.
              if (options.criterion() != Criterion.EXPECTED
                  || Substitutes.revealsNoMore(study.graph(), better, candidate)) {
                dismiss(
                    candidate,
                    Appraisal.Standing.DOMINATED,
                    "'" + better.name() + "' reveals as much at no higher cost.");
              }
            });
  }

  /** Drops the candidates that there was no time to examine. */
  void keepOnly(List<Candidate> examined) {
    Set<Candidate> staying = Set.copyOf(examined);
    for (Candidate candidate : kept()) {
      if (!staying.contains(candidate)) {
        complete = false;
        dismiss(candidate, Appraisal.Standing.OUTDONE, "There was no time to consider it.");
      }
    }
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
    dismissed.put(candidate.name(), new Dismissal(standing, explanation));
  }
}
