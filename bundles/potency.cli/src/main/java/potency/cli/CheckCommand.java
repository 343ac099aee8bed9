package potency.cli;

import picocli.CommandLine.Command;
import potency.engine.Status;
import potency.report.text.TextReport;

@Command(name = "check", description = "Is the study well formed?")
final class CheckCommand extends StudyCommand {
  @Override
  boolean needsHeadings() {
    return false;
  }

  @Override
  int answer(Input input) {
    int code = conclude(input.name(), input.seconds(), input.reading().messages(), Status.EXACT);
    if (!json) {
      main.terminal.print(TextReport.census(input.name(), input.study()));
    }
    return code;
  }
}
