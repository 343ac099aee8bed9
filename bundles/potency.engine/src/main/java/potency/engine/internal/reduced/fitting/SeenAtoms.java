package potency.engine.internal.reduced.fitting;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;

/** Tells the atoms that some unit had. No model that the tables allow gives them no chance. */
final class SeenAtoms implements Predicate<Atom> {
  private final Collection<Stratum> strata;
  private final Map<BitSet, Set<Atom>> seen = new ConcurrentHashMap<>();

  SeenAtoms(Collection<Stratum> strata) {
    this.strata = List.copyOf(strata);
  }

  @Override
  public boolean test(Atom atom) {
    return seen.computeIfAbsent(atom.variables(), this::on).contains(atom);
  }

  private Set<Atom> on(BitSet variables) {
    Set<Atom> atoms = new HashSet<>();
    for (Stratum stratum : strata) {
      if (stratum.shape instanceof Stratum.Direct direct
          && IndexedAdmg.contains(stratum.variables, variables)) {
        IntStream.range(0, stratum.weights.length)
            .filter(value -> stratum.weights[value] > stratum.roundings[value])
            .forEach(value -> atoms.add(direct.cell(value).on(variables)));
      }
    }
    return atoms;
  }
}
