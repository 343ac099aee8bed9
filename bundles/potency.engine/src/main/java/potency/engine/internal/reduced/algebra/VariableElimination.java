package potency.engine.internal.reduced.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import potency.engine.internal.analysis.Deadline;
import potency.study.Event;

/**
 * Expands the probability of some events into a polynomial. It gives the reached copies their
 * values one by one, folds each finished part that the evidence fixes into the coefficient, and
 * merges the paths that no later copy can tell apart. So a long identified ancestry costs linear
 * time.
 */
final class VariableElimination {
  private static final int MOST_PATHS = 300_000;
  private static final long MOST_STEPS = 5_000_000;

  /** A step copies a path, so the deadline is asked after so many values were copied. */
  private static final int COPIES_BETWEEN_LOOKS = 4096;

  /** The values that later copies will read, and the atom so far of each part. */
  private static final class Path {
    final int[] values;
    final Atom[] atoms;

    Path(int[] values, Atom[] atoms) {
      this.values = values;
      this.atoms = atoms;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Path that
          && Arrays.equals(atoms, that.atoms)
          && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      int hash = Arrays.hashCode(atoms);
      for (int value : values) {
        hash = hash * 0x9E3779B1 + value;
      }
      return hash;
    }
  }

  private final IndexedAdmg admg;
  private final Constants constants;
  private final Deadline deadline;
  private final List<Twins.Twin> twins;
  private final Map<Integer, List<Event>> tests = new HashMap<>();
  private final int[] lastReader;
  private final int[] partOf;
  private final int[] lastOfPart;
  private final int stepsBetweenLooks;
  private boolean contradictory;
  private long steps;

  VariableElimination(
      IndexedAdmg admg, Constants constants, List<Event> events, Deadline deadline) {
    this.admg = admg;
    this.constants = constants;
    this.deadline = deadline;
    Twins reached = new Twins(admg);
    for (Event event : events) {
      int place = reached.add(event.outcome());
      if (place < 0) {
        contradictory |= !holds(event, ~place);
      } else {
        tests.computeIfAbsent(place, key -> new ArrayList<>()).add(event);
      }
    }
    twins = reached.all();
    stepsBetweenLooks = Math.max(1, COPIES_BETWEEN_LOOKS / Math.max(16, twins.size()));
    BitSet variables = reached.variables();
    List<BitSet> parts = admg.parts(variables);
    int[] partOfVariable = new int[variables.length()];
    for (int part = 0; part < parts.size(); part++) {
      for (int v = parts.get(part).nextSetBit(0); v >= 0; v = parts.get(part).nextSetBit(v + 1)) {
        partOfVariable[v] = part;
      }
    }
    lastReader = new int[twins.size()];
    partOf = new int[twins.size()];
    lastOfPart = new int[parts.size()];
    for (int place = 0; place < twins.size(); place++) {
      partOf[place] = partOfVariable[twins.get(place).variable()];
      lastOfPart[partOf[place]] = place;
      for (int input : twins.get(place).inputs()) {
        if (input >= 0) {
          lastReader[input] = place;
        }
      }
    }
  }

  private static boolean holds(Event event, int value) {
    if (event.test() == Event.Test.EACH) {
      throw new IllegalArgumentException(
          "No value is given for " + event.outcome().variable() + ".");
    }
    return event.holds(value);
  }

  Polynomial polynomial() {
    if (contradictory) {
      return Polynomial.ZERO;
    }
    Map<Path, Double> paths =
        Map.of(new Path(new int[twins.size()], new Atom[lastOfPart.length]), 1.0);
    for (int place = 0; place < twins.size(); place++) {
      Map<Path, Double> longer = new LinkedHashMap<>();
      for (Map.Entry<Path, Double> path : paths.entrySet()) {
        extend(path.getKey(), path.getValue(), place, longer);
      }
      paths = longer;
    }
    Polynomial.Builder sum = new Polynomial.Builder();
    paths.forEach((path, weight) -> sum.add(monomial(path), weight));
    return sum.build();
  }

  private void extend(Path path, double weight, int place, Map<Path, Double> longer) {
    Twins.Twin twin = twins.get(place);
    int district = admg.district(twin.variable());
    boolean late = ++steps % stepsBetweenLooks == 0 && deadline.passed();
    if (late
        || steps > MOST_STEPS
        || (long) longer.size() * Math.max(32, twins.size()) > 32L * MOST_PATHS) {
      throw new TooLarge(district);
    }
    long entry =
        admg.entry(
            twin.variable(),
            parent -> {
              int input = twin.inputs().get(parent);
              return input < 0 ? ~input : path.values[input];
            });
    Atom before = path.atoms[partOf[place]];
    int read = before == null ? -1 : before.valueOf(entry);
    for (int value = 0; value < admg.size(twin.variable()); value++) {
      if ((read >= 0 && read != value) || !passes(place, value)) {
        continue;
      }
      Atom atom =
          before == null
              ? Atom.of(district, entry | value)
              : read >= 0 ? before : before.with(entry | value);
      double constant = lastOfPart[partOf[place]] == place ? constants.of(atom) : Double.NaN;
      if (constant == 0 || (Double.isNaN(constant) && constants.rulesOut(atom))) {
        continue;
      }
      Path next = new Path(remember(path, place, value), path.atoms.clone());
      next.atoms[partOf[place]] = Double.isNaN(constant) ? atom : null;
      longer.merge(next, Double.isNaN(constant) ? weight : weight * constant, Double::sum);
    }
  }

  private boolean passes(int place, int value) {
    for (Event event : tests.getOrDefault(place, List.of())) {
      if (!holds(event, value)) {
        return false;
      }
    }
    return true;
  }

  private int[] remember(Path path, int place, int value) {
    int[] values = path.values.clone();
    values[place] = lastReader[place] > place ? value : 0;
    for (int input : twins.get(place).inputs()) {
      if (input >= 0 && lastReader[input] == place) {
        values[input] = 0;
      }
    }
    return values;
  }

  /** Open parts of one district stay one atom, which keeps the monomial linear in its block. */
  private static List<Atom> monomial(Path path) {
    SortedMap<Integer, Atom> byDistrict = new TreeMap<>();
    for (Atom atom : path.atoms) {
      if (atom != null) {
        byDistrict.merge(atom.district(), atom, Atom::and);
      }
    }
    return List.copyOf(byDistrict.values());
  }
}
