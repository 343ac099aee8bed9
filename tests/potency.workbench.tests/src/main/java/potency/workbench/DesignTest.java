package potency.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.workbench.View.RESULTS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs from the menu and the toolbar, and what the Results view makes of them. */
@ExtendWith(CleanSlate.class)
class DesignTest {
  @Test
  void designTakesHarmAndRest() {
    Editor editor = Editor.example();
    design().photograph("design-dialog").end("Run");
    RESULTS.waitFor("at most 0.0875 wide");
    RESULTS.waitFor("[−0.4451, 0.4188]");
    RESULTS.waitFor("Exact.");
    RESULTS.openTab("Candidates");
    assertEquals(List.of("harm", "rest"), RESULTS.column("Candidate").subList(0, 2));
    assertEquals(2, RESULTS.column("Verdict").lastIndexOf("take") + 1);
    RESULTS.click("rest", SWT.Selection);
    View.GRAPH.waitFor("rest sets Active");
    Ui.photograph("design");

    RESULTS.sortBy("Cost");
    RESULTS.sortBy("Cost");
    assertEquals(List.of("2", "2", "1", "1"), RESULTS.column("Cost"));

    editor.replace("budget 3", "budget 1");
    editor.replace("variable", "\n\nvariable");
    RESULTS.waitFor("Out of date");
    RESULTS.click("rest", SWT.DefaultSelection);
    Ui.waitUntil("rest is selected", () -> editor.selection().getText().equals("rest"));
    Ui.photograph("out-of-date");
    RESULTS.follow("again");
    RESULTS.waitFor("budget of 1");
    RESULTS.waitFor("Exact.");
  }

  @Test
  void cancelKeepsTheBracketsSoFar() throws CoreException {
    StringBuilder study =
        new StringBuilder("variable X, Y {0, 1, 2, 3, 4}\nX -> Y  X <-> Y\ndata (X, Y) {");
    StringBuilder candidates = new StringBuilder();
    for (int cell = 0; cell < 25; cell++) {
      study.append(" %d, %d: %d\n".formatted(cell / 5, cell % 5, 7 + cell * cell % 11));
      candidates.append(
          "experiment e%d: P(Y[X = 0] = %d, Y[X = 1] = %d)\n".formatted(cell, cell / 5, cell % 5));
    }
    study.append("}\nquery E(Y | do(X = 1)) - E(Y | do(X = 0))\nbudget 6\n");
    Editor.of(study + candidates.toString().replace("experiment", "assumption"));
    design().choose("Strategy", "Enumerate").type("Time limit (seconds)", "600").end("Run");
    RESULTS.waitFor("Solving set");
    RESULTS.waitFor("So far, the query is proved to lie in [−3.1941, 3.1195]");
    RESULTS.waitFor("The best set so far");
    Ui.photograph("running");

    Job job =
        Arrays.stream(Job.getJobManager().find(null))
            .filter(it -> it.getName().startsWith("Design"))
            .findFirst()
            .orElseThrow();
    long start = System.nanoTime();
    RESULTS.follow("cancel");
    RESULTS.waitFor("Cancelled: these are the brackets reached so far.");
    System.out.printf(
        "From Cancel to the result: %d ms%n", (System.nanoTime() - start) / 1_000_000);
    assertEquals(Job.NONE, job.getState());
    RESULTS.waitFor("now lies in [");
    Ui.photograph("cancelled");
  }

  @Test
  void changedDataPutTheResultOutOfDate() throws CoreException {
    Editor.example().replace("Insured <-> Active", "");
    Ui.send(Ui.get(() -> tool("Bounds")), SWT.Selection);
    Dialog.titled("Bounds")
        .photograph("bounds-dialog")
        .type("Confidence level", "0.95")
        .type("Time limit (seconds)", "3")
        .end("Run");
    RESULTS.waitFor("With 95% confidence");
    Ui.photograph("bounds");
    Editor.write("nhanes.csv", "Insured,Active,Healthy,count\n0,0,1,5\n".getBytes(UTF_8));
    RESULTS.waitFor("Out of date");
  }

  @Test
  void evaluatesEachCandidateOrOneSet() {
    Editor.example();
    Ui.menu("Potency", "Evaluate Candidates...");
    Dialog.titled("Evaluate").photograph("evaluate-dialog").end("Run");
    RESULTS.waitFor("Evaluate Candidates: nhanes.causal. Exact.");
    assertFalse(RESULTS.column("Potency alone").contains("–"));
    Ui.menu("Potency", "Evaluate Candidates...");
    Dialog.titled("Evaluate").tick("harm").tick("rest").end("Run");
    RESULTS.waitFor("at most 0.0875 wide");
    RESULTS.openTab("Set");
    assertEquals(List.of("harm, rest"), RESULTS.column("Set"));
    Ui.send(Ui.get(() -> tool("Earlier Results")), SWT.Selection);
    Ui.waitUntil("the first result is back", () -> !RESULTS.text().contains("0.0875"));
  }

