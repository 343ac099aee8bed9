package potency.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import potency.engine.Answer;
import potency.engine.Options;
import potency.study.Message;
import potency.study.Study;

/**
 * One answered question, with all that is needed to ask it again.
 *
 * @param file the study's file
 * @param text the text that was solved, which an editor may not have saved yet
 * @param dataFiles the files that its {@code data} statements name
 * @param messages the warnings and notes from reading the study
 * @param solver the solver's name on the command line: {@code embedded} or {@code couenne}
 * @param study the study
 * @param options the options
 * @param answer what the engine answered
 * @param read when the study and its data were read
 */
public record Run(
    Path file,
    String text,
    List<Path> dataFiles,
    List<Message> messages,
    String solver,
    Study study,
    Options options,
    Answer answer,
    Instant read) {
  public Run {
    dataFiles = List.copyOf(dataFiles);
    messages = List.copyOf(messages);
  }

  /** A run whose study was read just before the engine took it. */
  public Run(
      Path file,
      String text,
      List<Path> dataFiles,
      List<Message> messages,
      String solver,
      Study study,
      Options options,
      Answer answer) {
    this(
        file,
        text,
        dataFiles,
        messages,
        solver,
        study,
        options,
        answer,
        Instant.now().minusMillis(Math.round(answer.seconds() * 1e3)));
  }

  /** The study's file and its data files, which no output may replace. */
  public List<Path> inputs() {
    return Stream.concat(Stream.of(file), dataFiles.stream()).toList();
  }
}
