package potency.engine.internal.projection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantity;

/** Hands every question on to another analysis, in the terms that this one works in. */
abstract class Decorator implements Analysis {
  final Analysis inner;

  Decorator(Analysis inner) {
    this.inner = inner;
  }

  /** A candidate in the inner analysis's terms. It keeps its name. */
  Candidate inward(Candidate candidate) {
    return candidate;
  }

  /** A model of the inner analysis in the caller's terms; empty if it is no model there. */
  Optional<Witness> outward(Witness witness) {
    return Optional.of(witness);
  }

  final List<Candidate> inward(List<Candidate> set) {
    return set.stream().map(this::inward).toList();
  }

  private static UnaryOperator<List<Candidate>> byName(List<Candidate> originals) {
    Map<String, Candidate> named = new HashMap<>();
    originals.forEach(candidate -> named.put(candidate.name(), candidate));
    return set -> set.stream().map(member -> named.get(member.name())).toList();
  }

  @Override
  public boolean isFitSettled() {
    return inner.isFitSettled();
  }

  @Override
  public List<Message> caveats() {
    return inner.caveats();
  }

  @Override
  public List<Message> messages() {
    return inner.messages();
  }

  @Override
  public Range bounds(Deadline deadline) {
    return inner.bounds(deadline);
  }

  @Override
  public Bracket boundsAtMost(Deadline deadline) {
    return inner.boundsAtMost(deadline);
  }

  @Override
  public void limit(Bracket outer) {
    inner.limit(outer);
  }

  @Override
  public void limitWidth(List<Candidate> set, double most) {
    inner.limitWidth(inward(set), most);
  }

  @Override
  public OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    return inner.fixed(quantity, deadline);
  }

  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    return inner.range(quantity, given, deadline);
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    return inner.width(inward(set), deadline);
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return inner.potency(inward(set), deadline);
  }

  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    return inner
        .pair(inward(set), apart, inward(others), deadline)
        .map(
            pair ->
                new Pair(
                    pair.apart(),
                    byName(others).apply(pair.separators()),
                    pair.models().flatMap(this::outward)));
  }

  private Optional<Models> outward(Models models) {
    return outward(models.high())
        .flatMap(
            high ->
                outward(models.low())
                    .map(low -> new Models(high, low, models.highSlack(), models.lowSlack())));
  }

  @Override
  public double widthAtMost(List<Candidate> set, Deadline deadline) {
    return inner.widthAtMost(inward(set), deadline);
  }

  @Override
  public Optional<Witness> widest(List<Candidate> set, Deadline deadline) {
    return inner.widest(inward(set), deadline).flatMap(this::outward);
  }

  @Override
  public Optional<Boolean> straddles(
      List<Candidate> set, double below, double above, Deadline deadline) {
    return inner.straddles(inward(set), below, above, deadline);
  }

  @Override
  public boolean pins(Candidate candidate) {
    return inner.pins(inward(candidate));
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    return inner.isLinear(inward(set));
  }

  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    return inner.independentGroups(inward(candidates)).stream().map(byName(candidates)).toList();
  }
}
