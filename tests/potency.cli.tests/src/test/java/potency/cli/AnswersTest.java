package potency.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.cli.Call.NHANES;
import static potency.cli.Call.example;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswersTest {
  private static double min(JsonObject json, String key) {
    return json.getAsJsonObject(key).get("min").getAsDouble();
  }

  @Test
  void designTellsTheWholeStory() {
    Call call =
        Call.of("design", NHANES)
            .prints(
                "The effect now lies in [−0.4451, 0.4188]",
                "Within a budget of 3, take 'harm' and 'rest'",
                "Whatever they show, the interval will be at most 0.0875 wide.");
    for (String name : List.of("harm", "rest", "exercise", "insure")) {
      assertEquals(1, call.out().lines().filter(line -> line.startsWith(name + " ")).count(), name);
    }
  }

  @Test
  void designAsJson() {
    JsonObject json = Call.of("design", "--json", "--frontier", NHANES).prints().json();
    assertEquals(NHANES, json.get("file").getAsString());
    assertEquals("exact", json.get("status").getAsString());
    assertEquals("[\"harm\",\"rest\"]", json.get("chosen").toString());
    assertEquals("{\"cost\":3}", json.get("cost").toString());
    assertEquals(-0.4450639, min(json, "lower"), 2e-6);
    assertEquals(0.7763649, min(json, "potency"), 2e-6);
    assertEquals(0.7763649, json.get("ceiling").getAsDouble(), 2e-6);
    assertTrue(json.get("evaluated").getAsInt() > 0);
    assertEquals(4, json.getAsJsonArray("frontier").size());
    for (JsonElement candidate : json.getAsJsonArray("candidates")) {
      Set<String> fields = candidate.getAsJsonObject().keySet();
      assertTrue(
          fields.containsAll(List.of("name", "useless", "reasons")),
          "the fields of 'prune': " + fields);
    }
  }

  @Test
  void evaluateTakesSetsInOrder() {
    JsonArray sets =
        Call.of("evaluate", NHANES, "--json", "--set", "rest, harm", "--set", "insure")
            .json()
            .getAsJsonArray("sets");
    assertEquals(0.7763649, min(sets.get(0).getAsJsonObject(), "potency"), 2e-6);
    assertEquals(0, min(sets.get(1).getAsJsonObject(), "potency"), 2e-6);
    Call.of("evaluate", NHANES).prints("0.4399", "0.3632", "0.5005");
  }

  @Test
  void sizesAndIntervalsReachTheEngine() {
    Call.of(
            "bounds",
            example("nhanes-one-cause"),
            "--confidence",
            "0.95",
            "--inference",
            "likelihood")
        .prints("[−0.4927, 0.5330]", "likelihood interval");
    Call.of("evaluate", example("nhanes-in-dollars"), "--set", "rest@168,exercise@83")
        .prints("rest@168, exercise@83", "100,000 dollars", "0.2615");
    Call.of("design", example("nhanes-in-dollars")).prints("rest@1", "within 1% of the best");
  }

  @Test
  void optionsReachTheEngine() {
    Call.of("design", NHANES, "--target-width", "0.4")
        .prints("take 'exercise'", "target width of 0.4");
    Call.of("design", NHANES, "--strategy", "single").prints("take 'exercise'", "not proved best");
    Call.of("evaluate", NHANES, "--set", "harm", "--criterion", "best").prints("0.5195");
    Call.of("design", example("nhanes-money-and-time"), "--budget", "3 money, 8 weeks")
        .prints("take 'noHarm' and 'rest'", "If 'noHarm' holds");
    Call.of("bounds", example("nhanes-second-round"), "--threshold", "0")
        .prints("already puts the effect at or above 0");
    Call.of("design", NHANES, "--bootstrap", "5").prints("5 of 5 bootstrap replicates");
    JsonObject wide =
        Call.of("bounds", example("nhanes-one-cause"), "--confidence", "0.95", "--json").json();
    assertTrue(min(wide, "lower") < -0.485, wide.toString());
  }

  @Test
  void pruneGivesReasons() {
    JsonObject first =
        Call.of("prune", "--json", "--time-limit", "5", example("seven-variables"))
            .json()
            .getAsJsonArray("candidates")
            .get(0)
            .getAsJsonObject();
    assertTrue(first.get("useless").getAsBoolean());
    assertTrue(first.get("reasons").toString().startsWith("[\"identifiable\",\"intercepted\""));
    Call.of("prune", example("seven-variables")).prints("6 of 8 candidates");
  }

  @Test
  void whatIfMarksTheWorstOutcome() {
    Call.of("what-if", example("bow"), "--set", "treat")
        .prints("which lies in [0.2000, 0.9000]", "worst", "add its counts to the study");
  }

  @Test
  void sensitivityNamesTheCauseThatMatters(@TempDir Path folder) throws IOException {
    String unconfounded = Files.readString(Path.of(example("bow"))).replace("X <-> Y", "");
    Path study = Files.writeString(folder.resolve("study.causal"), unconfounded);
    Call.of("sensitivity", study.toString()).prints("X <-> Y", "[0.0000, 0.6000]", "bounds move");
  }

  @Test
  void everyExampleIsWellFormed() throws IOException {
    try (Stream<Path> files = Files.list(Call.ROOT.resolve("examples"))) {
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".causal"))
          .forEach(name -> Call.of("check", name).prints("well formed"));
    }
  }
}
