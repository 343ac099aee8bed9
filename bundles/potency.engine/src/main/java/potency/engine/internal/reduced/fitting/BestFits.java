package potency.engine.internal.reduced.fitting;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Finds the shares on which the best fits may differ. The likelihood fixes only the cells that have
 * counts. Where a fit gives a chance to an outcome that no unit had, another may give it to any
 * other such outcome of the strata that share a context with it.
 */
final class BestFits {
  /** A smaller share of an unseen outcome is what the search left of zero. */
  private static final double UNUSED = 1e-8;

  private BestFits() {}

  /**
   * The outcomes whose probabilities the likelihood does not fix, though some may follow from it.
   */
  static Set<Stratum.Step> open(List<Stratum> samples, Map<Stratum, double[]> fitted) {
    UnionFind<Stratum> linked = new UnionFind<>(new LinkedHashSet<>(samples));
    samples.forEach(
        stratum -> stratum.lastSteps().forEach(step -> linked.union(stratum, step.stratum())));
    Map<Stratum, double[]> counts = Deviances.weighted(samples, table -> 1).counts();
    Set<Stratum.Step> open = new HashSet<>();
    for (List<Stratum> tree :
        samples.stream().collect(Collectors.groupingBy(linked::find)).values()) {
      List<Stratum.Step> unseen =
          outcomes(tree).filter(step -> step.stratum().weights[step.outcome()] == 0).toList();
      List<Stratum.Step> contexts =
          tree.stream().flatMap(stratum -> stratum.lastSteps().stream()).toList();
      boolean onePlace = unseen.size() == 1 && Set.copyOf(contexts).size() == contexts.size();
      if (!onePlace
          && unseen.stream()
              .anyMatch(step -> fitted.get(step.stratum())[step.outcome()] > UNUSED)) {
        outcomes(tree)
            .filter(step -> counts.get(step.stratum())[step.outcome()] == 0)
            .forEach(open::add);
      }
    }
    return open;
  }

  private static Stream<Stratum.Step> outcomes(List<Stratum> strata) {
    return strata.stream()
        .flatMap(
            stratum ->
                IntStream.range(0, stratum.weights.length)
                    .mapToObj(outcome -> new Stratum.Step(stratum, outcome)));
  }
}
