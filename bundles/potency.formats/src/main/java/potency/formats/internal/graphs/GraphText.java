package potency.formats.internal.graphs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.Message;

/** Tells a graph's format from its text, and finds the model among titles, links or R code. */
public final class GraphText {
  private static final Pattern MODEL =
      Pattern.compile(
          "(?i)(?<![\\w.$])(strict\\s++)?(dag|pdag|mag|pag|digraph)(\\h++(\"[^\"\\n]*+\"|[\\w.]++))?\\s*+\\{");
  private static final Pattern CALL =
      Pattern.compile("\\bdagitty\\s*+\\(\\s*+(?:x\\s*+=\\s*+)?(['\"])");
  private static final Pattern REMARK = Pattern.compile("(?m)^\\h*+(#|//).*$");

  private GraphText() {}

  /**
   * Reads the first model of a text whose lines end in a line feed.
   *
   * @param bif whether the file's name says that it is BIF
   */
  public static Sketch read(String text, boolean bif) {
    if (bif || BifReader.accepts(text)) {
      return BifReader.read(text);
    } else if (GmlReader.accepts(text)) {
      return GmlReader.read(text);
    } else if (TetradReader.accepts(text)) {
      return TetradReader.read(text);
    }
    String code = REMARK.matcher(text).replaceAll("");
    Matcher call = CALL.matcher(code);
    if (call.find()) {
      return first(
          DagittyReader.read(
              linesBefore(code, call.end()) + string(code, call.end(), call.group(1).charAt(0))),
          call);
    } else if (FormulaReader.accepts(code)) {
      return FormulaReader.read(code);
    }
    Matcher model = MODEL.matcher(code);
    if (model.find()) {
      char before =
          code.substring(0, model.start())
              .stripTrailing()
              .chars()
              .mapToObj(letter -> (char) letter)
              .reduce(' ', (earlier, later) -> later);
      String rest =
          before == '"' || before == '\''
              ? string(code, model.start(), before)
              : code.substring(model.start());
      return first(
          DagittyReader.read(linesBefore(code, model.start()) + throughClosingBrace(rest)), model);
    } else if (ModelStringReader.accepts(code)) {
      return ModelStringReader.read(code);
    }
    return DagittyReader.accepts(code) ? DagittyReader.read(code) : LegacyDagittyReader.read(text);
  }

  private static Sketch first(Sketch sketch, Matcher models) {
    if (models.find()) {
      sketch.warnings.add(
          Message.warning("The file holds several models, and only the first was read.", 0));
    }
    return sketch;
  }

  /** Keeps the lines of messages those of the file. */
  static String linesBefore(String text, int end) {
    return "\n"
        .repeat((int) text.substring(0, end).chars().filter(letter -> letter == '\n').count());
  }

  /** The content of an R string, up to its closing quote. */
  private static String string(String text, int start, char quote) {
    StringBuilder content = new StringBuilder();
    for (int at = start; at < text.length() && text.charAt(at) != quote; at++) {
      boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
      char letter = text.charAt(escaped ? ++at : at);
      content.append(escaped && (letter == 'n' || letter == 't') ? ' ' : letter);
    }
    return content.toString();
  }

  /** Drops the prose after a model. What still holds an arrow stays, to be reported as a slip. */
  private static String throughClosingBrace(String text) {
    int depth = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      at += letter == '\\' ? 1 : 0;
      quoted ^= letter == '"';
      depth += quoted ? 0 : letter == '{' ? 1 : letter == '}' ? -1 : 0;
      if (letter == '}' && depth == 0 && !quoted) {
        String rest = text.substring(at + 1);
        return rest.contains("->") && !MODEL.matcher(rest).find()
            ? text
            : text.substring(0, at + 1);
      }
    }
    return text;
  }
}
