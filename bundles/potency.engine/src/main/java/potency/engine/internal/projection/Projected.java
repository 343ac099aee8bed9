package potency.engine.internal.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import potency.engine.CausalModel;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantity;

/**
 * The analysis of a margin, in the terms of the whole study. Every candidate that it is asked about
 * must lie within the margin.
 */
final class Projected extends Decorator {
  private final Margin margin;

  /** Empty if the margin's models need not be the whole graph's. */
  private final Optional<Lifting> lifting;

  private final Map<Candidate, Candidate> renumbered = new ConcurrentHashMap<>();

  private Projected(Margin margin, Optional<Lifting> lifting, Analysis inner) {
    super(inner);
    this.margin = margin;
    this.lifting = lifting;
  }

  /** Makes the analysis of a margin; what that throws is in the whole study's terms too. */
  static Analysis of(Margin margin, Optional<Lifting> lifting, Supplier<Analysis> inner) {
    try {
      return new Projected(margin, lifting, inner.get());
    } catch (Refuted proof) {
      throw margin.lifted(proof);
    }
  }

  @Override
  Candidate inward(Candidate candidate) {
    return renumbered.computeIfAbsent(candidate, margin::candidate);
  }

  @Override
  Optional<Witness> outward(Witness witness) {
    return Optional.of(
        new Witness() {
          @Override
          public OptionalDouble value(Quantity quantity) {
            return margin.holds(Named.in(quantity))
                ? witness.value(quantity.accept(margin))
                : OptionalDouble.empty();
          }

          @Override
          public Optional<CausalModel> model() {
            return lifting.flatMap(own -> witness.model().flatMap(own::lift));
          }
        });
  }

  private Range outward(Range range) {
    return new Range(
        range.bounds(),
        range.least().flatMap(this::outward),
        range.greatest().flatMap(this::outward));
  }

  @Override
  public Range bounds(Deadline deadline) {
    try {
      return outward(inner.bounds(deadline));
    } catch (Refuted proof) {
      throw margin.lifted(proof);
    }
  }

  @Override
  public OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    return margin.holds(Named.in(quantity))
        ? inner.fixed(quantity.accept(margin), deadline)
        : OptionalDouble.empty();
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    if (!margin.holds(Named.in(quantity))
        || !given.stream().map(Named::in).allMatch(margin::holds)) {
      return Optional.of(OuterEnds.range(Intervals.natural(quantity)));
    }
    return inner
        .range(quantity.accept(margin), given.stream().map(margin::constraint).toList(), deadline)
        .map(this::outward);
  }
}
