package potency.benchmark.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import potency.benchmark.studies.Protocol;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Study;
import potency.study.StudyFault;

/** Reads studies and puts questions to the engine; a study that gets no answer fails the part. */
final class Runs {
  private static final Engine ENGINE = new Engine(new EmbeddedSolver());
  private static final int WARM_UP_STUDIES = 20;

  /** A study, and the row of a table that it belongs to. */
  record Case(String group, String name, Study study) {}

  private Runs() {}

  static Study study(Reading reading, String name) {
    return reading
        .study()
        .orElseThrow(() -> new StudyFault(name + ": " + reading.messages().get(0).text(), 0));
  }

  static Study parsed(String text) {
    return study(new StudyReader().read(text, Path.of(".")), "A generated study");
  }

  static Study example(String name) {
    return study(new StudyReader().read(Inputs.example(name)), name);
  }

  /** The studies at some paths, grouped by their folder. */
  static List<Case> read(List<Path> paths) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Path file : Inputs.files(paths)) {
      String folder = String.valueOf(file.toAbsolutePath().getParent().getFileName());
      String name = file.getFileName().toString().replace(".causal", "");
      cases.add(new Case(folder, name, study(new StudyReader().read(file), name)));
    }
    return cases;
  }

  /** Loads the solver and runs the engine in, on studies that are not the measured ones. */
  static void warmUp(Inputs inputs) {
    Random random = new Random(~inputs.seed);
    design(example("nhanes"), Options.defaults());
    for (int count = inputs.count(WARM_UP_STUDIES); count > 0; count--) {
      evaluate(Protocol.withData(random, 5, 0.5), Options.defaults().withTimeLimit(0.2));
    }
  }

  static Answer bounds(Study study, Options options) {
    return answered(ENGINE.bounds(study, options, Monitor.NONE));
  }

  static Answer boundsOrRefutation(Study study, Options options) {
    Answer answer = ENGINE.bounds(study, options, Monitor.NONE);
    return answer.status() == Status.REFUTED ? answer : answered(answer);
  }

  static Answer evaluate(Study study, Options options) {
    return evaluate(study, List.of(), options);
  }

  /** The potency of each set, given by the names of its members. */
  static Answer evaluate(Study study, List<List<String>> sets, Options options) {
    return answered(
        ENGINE.evaluate(
            study,
            sets.stream()
                .map(
                    set -> study.candidates().stream().filter(c -> set.contains(c.name())).toList())
                .toList(),
            options,
            Monitor.NONE));
  }

  static Answer design(Study study, Options options) {
    return answered(ENGINE.design(study, options, Monitor.NONE));
  }

  private static Answer answered(Answer answer) {
    if (answer.status() == Status.ERROR || answer.status() == Status.REFUTED) {
      throw new StudyFault("A study got no answer: " + answer.messages(), 0);
    }
    return answer;
  }

  /** Whether the brackets of both ends overlap, or nearly. */
  static boolean agree(Bounds one, Bounds other, double tolerance) {
    return meet(one.lower(), other.lower(), tolerance)
        && meet(one.upper(), other.upper(), tolerance);
  }

  private static boolean meet(Bracket first, Bracket second, double tolerance) {
    return first.min() <= second.max() + tolerance && second.min() <= first.max() + tolerance;
  }

  static boolean isExact(Answer answer) {
    return answer.status() == Status.EXACT;
  }
}
