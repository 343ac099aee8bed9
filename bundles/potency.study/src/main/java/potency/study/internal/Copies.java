package potency.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Setting;

/**
 * The variables that some joint outcomes reach, in each of their worlds.
 *
 * <p>A copy of a variable is named by the names or set values of its parents, so copies that must
 * be equal merge. Names are numbers: a copy's is not negative, and a set value's is.
 */
@SuppressWarnings("deprecation") // Identification by indices is for this bundle.
public final class Copies {
  private static final int ANY_VALUE = -1;

  private record Copy(int variable, List<Integer> parents) {}

  private final Admg graph;
  private final BitSet set = new BitSet();
  private final BitSet reached = new BitSet();
  private final Map<Copy, Integer> names = new LinkedHashMap<>();
  private final boolean oneWorld;

  /** The name of the value that a term's events give to a copy, by the name of the copy. */
  private final Map<Integer, Integer> observed = new HashMap<>();

  /** The copies that the outcomes need. */
  private final Set<Copy> used = new LinkedHashSet<>();

  /** Follows the outcomes of one term back to their causes: O(worlds (V + E)). */
  public Copies(Admg graph, List<Outcome> outcomes) {
    this.graph = graph;
    Map<List<Setting>, BitSet> worlds = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      worlds
          .computeIfAbsent(outcome.settings(), unseen -> new BitSet())
          .set(outcome.variable().index());
    }
    oneWorld =
        worlds.size() <= 1
            && worlds.keySet().stream()
                .flatMap(List::stream)
                .noneMatch(Setting.Nested.class::isInstance);
    worlds.forEach(this::follow);
  }

  /**
   * The copies that a term needs where its events hold. By consistency, a variable that is seen to
   * have a value acts just as if it were set to it (Shpitser and Pearl, 2008).
   */
  public static Copies given(Admg graph, List<Outcome> outcomes, List<Event> events) {
    Copies copies = new Copies(graph, outcomes);
    for (int known = -1; !copies.oneWorld && known < copies.observed.size(); ) {
      known = copies.observed.size();
      events.forEach(copies::observe);
    }
    copies.used.clear();
    outcomes.forEach(copies::nameOf);
    return copies;
  }

  private void observe(Event event) {
    boolean other = event.test() == Event.Test.IS_NOT && event.outcome().variable().size() == 2;
    if (event.test() == Event.Test.IS || other) {
      int name = nameOf(event.outcome());
      if (name >= 0) {
        observed.putIfAbsent(name, nameOf(other ? 1 - event.value() : event.value()));
      }
    }
  }

  /** Gives the name, in one world, of each variable that is set or reached there. */
  private Map<Integer, Integer> follow(List<Setting> world, BitSet measured) {
    Map<Integer, Integer> named = new HashMap<>();
    BitSet cut = new BitSet();
    for (Setting setting : world) {
      cut.set(setting.variable().index());
      named.put(setting.variable().index(), nameOf(setting));
    }
    BitSet ancestors = graph.identification().ancestors(measured, cut);
    set.or(cut);
    reached.or(ancestors);
    if (oneWorld) {
      return named;
    }
    for (Variable variable : graph.topologicalOrder()) {
      if (ancestors.get(variable.index())) {
        List<Integer> parents = new ArrayList<>();
        for (Variable parent : graph.parents(variable)) {
          int name = named.get(parent.index());
          parents.add(observed.getOrDefault(name, name));
        }
        Copy copy = new Copy(variable.index(), parents);
        used.add(copy);
        named.put(variable.index(), names.computeIfAbsent(copy, unseen -> names.size()));
      }
    }
    return named;
  }

  private int nameOf(Setting setting) {
    if (setting instanceof Setting.Nested nested) {
      return nameOf(nested.source());
    }
    return setting instanceof Setting.Fixed fixed ? nameOf(fixed.value()) : ANY_VALUE;
  }

  private int nameOf(Outcome outcome) {
    BitSet measured = new BitSet();
    measured.set(outcome.variable().index());
    return follow(outcome.settings(), measured).getOrDefault(outcome.variable().index(), ANY_VALUE);
  }

  private static int nameOf(int value) {
    return ANY_VALUE - 1 - value;
  }

  /** Whether all the outcomes have the same settings, none of them nested. */
  boolean hasOneWorld() {
    return oneWorld;
  }

  /** The variables that are set in some world. */
  BitSet set() {
    return set;
  }

  /** The variables that take their own course in some world. */
  BitSet reached() {
    return reached;
  }

  /** Whether a part needs two different copies of one variable, as a member or as a parent. */
  boolean crossesWorlds(BitSet part) {
    Map<Integer, Integer> needed = new HashMap<>();
    for (Map.Entry<Copy, Integer> entry : names.entrySet()) {
      Copy copy = entry.getKey();
      if (!part.get(copy.variable())) {
        continue;
      }
      if (clashes(needed, copy.variable(), entry.getValue())) {
        return true;
      }
      List<Variable> parents = graph.parents(graph.variables().get(copy.variable()));
      for (int place = 0; place < parents.size(); place++) {
        if (clashes(needed, parents.get(place).index(), copy.parents().get(place))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean clashes(Map<Integer, Integer> needed, int variable, int name) {
    Integer earlier = needed.putIfAbsent(variable, name);
    return earlier != null && earlier != name;
  }

  /** A variable that would have to take its course twice in the same unit, if there is one. */
  public Optional<Variable> repeated() {
    BitSet seen = new BitSet();
    for (Copy copy : used) {
      if (seen.get(copy.variable())) {
        return Optional.of(graph.variables().get(copy.variable()));
      }
      seen.set(copy.variable());
    }
    return Optional.empty();
  }
}
