package potency.engine.internal.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import potency.engine.Appraisal;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.analysis.Workers;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.Rounds;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.study.Candidate;
import potency.study.Pricing;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.Verdict;

/** Tells why each candidate is or is not in the chosen set. */
final class Appraiser {
  /** With more candidates than this, only the chosen ones are solved alone. */
  private static final int MOST_SOLVED_ALONE = 250;

  private final SetEvaluator evaluator;
  private final Shortlist shortlist;
  private final Pricing pricing;
  private final Map<String, Verdict> verdicts;
  private final SetBounds chosen;
  private final boolean proved;

  /**
   * In a study without evidence, those that the editor marks on the supposition of a full table.
   */
  private final Set<String> uselessBesideData = new HashSet<>();

  Appraiser(
      SetEvaluator evaluator,
      Shortlist shortlist,
      Map<String, Verdict> verdicts,
      SetBounds chosen,
      boolean proved) {
    this.evaluator = evaluator;
    this.shortlist = shortlist;
    pricing = shortlist.pricing();
    this.verdicts = verdicts;
    this.chosen = chosen;
    this.proved = proved;
  }

  /** The appraisals, given that no affordable set has more potency than this. */
  List<Appraisal> appraise(double ceiling, Deadline deadline) {
    Context context = evaluator.context();
    List<Candidate> all = context.study().candidates();
    all.stream()
        .filter(candidate -> !candidate.assumes().isEmpty())
        .forEach(candidate -> evaluator.check(List.of(candidate), context.firstSlice(), deadline));
    List<Candidate> kept = shortlist.kept();
    Study study = context.study();
    if (study.tables().isEmpty() && study.known().isEmpty() && !verdicts.isEmpty()) {
      Pruner.prune(study.withCandidates(kept), deadline::passed).verdicts().stream()
          .filter(Verdict::inert)
          .forEach(verdict -> uselessBesideData.add(verdict.candidate().name()));
    }
    List<Candidate> solved =
        all.size() <= MOST_SOLVED_ALONE
            ? all
            : kept.size() <= MOST_SOLVED_ALONE ? kept : chosen.set();
    // These figures only explain the choice, so they may not take long beside it.
    Deadline brief = Context.within(1 + context.progress().seconds() / 2, deadline);
    List<List<Candidate>> singles = solved.stream().map(this::atChosenSize).map(List::of).toList();
    List<SetBounds> glanced =
        Workers.map(
            singles.size(),
            context.options().threads(),
            brief,
            at -> evaluator.glance(singles.get(at), context.firstSlice(), brief));
    Rounds.work(
        evaluator,
        glanced.stream().filter(result -> !result.isExact()).map(SetBounds::set).toList(),
        brief.share(TimeShares.ONE_APPRAISAL));
    Map<String, Bracket> alone = new HashMap<>();
    boolean sampled = evaluator.cache().hasSampled();
    for (SetBounds result :
        singles.stream().filter(evaluator.cache()::hasTried).map(evaluator.cache()::get).toList()) {
      if (!result.contradicted()) {
        boolean capped = pricing.affords(result.set()) && !sampled;
        alone.put(
            result.set().get(0).name(),
            capped ? context.meet(result.potency(), new Bracket(0, ceiling)) : result.potency());
      }
    }
    return all.stream()
        .map(candidate -> appraise(candidate, Optional.ofNullable(alone.get(candidate.name()))))
        .toList();
  }

  /** A member at its chosen size; another at the largest that the budget allows it alone. */
  private Candidate atChosenSize(Candidate candidate) {
    if (candidate.size().isEmpty() || candidate.price().isInfinite()) {
      return candidate;
    }
    return member(candidate)
        .orElseGet(
            () ->
                candidate.withUnits(new CostModel(List.of(candidate), pricing).mostAffordable(0)));
  }

  private Optional<Candidate> member(Candidate candidate) {
    return chosen.set().stream()
        .filter(member -> member.name().equals(candidate.name()))
        .findFirst();
  }

