package potency.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.engine.Design;
import potency.engine.Engine;
import potency.engine.Monitor;
import potency.engine.Options;
import potency.engine.Status;
import potency.solver.ortools.EmbeddedSolver;
import potency.study.Message;
import potency.study.Study;

class HtmlReportTest {
  private static final Engine ENGINE = new Engine(new EmbeddedSolver());
  private static final String NAME = "<b>&\"";
  private static final String SCRIPT = "<script>alert(1)</script>";

  @TempDir Path folder;

  private Run run(String text, Function<Study, Answer> question) throws IOException {
    Path file = Files.writeString(folder.resolve("it's <i>.causal"), text);
    Study study = Samples.read(text);
    return new Run(
        file,
        text,
        List.of(),
        List.of(),
        "embedded",
        study,
        Options.defaults(),
        question.apply(study));
  }

  private static List<String> strings(JsonObject seen, String key) {
    return seen.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  @Test
  void chromiumShowsEverySectionAndKeepsNamesAsText() throws Exception {
    String text =
        Samples.BOW
            .replace("X", "`" + NAME + "`")
            .replace("treat:", "`" + SCRIPT + "`:")
            .replace("budget 1", "budget 2")
            .replace("cost 2", "cost 9");
    Run run = run(text, study -> ENGINE.design(study, Options.defaults(), Monitor.NONE));
    JsonObject seen = Chromium.inspect(HtmlReport.render(run, ENGINE, Monitor.NONE), folder);

    assertEquals(
        List.of(
            "question",
            "verdict",
            "plan",
            "conditions",
            "budget",
            "interval",
            "methods",
            "graph",
            "candidates",
            "frontier",
            "outcomes",
            "assumptions",
            "data",
            "repeat"),
        strings(seen, "sections"));
    assertEquals(List.of(NAME, "Y"), strings(seen, "labels"));
    String shown = seen.get("text").getAsString();
    assertTrue(shown.contains("take '" + SCRIPT + "' and 'control'"), shown);
    assertTrue(shown.contains("[−0.4000, 0.6000]"), shown);
    assertTrue(shown.contains("potency design 'it'\\''s <i>.causal' --report"), shown);
    assertTrue(Collections.disjoint(strings(seen, "tags"), List.of("b", "i", "script")));
    assertEquals(List.of("2", "2", "1", "1", "2", "2", "2", "2"), strings(seen, "axes"));
    assertEquals(0, seen.get("links").getAsInt());
    assertEquals(List.of(), strings(seen, "strays"));
    assertFalse(seen.get("overflow").getAsBoolean());
  }

  @Test
  void anOpenAnswerLooksOpen() throws IOException {
    Answer open = Samples.design(Samples.OPEN, new Bracket(0.1, 0.2), false, Design.Target.NONE, 0);
    String html = HtmlReport.render(run(Samples.BOW, study -> open), ENGINE, () -> true);
    for (String part :
        List.of(
            "verdict doubtful",
            "class=\"bar open\"",
            "within [−0.5000, 0.6000]",
            "0.1000 to 0.2000",
            "not proved best",
            "The run ended before")) {
      assertTrue(html.contains(part), part);
    }
    assertFalse(html.contains("No misfit"));
  }

  @Test
  void aReportOnBoundsFindsItsOwnDesign() throws IOException {
    Run run = run(Samples.BOW, study -> ENGINE.bounds(study, Options.defaults(), Monitor.NONE));
    String html = HtmlReport.render(run, ENGINE, Monitor.NONE);
    assertTrue(
        html.contains("take 'treat'") && html.contains("at most 30.0 percentage points wide"),
        html);
    assertFalse(html.contains("class=\"bar open\""));
  }

  @Test
  void aRefutedGraphGetsNoRecommendation() throws IOException {
    Answer refuted =
        Answer.failed(Status.REFUTED, 0, List.of(Message.error("X and Y disagree.", 4)));
    String html = HtmlReport.render(run(Samples.BOW, study -> refuted), ENGINE, Monitor.NONE);
    assertTrue(
        html.contains("The evidence refutes the graph") && html.contains("X and Y disagree."));
    assertFalse(html.contains("Recommendation") || html.contains("No misfit"));
  }

  @Test
  void anUnboundedQueryIsStillDrawn() throws IOException {
    Bounds unbounded = new Bounds(Bracket.of(0.25), Bracket.of(Double.POSITIVE_INFINITY));
    Answer answer = Samples.design(unbounded, Bracket.of(3), true, Design.Target.NONE, 0);
    String html = HtmlReport.render(run(Samples.BOW, study -> answer), ENGINE, () -> true);
    assertTrue(html.contains("[0.2500, ∞)") && html.contains("Width after: at most 3.0000"));
    assertFalse(html.contains("NaN") || html.contains("Infinity"));
  }

  @Test
  void aChecksumNeverVouchesForAnotherText() throws IOException {
    Run run = run(Samples.BOW, study -> ENGINE.bounds(study, Options.defaults(), Monitor.NONE));
    Pattern checksum = Pattern.compile("[0-9a-f]{64}");
    Files.writeString(run.file(), "\uFEFF" + Samples.BOW.replace("\n", "\r\n"));
    assertTrue(checksum.matcher(HtmlReport.render(run, ENGINE, () -> true)).find());
    Files.writeString(run.file(), Samples.BOW.replace("budget 1", "budget 2"));
    String html = HtmlReport.render(run, ENGINE, () -> true);
    assertFalse(checksum.matcher(html).find());
    assertTrue(html.contains("does not hold the text that was solved"));
  }
}