  @Test
  void dialogTakesResourcesTargetFrontierAndThreshold() {
    Editor editor = Editor.example();
    editor.replace("budget 3", "resource money  resource weeks parallel\nbudget 1 money, 10 weeks");
    Dialog dialog = design();
    assertEquals("10", dialog.read("Budget (weeks, in parallel)"));
    for (String nonsense : List.of("-1", "three", "1,000")) {
      assertFalse(dialog.type("Budget (money)", nonsense).allows("Run"), nonsense);
    }
    dialog
        .photograph("design-dialog-refusal")
        .type("Budget (money)", "5")
        .type("Target width", "0.1");
    dialog
        .type("Decision threshold", "0.05")
        .toggle("Find the frontier")
        .toggle("Show what each")
        .end("Run");
    RESULTS.waitFor("at a cost of 3 money");
    RESULTS.waitFor("0.05");
    RESULTS.openTab("Frontier");
    assertTrue(RESULTS.column("Take").contains("harm, rest"));
    Ui.photograph("frontier");

    design()
        .type("Target width", "")
        .type("Decision threshold", "")
        .toggle("Find the frontier")
        .toggle("Show what each")
        .choose("Criterion", "Best")
        .end("Run");
    RESULTS.waitFor("most favourable outcome");
  }

  @Test
  void whatIfThenRecordingDesignsTheNextRound() {
    Editor editor = Editor.example();
    editor.caretIn("rest:");
    Ui.menu("Potency", "What If...");
    Dialog.titled("What If").end("Run");
    RESULTS.waitFor("What If: nhanes.causal");
    RESULTS.waitFor("Suppose you take rest.");
    // Every outcome of one arm leaves the same width.
    assertFalse(RESULTS.column("").contains("worst"));
    Ui.photograph("what-if");

    Ui.menu("Potency", "Record Outcome...");
    Dialog dialog = Dialog.titled("Record Outcome");
    assertEquals("1", dialog.read("Budget left"));
    dialog.choose("Enter", "Exact figures");
    assertFalse(dialog.type("P(Healthy = 1 | do(Active = 0))", "8").allows("Finish"));
    dialog.type("P(Healthy = 1 | do(Active = 0))", "0.8").photograph("record").end("Finish");
    RESULTS.waitFor("budget of 1");
    Ui.assertContains("\nknown P(Healthy = 1 | do(Active = 0)) = 0.8\n", editor.text());
    RESULTS.waitFor("[−0.3538, 0.1468]");
    RESULTS.waitFor("take 'harm'");
  }

  @Test
  void recordsTheTableOfTheTrial() throws CoreException {
    Editor editor = Editor.example();
    Editor.write("trial.csv", "Active,Healthy,n\n1,1,90\n1,0,10\n".getBytes(UTF_8));
    editor.caretIn("exercise:");
    Ui.menu("Potency", "Record Outcome...");
    Dialog dialog =
        Dialog.titled("Record Outcome")
            .choose("Enter", "A data file")
            .type("Its data file", "trial.csv");
    dialog.type("Column of counts", "n").type("Budget left", "2").end("Finish");
    RESULTS.waitFor("budget of 2");
    Ui.assertContains("\ndata \"trial.csv\" weight n do(Active = 1)\n", editor.text());
  }

  @Test
  void recordedCountsKeepTheirSamplingError() {
    Editor editor = Editor.example();
    editor.caretIn("exercise:");
    Ui.menu("Potency", "Record Outcome...");
    Dialog.titled("Record Outcome")
        .type("Units with Healthy = 0 under do(Active = 1)", "120")
        .type("Units with Healthy = 1 under do(Active = 1)", "880")
        .photograph("record-counts")
        .end("Finish");
    RESULTS.waitFor("With 95% confidence");
    Ui.assertContains("1, 1: 880\n} do(Active)", editor.text());
  }

  @Test
  void sensitivityListsTheEdgesThatMatter() {
    Editor.example();
    Ui.menu("Potency", "Sensitivity...");
    Dialog.titled("Sensitivity").type("Time limit (seconds)", "10").end("Run");
    RESULTS.waitFor("Sensitivity: nhanes.causal. ");
    Ui.settle();
    assertTrue(RESULTS.column("Added").contains("Insured -> Healthy"));
    Ui.photograph("sensitivity");
  }

  @Test
  void refutedGraphIsTold() throws CoreException {
    Editor.of("variable A, B\ndata (A, B) { 0, 0: 500  1, 1: 500 }\nquery P(B = 1 | do(A = 1))\n");
    Ui.menu("Potency", "Bounds...");
    Dialog.titled("Bounds").end("Run");
    RESULTS.waitFor("Refuted.");
    Ui.photograph("refuted");
    RESULTS.follow("loosen");
    RESULTS.waitFor("Exact.");
    Ui.assertContains("A <-> B", Editor.active().text());
  }

  @Test
  void couenneComesFromThePreferences() throws CoreException {
    Editor.example();
    Path broken = Editor.write("not couenne", new byte[0]).getLocation().toFile().toPath();
    preferences()
        .photograph("preferences")
        .type("Couenne executable", broken.toString())
        .choose("Solver", "Couenne")
        .end("Apply and Close");
    try {
      design().end("Run");
      RESULTS.waitFor("not couenne");
    } finally {
      preferences().press("Restore Defaults").end("Apply and Close");
    }
  }

  private static Dialog design() {
    Ui.menu("Potency", "Design Experiments...");
    return Dialog.titled("Design Experiments");
  }

  private static Dialog preferences() {
    Ui.run(
        () ->
            Ui.shell()
                .getDisplay()
                .asyncExec(
                    () ->
                        PreferencesUtil.createPreferenceDialogOn(
                                Ui.shell(), "potency.ui.preferences", null, null)
                            .open()));
    return Dialog.titled("Preferences");
  }

  private static ToolItem tool(String tip) {
    return Ui.find(Ui.shell(), ToolBar.class).stream()
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> tip.equals(item.getToolTipText()))
        .findFirst()
        .orElseThrow();
  }
}
