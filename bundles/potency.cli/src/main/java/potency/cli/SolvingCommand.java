package potency.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import potency.engine.Answer;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.language.Reading;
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
    Options timed = options.withTimeLimit(Math.max(timeLimit - input.seconds(), timeLimit / 2));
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
      terminal.out().println(JsonReport.answer(input.name(), input.seconds(), messages, answer));
    } else {
      terminal.tell(input.name(), messages);
      if (answer.bounds().isPresent()) {
        terminal.print(
            new TextReport(terminal.columns(), listsAll())
                .answer(run.study(), run.options(), answer));
      }
    }
    List<Message> saved = watched(monitor -> outputs.save(run, engine, monitor));
    saved.forEach(message -> terminal.err().println(message.text()));
    boolean failed =
        saved.stream().anyMatch(message -> message.severity() == Message.Severity.ERROR);
    return Math.max(Exit.of(answer.status()), failed ? Exit.FAULT : Exit.ANSWERED);
  }
}
