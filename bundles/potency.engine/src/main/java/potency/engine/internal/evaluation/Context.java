package potency.engine.internal.evaluation;

import java.util.List;
import java.util.Optional;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Options;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Tolerances;
import potency.program.Solver;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Constraint;
import potency.study.Study;

/**
 * One study under way.
 *
 * @param study the study
 * @param options how to answer
 * @param settings how its analysis computes
 * @param analyst made the analysis, and can make those of the study with further evidence
 * @param analysis the models that fit its evidence
 * @param progress where to report
 */
public record Context(
    Study study,
    Options options,
    Analysis.Settings settings,
    Analyst analyst,
    Analysis analysis,
    Progress progress) {
  private static final double SHORTEST_FULL_TRY = 1;
  private static final double UNUSED_SHARE = 0.8;

  /** The constraints that a set adds. */
  public static List<Constraint> assumedBy(List<Candidate> set) {
    return set.stream().flatMap(member -> member.assumes().stream()).toList();
  }

  /** Whether a member of a set has a size. */
  public static boolean isSized(List<Candidate> set) {
    return set.stream().anyMatch(member -> member.size().isPresent());
  }

  /** Whether intervals are those of the profile likelihood. */
  public boolean isLikelihood() {
    return settings.confidence().isPresent()
        && settings.inference() == Confidence.Inference.LIKELIHOOD;
  }

  /** Solves the master programs. */
  public Solver solver() {
    return settings.solver();
  }

  /** The bounds of the query under further constraints; empty if no model satisfies them. */
  public Optional<Bounds> boundsGiven(List<Constraint> given, Deadline deadline) {
    return given.isEmpty()
        ? Optional.of(analysis.bounds(deadline).bounds())
        : analysis.range(study.query(), given, deadline).map(Analysis.Range::bounds);
  }

  /** What two proved brackets of one number share. If they cross, the log is told. */
  public Bracket meet(Bracket one, Bracket other) {
    requireOrder(Math.max(one.min(), other.min()), Math.min(one.max(), other.max()));
    return Intervals.meet(one, other);
  }

  /** Tells the log if a number's proved lower bound passes its proved upper bound. */
  public void requireOrder(double lower, double upper) {
    if (lower - upper > Tolerances.CROSSING) {
      Bracket natural = Intervals.natural(study.query());
      double scale = Intervals.isFinite(natural) ? Intervals.gap(natural) : Math.abs(upper);
      if (lower - upper > Tolerances.CROSSING * scale) {
        settings.log().crossed(lower - upper);
      }
    }
  }

  /** The time that a program which may never close gets at first. */
  public double firstSlice() {
    return Math.min(0.1, options.timeLimit() / 20);
  }

  /** Whether a call that had so many seconds left most of them, and so has done all that it can. */
  static boolean gaveUp(double seconds, Deadline allowed) {
    return seconds > SHORTEST_FULL_TRY && allowed.secondsLeft() > UNUSED_SHARE * seconds;
  }

  /** A deadline so many seconds from now, unless the given one is sooner. */
  public static Deadline within(double seconds, Deadline deadline) {
    return Deadline.in(Math.min(seconds, deadline.secondsLeft()), deadline.cancelled());
  }
}
