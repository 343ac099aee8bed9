package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.Constants;
import potency.engine.internal.reduced.algebra.Expander;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.relaxation.DiagramBuilder;
import potency.engine.internal.reduced.witness.Family;
import potency.engine.internal.reduced.witness.FlowFamily;
import potency.engine.internal.reduced.witness.LatentFamily;
import potency.study.Study;

/** Checks the slopes that the local searches follow against finite differences. */
class GradientTest {
  private static final double STEP = 1e-6;

  private final Study study =
      Studies.read(
          "variable A, B, C  A -> B  B -> C  A <-> B  B <-> C  A <-> C  query PNS(B, C) + P(C = 1, A = 0)");
  private final IndexedAdmg admg = new IndexedAdmg(study.graph());
  private final Set<Atom> atoms =
      new Expander(admg, Constants.NONE)
          .formula(study.query(), Studies.ample())
          .atoms()
          .collect(Collectors.toCollection(LinkedHashSet::new));

  @Test
  void ofFiniteHiddenCauses() {
    check(new LatentFamily(admg, 0, atoms, cause -> 3));
  }

  @Test
  void ofFlows() {
    check(
        new FlowFamily(
            admg,
            0,
            DiagramBuilder.build(admg, atoms, Set.of(), 10_000, Studies.ample()).orElseThrow()));
  }

  /** A gradient is fixed only up to a constant in each vector, so mass is moved within one. */
  private static void check(Family family) {
    double[] point = family.random(new Random(5), 1);
    double steepest = 0;
    for (int atom = 0; atom < family.atoms().size(); atom++) {
      double[] slopes = new double[point.length];
      family.evaluate(point);
      family.addGradient(
          atom,
          1,
          (first, stride, values) ->
              IntStream.range(0, values.length)
                  .forEach(place -> slopes[first + place * stride] += values[place]));
      int[] vectors = family.vectors();
      for (int vector = 0; vector + 1 < vectors.length; vector++) {
        for (int other = vectors[vector] + 1; other < vectors[vector + 1]; other++) {
          double difference =
              (moved(family, point, vectors[vector], other, STEP)[atom]
                      - moved(family, point, vectors[vector], other, -STEP)[atom])
                  / (2 * STEP);
          assertEquals(difference, slopes[other] - slopes[vectors[vector]], 1e-7);
          steepest = Math.max(steepest, Math.abs(difference));
        }
      }
    }
    assertTrue(steepest > 0.01);
  }

  private static double[] moved(Family family, double[] point, int from, int to, double mass) {
    double[] next = point.clone();
    next[from] -= mass;
    next[to] += mass;
    return family.evaluate(next);
  }
}
