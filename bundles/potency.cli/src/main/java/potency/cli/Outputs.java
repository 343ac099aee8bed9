package potency.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import potency.engine.Answer;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Status;
import potency.program.Solver;
import potency.report.HtmlReport;
import potency.report.OutputFile;
import potency.report.Run;
import potency.report.json.WitnessJson;
import potency.solver.couenne.NlFormat;
import potency.study.Message;

/** The files that a solving command can save beside its answer. */
final class Outputs {
  @Option(
      names = "--report",
      order = 30,
      paramLabel = "FILE.html",
      description = "Save a self-contained report.")
  Path report;

  @Option(
      names = "--witness",
      order = 31,
      paramLabel = "FILE.json",
      description = "Save the two models at the ends of the interval.")
  Path witness;

  @Option(
      names = "--export-programs",
      order = 55,
      paramLabel = "FOLDER",
      description = "Save every program that is solved as .nl, in a new or empty folder.")
  Path programs;

  /** {@code --report a.causal b.causal} is a forgotten name, and must not cost the user a study. */
  static void refuseStudy(Path target) throws IOException {
    if (Files.exists(target) && target.toString().toLowerCase(Locale.ROOT).endsWith(".causal")) {
      throw new IOException("Cannot write '" + target + "': that would overwrite a study.");
    }
  }

  void validate(int studies) {
    if (studies > 1 && (programs != null || !targets().isEmpty())) {
      throw new IllegalArgumentException(
          "--report, --witness and --export-programs take one study at a time.");
    }
  }

  /** Refuses a target that could not be written, before the work begins. */
  void check(List<Path> inputs) throws IOException {
    for (Path target : targets()) {
      OutputFile.check(target, inputs);
      refuseStudy(target);
    }
    if (targets().size() == 2 && OutputFile.isSame(report, witness)) {
      throw new IOException("--report and --witness name the same file.");
    }
    if (programs != null && Files.exists(programs) && !isEmptyFolder(programs)) {
      throw new IOException(
          "Cannot save programs in '" + programs + "': it is not an empty folder.");
    }
  }

  /** The solver, made to save its programs if that was asked for. */
  Solver recording(Solver solver) {
    return programs == null ? solver : NlFormat.recording(solver, programs);
  }

  /** Saves what was asked for, and says what became of it. */
  List<Message> save(Run run, Engine engine, Monitor monitor) {
    List<Message> messages = new ArrayList<>();
    Answer answer = run.answer();
    try {
      if (witness != null && answer.bounds().isPresent()) {
        OutputFile.write(witness, WitnessJson.of(run.study(), answer), run.inputs());
        boolean both = answer.least().isPresent() && answer.greatest().isPresent();
        messages.add(
            both
                ? Message.info("The two models are saved in '" + witness + "'.", 0)
                : Message.warning(
                    "'"
                        + witness
                        + "' is saved, but holds null for an end whose model was not found or is too large.",
                    0));
      }
      if (report != null && answer.status() != Status.ERROR) {
        HtmlReport.write(report, run, engine, monitor);
        messages.add(Message.info("The report is saved in '" + report + "'.", 0));
      }
    } catch (IOException fault) {
      messages.add(Faults.message(fault));
    }
    return messages;
  }

  private static boolean isEmptyFolder(Path folder) {
    String[] names = folder.toFile().list();
    return names != null && names.length == 0;
  }

  private List<Path> targets() {
    return Stream.of(report, witness).filter(Objects::nonNull).toList();
  }
}
