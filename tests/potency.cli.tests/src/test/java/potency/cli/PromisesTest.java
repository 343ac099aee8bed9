package potency.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds the product against what a release offered, as frozen under {@code released/}. */
class PromisesTest {
  private static final Path RELEASE = Path.of("src/test/resources/released/1.0.0");

  /** Fields that must stay, but whose wording, count of work or random draws may change. */
  private static final Set<String> FREE =
      Set.of(
          "file",
          "seconds",
          "messages",
          "explanation",
          "evaluated",
          "points",
          "worst",
          "bootstrap");

  @Test
  void everySignatureIsStillThere() throws IOException, ClassNotFoundException {
    Set<String> offered = Signatures.list();
    List<String> promised = Files.readAllLines(RELEASE.resolve("signatures.txt"));
    assertTrue(promised.size() > 500);
    assertEquals(List.of(), promised.stream().filter(line -> !offered.contains(line)).toList());
  }

  @TestFactory
  Stream<DynamicTest> everyCommandKeepsItsFieldsAndFigures() throws IOException {
    return Files.readAllLines(RELEASE.resolve("answers.jsonl")).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(
            frozen ->
                DynamicTest.dynamicTest(frozen.get("command").getAsString(), () -> repeat(frozen)));
  }

  private static void repeat(JsonObject frozen) {
    String[] words = (frozen.get("command").getAsString() + " --json").split(" ");
    words[1] = RELEASE.resolve(words[1]).toString();
    assertKept(
        frozen.get("answer"), Call.of(words).json(), true, frozen.get("command").getAsString());
  }

  @Test
  void aWitnessKeepsItsForm(@TempDir Path folder) throws IOException {
    Path fresh = folder.resolve("witness.json");
    Call.of("bounds", RELEASE.resolve("nhanes.causal").toString(), "--witness", fresh.toString())
        .prints();
    JsonObject frozen = read(RELEASE.resolve("witness.json"));
    assertKept(frozen, read(fresh), false, "witness");
    assertEquals(frozen.get("format"), read(fresh).get("format"));
    for (JsonObject file : List.of(frozen, read(fresh))) {
      WitnessModel model = new WitnessModel(file, "upper");
      Map<String, Integer> healthy = Map.of("Healthy", 1);
      assertEquals(
          0.418745,
          model.probability(healthy, Map.of("Active", 1))
              - model.probability(healthy, Map.of("Active", 0)),
          2e-6);
    }
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** Every field must still be there, and with {@code values} it must also say the same. */
  private static void assertKept(JsonElement old, JsonElement now, boolean values, String place) {
    assertNotNull(now, place + " is gone");
    assertEquals(old.getClass(), now.getClass(), place);
    if (old instanceof JsonObject fields) {
      fields
          .asMap()
          .forEach(
              (key, value) ->
                  assertKept(
                      value,
                      now.getAsJsonObject().get(key),
                      values && !FREE.contains(key),
                      place + "." + key));
    } else if (old instanceof JsonArray items) {
      JsonArray others = now.getAsJsonArray();
      assertTrue(!values || items.size() == others.size(), place + " is now " + now);
      for (int at = 0; at < Math.min(items.size(), others.size()); at++) {
        assertKept(items.get(at), others.get(at), values, place + "[" + at + "]");
      }
    } else if (values && old instanceof JsonPrimitive figure && figure.isNumber()) {
      assertEquals(old.getAsDouble(), now.getAsDouble(), 1e-5, place);
    } else if (values) {
      assertEquals(old, now, place);
    }
  }
}
