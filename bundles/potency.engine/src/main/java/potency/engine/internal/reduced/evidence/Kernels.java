package potency.engine.internal.reduced.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import potency.engine.internal.analysis.Tolerances;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Constants;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;
import potency.study.Event;

/**
 * The probabilities of atoms that the tables fix: the cells of their c-factors, and what Tian and
 * Pearl's Identify derives from those, cell by cell. What an empty cell leaves undetermined stays
 * open.
 */
public final class Kernels implements Constants {

  private final IndexedAdmg admg;
  private final Map<Atom, Double> values = new ConcurrentHashMap<>();
  private final Set<Atom> zeros = new HashSet<>();
  private final Map<Integer, Map<BitSet, Map<Atom, Double>>> given = new HashMap<>();
  private final Map<BitSet, Map<Atom, Double>> identified = new ConcurrentHashMap<>();
  private final Map<List<BitSet>, Map<Atom, Double>> derived = new HashMap<>();
  private final Map<Set<Event>, Map<List<Event>, Double>> selections = new HashMap<>();
  private final BitSet withZeros = new BitSet();
  private final BitSet conflicts = new BitSet();

  public Kernels(IndexedAdmg admg) {
    this.admg = admg;
  }

  /** Records a cell of a table's c-factor. All are recorded before any is asked for. */
  public void add(Atom cell, double value) {
    given
        .computeIfAbsent(cell.district(), key -> new LinkedHashMap<>())
        .computeIfAbsent(cell.variables(), key -> new LinkedHashMap<>())
        .putIfAbsent(cell, value);
    record(values, cell, value);
    if (value == 0) {
      zeros.add(cell);
      withZeros.set(cell.district());
    }
  }

  private void record(Map<Atom, Double> kernel, Atom cell, double value) {
    Double earlier = kernel.putIfAbsent(cell, value);
    if (earlier != null && Math.abs(earlier - value) > Tolerances.KERNEL_AGREEMENT) {
      conflicts.set(cell.district());
    }
  }

  /** Records how a selected sample splits its condition. */
  public void add(List<Event> condition, Map<List<Event>, Double> shares) {
    selections.put(Set.copyOf(condition), shares);
  }

  @Override
  public Map<List<Event>, Double> cases(List<Event> condition) {
    return selections.isEmpty()
        ? Map.of()
        : selections.getOrDefault(Set.copyOf(condition), Map.of());
  }

  /** Whether two ways to the same cell have given different values, which no model allows. */
  public synchronized boolean conflict(int district) {
    return conflicts.get(district);
  }

  @Override
  public boolean rulesOut(Atom atom) {
    return withZeros.get(atom.district()) && zeros.contains(atom);
  }

  @Override
  public double of(Atom connected) {
    BitSet variables = connected.variables();
    if (variables.cardinality() < connected.size()) {
      return Double.NaN;
    }
    Double value = values.get(connected);
    if (value == null) {
      value = cells(variables).get(connected);
    }
    return value != null ? value : startsImpossibly(connected) ? 0 : Double.NaN;
  }

  private boolean startsImpossibly(Atom cell) {
    if (!withZeros.get(cell.district())) {
      return false;
    }
    BitSet prefix = new BitSet();
    for (int place = 0; place < cell.size(); place++) {
      int variable = Literal.variable(cell.literal(place));
      prefix.set(variable);
      if (zeros.contains(cell.on(admg.part(variable, prefix)))) {
        return true;
      }
    }
    return false;
  }

  /** The known cells of the c-factor of some connected variables. */
  public Map<Atom, Double> cells(BitSet connected) {
    Map<Atom, Double> cells = identified.get(connected);
    return cells == null ? identify(IndexedAdmg.copy(connected)) : cells;
  }

  /**
   * The cells of a c-factor from which, with those of its identified subsets, the others follow in
   * any real model: no childless member has its last value. These are Evans and Richardson's
   * parameters. With an empty cell in the district, it is all of them.
   */
  public Map<Atom, Double> basis(BitSet connected) {
    Map<Atom, Double> cells = cells(connected);
    if (withZeros.get(admg.district(connected.nextSetBit(0)))) {
      return cells;
    }
    BitSet childless = childless(connected);
    Map<Atom, Double> basis = new LinkedHashMap<>();
    cells.forEach(
        (cell, value) -> {
          boolean last = false;
          for (int place = 0; place < cell.size() && !last; place++) {
            int variable = Literal.variable(cell.literal(place));
            last =
                childless.get(variable)
                    && Literal.value(cell.literal(place)) == admg.size(variable) - 1;
          }
          if (!last) {
            basis.put(cell, value);
          }
        });
    return basis;
  }

