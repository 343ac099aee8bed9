package potency.engine.internal.reduced;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.branching.Maximisation;
import potency.engine.internal.reduced.branching.Problem;
import potency.study.Message;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.StudyFault;

/** The study's query as independent parts, with what the user should be told about its bounds. */
final class Query {
  private static final int MOST_CHECKED_GUARDS = 20;

  /** A bound on a sum of more parts says next to nothing about each. */
  private static final int MOST_LIMITED_PARTS = 16;

  final List<Part> parts;

  /** Empty if it was too large to expand. */
  final Optional<Formula> formula;

  private final Study study;
  private final AnalysisContext context;
  private final AtomicBoolean guardsChecked = new AtomicBoolean();

  Query(Study study, AnalysisContext context, Deadline deadline) {
    this.study = study;
    this.context = context;
    formula = expand(deadline);
    if (formula.filter(Formula::isUndefined).isPresent()) {
      throw undefined();
    }
    parts = formula.map(own -> Part.split(own, List.of(), context)).orElse(List.of());
  }

  private Optional<Formula> expand(Deadline deadline) {
    try {
      return Optional.of(context.evidence.expander().formula(study.query(), deadline));
    } catch (TooLarge e) {
      note(
          "The query is too large to expand"
              + (deadline.passed() ? " in time" : "")
              + " in "
              + context.district(e.district())
              + ", so its bounds are the widest that it can have.");
      return Optional.empty();
    }
  }

  private void note(String text) {
    context.note(Message.warning(text, study.queryLine()));
  }

  private StudyFault undefined() {
    return new StudyFault(
        "The query is undefined: the evidence leaves no model in which its condition or denominator is other than zero.",
        study.queryLine());
  }

  /** The widest width that the query can have. */
  Bracket anyWidth() {
    return new Bracket(0, unknown(study.query()).bounds().width().max());
  }

  static Analysis.Range unknown(Quantity quantity) {
    Bracket natural = Intervals.natural(quantity);
    return new Analysis.Range(new Bounds(natural, natural), Optional.empty(), Optional.empty());
  }

  static Analysis.Range range(
      Quantity quantity, Formula formula, List<Part> parts, AnalysisContext context) {
    Bounds bounds = Part.bounds(parts, formula.whole().constant());
    Bracket natural = Intervals.natural(quantity);
    Function<Boolean, Optional<Analysis.Witness>> witness =
        upper ->
            Part.witness(parts, upper)
                .map(
                    models ->
                        new JointModel(models, 0, context, AnalysisContext::backgroundDeadline));
    return new Analysis.Range(
        new Bounds(clamp(bounds.lower(), natural), clamp(bounds.upper(), natural)),
        witness.apply(false),
        witness.apply(true));
  }

  private static Bracket clamp(Bracket bracket, Bracket limits) {
    DoubleUnaryOperator clamp =
        value -> Math.max(limits.min(), Math.min(limits.max(), value)) + 0.0;
    return new Bracket(clamp.applyAsDouble(bracket.min()), clamp.applyAsDouble(bracket.max()));
  }

  Analysis.Range bounds(Deadline deadline) {
    if (formula.isPresent() && !guardsChecked.getAndSet(true)) {
      checkGuards(deadline.share(TimeShares.GUARD_CHECK));
    }
    context.advance(Part.ends(parts), deadline, () -> false);
    if (!isUsable(deadline)) {
      return unknown(study.query());
    }
    Analysis.Range range = range(study.query(), formula.orElseThrow(), parts, context);
    if (range.bounds().upper().min() == Double.POSITIVE_INFINITY
        || range.bounds().lower().max() == Double.NEGATIVE_INFINITY) {
      note(
          "The query is unbounded: the evidence lets its denominator come as close to zero as one likes.");
    } else if (!Intervals.isFinite(range.bounds().safe())) {
      note("The query may be unbounded, since its denominator may come close to zero.");
    }
    parts.stream()
        .filter(part -> !part.bounds().isExact())
        .flatMap(part -> part.districts.stream().boxed())
        .filter(
            district ->
                context.blocks.wasNarrowed(district) || context.evidence.unread().get(district))
        .forEach(
            district ->
                note(
                    "The bracket is valid but may be wider than need be, because "
                        + context.district(district)
                        + (context.blocks.wasNarrowed(district)
                            ? " is too large to solve in full."
                            : " has evidence that could not be used in full.")));
    return range;
  }

  /** The outer ends from each part's first relaxation, with no search for models. */
  Bracket relaxed(Deadline deadline) {
    Part.ends(parts).stream().filter(end -> end.rounds() == 0).forEach(end -> end.relax(deadline));
    return isUsable(deadline)
        ? range(study.query(), formula.orElseThrow(), parts, context).bounds().safe()
        : Intervals.natural(study.query());
  }

  /**
   * Takes outer ends that were proved elsewhere. The parts are independent, so each may add no more
   * than what the others are known to reach leaves.
   */
  void limit(Bracket outer) {
    double constant = formula.map(own -> own.whole().constant()).orElse(0.0);
    for (Part part : parts.size() <= MOST_LIMITED_PARTS ? parts : List.<Part>of()) {
      if (!part.formula.isFixed()) {
        Bounds others = Part.bounds(parts.stream().filter(each -> each != part).toList(), constant);
        if (Double.isFinite(outer.max() - others.upper().min())) {
          part.greatest.limit(outer.max() - others.upper().min());
        }
        if (Double.isFinite(others.lower().max() - outer.min())) {
          part.least.limit(others.lower().max() - outer.min());
        }
      }
    }
  }

  /** The value of a quantity, if the evidence fixes it with no program. */
  OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    try {
      Formula own = context.evidence.expander().formula(quantity, deadline);
      return own.isFixed() && !own.isUndefined()
          ? OptionalDouble.of(own.whole().constant())
          : OptionalDouble.empty();
    } catch (TooLarge e) {
      return OptionalDouble.empty();
    }
  }

  private void checkGuards(Deadline deadline) {
    List<Polynomial> guards = formula.orElseThrow().guards();
    if (guards.size() > MOST_CHECKED_GUARDS
        || guards.stream()
            .anyMatch(
                guard ->
                    !context.provesAtMost(guard.times(-1), -1e-10, deadline)
                        && !context.provesAtMost(guard, -1e-10, deadline))) {
      note(
          "The query's condition or denominator may be zero, and then it is undefined. The bounds are over the models in which it is not.");
    }
  }

  /**
   * Whether the parts' brackets mean something.
   *
   * @throws Refuted if a finer relaxation has shown that exact evidence has no model
   * @throws StudyFault if no model defines the query
   */
  boolean isUsable(Deadline deadline) {
    for (Part part : parts) {
      if (part.greatest.isInfeasible() || part.least.isInfeasible()) {
        Maximisation any = context.maximise(Problem.feasibility(context.evidence, part.districts));
        any.relax(deadline);
        if (!part.formula.guards().isEmpty() && !any.isInfeasible()) {
          throw undefined();
        }
        String where = context.district(part.districts.nextSetBit(0));
        if (!context.rough) {
          throw new Refuted(
              "The evidence refutes the graph: no model of " + where + " gives it.", 0);
        }
        note(
            "The evidence does not fit "
                + where
                + " exactly and could not be fitted to it, so the bounds are the widest that the query can have.");
        return false;
      }
    }
    return formula.isPresent();
  }
}
