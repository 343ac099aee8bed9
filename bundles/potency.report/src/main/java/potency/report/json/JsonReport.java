package potency.report.json;

import com.google.gson.JsonObject;
import java.util.List;
import potency.engine.Answer;
import potency.engine.Appraisal;
import potency.engine.Design;
import potency.engine.Evaluation;
import potency.engine.Status;
import potency.report.Prose;
import potency.study.Message;
import potency.study.Study;
import potency.study.Verdict;

/** Answers as JSON, each on one line. */
public final class JsonReport {
  private JsonReport() {}

  /** The line for an answer, which may be no more than a status and messages. */
  public static String answer(
      String file,
      double seconds,
      List<Message> messages,
      Study study,
      Answer answer,
      boolean statistics) {
    JsonObject json = head(file, answer.status(), seconds, messages);
    answer.bounds().ifPresent(bounds -> Json.addBounds(json, bounds));
    answer.design().ifPresent(design -> design(json, design));
    if (answer.bounds().isPresent() && answer.design().isEmpty()) {
      json.add("sets", Json.objects(answer.sets(), JsonReport::set));
    }
    answer.whatIf().ifPresent(part -> json.add("whatIf", Json.object(part, ExtrasJson::whatIf)));
    answer
        .decision()
        .ifPresent(part -> json.add("decision", Json.object(part, ExtrasJson::decision)));
    answer
        .bootstrap()
        .ifPresent(part -> json.add("bootstrap", Json.object(part, ExtrasJson::bootstrap)));
    answer
        .sensitivity()
        .ifPresent(part -> json.add("sensitivity", Json.object(part, ExtrasJson::sensitivity)));
    BasisJson.add(json, study, answer.basis());
    if (statistics) {
      json.add("statistics", Json.object(answer.statistics(), BasisJson::statistics));
    }
    return json.toString();
  }

  /** The line for the verdicts of the graph. */
  public static String verdicts(
      String file, double seconds, List<Message> messages, List<Verdict> verdicts) {
    JsonObject json = head(file, Status.EXACT, seconds, messages);
    json.add("candidates", Json.objects(verdicts, JsonReport::verdict));
    return json.toString();
  }

  /** The line for a file that has a status, messages and nothing else. */
  public static String status(String file, double seconds, List<Message> messages, Status status) {
    return head(file, status, seconds, messages).toString();
  }

  static void set(JsonObject json, Evaluation set) {
    json.add("candidates", Json.names(set.candidates()));
    worth(json, set);
    json.addProperty("contradicted", set.contradicted());
  }

  private static JsonObject head(
      String file, Status status, double seconds, List<Message> messages) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    json.addProperty("status", Prose.word(status));
    json.addProperty("seconds", Json.seconds(seconds));
    json.add("messages", Json.objects(messages, JsonReport::message));
    return json;
  }

  private static void message(JsonObject json, Message message) {
    json.addProperty("severity", Prose.word(message.severity()));
    json.addProperty("text", message.text());
    json.addProperty("line", message.line());
    json.addProperty("column", message.column());
  }

  private static void verdict(JsonObject json, Verdict verdict) {
    json.addProperty("name", verdict.candidate().name());
    json.addProperty("useless", verdict.useless());
    json.add("reasons", Json.texts(verdict.reasons(), Verdict.Reason::label));
    json.addProperty("inert", verdict.inert());
    json.addProperty("explanation", verdict.explanation());
  }

  private static void worth(JsonObject json, Evaluation set) {
    json.add("potency", Json.bracket(set.potency()));
    json.add("width", Json.bracket(set.width()));
    json.add("cost", Json.cost(set.cost()));
    json.add(
        "sizes", Json.object(set.sizes(), (sizes, units) -> units.forEach(sizes::addProperty)));
  }

  private static void design(JsonObject json, Design design) {
    json.add("chosen", Json.names(design.chosen().candidates()));
    worth(json, design.chosen());
    json.add("ceiling", Json.number(design.ceiling()));
    json.addProperty("evaluated", design.evaluated());
    json.addProperty("proved", design.proved());
    json.add("budget", design.budget().map(Json::cost).orElse(null));
    if (design.target() != Design.Target.NONE) {
      json.addProperty("target", Prose.word(design.target()));
    }
    json.add("candidates", Json.objects(design.candidates(), JsonReport::appraisal));
    if (!design.frontier().isEmpty()) {
      json.add("frontier", Json.objects(design.frontier(), JsonReport::set));
    }
  }

  private static void appraisal(JsonObject json, Appraisal appraisal) {
    json.addProperty("name", appraisal.candidate().name());
    json.add("cost", Json.cost(appraisal.candidate().price()));
    appraisal.candidate().size().ifPresent(size -> json.addProperty("size", size.most()));
    json.add("potency", appraisal.alone().map(Json::bracket).orElse(null));
    json.addProperty("standing", Prose.word(appraisal.standing()));
    json.addProperty("useless", appraisal.verdict().filter(Verdict::useless).isPresent());
    json.add(
        "reasons",
        Json.texts(
            appraisal.verdict().map(Verdict::reasons).orElse(List.of()), Verdict.Reason::label));
    json.addProperty("explanation", appraisal.explanation());
  }
}