  private Appraisal appraise(Candidate candidate, Optional<Bracket> alone) {
    Shortlist.Dismissal reason = reason(candidate, alone);
    boolean useless = reason.standing() == Appraisal.Standing.USELESS;
    return new Appraisal(
        atChosenSize(candidate),
        Optional.ofNullable(verdicts.get(candidate.name())),
        useless ? Optional.of(Intervals.ZERO) : alone,
        reason.standing(),
        reason.explanation());
  }

  private Shortlist.Dismissal reason(Candidate candidate, Optional<Bracket> alone) {
    if (member(candidate).isPresent()) {
      return new Shortlist.Dismissal(Appraisal.Standing.CHOSEN, whyChosen(candidate, alone));
    }
    if (evaluator.consistency().isContradicted(List.of(candidate))) {
      return new Shortlist.Dismissal(
          Appraisal.Standing.CONTRADICTED, "The evidence contradicts it.");
    }
    return shortlist.dismissal(candidate).orElseGet(() -> whyLeftOut(candidate, alone));
  }

  private String whyChosen(Candidate candidate, Optional<Bracket> alone) {
    if (evaluator.parts().isIdle(candidate)) {
      return "It tells nothing new, but earns a discount.";
    }
    if (pricing.togethers().stream()
        .anyMatch(
            together ->
                together.names().contains(candidate.name())
                    && together.change().amounts().values().stream().anyMatch(change -> change < 0)
                    && chosen.priced(pricing).names().containsAll(together.names()))) {
      return isNothing(alone)
          ? "Without it a discount would be lost."
          : "It narrows the interval, and shares in a discount.";
    }
    Verdict verdict = verdicts.get(candidate.name());
    if (verdict != null && verdict.onlyPrecision()) {
      return verdict.explanation();
    }
    if (isNothing(alone)) {
      return "Alone it gains nothing, but it is needed with the others.";
    }
    return proved ? "Without it the interval could stay wider." : "It is in the best set found.";
  }

  private Shortlist.Dismissal whyLeftOut(Candidate candidate, Optional<Bracket> alone) {
    List<Candidate> joined =
        Stream.concat(
                chosen.set().stream(),
                Stream.of(
                    candidate
                        .size()
                        .map(size -> candidate.withUnits(size.least()))
                        .orElse(candidate)))
            .toList();
    if (!pricing.permits(joined)) {
      return new Shortlist.Dismissal(
          Appraisal.Standing.EXCLUDED, "A 'never' keeps it from joining the chosen set.");
    }
    if (evaluator.consistency().isContradicted(joined)) {
      return new Shortlist.Dismissal(
          Appraisal.Standing.EXCLUDED, "It contradicts the chosen assumptions.");
    }
    if (chosen.width().max() <= Bracket.TOLERANCE) {
      return new Shortlist.Dismissal(
          Appraisal.Standing.NEEDLESS, "The chosen set already leaves no width.");
    }
    if (chosen.width().max()
        <= evaluator.context().options().targetWidth().orElse(-1) + Choice.TIE) {
      return new Shortlist.Dismissal(
          Appraisal.Standing.NEEDLESS, "The target is met without it, at no higher cost.");
    }
    String data =
        uselessBesideData.contains(candidate.name())
            ? " The study has no data; beside a table of all the variables it would be useless."
            : "";
    return new Shortlist.Dismissal(Appraisal.Standing.OUTDONE, whyOutdone(joined, alone) + data);
  }

  private String whyOutdone(List<Candidate> joined, Optional<Bracket> alone) {
    String none =
        proved ? "no affordable set with it does better." : "no better set with it was found.";
    if (isNothing(alone)) {
      return "Alone it gains nothing, and " + none;
    }
    if (!pricing.affords(joined)) {
      return "It does not fit beside the chosen set, and " + none;
    }
    boolean mostPotent = proved && evaluator.context().options().targetWidth().isEmpty();
    return mostPotent ? "It adds nothing to the chosen set." : "It fits the budget, but " + none;
  }

  private static boolean isNothing(Optional<Bracket> potency) {
    return potency.filter(bracket -> bracket.max() <= Bracket.TOLERANCE).isPresent();
  }
}
