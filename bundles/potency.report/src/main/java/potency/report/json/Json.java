package potency.report.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import potency.engine.Bounds;
import potency.engine.Bracket;
import potency.study.Candidate;
import potency.study.Cost;

/** The JSON forms of the values that answers share. */
final class Json {
  private static final double LARGEST_WHOLE = 1e15;

  private Json() {}

  /** A number with all its digits; {@code null} if it is unbounded. */
  static JsonElement number(double value) {
    if (!Double.isFinite(value)) {
      return JsonNull.INSTANCE;
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    return whole ? new JsonPrimitive((long) value) : new JsonPrimitive(value);
  }

  static double seconds(double seconds) {
    return Math.round(seconds * 1e4) / 1e4;
  }

  static JsonObject bracket(Bracket bracket) {
    JsonObject json = new JsonObject();
    json.add("min", number(bracket.min()));
    json.add("max", number(bracket.max()));
    return json;
  }

  static void addBounds(JsonObject json, Bounds bounds) {
    json.add("lower", bracket(bounds.lower()));
    json.add("upper", bracket(bounds.upper()));
  }

  static JsonObject cost(Cost cost) {
    JsonObject json = new JsonObject();
    cost.amounts().forEach((resource, amount) -> json.add(resource, number(amount)));
    return json;
  }

  static JsonArray names(List<Candidate> set) {
    return texts(set, Candidate::name);
  }

  static <T> JsonArray texts(List<T> items, Function<T, String> text) {
    return array(items, item -> new JsonPrimitive(text.apply(item)));
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray json = new JsonArray();
    items.forEach(item -> json.add(element.apply(item)));
    return json;
  }

  /** A list with one object for each item, which the second argument fills. */
  static <T> JsonArray objects(List<T> items, BiConsumer<JsonObject, T> fill) {
    return array(items, item -> object(item, fill));
  }

  static <T> JsonObject object(T item, BiConsumer<JsonObject, T> fill) {
    JsonObject json = new JsonObject();
    fill.accept(json, item);
    return json;
  }
}
