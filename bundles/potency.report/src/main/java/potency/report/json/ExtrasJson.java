package potency.report.json;

import com.google.gson.JsonObject;
import potency.engine.Bootstrap;
import potency.engine.Decision;
import potency.engine.Sensitivity;
import potency.engine.WhatIf;
import potency.report.Prose;
import potency.study.Quantities;

/** The JSON of the parts of an answer that an option or a further command asks for. */
final class ExtrasJson {
  private ExtrasJson() {}

  static void whatIf(JsonObject json, WhatIf whatIf) {
    json.add("candidates", Json.names(whatIf.set()));
    json.add("curves", Json.objects(whatIf.curves(), ExtrasJson::curve));
    json.add("worst", Json.objects(whatIf.worst(), ExtrasJson::reading));
  }

  static void decision(JsonObject json, Decision decision) {
    json.add("threshold", Json.number(decision.threshold()));
    json.addProperty("prospect", Prose.word(decision.prospect()));
    json.add("settling", Json.objects(decision.settling(), ExtrasJson::stretch));
  }

  static void bootstrap(JsonObject json, Bootstrap bootstrap) {
    json.addProperty("replicates", bootstrap.replicates());
    json.add("lower", Json.object(bootstrap.lower(), ExtrasJson::spread));
    json.add("upper", Json.object(bootstrap.upper(), ExtrasJson::spread));
    json.add("potencies", Json.objects(bootstrap.potencies(), ExtrasJson::potency));
    if (!bootstrap.wins().isEmpty()) {
      json.add("wins", Json.objects(bootstrap.wins(), ExtrasJson::win));
      json.addProperty("sameChoice", bootstrap.sameChoice());
    }
  }

  static void sensitivity(JsonObject json, Sensitivity sensitivity) {
    json.add("changes", Json.objects(sensitivity.changes(), ExtrasJson::change));
    json.addProperty("harmless", sensitivity.harmless());
    json.addProperty("skipped", sensitivity.skipped());
    json.addProperty("untried", sensitivity.untried());
  }

  private static void curve(JsonObject json, WhatIf.Curve curve) {
    json.addProperty("candidate", curve.candidate().name());
    json.addProperty("quantity", Quantities.text(curve.quantity()));
    Json.addBounds(json, curve.range());
    json.add("points", Json.objects(curve.points(), ExtrasJson::point));
  }

  private static void point(JsonObject json, WhatIf.Point point) {
    json.add("value", Json.number(point.value()));
    Json.addBounds(json, point.bounds());
    json.addProperty("worst", point.worst());
  }

  private static void reading(JsonObject json, WhatIf.Reading reading) {
    json.addProperty("quantity", Quantities.text(reading.quantity()));
    json.add("value", Json.number(reading.value()));
  }

  private static void stretch(JsonObject json, Decision.Stretch stretch) {
    json.addProperty("candidate", stretch.candidate().name());
    json.addProperty("quantity", Quantities.text(stretch.quantity()));
    json.add("from", Json.number(stretch.from()));
    json.add("to", Json.number(stretch.to()));
    json.addProperty("side", stretch.above() ? "above" : "below");
  }

  private static void spread(JsonObject json, Bootstrap.Spread spread) {
    json.add("mean", Json.number(spread.mean()));
    json.add("deviation", Json.number(spread.deviation()));
    json.add("low", Json.number(spread.low()));
    json.add("high", Json.number(spread.high()));
  }

  private static void potency(JsonObject json, Bootstrap.Potency potency) {
    json.add("candidates", Json.names(potency.set()));
    spread(json, potency.spread());
  }

  private static void win(JsonObject json, Bootstrap.Win win) {
    json.add("candidates", Json.names(win.set()));
    json.addProperty("count", win.count());
  }

  private static void change(JsonObject json, Sensitivity.Change change) {
    json.addProperty("from", change.addition().from().name());
    json.addProperty("to", change.addition().to().name());
    json.addProperty("hidden", change.addition().hidden());
    json.addProperty("onBounds", Prose.word(change.onBounds()));
    json.addProperty("onChoice", Prose.word(change.onChoice()));
    change.bounds().ifPresent(bounds -> Json.addBounds(json, bounds));
    change.chosen().ifPresent(set -> json.add("chosen", Json.object(set, JsonReport::set)));
  }
}
