package potency.report.json;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import potency.engine.Answer;
import potency.engine.Bounds;
import potency.engine.CausalModel;
import potency.graph.Admg;
import potency.graph.Variable;
import potency.study.Quantities;
import potency.study.Study;

/** The two models at the ends of an interval, in a form that other programs can check. */
public final class WitnessJson {
  private final Admg graph;

  private WitnessJson(Admg graph) {
    this.graph = graph;
  }

  /** The file for an answer that has bounds. An end without a model is {@code null}. */
  public static String of(Study study, Answer answer) {
    WitnessJson writer = new WitnessJson(study.graph());
    Bounds bounds = answer.bounds().orElseThrow();
    JsonObject json = new JsonObject();
    json.addProperty("format", "potency-witness/1");
    json.addProperty("query", Quantities.text(study.query()));
    json.add("variables", Json.objects(study.graph().variables(), writer::variable));
    json.add(
        "lower",
        answer.least().map(model -> writer.model(model, bounds.lower().max())).orElse(null));
    json.add(
        "upper",
        answer.greatest().map(model -> writer.model(model, bounds.upper().min())).orElse(null));
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  private void variable(JsonObject json, Variable variable) {
    json.addProperty("name", variable.name());
    json.add("values", Json.texts(variable.values(), value -> value));
    json.add("parents", Json.texts(graph.parents(variable), Variable::name));
  }

  private JsonObject model(CausalModel model, double value) {
    JsonObject json = new JsonObject();
    json.add("value", Json.number(value));
    json.add("causes", Json.objects(model.causes(), WitnessJson::cause));
    json.add("mechanisms", Json.objects(model.mechanisms(), WitnessJson::mechanism));
    return json;
  }

  private static void cause(JsonObject json, CausalModel.Cause cause) {
    json.add("children", Json.texts(cause.children(), Variable::name));
    json.add("probabilities", Json.array(cause.probabilities(), Json::number));
  }

  private static void mechanism(JsonObject json, CausalModel.Mechanism mechanism) {
    int size = mechanism.variable().size();
    JsonArray rows = new JsonArray();
    for (int start = 0; start < mechanism.chances().size(); start += size) {
      rows.add(Json.array(mechanism.chances().subList(start, start + size), Json::number));
    }
    json.addProperty("variable", mechanism.variable().name());
    json.add("causes", Json.array(mechanism.causes(), place -> Json.number(place)));
    json.add("chances", rows);
  }
}
