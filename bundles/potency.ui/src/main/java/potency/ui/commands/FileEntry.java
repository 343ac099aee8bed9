package potency.ui.commands;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import potency.builder.StudyFile;
import potency.graph.Variable;
import potency.language.Names;
import potency.study.Candidate;
import potency.study.Outcome;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Reach;
import potency.study.Setting;
import potency.study.Study;

/** The file of a trial, which becomes a {@code data} statement. */
final class FileEntry implements Entry {
  private final Path folder;
  private final List<Variable> randomised;

  /** The settings that are the same in every arm. */
  private final Map<Variable, Integer> fixed = new HashMap<>();

  private final Text table;
  private final Text weight;
  private final Button oneArm;

  FileEntry(Form form, Study study, Candidate candidate, StudyFile file) {
    folder = file.location().getParent();
    randomised = Reach.of(study.graph(), candidate).set();
    List<Outcome> outcomes = Quantities.outcomes(new Quantity.Sum(candidate.reveals()));
    for (Setting setting : outcomes.isEmpty() ? List.<Setting>of() : outcomes.get(0).settings()) {
      if (setting instanceof Setting.Fixed one
          && outcomes.stream().allMatch(it -> it.settings().contains(one))) {
        fixed.put(one.variable(), one.value());
      }
    }
    table = form.browsed("Its data file", "", () -> browse(form));
    weight = form.text("Column of counts", "", "none: one row for each unit");
    String arm =
        randomised.stream()
            .filter(fixed::containsKey)
            .map(this::equation)
            .collect(Collectors.joining(", "));
    oneArm =
        fixed.isEmpty()
            ? null
            : form.check("Every row is of the arm " + arm.replace("&", "&&"), true);
  }

  @Override
  public List<String> statements() {
    if (table.getText().isBlank()) {
      return List.of();
    }
    Path file = folder.resolve(table.getText().strip()).normalize();
    Form.require(Files.isRegularFile(file), "There is no file " + file + ".");
    String counts = weight.getText().strip();
    String arms =
        randomised.stream()
            .map(
                it ->
                    fixed.containsKey(it) && oneArm.getSelection()
                        ? equation(it)
                        : Names.quote(it.name()))
            .collect(Collectors.joining(", "));
    return List.of(
        "data "
            + Names.text(relative(file).toString().replace(File.separatorChar, '/'))
            + (counts.isEmpty() ? "" : " weight " + Names.quote(counts))
            + (arms.isEmpty() ? "" : " do(" + arms + ")"));
  }

  private String equation(Variable variable) {
    return Names.quote(variable.name())
        + " = "
        + Names.value(variable.values().get(fixed.get(variable)));
  }

  private Path relative(Path file) {
    return file.startsWith(folder) ? folder.relativize(file) : file;
  }

  private String browse(Form form) {
    FileDialog dialog = new FileDialog(form.panel().getShell(), SWT.OPEN);
    dialog.setFilterPath(folder.toString());
    String chosen = dialog.open();
    return chosen == null ? null : relative(Path.of(chosen)).toString();
  }
}
