package potency.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.reduced.Analyses;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Study;

/** Shorthands for the tests. */
final class Studies {
  /** Far more than any test needs. */
  private static final double SECONDS = 120;

  private Studies() {}

  static Study read(String text) {
    Reading reading = new StudyReader().read(text, Path.of("."));
    return reading.study().orElseThrow(() -> new AssertionError(text + reading.messages()));
  }

  static Deadline ample() {
    return Deadline.in(SECONDS, () -> false);
  }

  /** A deadline for brackets that may never close; the assertions must hold whenever it falls. */
  static Deadline brief() {
    return Deadline.in(0.3, () -> false);
  }

  static Analysis analyse(Study study, int threads) {
    return Analyses.of(
        study,
        new Analysis.Settings(new EmbeddedSolver(), 1, threads, OptionalDouble.empty()),
        ample());
  }

  static Analysis analyse(String text) {
    return analyse(read(text), 1);
  }

  static Analysis assertBounds(double lower, double upper, String text) {
    Analysis analysis = analyse(text);
    Bounds bounds = analysis.bounds(ample()).bounds();
    assertExact(lower, bounds.lower());
    assertExact(upper, bounds.upper());
    return analysis;
  }

  static void assertExact(double expected, Bracket bracket) {
    assertEquals(expected, bracket.min(), 1e-6, bracket::toString);
    assertEquals(expected, bracket.max(), 1e-6, bracket::toString);
  }

  static void assertSays(String words, Analysis analysis) {
    assertTrue(
        analysis.messages().stream().anyMatch(message -> message.text().contains(words)),
        () -> analysis.messages().toString());
  }

  /** A table of binary variables with the same count in every cell. */
  static String uniform(String... columns) {
    return combinations(Collections.nCopies(columns.length, 2)).stream()
        .map(
            cell ->
                cell.stream().map(String::valueOf).collect(Collectors.joining(",", "", ": 100")))
        .collect(Collectors.joining("\n", " data (" + String.join(", ", columns) + ") {", "}\n"));
  }

  static List<List<Integer>> combinations(List<Integer> sizes) {
    List<List<Integer>> all = List.of(List.of());
    for (int size : sizes) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, size)
                          .mapToObj(
                              value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return all;
  }

  static final Engine ENGINE = new Engine(new EmbeddedSolver());
  static final Options OPTIONS = Options.defaults().withThreads(1).withTimeLimit(SECONDS);

  /** The engine's answer, with all its projections. */
  static Answer answer(String text) {
    return ENGINE.bounds(read(text), OPTIONS, Monitor.NONE);
  }

  static void assertAnswer(double lower, double upper, Answer answer) {
    assertEquals(Status.EXACT, answer.status(), () -> answer.messages() + " " + answer.bounds());
    assertExact(lower, answer.bounds().orElseThrow().lower());
    assertExact(upper, answer.bounds().orElseThrow().upper());
  }

  static void assertSays(String words, Answer answer) {
    assertTrue(
        answer.messages().stream().anyMatch(message -> message.text().contains(words)),
        () -> answer.messages().toString());
  }
}
