package potency.report.json;

import com.google.gson.JsonObject;
import potency.engine.Basis;
import potency.engine.Statistics;
import potency.graph.Variable;
import potency.report.Prose;
import potency.study.Confidence;
import potency.study.Message;
import potency.study.Study;
import potency.study.Table;

/** What an answer rests on, and the work that it took, as JSON. */
final class BasisJson {
  private BasisJson() {}

  static void add(JsonObject json, Study study, Basis basis) {
    json.add("tables", Json.objects(study.tables(), BasisJson::table));
    basis
        .confidence()
        .ifPresent(
            confidence -> json.add("confidence", Json.object(confidence, BasisJson::confidence)));
    json.add("caveats", Json.texts(basis.caveats(), Message::text));
    if (!basis.loosening().isEmpty()) {
      json.add(
          "loosening",
          Json.array(basis.loosening(), cause -> Json.texts(cause.children(), Variable::name)));
    }
  }

  static void statistics(JsonObject json, Statistics statistics) {
    json.add("phases", Json.objects(statistics.phases(), BasisJson::phase));
    json.add("districts", Json.objects(statistics.districts(), BasisJson::district));
    json.addProperty("programs", statistics.programs());
    json.addProperty("nodes", statistics.nodes());
    json.addProperty("starts", statistics.starts());
  }

  private static void confidence(JsonObject json, Confidence confidence) {
    json.addProperty("level", confidence.level());
    json.addProperty("inference", Prose.word(confidence.inference()));
  }

  private static void table(JsonObject json, Table table) {
    json.addProperty("line", table.line());
    json.addProperty(
        "kind", table.kind() == Table.Kind.WEIGHTS ? "survey" : Prose.word(table.kind()));
    json.add("size", table.kind() == Table.Kind.SHARES ? null : Json.number(table.effectiveSize()));
    if (!table.account().files().isEmpty()) {
      json.add("rows", Json.object(table.account(), BasisJson::rows));
    }
  }

  private static void rows(JsonObject json, Table.Account account) {
    json.addProperty("read", account.read());
    json.addProperty("leftOut", account.leftOut());
    json.addProperty("unknown", account.unknown());
    json.addProperty("unmatched", account.unmatched());
    json.addProperty("missing", account.missing());
    json.addProperty("used", account.used());
    json.addProperty("keptMissing", account.keptMissing());
  }

  private static void phase(JsonObject json, Statistics.Phase phase) {
    json.addProperty("name", phase.name());
    json.addProperty("seconds", Json.seconds(phase.seconds()));
  }

  private static void district(JsonObject json, Statistics.District district) {
    json.add("variables", Json.texts(district.variables(), name -> name));
    json.addProperty("hiddenCauses", district.hiddenCauses());
    json.addProperty("columns", district.columns());
    json.addProperty("treatment", district.treatment());
  }
}
