package potency.engine.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import potency.engine.Appraisal;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.evaluation.Context;
import potency.engine.internal.evaluation.SetBounds;
import potency.engine.internal.evaluation.SetEvaluator;
import potency.engine.internal.evaluation.Workers;
import potency.study.Candidate;
import potency.study.Pricing;
import potency.study.Verdict;

/** Tells why each candidate is or is not in the chosen set. */
final class Appraiser {
  /** With more candidates than this, only the chosen ones are solved alone. */
  private static final int MOST_SOLVED_ALONE = 250;

  private final SetEvaluator evaluator;
  private final Shortlist shortlist;
  private final Pricing pricing;
  private final Map<Candidate, Verdict> verdicts;
  private final SetBounds chosen;
  private final boolean proved;

  Appraiser(
      SetEvaluator evaluator,
      Shortlist shortlist,
      Pricing pricing,
      Map<Candidate, Verdict> verdicts,
      SetBounds chosen,
      boolean proved) {
    this.evaluator = evaluator;
    this.shortlist = shortlist;
    this.pricing = pricing;
    this.verdicts = verdicts;
    this.chosen = chosen;
    this.proved = proved;
  }

  /** The appraisals, given that no affordable set has more potency than this. */
  List<Appraisal> appraise(double ceiling, Deadline deadline) {
    Context context = evaluator.context();
    List<Candidate> all = context.study().candidates();
    all.forEach(candidate -> evaluator.check(List.of(candidate), context.firstSlice(), deadline));
    List<Candidate> kept = shortlist.kept();
    List<Candidate> solved =
        all.size() <= MOST_SOLVED_ALONE
            ? all
            : kept.size() <= MOST_SOLVED_ALONE ? kept : chosen.set();
    // These figures only explain the choice, so they may not take long beside it.
    Deadline brief = Context.within(1 + context.progress().seconds() / 2, deadline);
    List<List<Candidate>> singles = solved.stream().map(List::of).toList();
    List<SetBounds> glanced =
        Workers.map(
            singles.size(),
            context.options().threads(),
            brief,
            at -> evaluator.glance(singles.get(at), context.firstSlice(), brief));
    evaluator.work(
        glanced.stream().filter(setBounds -> !setBounds.isExact()).map(SetBounds::set).toList(),
        brief.share(TimeShares.ONE_APPRAISAL));
    Map<Candidate, Bracket> alone = new HashMap<>();
    for (SetBounds setBounds :
        singles.stream().filter(evaluator::hasTried).map(evaluator::known).toList()) {
      if (!setBounds.contradicted()) {
        double most =
            pricing.affords(setBounds.set())
                ? Math.max(ceiling, setBounds.potency().min())
                : Double.POSITIVE_INFINITY;
        alone.put(
            setBounds.set().get(0), Intervals.meet(setBounds.potency(), new Bracket(0, most)));
      }
    }
    return all.stream()
        .map(candidate -> appraise(candidate, Optional.ofNullable(alone.get(candidate))))
        .toList();
  }

  private Appraisal appraise(Candidate candidate, Optional<Bracket> alone) {
    Shortlist.Dismissal reason = reason(candidate, alone);
    boolean useless = reason.standing() == Appraisal.Standing.USELESS;
    return new Appraisal(
        candidate,
        Optional.ofNullable(verdicts.get(candidate)),
        useless ? Optional.of(Intervals.ZERO) : alone,
        reason.standing(),
        reason.explanation());
  }

  private Shortlist.Dismissal reason(Candidate candidate, Optional<Bracket> alone) {
    if (chosen.set().contains(candidate)) {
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
    if (isNothing(alone)) {
      return "Alone it gains nothing, but it is needed with the others.";
    }
    return proved ? "Without it the interval could stay wider." : "It is in the best set found.";
  }

  private Shortlist.Dismissal whyLeftOut(Candidate candidate, Optional<Bracket> alone) {
    List<Candidate> joined = Stream.concat(chosen.set().stream(), Stream.of(candidate)).toList();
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
    return new Shortlist.Dismissal(Appraisal.Standing.OUTDONE, whyOutdone(joined, alone));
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
