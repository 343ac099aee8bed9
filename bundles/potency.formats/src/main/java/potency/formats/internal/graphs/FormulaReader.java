package potency.formats.internal.graphs;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.study.Message;
import potency.study.StudyFault;

/**
 * Reads the formulas of ggdag's {@code dagify(y ~ x + z, exposure = "x")}. Nothing is evaluated.
 */
final class FormulaReader {
  private static final Pattern CALL = Pattern.compile("\\bdagify\\s*+\\(");
  private static final Pattern NAMED = Pattern.compile("\\s*+(\\w++)\\s*+=(.*)", Pattern.DOTALL);
  private static final Pattern STRING = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");
  private static final Pattern NAME = Pattern.compile("`([^`]++)`|([\\p{L}\\p{N}_.]++)");
  private static final Map<String, Sketch.Mark> MARKS =
      Map.of(
          "exposure",
          Sketch.Mark.EXPOSURE,
          "outcome",
          Sketch.Mark.OUTCOME,
          "latent",
          Sketch.Mark.LATENT);

  private final Sketch sketch = new Sketch();

  private FormulaReader() {}

  static boolean accepts(String text) {
    return CALL.matcher(text).find();
  }

  static Sketch read(String text) {
    int start = CALL.matcher(text).results().findFirst().orElseThrow().end();
    Cursor cursor = new Cursor(GraphText.linesBefore(text, start) + text.substring(start));
    FormulaReader reader = new FormulaReader();
    do {
      cursor.takeWhile(Cursor::isSpace);
      int line = cursor.line();
      reader.argument(nextArgument(cursor), line);
    } while (cursor.next() == ',');
    if (CALL.matcher(text).results().count() > 1) {
      reader.sketch.warnings.add(
          Message.warning("The file holds several models, and only the first was read.", 0));
    }
    reader.sketch.remarks.add(DagittyReader.TWO_VALUES);
    return reader.sketch;
  }

  private static String nextArgument(Cursor cursor) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (depth > 0 || !(cursor.sees(",") || cursor.sees(")"))) {
      if (cursor.isAtEnd()) {
        throw cursor.expected("')'");
      } else if (!cursor.skipLine("#")) {
        char letter = cursor.next();
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        text.append(letter);
        if ("\"'`".indexOf(letter) >= 0) {
          text.append(cursor.takeThrough(String.valueOf(letter))).append(letter);
        }
      }
    }
    return text.toString();
  }

  private void argument(String text, int line) {
    Matcher named = NAMED.matcher(text);
    if (named.matches() && MARKS.containsKey(named.group(1))) {
      List<String> names =
          STRING.matcher(named.group(2)).results().map(FormulaReader::either).toList();
      if (names.isEmpty() && !named.group(2).strip().equals("NULL")) {
        throw new StudyFault(
            "Write the names after '" + named.group(1) + "' in quotes. R code is not run.", line);
      }
      names.forEach(name -> sketch.node(name, line).marks.add(MARKS.get(named.group(1))));
    } else if (!named.matches() && !text.isBlank()) {
      formula(text, line);
    }
  }

  private void formula(String text, int line) {
    String[] sides = text.split("~", 2);
    if (sides.length < 2) {
      throw new StudyFault("Expected a formula such as y ~ x + z. R code is not run.", line);
    }
    boolean confounded = sides[1].stripLeading().startsWith("~");
    for (Sketch.Node effect : terms(sides[0], line)) {
      for (Sketch.Node cause :
          terms(confounded ? sides[1].stripLeading().substring(1) : sides[1], line)) {
        if (confounded) {
          sketch.addBidirected(effect, cause, line);
        } else {
          sketch.addDirected(cause, effect, line);
        }
      }
    }
  }

  private List<Sketch.Node> terms(String side, int line) {
    if (!NAME.matcher(side).replaceAll("").matches("[\\s+]*+")) {
      throw new StudyFault("A formula may only add names, as in y ~ x + z.", line);
    }
    return NAME.matcher(side).results().map(name -> sketch.node(either(name), line)).toList();
  }

  private static String either(MatchResult match) {
    return match.group(1) != null ? match.group(1) : match.group(2);
  }
}
