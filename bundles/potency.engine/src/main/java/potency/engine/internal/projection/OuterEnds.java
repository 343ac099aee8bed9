package potency.engine.internal.projection;

import java.util.List;
import java.util.Optional;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Quantity;

/**
 * An analysis over more models than the study has. Its outer ends and its contradictions hold for
 * the study; its models and inner ends do not, and are withheld.
 */
final class OuterEnds extends Decorator {
  OuterEnds(Analysis inner) {
    super(inner);
  }

  /** Bounds of which only an interval that holds them is known. */
  static Range range(Bracket outer) {
    return new Range(new Bounds(outer, outer), Optional.empty(), Optional.empty());
  }

  @Override
  public Range bounds(Deadline deadline) {
    return range(inner.bounds(deadline).bounds().safe());
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    return inner.range(quantity, given, deadline).map(range -> range(range.bounds().safe()));
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    return inner.width(set, deadline).map(width -> new Bracket(0, width.max()));
  }

  /** The study's own bounds may be as narrow as a point, and then no set gains anything. */
  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return set.stream().allMatch(inner::pins)
        ? Optional.of(Intervals.ZERO)
        : inner.width(set, deadline).map(width -> Intervals.UNKNOWN);
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    return Optional.empty();
  }

  @Override
  public Optional<Witness> widest(List<Candidate> set, Deadline deadline) {
    return Optional.empty();
  }

  @Override
  public Optional<Boolean> straddles(
      List<Candidate> set, double below, double above, Deadline deadline) {
    return inner.straddles(set, below, above, deadline).filter(straddles -> !straddles);
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    return false;
  }

  /** What the wider class of models keeps apart, the study's own may tie together. */
  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    List<Candidate> open = candidates.stream().filter(candidate -> !pins(candidate)).toList();
    return open.isEmpty() ? List.of() : List.of(open);
  }
}
