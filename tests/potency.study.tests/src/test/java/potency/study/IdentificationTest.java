package potency.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.Variable;

@SuppressWarnings("deprecation") // Identification by indices is for the bundles.
class IdentificationTest {
  private static BitSet indices(Fixture fixture, String names) {
    BitSet indices = new BitSet();
    fixture.variables(names).forEach(variable -> indices.set(variable.index()));
    return indices;
  }

  private static boolean identifiesEffectOfXOnY(Fixture fixture) {
    return fixture
        .graph
        .identification()
        .identifiesEffect(indices(fixture, "X"), indices(fixture, "Y"));
  }

  @Test
  void knowsTheTextbookGraphs() {
    assertTrue(identifiesEffectOfXOnY(new Fixture("XMY", "XM MY", "XY")), "front door");
    assertTrue(identifiesEffectOfXOnY(new Fixture("WZXY", "WZ ZX XY", "WX WY")), "napkin");
    assertFalse(identifiesEffectOfXOnY(new Fixture("XY", "XY", "XY")), "bow");
    assertFalse(identifiesEffectOfXOnY(new Fixture("ZXY", "ZX XY", "XY")), "instrument");
  }

  @Test
  void aCycleIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Fixture("XYZ", "XY YZ ZX", ""));
  }

  /** A part is identified if all else can be fixed, one variable at a time (Richardson et al.). */
  @Property(tries = 300, seed = "2")
  void agreesWithFixingOneVariableAtATime(@ForAll long seed) {
    Random random = new Random(seed);
    Fixture fixture = RandomStudies.graph(random, 8, 2 + random.nextInt(8));
    Admg graph = fixture.graph;
    BitSet some = indices(fixture, RandomStudies.some(random, RandomStudies.names(fixture), 4));
    for (BitSet part : graph.identification().parts(some)) {
      Set<Variable> left = new HashSet<>(graph.variables());
      Optional<Variable> next;
      do {
        next =
            left.stream().filter(v -> !part.get(v.index()) && isFixable(graph, v, left)).findAny();
        next.ifPresent(left::remove);
      } while (next.isPresent());
      assertEquals(left.size() == part.cardinality(), graph.identification().identifies(part));
    }
  }

  private static boolean isFixable(Admg graph, Variable variable, Set<Variable> left) {
    Set<Variable> both = closure(variable, left, (a, b) -> graph.edges().contains(new Edge(a, b)));
    both.retainAll(
        closure(
            variable,
            left,
            (a, b) ->
                graph.hiddenCauses().stream()
                    .anyMatch(c -> c.children().containsAll(List.of(a, b)))));
    return both.size() == 1;
  }

  private static Set<Variable> closure(
      Variable start, Set<Variable> among, BiPredicate<Variable, Variable> step) {
    Set<Variable> found = new HashSet<>(Set.of(start));
    for (int round = 0; round < among.size(); round++) {
      found.addAll(
          among.stream().filter(b -> found.stream().anyMatch(a -> step.test(a, b))).toList());
    }
    return found;
  }
}
