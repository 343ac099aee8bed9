package potency.cli;

import java.util.List;
import picocli.CommandLine.Command;
import potency.report.json.JsonReport;
import potency.report.text.TextReport;
import potency.study.Message;
import potency.study.Pruner;

@Command(name = "prune", description = "Which candidates are useless, and why? Needs no solver.")
final class PruneCommand extends StudyCommand {
  @Override
  int answer(Input input) {
    Pruner.Pruning pruning =
        Pruner.prune(
            input.study(), () -> main.interrupt.isRequested() || input.seconds() > timeLimit);
    List<Message> messages = input.messagesWith(pruning.messages());
    Terminal terminal = main.terminal;
    if (json) {
      terminal
          .out()
          .println(
              JsonReport.verdicts(input.name(), input.seconds(), messages, pruning.verdicts()));
    } else {
      terminal.tell(input.name(), messages);
      terminal.print(
          new TextReport(terminal.columns(), true).verdicts(input.study(), pruning.verdicts()));
    }
    return Exit.ANSWERED;
  }
}
