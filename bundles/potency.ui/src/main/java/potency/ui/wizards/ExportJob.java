package potency.ui.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import potency.builder.JobMonitor;
import potency.builder.Preferences;
import potency.builder.Result;
import potency.builder.Results;
import potency.builder.Snapshot;
import potency.builder.SolverChoice;
import potency.builder.Studies;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.formats.GraphExport;
import potency.report.HtmlReport;
import potency.report.OutputFile;
import potency.report.Run;
import potency.study.Study;
import potency.study.StudyFault;
import potency.ui.Background;
import potency.ui.commands.Target;

/** Writes a report or a graph, whole or not at all. */
final class ExportJob extends Job {
  /** What can be exported. */
  enum Format {
    REPORT("Report (HTML)", "html"),
    DAGITTY("Graph (DAGitty)", "dagitty"),
    DOT("Graph (Graphviz DOT)", "dot");

    final String label;
    final String extension;

    Format(String label, String extension) {
      this.label = label;
      this.extension = extension;
    }
  }

  private final Target source;
  private final Optional<Result> shown;
  private final Shell shell;
  private final Format format;
  private final Path file;
  private final boolean launch;

  ExportJob(Target source, Format format, Path file, boolean launch) {
    super("Exporting " + file.getFileName());
    this.source = source;
    this.format = format;
    this.file = file;
    this.launch = launch;
    shown = source.shownResult();
    shell = source.page().getWorkbenchWindow().getShell();
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    Monitor monitor = new JobMonitor(progress, "");
    try {
      Snapshot snapshot = Studies.get().current(source.file());
      List<Path> inputs = new ArrayList<>(snapshot.data().paths());
      inputs.add(source.file().location());
      OutputFile.check(file, inputs);
      String text = text(snapshot, monitor);
      if (progress.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      OutputFile.write(file, text, inputs);
      for (IFile seen :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        seen.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      if (launch) {
        Background.onUiThread(shell, this::open);
      }
    } catch (IOException | StudyFault refusal) {
      // The user can put these right, so they are told and not logged.
      Background.onUiThread(
          shell, () -> MessageDialog.openError(shell, "Export", refusal.getMessage()));
    } catch (CoreException failure) {
      return failure.getStatus();
    }
    return Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Results.class;
  }

  private void open() {
    if (!Program.launch(file.toString())) {
      MessageDialog.openInformation(
          shell, "Export", "No browser could be started. The report is in " + file + ".");
    }
  }

  private String text(Snapshot snapshot, Monitor monitor) {
    Study study =
        snapshot
            .study()
            .orElseThrow(() -> new StudyFault("Nothing was exported, as the study has errors.", 0));
    return switch (format) {
      case REPORT -> report(snapshot, study, monitor);
      case DAGITTY -> GraphExport.dagitty(study);
      case DOT -> GraphExport.dot(study);
    };
  }

  /**
   * An answer that is out of date, or of an earlier session, is found anew with the same options.
   */
  private String report(Snapshot snapshot, Study study, Monitor monitor) {
    Options options = shown.map(it -> it.request().options()).orElseGet(Preferences::options);
    SolverChoice solver = shown.map(it -> it.request().solver()).orElseGet(Preferences::solver);
    Result.Solved solved =
        shown
            .flatMap(Result::solved)
            .filter(
                it -> it.answer().bounds().isPresent() && Studies.get().isCurrent(it.snapshot()))
            .orElseGet(
                () -> new Result.Solved(snapshot, solver.engine().design(study, options, monitor)));
    Snapshot read = solved.snapshot();
    Run run =
        new Run(
            source.file().location(),
            read.text(),
            read.data().paths(),
            read.document().reading().messages(),
            solver.name().toLowerCase(Locale.ROOT),
            read.study().orElseThrow(),
            options,
            solved.answer(),
            read.time());
    return HtmlReport.render(run, solver.engine(), monitor);
  }
}
