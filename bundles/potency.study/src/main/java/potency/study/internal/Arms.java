package potency.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.study.Arm;
import potency.study.Candidate;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.StudyFault;

/** Sorts what an experiment reveals by intervention, and finds what a unit of each arm can show. */
public final class Arms {
  private Arms() {}

  /** See {@link Arm#fault}. */
  public static Optional<String> fault(Candidate candidate) {
    String name = "'" + candidate.name() + "'";
    if (candidate.kind() == Candidate.Kind.ASSUMPTION || !candidate.assumes().isEmpty()) {
      return Optional.of(name + " is an assumption, so it has no units. Remove its size.");
    }
    List<Quantity> terms = terms(candidate);
    if (terms.isEmpty()) {
      return Optional.of(name + " measures nothing, so it has no units. Remove its size.");
    }
    if (!terms.stream().allMatch(Arms::hasOneWorld)) {
      return Optional.of(
          name
              + " cannot have a size: it lies across worlds, and a unit shows only one world. Put the whole term under one 'do', or remove the size.");
    }
    if (terms.stream().anyMatch(Arms::isConditional)) {
      return Optional.of(
          name
              + " cannot have a size: it has a condition, so it is not clear which units count. Measure the condition's variables too, as in P(Y, Z | do(X)).");
    }
    boolean large =
        terms.stream().mapToDouble(Quantities::cellCount).sum() > Quantities.MAX_CELLS
            || (terms.size() > 1
                && byArm(candidate).values().stream()
                    .anyMatch(
                        own ->
                            own.size() > 1
                                && Quantities.cellCount(joint(own)) > Quantities.MAX_CELLS));
    return large
        ? Optional.of(
            name + " has more than 100,000 cells, too many for a size. Measure fewer variables.")
        : Optional.empty();
  }

  private static List<Quantity> terms(Candidate candidate) {
    return Quantities.terms(new Quantity.Sum(candidate.reveals()));
  }

  private static boolean hasOneWorld(Quantity term) {
    List<Outcome> outcomes = Quantities.outcomes(term);
    return outcomes.stream().map(Outcome::settings).distinct().count() == 1
        && world(term).stream().noneMatch(Setting.Nested.class::isInstance);
  }

  private static boolean isConditional(Quantity term) {
    return term instanceof Quantity.Probability chance
        ? !chance.conditions().isEmpty()
        : !((Quantity.Mean) term).conditions().isEmpty();
  }

  private static List<Setting> world(Quantity term) {
    return Quantities.outcomes(term).get(0).settings();
  }

  /** See {@link Candidate#armCount}. */
  public static int count(Candidate candidate) {
    return (int)
        terms(candidate).stream()
            .flatMap(term -> settings(world(term)).stream())
            .distinct()
            .count();
  }

  /** See {@link Candidate#arms}. */
  public static List<Arm> of(Candidate candidate) {
    fault(candidate)
        .ifPresent(
            text -> {
              throw new StudyFault(text, candidate.line());
            });
    return byArm(candidate).entrySet().stream()
        .map(arm -> new Arm(arm.getKey(), cells(arm.getValue())))
        .toList();
  }

  /** For each arm, the joint distribution of all that is measured in it. */
  static List<Quantity> joints(Candidate candidate) {
    return byArm(candidate).values().stream().map(Arms::joint).toList();
  }

  /** The events of each term, under the arm in which they are seen. A mean shows every value. */
  private static Map<List<Setting>, List<List<Event>>> byArm(Candidate candidate) {
    Map<List<Setting>, List<List<Event>>> arms = new LinkedHashMap<>();
    for (Quantity term : terms(candidate)) {
      List<Event> events =
          term instanceof Quantity.Probability chance
              ? chance.events()
              : List.of(Event.each(((Quantity.Mean) term).outcome()));
      for (List<Setting> arm : settings(world(term))) {
        arms.computeIfAbsent(arm, unseen -> new ArrayList<>())
            .add(
                events.stream()
                    .map(
                        e ->
                            new Event(
                                new Outcome(e.outcome().variable(), arm), e.test(), e.value()))
                    .toList());
      }
    }
    return arms;
  }

  /** Each way to give the wildcard settings a value. */
  private static List<List<Setting>> settings(List<Setting> world) {
    List<List<Setting>> all = List.of(List.of());
    for (Setting setting : world) {
      List<Setting> values =
          setting instanceof Setting.Each
              ? IntStream.range(0, setting.variable().size())
                  .<Setting>mapToObj(value -> new Setting.Fixed(setting.variable(), value))
                  .toList()
              : List.of(setting);
      all =
          all.stream()
              .flatMap(
                  start ->
                      values.stream()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return all;
  }

  private static Quantity joint(List<List<Event>> terms) {
    return new Quantity.Probability(
        terms.stream()
            .flatMap(List::stream)
            .map(Event::outcome)
            .distinct()
            .map(Event::each)
            .toList(),
        List.of());
  }

  /** The coarsest partition that tells which event of each term a unit falls in. */
  private static List<Quantity> cells(List<List<Event>> terms) {
    Quantity joint = joint(terms);
    if (terms.size() == 1 && Quantities.outcomes(joint).size() > 1) {
      // The values of many variables need not be listed to say "none of these".
      List<Quantity> cells = Quantities.cells(new Quantity.Probability(terms.get(0), List.of()));
      return terms.get(0).stream().allMatch(event -> event.test() == Event.Test.EACH)
          ? cells
          : Stream.concat(
                  cells.stream(),
                  Stream.of(new Quantity.Constant(1).minus(new Quantity.Sum(cells))))
              .toList();
    }
    Map<List<Optional<List<Integer>>>, List<Quantity>> groups = new LinkedHashMap<>();
    for (Quantity cell : Quantities.cells(joint)) {
      Map<Outcome, Integer> values = new HashMap<>();
      ((Quantity.Probability) cell).events().forEach(e -> values.put(e.outcome(), e.value()));
      groups
          .computeIfAbsent(
              terms.stream().map(term -> shown(term, values)).toList(), unseen -> new ArrayList<>())
          .add(cell);
    }
    return groups.values().stream()
        .map(group -> group.size() == 1 ? group.get(0) : new Quantity.Sum(group))
        .toList();
  }

  /** The values of a term's wildcards in a unit; empty if the unit falls in none of its events. */
  private static Optional<List<Integer>> shown(List<Event> term, Map<Outcome, Integer> unit) {
    List<Integer> values = new ArrayList<>();
    for (Event event : term) {
      int value = unit.get(event.outcome());
      if (event.test() == Event.Test.EACH) {
        values.add(value);
      } else if (!event.holds(value)) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }
}
