package potency.study.dominance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Candidate;
import potency.study.Constraint;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;

/** What a candidate reveals, in a form that is quick to compare with another's. */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
final class Revelation {
  /** Numbers the outcomes of one graph, the same where they differ only in idle settings. */
  static final class Catalogue {
    private final Admg graph;
    private final Map<Outcome, Integer> numbers = new HashMap<>();

    /** An empty catalogue. */
    Catalogue(Admg graph) {
      this.graph = graph;
    }

    int numberOf(Outcome outcome) {
      Integer number = numbers.get(outcome);
      if (number == null) {
        number = numbers.computeIfAbsent(withoutIdleSettings(outcome), unseen -> numbers.size());
        numbers.put(outcome, number);
      }
      return number;
    }

    private Outcome withoutIdleSettings(Outcome outcome) {
      BitSet cut = new BitSet();
      outcome.settings().forEach(setting -> cut.set(setting.variable().index()));
      BitSet felt = new BitSet();
      felt.set(outcome.variable().index());
      for (int reached : graph.identification().ancestors(felt, cut).stream().toArray()) {
        graph.parents(graph.variables().get(reached)).forEach(parent -> felt.set(parent.index()));
      }
      return new Outcome(
          outcome.variable(),
          outcome.settings().stream().filter(s -> felt.get(s.variable().index())).toList());
    }
  }

  /** Outcomes that are needed, or revealed, jointly. */
  private record Joint(List<Outcome> outcomes, Set<Integer> numbers, boolean hasArms) {}

  private final Catalogue catalogue;
  private final Candidate candidate;
  private final List<List<Joint>> needs = new ArrayList<>();
  private final List<Joint> tables = new ArrayList<>();
  private final Set<Constraint> assumed = new HashSet<>();

  /** Takes a candidate apart. */
  Revelation(Catalogue catalogue, Candidate candidate) {
    this.catalogue = catalogue;
    this.candidate = candidate;
    for (Quantity quantity : candidate.reveals()) {
      List<Joint> terms =
          Quantities.terms(quantity).stream().map(t -> joint(Quantities.outcomes(t))).toList();
      needs.add(terms);
      if (isWholeTable(quantity)) {
        tables.add(terms.get(0));
      }
    }
    candidate
        .assumes()
        .forEach(c -> assumed.add(new Constraint(c.left(), c.relation(), c.right(), 0)));
  }

  private Joint joint(List<Outcome> outcomes) {
    Set<Integer> numbers = new HashSet<>();
    boolean hasArms = false;
    for (Outcome outcome : outcomes) {
      numbers.add(catalogue.numberOf(outcome));
      hasArms |= outcome.settings().stream().anyMatch(Setting.Each.class::isInstance);
    }
    return new Joint(outcomes, numbers, hasArms);
  }

  /** One cell of a two-valued outcome gives the other, too. */
  private static boolean isWholeTable(Quantity quantity) {
    if (!(quantity instanceof Quantity.Probability term) || !term.conditions().isEmpty()) {
      return false;
    }
    List<Event> events = term.events();
    return events.stream().allMatch(event -> event.test() == Event.Test.EACH)
        || (events.size() == 1
            && events.get(0).outcome().variable().size() == 2
            && events.get(0).holds(0) != events.get(0).holds(1));
  }

  /** The candidate. */
  Candidate candidate() {
    return candidate;
  }

  /** Whether both assume the same, and all that the other reveals is a function of this. */
  boolean covers(Revelation other) {
    for (int place = 0; place < other.needs.size(); place++) {
      if (!coversAll(other.needs.get(place))
          && !candidate.reveals().contains(other.candidate.reveals().get(place))) {
        return false;
      }
    }
    return assumed.equals(other.assumed);
  }

  private boolean coversAll(List<Joint> terms) {
    for (Joint term : terms) {
      boolean covered = false;
      for (Joint table : tables) {
        Joint arm = table.hasArms() ? armFor(table, term) : table;
        covered = covered || arm.numbers().containsAll(term.numbers());
      }
      if (!covered) {
        return false;
      }
    }
    return true;
  }

  /** The arm of a table that has the term's values, where the term has any. */
  private Joint armFor(Joint table, Joint term) {
    Map<Variable, Setting> values = new HashMap<>();
    term.outcomes().stream()
        .flatMap(outcome -> outcome.settings().stream())
        .filter(Setting.Fixed.class::isInstance)
        .forEach(setting -> values.putIfAbsent(setting.variable(), setting));
    return joint(table.outcomes().stream().map(outcome -> inArm(outcome, values)).toList());
  }

  private static Outcome inArm(Outcome outcome, Map<Variable, Setting> values) {
    List<Setting> settings = new ArrayList<>();
    for (Setting setting : outcome.settings()) {
      if (setting instanceof Setting.Nested nested) {
        settings.add(new Setting.Nested(inArm(nested.source(), values)));
      } else {
        boolean free = setting instanceof Setting.Each;
        settings.add(free ? values.getOrDefault(setting.variable(), setting) : setting);
      }
    }
    return new Outcome(outcome.variable(), settings);
  }

  /** The keys under which an index should hold this. */
  Set<Object> offers() {
    Set<Object> keys = new HashSet<>(assumed);
    candidate.reveals().stream().filter(q -> !isWholeTable(q)).forEach(keys::add);
    for (Joint table : tables) {
      if (table.hasArms()) {
        table.outcomes().forEach(outcome -> keys.add(outcome.variable()));
      } else {
        keys.addAll(table.numbers());
      }
    }
    return keys;
  }

  /** Groups of keys; whatever covers this offers a key of every group. */
  List<List<Object>> wants() {
    List<List<Object>> groups = new ArrayList<>();
    assumed.forEach(constraint -> groups.add(List.of(constraint)));
    for (int place = 0; place < needs.size(); place++) {
      Quantity quantity = candidate.reveals().get(place);
      for (Joint term : needs.get(place)) {
        for (Outcome outcome : term.outcomes()) {
          Object number = catalogue.numberOf(outcome);
          groups.add(
              isWholeTable(quantity)
                  ? List.of(number, outcome.variable())
                  : List.of(number, outcome.variable(), quantity));
        }
      }
    }
    return groups;
  }

  /** A rough measure of how much it reveals, by which the richer of two comes first. */
  int breadth() {
    return needs.size()
        + tables.stream().mapToInt(t -> 2 * t.numbers().size() + (t.hasArms() ? 1 : 0)).sum();
  }
}
