package potency.report;

import java.io.IOException;
import java.nio.file.Path;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.report.internal.html.Findings;
import potency.report.internal.html.Page;

/** The report: one HTML page that needs no other file, no script and no network. */
public final class HtmlReport {
  /** The share of the time limit that the report gets even if the run took all of it. */
  public static final double LEAST_SHARE = 0.25;

  private HtmlReport() {}

  /**
   * The page for a run. What its answer lacks (a design, the budget frontier, the outcomes of the
   * chosen set) is asked of the engine, within what the run left of its time limit, so call this
   * off the UI thread. After a cancel, the page says which parts are missing.
   */
  public static String render(Run run, Engine engine, Monitor monitor) {
    return new Page(run, Findings.gather(run, engine, monitor)).html();
  }

  /** Renders the page and saves it as {@link OutputFile#write} does. */
  public static void write(Path target, Run run, Engine engine, Monitor monitor)
      throws IOException {
    OutputFile.check(target, run.inputs());
    OutputFile.write(target, render(run, engine, monitor), run.inputs());
  }
}
