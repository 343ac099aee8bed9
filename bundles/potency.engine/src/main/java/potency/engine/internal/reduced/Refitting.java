package potency.engine.internal.reduced;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.analysis.Intervals;
import potency.engine.internal.analysis.Refuted;
import potency.engine.internal.analysis.TimeShares;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Message;
import potency.study.Quantity;
import potency.study.Study;
import potency.study.StudyFault;

/**
 * Weighs each set on the fit that the analyst would have afterwards. An assumption that the samples
 * miss is tested and fitted as a {@code known} statement is, so only a misfit beyond sampling error
 * contradicts it.
 */
final class Refitting implements Analysis {
  /** Each holds a whole analysis, and a search may try many sets of assumptions. */
  private static final int MOST_REFITS = 64;

  /** What becomes of some assumptions that the present fit misses. */
  private sealed interface Refit {}

  private record Fitted(FittedStudy study) implements Refit {}

  private record Contradicted() implements Refit {}

  private record Undefined() implements Refit {}

  /** Where a set is weighed, and the set as it stands there. */
  private record Place(StudyAnalysis analysis, List<Candidate> set) {}

  private final Study study;
  private final Settings settings;
  private final Deadline whole;
  private final FittedStudy present;
  private final StudyAnalysis base;
  private final Set<Constraint> assumable;
  private final Map<Set<Constraint>, Boolean> missed = new ConcurrentHashMap<>();
  private final Map<Set<Constraint>, Refit> refits = new ConcurrentHashMap<>();
  private final Set<Message> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private volatile boolean settled;

  Refitting(Study study, Settings settings, Deadline deadline) {
    this.study = study;
    this.settings = settings;
    whole = deadline;
    present = new FittedStudy(study, settings, deadline);
    base = present.analysis(List.of());
    settled = present.isSettled();
    assumable = Set.copyOf(assumed(study.candidates()));
  }

  private static List<Constraint> assumed(List<Candidate> set) {
    return set.stream().flatMap(member -> member.assumes().stream()).distinct().toList();
  }

  private boolean misses(List<Constraint> assumed, Deadline deadline) {
    if (assumed.isEmpty() || !present.isRough()) {
      return false;
    }
    Boolean known = missed.get(Set.copyOf(assumed));
    if (known == null) {
      known = base.misses(assumed, deadline);
      if (known || !deadline.passed()) {
        missed.put(Set.copyOf(assumed), known);
      }
    }
    return known;
  }

  private Refit refit(List<Constraint> assumed) {
    if (refits.size() > MOST_REFITS) {
      refits.values().removeIf(Fitted.class::isInstance);
    }
    return refits.computeIfAbsent(
        Set.copyOf(assumed),
        key -> {
          List<Constraint> known = Stream.concat(study.known().stream(), assumed.stream()).toList();
          try {
            FittedStudy fitted =
                new FittedStudy(
                    new Study(
                        study.graph(),
                        study.tables(),
                        known,
                        study.query(),
                        study.queryLine(),
                        study.candidates(),
                        study.pricing(),
                        study.confidence(),
                        study.presentation()),
                    settings,
                    whole);
            note(assumed, fitted);
            return new Fitted(fitted);
          } catch (Refuted e) {
            return new Contradicted();
          } catch (StudyFault e) {
            return new Undefined();
          }
        });
  }

  private void note(List<Constraint> assumed, FittedStudy fitted) {
    List<Candidate> sources =
        study.candidates().stream()
            .filter(each -> !each.assumes().isEmpty() && assumed.containsAll(each.assumes()))
            .toList();
    boolean single = sources.size() == 1;
    String subject = single ? "'" + sources.get(0).name() + "'" : "some assumptions taken together";
    String doubt = fitted.doubts().isEmpty() ? "" : " That fit is not proved to be the likeliest.";
    notes.add(
        Message.warning(
            "The data miss "
                + subject
                + ", but sampling error or rounding may explain that. The figures with "
                + (single ? "it" : "them")
                + " are for the nearest distribution that fits."
                + doubt,
            single ? sources.get(0).line() : 0));
    if (!fitted.isSettled()) {
      settled = false;
    }
  }

  private Place atPresent(List<Candidate> set) {
    return new Place(present.analysis(set), set);
  }

  /** Empty if the assumptions are contradicted. A set that leaves no query is as good as none. */
  private Optional<Place> refitted(List<Candidate> set) {
    Refit refit = refit(assumed(set));
    if (refit instanceof Fitted fitted) {
      List<Candidate> revealing =
          set.stream()
              .map(
                  each ->
                      new Candidate(
                          each.name(),
                          each.kind(),
                          each.reveals(),
                          List.of(),
                          each.cost(),
                          each.line(),
                          each.size()))
              .toList();
      return Optional.of(new Place(fitted.study().analysis(set), revealing));
    }
    if (refit instanceof Undefined) {
      set.stream()
          .filter(member -> !member.assumes().isEmpty())
          .limit(1)
          .forEach(member -> notes.add(StudyAnalysis.undefinedUnder(member)));
      return Optional.of(atPresent(List.of()));
    }
    return Optional.empty();
  }

