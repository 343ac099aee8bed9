package potency.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.language.Reading;
import potency.language.StudyReader;
import potency.report.json.JsonReport;
import potency.study.Message;
import potency.study.Study;

/** A command that answers for each of several studies in turn, whatever becomes of the others. */
abstract class StudyCommand implements Callable<Integer> {
  /** A cold start must not cost a small study its answer, however short the limit. */
  private static final double LEAST_READING_SECONDS = 5;

  @ParentCommand Main main;
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A study, as a .causal file.")
  List<String> files;

  @Option(names = "--json", order = 1, description = "Print one JSON object for each file.")
  boolean json;

  @Option(
      names = "--time-limit",
      order = 50,
      paramLabel = "SECONDS",
      description = "For each file; 60 by default. Then comes the answer so far.")
  Double timeLimit = Options.defaults().timeLimit();

  /** A study that was read without errors, by the name that the user gave. */
  record Input(String name, Reading reading, long started) {
    Study study() {
      return reading.study().orElseThrow();
    }

    double seconds() {
      return secondsSince(started);
    }

    List<Message> messagesWith(List<Message> more) {
      return Stream.concat(reading.messages().stream(), more.stream()).distinct().toList();
    }
  }

  /**
   * The options that hold for every file.
   *
   * @throws IllegalArgumentException for wrong usage
   */
  Options options() {
    return Options.defaults().withTimeLimit(timeLimit);
  }

  /** Prints the answer for one study, and gives its exit code. */
  abstract int answer(Input input);

  /** Whether the answers for several files need their names above them. */
  boolean needsHeadings() {
    return !json && files.size() > 1;
  }

  @Override
  public Integer call() {
    try {
      options();
    } catch (IllegalArgumentException wrong) {
      throw new ParameterException(spec.commandLine(), wrong.getMessage(), wrong);
    }
    int code = Exit.ANSWERED;
    String gap = "";
    for (String file : files) {
      if (main.terminal.out().checkError()) {
        break;
      } else if (needsHeadings()) {
        main.terminal.print(gap + "== " + file + "\n");
        gap = "\n";
      }
      code = Math.max(code, attempt(file));
    }
    return code;
  }

  /** Prints a result that is only a status and messages, and gives its exit code. */
  int conclude(String file, double seconds, List<Message> messages, Status status) {
    if (json) {
      main.terminal.out().println(JsonReport.status(file, seconds, messages, status));
    } else {
      main.terminal.tell(file, messages);
    }
    return Exit.of(status);
  }

  /** Does some work under a progress line. */
  <T> T watched(Function<Monitor, T> work) {
    try (Progress progress = Progress.start(main.terminal, main.interrupt)) {
      return work.apply(progress);
    }
  }

  private int attempt(String file) {
    long started = System.nanoTime();
    if (main.interrupt.isRequested()) {
      conclude(
          file,
          0,
          List.of(Message.error("Interrupted before this file was read.", 0)),
          Status.ERROR);
      return Exit.INTERRUPTED;
    }
    List<Message> messages = new ArrayList<>();
    try {
      Reading reading =
          watched(
              monitor -> {
                monitor.progress("Reading the study and its data", 0);
                return potency.formats.source.Reading.until(
                    () -> secondsSince(started) > Math.max(timeLimit, LEAST_READING_SECONDS),
                    () -> new StudyReader().read(Path.of(file)));
              });
      messages.addAll(reading.messages());
      if (reading.study().isPresent()) {
        return answer(new Input(file, reading, started));
      }
    } catch (ParameterException wrongUsage) {
      throw wrongUsage;
    } catch (CancellationException late) {
      messages.add(
          Message.error("The time limit ended while the data were read. Raise --time-limit.", 0));
    } catch (InvalidPathException fault) {
      messages.add(Message.error("This is not a file name.", 0));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      messages.add(Faults.message(fault));
    }
    return conclude(file, secondsSince(started), messages, Status.ERROR);
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
