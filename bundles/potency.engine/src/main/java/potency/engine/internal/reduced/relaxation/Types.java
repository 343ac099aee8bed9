package potency.engine.internal.reduced.relaxation;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.Literal;

/** Lists the joint values of sets of entries. */
public final class Types {
  private final IndexedAdmg admg;

  public Types(IndexedAdmg admg) {
    this.admg = admg;
  }

  /** The number of joint response types of some variables. */
  public double count(BitSet variables) {
    return variables.stream()
        .mapToDouble(v -> Math.pow(admg.size(v), (double) admg.settings(v)))
        .reduce(1, (a, b) -> a * b);
  }

  public double count(Set<Long> entries) {
    return entries.stream()
        .mapToDouble(entry -> admg.size(Literal.variable(entry)))
        .reduce(1, (a, b) -> a * b);
  }

  static Set<Long> entries(Atom atom) {
    return new TreeSet<>(atom.literals().map(Literal::entry).boxed().toList());
  }

  Set<Long> entries(BitSet variables) {
    Set<Long> entries = new TreeSet<>();
    variables.stream()
        .forEach(
            v ->
                LongStream.range(0, admg.settings(v))
                    .forEach(setting -> entries.add(Literal.of(v, setting, 0))));
    return entries;
  }

  /** Every way to give values to some entries of a district. */
  public List<Atom> of(Set<Long> entries) {
    List<Atom> types = List.of(Atom.of(admg.district(Literal.variable(entries.iterator().next()))));
    for (long entry : entries) {
      int size = admg.size(Literal.variable(entry));
      types =
          types.stream()
              .flatMap(type -> IntStream.range(0, size).mapToObj(value -> type.with(entry | value)))
              .toList();
    }
    return types;
  }

  public List<Atom> of(BitSet variables) {
    return of(entries(variables));
  }

  /**
   * Sets of entries of some variables, each with at most so many joint values: all of them if that
   * fits, and else one set around each target.
   */
  Set<Set<Long>> scopes(BitSet variables, Collection<Atom> targets, int limit) {
    if (count(variables) <= limit) {
      return Set.of(entries(variables));
    }
    Set<Set<Long>> seeds = new LinkedHashSet<>();
    targets.forEach(target -> seeds.add(entries(target.on(variables))));
    Set<Set<Long>> scopes = new LinkedHashSet<>();
    for (Set<Long> seed : seeds) {
      Set<Long> scope = new TreeSet<>();
      grow(scope, seed, limit);
      seed.forEach(entry -> grow(scope, siblings(entry, limit), limit));
      variables.stream()
          .boxed()
          .sorted(Comparator.comparingLong(admg::settings))
          .forEach(
              variable -> {
                BitSet one = IndexedAdmg.only(variable);
                grow(scope, count(one) <= limit ? entries(one) : Set.of(), limit);
              });
      if (!scope.isEmpty()) {
        scopes.add(scope);
      }
    }
    return scopes;
  }

  private void grow(Set<Long> scope, Set<Long> more, int limit) {
    Set<Long> both = new TreeSet<>(scope);
    both.addAll(more);
    if (count(both) <= limit) {
      scope.addAll(more);
    }
  }

  /** The entries that differ from one only in the values of parents in its own district. */
  private Set<Long> siblings(long entry, int limit) {
    int variable = Literal.variable(entry);
    int[] parents = admg.parents(variable);
    Set<Long> siblings = new TreeSet<>(Set.of(entry));
    long stride = 1;
    for (int place = parents.length - 1; place >= 0 && count(siblings) <= limit; place--) {
      int size = admg.size(parents[place]);
      if (admg.district(parents[place]) == admg.district(variable)) {
        for (long known : List.copyOf(siblings)) {
          long first = Literal.setting(known) - Literal.setting(known) / stride % size * stride;
          for (int value = 0; value < size; value++) {
            siblings.add(Literal.of(variable, first + value * stride, 0));
          }
        }
      }
      stride *= size;
    }
    return siblings;
  }
}