  private Optional<Place> place(List<Candidate> set, Deadline deadline) {
    return misses(assumed(set), deadline) ? refitted(set) : Optional.of(atPresent(set));
  }

  /** A finer relaxation may show only now that the present fit misses the assumptions. */
  private Optional<Bracket> weigh(
      List<Candidate> set, Function<Place, Optional<Bracket>> figure, Deadline deadline) {
    Optional<Bracket> found =
        misses(assumed(set), deadline) ? Optional.empty() : figure.apply(atPresent(set));
    if (found.isPresent() || !present.isRough()) {
      return found;
    }
    missed.put(Set.copyOf(assumed(set)), true);
    return refitted(set).flatMap(figure);
  }

  @Override
  public Optional<Bracket> width(List<Candidate> set, Deadline deadline) {
    return weigh(set, place -> place.analysis().width(place.set(), deadline), deadline);
  }

  @Override
  public Optional<Bracket> potency(List<Candidate> set, Deadline deadline) {
    return weigh(
        set,
        place ->
            place.analysis().equals(base)
                ? base.potency(place.set(), deadline)
                : place
                    .analysis()
                    .width(place.set(), deadline.share(TimeShares.BOUNDS_BETWEEN_ROUNDS))
                    .map(after -> Intervals.less(base.bounds(deadline).bounds().width(), after)),
        deadline);
  }

  /** The constraints that candidates assume are fitted; the others are outcomes, and exact. */
  @Override
  public Optional<Range> range(Quantity quantity, List<Constraint> given, Deadline deadline) {
    List<Constraint> assumed = given.stream().filter(assumable::contains).distinct().toList();
    if (!misses(assumed, deadline)) {
      return base.range(quantity, given, deadline);
    }
    Refit refit = refit(assumed);
    if (refit instanceof Fitted fitted) {
      List<Constraint> others = given.stream().filter(each -> !assumable.contains(each)).toList();
      return fitted.study().analysis(List.of()).range(quantity, others, deadline);
    }
    return refit instanceof Undefined ? Optional.of(Query.unknown(quantity)) : Optional.empty();
  }

  @Override
  public double widthAtMost(List<Candidate> set, Deadline deadline) {
    return place(set, deadline)
        .map(place -> place.analysis().widthAtMost(place.set(), deadline))
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void limitWidth(List<Candidate> set, double most) {
    place(set, whole).ifPresent(place -> place.analysis().limitWidth(place.set(), most));
  }

  @Override
  public Optional<Witness> widest(List<Candidate> set, Deadline deadline) {
    return place(set, deadline).flatMap(place -> place.analysis().widest(place.set(), deadline));
  }

  @Override
  public Optional<Boolean> straddles(
      List<Candidate> set, double below, double above, Deadline deadline) {
    return place(set, deadline)
        .filter(place -> place.set().size() == set.size())
        .flatMap(place -> place.analysis().straddles(place.set(), below, above, deadline));
  }

  /** Models of another fit would say nothing about the sets that are weighed on the present one. */
  @Override
  public Optional<Pair> pair(
      List<Candidate> set, double apart, List<Candidate> others, Deadline deadline) {
    return misses(assumed(set), deadline)
        ? Optional.empty()
        : present.analysis(set).pair(set, apart, others, deadline);
  }

  @Override
  public boolean isLinear(List<Candidate> set) {
    Place place = place(set, whole).orElseGet(() -> atPresent(set));
    return place.analysis().isLinear(place.set());
  }

  @Override
  public boolean isFitSettled() {
    return settled;
  }

  @Override
  public List<Message> caveats() {
    return present.doubts();
  }

  @Override
  public List<Message> messages() {
    return Stream.concat(present.messages().stream(), List.copyOf(notes).stream()).toList();
  }

  @Override
  public Range bounds(Deadline deadline) {
    return base.bounds(deadline);
  }

  @Override
  public Bracket boundsAtMost(Deadline deadline) {
    return base.boundsAtMost(deadline);
  }

  @Override
  public void limit(Bracket outer) {
    base.limit(outer);
  }

  @Override
  public OptionalDouble fixed(Quantity quantity, Deadline deadline) {
    return base.fixed(quantity, deadline);
  }

  @Override
  public boolean pins(Candidate candidate) {
    return base.pins(candidate);
  }

  @Override
  public List<List<Candidate>> independentGroups(List<Candidate> candidates) {
    return base.independentGroups(candidates);
  }
}