  private BitSet childless(BitSet variables) {
    BitSet childless = IndexedAdmg.copy(variables);
    variables.stream()
        .forEach(variable -> Arrays.stream(admg.parents(variable)).forEach(childless::clear));
    return childless;
  }

  private synchronized Map<Atom, Double> identify(BitSet wanted) {
    Map<Atom, Double> cells = new LinkedHashMap<>();
    List<BitSet> tried = new ArrayList<>();
    given
        .getOrDefault(admg.district(wanted.nextSetBit(0)), Map.of())
        .forEach(
            (source, kernel) -> {
              if (IndexedAdmg.contains(source, wanted)
                  && (source.equals(wanted)
                      || tried.stream().noneMatch(earlier -> isPrefix(earlier, source)))) {
                tried.add(source);
                reduce(source, kernel, wanted).forEach((cell, value) -> record(cells, cell, value));
              }
            });
    identified.put(wanted, cells);
    return cells;
  }

  private static boolean isPrefix(BitSet earlier, BitSet later) {
    return later.get(0, earlier.length()).equals(earlier);
  }

  /** Sums out one childless variable at a time, and keeps the part that holds the wanted ones. */
  private Map<Atom, Double> reduce(BitSet source, Map<Atom, Double> kernel, BitSet wanted) {
    BitSet current = source;
    Map<Atom, Double> cells = kernel;
    while (!current.equals(wanted)) {
      BitSet removable = childless(current);
      removable.andNot(wanted);
      if (removable.isEmpty()) {
        return Map.of();
      }
      int last = removable.length() - 1;
      BitSet rest = IndexedAdmg.copy(current);
      rest.clear(last);
      BitSet part = admg.part(wanted.nextSetBit(0), rest);
      Map<Atom, Double> before = cells;
      cells =
          derived.computeIfAbsent(
              List.of(source, part), key -> factor(sumOut(before, last, rest), rest, part));
      current = part;
    }
    return cells;
  }

  private Map<Atom, Double> sumOut(Map<Atom, Double> kernel, int variable, BitSet rest) {
    Map<Atom, Double> sums = new LinkedHashMap<>();
    for (Atom cell : kernel.keySet()) {
      int place = 0;
      while (Literal.variable(cell.literal(place)) != variable) {
        place++;
      }
      if (Literal.value(cell.literal(place)) > 0 && !withZeros.get(cell.district())) {
        continue;
      }
      Atom others = cell.on(rest);
      double sum = 0;
      for (int value = 0; value < admg.size(variable); value++) {
        Atom sibling = others.with(Literal.entry(cell.literal(place)) | value);
        Double known = kernel.get(sibling);
        sum += known != null ? known : startsImpossibly(sibling) ? 0 : Double.NaN;
      }
      if (!Double.isNaN(sum)) {
        record(sums, others, sum);
      }
    }
    return sums;
  }

  /** The factor of one part, as the product of its members' conditionals on their predecessors. */
  private Map<Atom, Double> factor(Map<Atom, Double> kernel, BitSet variables, BitSet part) {
    if (part.equals(variables)) {
      return kernel;
    }
    int[] order = variables.stream().toArray();
    List<Map<Atom, Double>> prefixes = new ArrayList<>(List.of(kernel));
    for (int place = order.length - 1; place > 0; place--) {
      prefixes.add(0, sumOut(prefixes.get(0), order[place], variables.get(0, order[place])));
    }
    List<BitSet> firsts =
        Arrays.stream(order).mapToObj(last -> variables.get(0, last + 1)).toList();
    Map<Atom, Double> factor = new LinkedHashMap<>();
    for (Atom cell : kernel.keySet()) {
      double product = 1;
      double before = 1;
      for (int place = 0; place < order.length && product != 0; place++) {
        double upTo = prefixes.get(place).getOrDefault(cell.on(firsts.get(place)), Double.NaN);
        product *= part.get(order[place]) ? upTo / before : 1;
        before = upTo;
      }
      if (Double.isFinite(product)) {
        record(factor, cell.on(part), product);
      }
    }
    return factor;
  }
}
