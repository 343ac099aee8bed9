package potency.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import potency.engine.Answer;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.language.Reading;
import potency.report.HtmlReport;
import potency.report.Prose;
import potency.report.Run;
import potency.report.json.JsonReport;
import potency.report.text.TextReport;
import potency.study.Message;
import potency.study.Study;

/** A command that asks the engine one question of each study. */
abstract class SolvingCommand extends StudyCommand {
  @Mixin EngineOptions engineOptions;
  @Mixin Outputs outputs;

  @Option(names = "--stats", order = 56, description = "Show where the time went.")
  boolean statistics;

  /** Puts the command's question. */
  abstract Answer ask(Engine engine, Study study, Options options, Monitor monitor);

  @Override
  Options options() {
    outputs.validate(files.size());
    return engineOptions.applyTo(super.options()).withWitnesses(outputs.witness != null);
  }

  /** The options for one study. */
  Options optionsFor(Study study) {
    return options();
  }

  /** Whether a design's table lists every candidate. */
  boolean listsAll() {
    return false;
  }

  @Override
  int answer(Input input) {
    Reading reading = input.reading();
    Path file = Path.of(input.name());
    try {
      outputs.check(Stream.concat(Stream.of(file), reading.dataFiles().stream()).toList());
    } catch (IOException refusal) {
      throw new ParameterException(spec.commandLine(), refusal.getMessage(), refusal);
    }
    Options options = optionsFor(input.study());
    Engine engine = new Engine(outputs.recording(engineOptions.solver.create()));
    // Reading counts against the limit, but a slow start must not leave the engine nothing.
    double left = Math.max(timeLimit - input.seconds(), timeLimit / 2);
    Options timed =
        options.withTimeLimit(outputs.report == null ? left : left * (1 - HtmlReport.LEAST_SHARE));
    main.interrupt.setSolving(true);
    try {
      Answer answer = watched(monitor -> ask(engine, input.study(), timed, monitor));
      Run run =
          new Run(
              file,
              reading.text(),
              reading.dataFiles(),
              reading.messages(),
              Prose.word(engineOptions.solver),
              input.study(),
              options,
              answer);
      return deliver(input, run, engine);
    } finally {
      main.interrupt.setSolving(false);
    }
  }

  private int deliver(Input input, Run run, Engine engine) {
    Terminal terminal = main.terminal;
    Answer answer = run.answer();
    List<Message> messages = input.messagesWith(answer.messages());
    if (json) {
      terminal
          .out()
          .println(
              JsonReport.answer(
                  input.name(), input.seconds(), messages, run.study(), answer, statistics));
    } else {
      TextReport report = new TextReport(terminal.columns(), listsAll());
      // The caveats of an answer stand in its headline.
      List<Message> inHeadline = answer.bounds().isPresent() ? answer.basis().caveats() : List.of();
      terminal.tell(
          input.name(),
          messages.stream().filter(message -> !inHeadline.contains(message)).toList());
      if (answer.bounds().isPresent()) {
        terminal.print(report.answer(run.study(), run.options(), answer));
      }
      if (statistics) {
        terminal.print(report.statistics(answer.statistics()));
      }
    }
    List<Message> saved = watched(monitor -> outputs.save(run, engine, monitor));
    saved.forEach(message -> terminal.err().println(message.text()));
    boolean failed =
        saved.stream().anyMatch(message -> message.severity() == Message.Severity.ERROR);
    return Math.max(Exit.of(answer.status()), failed ? Exit.FAULT : Exit.ANSWERED);
  }
}
