package potency.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import potency.engine.Answer;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.study.Study;

@Command(
    name = "evaluate",
    description = "How much would each candidate, or each given set, narrow it?")
final class EvaluateCommand extends SolvingCommand {
  @Option(
      names = "--set",
      order = 10,
      paramLabel = "A,B",
      description =
          "The names of a set, each with a size if wanted, as in rest@400; may be repeated. Without it, each candidate is taken alone.")
  List<String> sets = new ArrayList<>();

  @Override
  Answer ask(Engine engine, Study study, Options options, Monitor monitor) {
    if (study.candidates().isEmpty() && sets.isEmpty() && !json) {
      main.terminal.err().println("The study names no experiment or assumption to evaluate.");
    }
    return engine.evaluate(
        study,
        sets.stream().map(set -> CandidateSets.parse(set, study)).toList(),
        options,
        monitor);
  }
}
