package potency.engine.internal.direct;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.Analyses;
import potency.language.StudyReader;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Study;

/** The two formulations share no algorithm, yet their brackets must hold the same truth. */
class FormulationsAgreeTest {
  private static final StudyReader READER = new StudyReader();

  /** Graphs that fit every table whose cells lie within a factor of three of each other. */
  private static final List<String> GRAPHS =
      List.of(
          "A -> B   A -> C   B -> C   B <-> C",
          "A -> B   A -> C   B -> C   A <-> B",
          "A -> B   B -> C   A <-> C",
          "A -> B   B -> C   A <-> B   B <-> C",
          "A -> B   B -> C   latent U -> A, B, C",
          "A -> C   B -> C   A <-> B   A <-> C");

  private static final List<String> QUANTITIES =
      List.of(
          "ATE(B, C)",
          "PNS(A, C)",
          "PN(B, C)",
          "P(C = 1 | do(A = 1))",
          "P(C = 1 | do(A = 0, B = 1))",
          "P(C[A = 1, B[A = 0]] = 1)",
          "P(C[B = 0] = 1, A = 1)");

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void onBoundsAndWidths(@ForAll long seed) {
    String text = study(new Random(seed * 0x9E3779B97F4A7C15L));
    Study study = READER.read(text, Path.of(".")).study().orElseThrow();
    Analysis.Settings settings =
        new Analysis.Settings(new EmbeddedSolver(), 0, 1, OptionalDouble.empty());
    Analysis direct = DirectAnalysis.of(study, settings, soon());
    Analysis reduced = Analyses.of(study, settings, Deadline.in(60, () -> false));
    Bounds plain = direct.bounds(soon()).bounds();
    Bounds clever = reduced.bounds(soon()).bounds();
    assertOverlap(plain.lower(), clever.lower(), text);
    assertOverlap(plain.upper(), clever.upper(), text);
    assertOverlap(
        direct.width(study.candidates(), soon()).orElseThrow(),
        reduced.width(study.candidates(), soon()).orElseThrow(),
        text);
  }

  private static Deadline soon() {
    return Deadline.in(1, () -> false);
  }

  private static void assertOverlap(Bracket plain, Bracket clever, String study) {
    assertTrue(
        plain.min() <= clever.max() + Bracket.TOLERANCE
            && clever.min() <= plain.max() + Bracket.TOLERANCE,
        () -> plain + " against " + clever + " for\n" + study);
  }

  private static String study(Random random) {
    StringBuilder cells = new StringBuilder();
    for (int cell = 0; cell < 8; cell++) {
      cells.append(
          "%s, %s, %s: %s  ".formatted(cell / 4, cell / 2 % 2, cell % 2, 20 + random.nextInt(31)));
    }
    return "variable A, B, C\n%s\ndata (A, B, C) { %s }\nquery %s\nassumption learn: %s"
        .formatted(pick(GRAPHS, random), cells, pick(QUANTITIES, random), pick(QUANTITIES, random));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
