package potency.planning;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import potency.engine.Answer;
import potency.engine.Bracket;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.internal.analysis.Analysis;
import potency.engine.internal.analysis.Analyst;
import potency.engine.internal.analysis.Deadline;
import potency.engine.internal.run.EngineRun;
import potency.language.StudyReader;
import potency.program.Solver;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Candidate;
import potency.study.Cost;
import potency.study.Study;

/** Studies and ways to run them, for all the tests. */
final class Studies {
  static final Solver SOLVER = new EmbeddedSolver();
  static final Engine ENGINE = new Engine(SOLVER);
  static final Options OPTIONS = Options.defaults().withThreads(1);
  static final Deadline NEVER = Deadline.in(1e6, () -> false);

  /** The paper's running example: necessity and sufficiency under confounding. */
  static final String BOW =
      """
      variable X, Y   X -> Y   X <-> Y
      data (X, Y) { 1, 1: 200   1, 0: 100   0, 1: 300   0, 0: 400 }
      query PNS(X, Y)
      experiment treat:   P(Y = 1 | do(X = 1))
      experiment control: P(Y = 1 | do(X = 0))
      """;

  private static final StudyReader READER = new StudyReader();

  private Studies() {}

  static Study read(String text) {
    var reading = READER.read(text, Path.of("."));
    return reading.study().orElseThrow(() -> new AssertionError(reading.messages() + "\n" + text));
  }

  static List<Candidate> set(Study study, String... names) {
    return study.candidates().stream()
        .filter(member -> List.of(names).contains(member.name()))
        .toList();
  }

  static Cost budget(double amount) {
    return new Cost(Map.of("cost", amount));
  }

  static EngineRun inquiry(Analyst analyst, Study study, Options options) {
    return new EngineRun(SOLVER, analyst, study, options, Monitor.NONE);
  }

  /** A design over the plain analysis. */
  static Answer design(Study study, Options options) {
    return inquiry(PlainAnalysis::new, study, options).design(false);
  }

  static PlainAnalysis plain(Study study) {
    return new PlainAnalysis(
        study, new Analysis.Settings(SOLVER, 0, 1, OptionalDouble.empty()), NEVER);
  }

  /** Every affordable, consistent set with its width, by trying all subsets. */
  static Map<List<Candidate>, Double> widths(Study study) {
    PlainAnalysis analysis = plain(study);
    Map<List<Candidate>, Double> widths = new LinkedHashMap<>();
    for (long bits = 0; bits < 1L << study.candidates().size(); bits++) {
      List<Candidate> set =
          BitSet.valueOf(new long[] {bits}).stream().mapToObj(study.candidates()::get).toList();
      if (study.pricing().affords(set)) {
        analysis.width(set, NEVER).ifPresent(width -> widths.put(set, width.max()));
      }
    }
    return widths;
  }

  static void assertHolds(double truth, Bracket bracket) {
    assertTrue(
        bracket.min() <= truth + 1e-6 && truth <= bracket.max() + 1e-6,
        truth + " outside " + bracket);
  }

  static boolean says(Answer answer, String words) {
    return answer.messages().stream().anyMatch(message -> message.text().contains(words));
  }
}
