package potency.engine.internal.reduced.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Formula;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Polynomial;
import potency.engine.internal.reduced.algebra.Rule;
import potency.engine.internal.reduced.algebra.TooLarge;
import potency.engine.internal.reduced.evidence.Evidence;
import potency.engine.internal.reduced.evidence.Kernels;

/**
 * Writes the rules that several hidden causes add: response functions with no cause in common are
 * independent. That is linear where the data fix one side.
 */
final class Independences {
  private static final int MOST_PRODUCTS = 600;

  private final IndexedAdmg admg;
  private final Kernels kernels;
  private final Types types;
  private final int mostRules;
  private final Deadline deadline;
  private final Map<Atom, Rule> rules = new LinkedHashMap<>();
  private final List<Rule> repeats = new ArrayList<>();
  private boolean complete = true;
  private int products;

  Independences(Evidence evidence, int mostRules, Deadline deadline) {
    this.deadline = deadline;
    admg = evidence.admg();
    kernels = evidence.kernels();
    types = new Types(admg);
    this.mostRules = mostRules;
  }

  List<Rule> rules() {
    return Stream.concat(rules.values().stream(), repeats.stream()).toList();
  }

  /** Whether every independent side has been written with all its entries. */
  boolean isComplete() {
    return complete;
  }

  private void add(Atom subject, Rule rule) {
    Rule earlier = rules.putIfAbsent(subject, rule);
    if (earlier != null && !earlier.equals(rule)) {
      repeats.add(rule);
    }
    if (rules.size() + repeats.size() > mostRules) {
      throw new TooLarge(subject.district());
    }
  }

  private BitSet beyond(BitSet connected, BitSet variables) {
    BitSet beyond = IndexedAdmg.copy(variables);
    beyond.andNot(admg.around(connected));
    return beyond;
  }

  /** Adds the known cells among some variables, and their independence of the rest. */
  void addLinear(BitSet variables, Collection<Atom> targets, int scopeLimit) {
    Map<BitSet, Set<Set<Long>>> scopes = new LinkedHashMap<>();
    double count = 0;
    for (BitSet connected : admg.connectedSubsets(variables)) {
      int cells = kernels.basis(connected).size();
      BitSet beyond = beyond(connected, variables);
      if (cells > 0) {
        complete &= types.count(beyond) <= scopeLimit;
        scopes.put(
            connected, beyond.isEmpty() ? Set.of() : types.scopes(beyond, targets, scopeLimit));
        count += cells * (1 + scopes.get(connected).stream().mapToDouble(types::count).sum());
      }
      if (count > mostRules || deadline.passed()) {
        throw new TooLarge(admg.district(variables.nextSetBit(0)));
      }
    }
    scopes.forEach(
        (connected, own) -> {
          Map<Atom, Double> cells = kernels.basis(connected);
          cells.forEach((cell, value) -> add(cell, Rule.equal(cell, value)));
          own.stream()
              .flatMap(scope -> types.of(scope).stream())
              .forEach(other -> cells.keySet().forEach(cell -> addProduct(cell, other)));
        });
  }

  /** Makes the entries that a target reads in one part independent of those in its other parts. */
  void addSplits(Collection<Atom> targets) {
    Set<List<Set<Long>>> seen = new HashSet<>();
    for (Atom target : targets) {
      BitSet first = admg.parts(target.variables()).get(0);
      Set<Long> left = Types.entries(target.on(first));
      Set<Long> right = Types.entries(target.on(beyond(first, target.variables())));
      double count = types.count(left) * types.count(right);
      if (!right.isEmpty() && products + count <= MOST_PRODUCTS && seen.add(List.of(left, right))) {
        products += (int) count;
        types.of(left).forEach(one -> types.of(right).forEach(other -> addProduct(one, other)));
      }
    }
  }

  /** Adds as many of the independences between open sides as the limit allows, small ones first. */
  void addProducts(BitSet variables) {
    Set<Set<BitSet>> seen = new HashSet<>();
    for (BitSet connected : admg.connectedSubsets(variables)) {
      BitSet beyond = beyond(connected, variables);
      double count = types.count(connected) * types.count(beyond);
      if (!beyond.isEmpty()
          && products + count <= MOST_PRODUCTS
          && !isFixed(connected)
          && !admg.parts(beyond).stream().allMatch(this::isFixed)
          && seen.add(Set.of(connected, beyond))) {
        products += (int) count;
        addTypes(connected, beyond);
      }
    }
  }

  /** Whether the data fix the distribution of the response types of some connected variables. */
  boolean isFixed(BitSet connected) {
    return connected.stream().allMatch(variable -> admg.settings(variable) == 1)
        && types.count(connected) <= mostRules
        && types.of(connected).stream().noneMatch(type -> Double.isNaN(kernels.of(type)));
  }

  /** Makes the response types of some connected variables independent of those of others. */
  void addTypes(BitSet connected, BitSet others) {
    if (types.count(connected) * types.count(others) > mostRules) {
      throw new TooLarge(admg.district(connected.nextSetBit(0)));
    }
    List<Atom> otherTypes = types.of(others);
    types.of(connected).forEach(type -> otherTypes.forEach(other -> addProduct(type, other)));
  }

  private void addProduct(Atom connected, Atom other) {
    double value = kernels.of(connected);
    Polynomial first = Double.isNaN(value) ? Polynomial.of(connected) : Polynomial.of(value);
    Atom joint = connected.and(other);
    add(
        joint,
        Rule.equal(
            Formula.of(Polynomial.of(joint).plus(-1, first.times(Polynomial.of(other)))), 0));
  }
}
